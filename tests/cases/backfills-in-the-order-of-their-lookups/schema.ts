interface Item {
  id: number // @noDefault
  name?: string
  city?: string // @backfill((SELECT city FROM shops WHERE shops.id = items.shop_id))
  shopId: number // @backfill(id)
}
interface Shop {
  id: number // @noDefault
  city: string // @backfill('Rome')
}
