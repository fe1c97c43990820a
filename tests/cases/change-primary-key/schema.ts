interface Box {
  id?: string // @unique
  site: string
  code: string
  // @@id([site, code])
}
interface Item {
  id: number
  boxId: string // @references(Box.id)
}
