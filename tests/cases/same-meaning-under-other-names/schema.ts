interface Box { id: number }
interface Item {
  id: number
  code: string // @unique
  boxId?: number // @index @references(Box)
  // @@check(code != '')
}
