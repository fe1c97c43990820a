interface Cache {
  id: number
  body?: string
  // @@recreate
}
