interface Item {
  id: number
  n: number // @default(0)
  flag: boolean // @default(false)
  label: string // @default('')
  tags: string[]
  note?: string
  createdAt: Date
}
