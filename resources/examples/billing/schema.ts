// Three changes that need care.

export interface Customer {
  id: number
  // 1. The database calls this "name".
  fullName: string
  email: string // @unique
  region: string
}

export interface Invoice {
  id: number
  customerId: number // @index @references(Customer)
  kind: string // @default('sale')
  totalCents: number
  // 2. New and required. Choose Resolve, and
  //    look the value up in the customer.
  region: string
  // 3. Check Rows finds what breaks this rule.
  //    To allow it, add: OR kind = 'refund'
  // @@check(total_cents >= 0)
}
