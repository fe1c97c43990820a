interface Item {
  id: number
  span?: string // @type(int4range)
}
interface Log {
  at: Date // @type(date)
}
