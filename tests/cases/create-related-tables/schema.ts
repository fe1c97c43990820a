export interface Invoice {
  id: number
  customerId: string // @index @references(Customer, onDelete: cascade)
  total: number // @type(numeric(12,2)) @default(0)
  tags: string[]
  paid?: boolean
  createdAt: Date
  // @@check(total >= 0)
  // @@unique([customerId, total]) WHERE total > 0
}
export interface Customer {
  id: string
  email: string // @unique
}
