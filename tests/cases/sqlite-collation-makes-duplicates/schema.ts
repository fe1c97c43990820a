export interface User {
  id: number
  mail: string // @unique @collate(NOCASE)
}
