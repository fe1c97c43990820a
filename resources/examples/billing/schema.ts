// Three changes that need care, on a database with 200,000 invoices.

export interface Customer {
  id: number
  // 1. The database calls this "name". The diff offers a rename.
  fullName: string
  email: string // @unique
  region: string
}

export interface Invoice {
  id: number
  customerId: number // @index @references(Customer)
  kind: string // @default('sale')
  totalCents: number
  // 2. New and required. Choose Resolve in the diff,
  //    and look the value up in the customer.
  region: string
  // 3. Check Rows finds the refunds that break this rule.
  //    To allow them, add: OR kind = 'refund'
  // @@check(total_cents >= 0)
}
