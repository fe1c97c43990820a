enum Mood { Will = 'will', Wont = "won't" }
interface Order {
  id: number
  user: string // @unique
  odd: string // @column("it's %1 $mortise$") @backfill("user" || '''s') @index
  mood: Mood // @default('won''t')
  // @@table(order)
}
interface Invoice {
  id: number
  orderId: number // @references(Order)
  // @@table("Invoices")
}
