interface Box { id: number }
interface Item {
  id: number
  code: string // @unique
  size: number // @default(1)
  boxId?: number // @index @references(Box)
  // @@check(size > 0)
}
