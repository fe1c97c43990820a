interface Box {
  id: number
  code: string
  // @@unique([code], include: [id])
}
interface Item {
  id: number
  boxId: number // @references(Box, onDelete: cascade)
  place: number
  // @@unique([boxId, place], deferrable: deferred)
}
