// @@manage(triggers, functions)
interface Item {
  id: number // @noDefault
  // @@noKey
  // @@partitionBy(LIST (id))
}
