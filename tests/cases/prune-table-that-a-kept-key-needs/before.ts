interface Item { id: number }
interface Box { id: number }
interface AuditLog {
  id: number
  boxId: number // @references(Box)
}
