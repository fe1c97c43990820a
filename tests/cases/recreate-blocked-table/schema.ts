interface Cache {
  id: number
  body: string // @index
  // @@recreate
}
