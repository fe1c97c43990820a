interface Long {
  id: number
  first: string // @unique
  second: string // @unique
  // @@table(t23456789012345678901234567890123456789012345678901234567890)
}
