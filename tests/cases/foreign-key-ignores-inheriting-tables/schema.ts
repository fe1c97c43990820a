interface Item {
  id: number // @noDefault
  name?: string
}
interface Note {
  id: number // @noDefault
  itemId?: number // @references(Item)
}
