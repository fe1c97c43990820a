interface Item {
  id: string
  note?: string // @index
  // @@table(sales.orders) @@was(items)
}
