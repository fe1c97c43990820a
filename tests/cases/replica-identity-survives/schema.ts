interface Item {
  id: number
  code: string // @unique(include: [id])
}
