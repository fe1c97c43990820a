interface Item {
  id: number // @noDefault @id(deferrable: deferred)
  name?: string
}
