export interface Item {
  id: number
  code: number // @unique
}
