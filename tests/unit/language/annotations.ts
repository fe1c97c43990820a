/**
 * An invoice. Write to billing@index.example, or see `@unique`.
 * @deprecated
 * @@table(billing."Invoices")
 */
export interface Invoice {
  id: string
  number: string // @unique @type(varchar(20)) the printed one, it's short
  total: number // @type(numeric(12,2)) @default(0) @check(total < 1e9) @using(total / 100)
  customerId: number // @index @references(Customer, onDelete: cascade, onUpdate: SET NULL)
  /**
   * Where it was sold.
   * @default 'EU'
   * @type {string}
   * @backfill(upper(left(number, 2)))
   */
  region: string
  // old: string // @unique
  memo?: string // @was(freeText) @column(Memo) @collate(C) @default("n/a")
  // @default(':) // @unique')
  smile: string
  paidAt: Date // @default(now())
  twice: number // @generated(total * 2)
  lines: string // @default(sql`'a\nb'`)
  userId?: string // @references(table: auth.users, to: uid, notValid)
  code: string // @references(Customer.code, name: by_code, deferrable: deferred)
  // @@check(total >= 0) @@unique([customerId, number]) WHERE total > 0 // a remark
  // @@unique([customerId, number])
  // @@index([paidAt desc nulls last, lower(number), (total + 1), region collate C text_pattern_ops])
  // @@index([smile], name: by_smile, using: hash, with: [fillfactor=70], was: old_smile)
  // @@unique([region], constraint, nullsNotDistinct, include: [total], deferrable: immediate)
  // @@unique([number])
  // @@check(number <> ')', name: no_paren, notValid)
  // @@was(Bill) @@recreate
}

interface Customer {
  id: number // @identity(always)
  code: string // @unique
  legacy: number // @type(serial)
  zone: string
}

interface Line {
  invoiceId: string
  position: number
  // @@id([invoiceId, position], name: line_key)
  // @@strict @@withoutRowId
}

interface Note {
  id: string
  invoiceId: string
  line: number
  at: Date
  // @@noKey
  // @@foreignKey([invoiceId, line], Line, matchFull)
  // @@partitionBy(RANGE (at))
}

interface Country {
  code: string // @id
  id: number
}

// @atomo constraints Customer
// unique: [code, zone] // both
// index: [zone] WHERE zone <> '//'
// check: length(code) > 1 // short ones are reserved
// default: zone = 'north' // most are
