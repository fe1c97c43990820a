interface Order {
  id: number
  user: string
  // @@table(order)
}
