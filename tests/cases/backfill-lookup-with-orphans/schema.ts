interface Box { id: number; name: string }
interface Item {
  id: number
  boxId: number
  boxName: string // @backfill((SELECT name FROM boxs WHERE boxs.id = items.box_id))
}
