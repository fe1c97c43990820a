interface Shop { id: number }
interface Item {
  id: number
  shopId: number // @references(Shop) @backfill(99)
}
