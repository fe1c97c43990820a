interface Item {
  id: number
  n?: number // @index(name: second)
}
interface Note {
  id: number
  n?: number // @index(name: first)
}
// @@manage(indexes)
