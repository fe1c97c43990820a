enum Kind { A = 'a' }
interface Item {
  id: number
  code: string // @index
  old?: Kind // @unique
  leftId?: number // @references(Left)
  // @@check(code <> '')
}
interface Left {
  id: number
  rightId?: number // @references(Right)
}
interface Right {
  id: number
  leftId?: number // @references(Left)
}
