interface Item {
  id: number
  boxCode: string // @references(Box.code)
}
interface Label {
  id: number
  boxCode: string // @references(Box.code)
}
interface Box {
  id: number
  code: string // @unique
}
