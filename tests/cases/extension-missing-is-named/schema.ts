interface Item {
  id: number
  name: string
  // @@index([name gin_trgm_ops], using: gin)
}
