interface Item {
  id: number
  name: string // @type(citext) @unique
}
