interface Item {
  id: number
  code?: string
  // @@unique([lower(code)]) WHERE id > 0
}
