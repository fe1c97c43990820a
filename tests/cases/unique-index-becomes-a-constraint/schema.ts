export interface Item {
  id: number    // @noDefault
  code?: number // @unique(name: one_code, constraint)
}
