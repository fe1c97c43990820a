interface Item {
  id: number
  n?: number
  name: string
  // @@recreate
}
