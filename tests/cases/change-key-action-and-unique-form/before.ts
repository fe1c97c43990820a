interface Box {
  id: number
  code: string // @unique
}
interface Item {
  id: number
  boxId: number // @references(Box)
  place: number
}
