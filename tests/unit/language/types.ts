import { Stamped, type Size as ShirtSize } from './modules/shared'
import * as shared from './modules/shared.js'
import type { Owner } from './modules'
import { Decimal } from 'a-package'
import { unused } from './no-such-file'

export enum OrderState { Open = 'open', Odd = "won't", Shut = 'closed' /* @was(shut) */ }
enum Bare {
  // @@enum(audit.level)
  Low,
  High,
}
enum Interval { Month, Year }
enum HttpCode { Ok = 200 }
const COLOURS = ['red', 'green'] as const
type Colour = (typeof COLOURS)[number]
type Maybe<T> = T | null
type Json = string | number | Json[] | { [key: string]: Json }
type Brand = string & { readonly brand: 'id' }

interface Entity<Key = string> { id: Key }
interface Postal { street: string; city: string; zip: string }

export interface Order extends Entity<number>, Stamped, Omit<Postal, 'zip'> {
  city?: string
  state: OrderState // @default(OrderState.Open)
  level?: Bare // @default(Low)
  history: OrderState[] // @type(order_state[])
  kind:
    | 'a' // @index
    | "it's"
  stars: 1 | 2 | -3
  loose: 'a' | string
  mixed: string | number
  colour: Maybe<Colour>
  payload: Json
  brand: Brand
  size: ShirtSize
  label: shared.Label
  ownerId: Owner['id'] // @references(Owner)
  owner: Owner // @noColumn
  price: Decimal // @type(numeric(12, 2))
  other: Decimal
  parts: import('./modules/shared').Label[]
  slug: `x-${string}`
}
