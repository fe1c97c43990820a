interface Box { id: string }
interface Item {
  id: number
  boxId: string // @references(Box) @index
}
