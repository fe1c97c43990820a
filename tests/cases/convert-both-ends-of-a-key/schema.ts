interface Box {
  id: string // @type(uuid)
}
interface Item {
  id: number
  boxId: string // @type(uuid) @references(Box) @index
}
