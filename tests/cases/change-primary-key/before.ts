interface Box { id: string; site?: string; code: string }
interface Item {
  id: number
  boxId: string // @references(Box)
}
