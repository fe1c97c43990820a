interface Item {
  id: number
  owner?: string // @type(uuid)
}
