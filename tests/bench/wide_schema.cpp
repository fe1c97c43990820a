#include "tests/bench/wide_schema.h"

#include "core/base/tr.h"

namespace mortise::bench {
namespace {

QString numberedCopies(const QString &pattern, int count) {
    QString text;
    for (int number = 1; number <= count; ++number)
        text += pattern.arg(number);
    return text;
}

} // namespace

QString wideSchema(int tables) {
    return numberedCopies(uR"(export interface Item%1 {
  id: number
  code: string // @unique
  name: string // @index
  status: string // @default('new')
  quantity: number
  price: number // @type(numeric(12,2))
  owner: number // @index
  active: boolean
  note?: string
  city?: string
  country?: string
  weight?: number
  rating?: number
  shipped?: Date
  returned?: Date
  // @@table(item%1)
  // @@check(quantity >= 0)
}

)"_s,
                          tables);
}

QString wideObjects(int tables) {
    return numberedCopies(uR"(// @@sql
export const objects%1 = String.raw`
  create view open%1 as select id, code, name, price * quantity as total from item%1 where status = 'new' and active;
  create function stock%1(wanted text) returns bigint language sql stable as $$
    select sum(quantity)::bigint from item%1 where name = wanted
  $$;
`

)"_s,
                          tables);
}

QString wideDrizzleSchema(int tables) {
    const QString imports = uR"(import { sql } from 'drizzle-orm'
import { bigint, boolean, check, index, numeric, pgTable, text, timestamp, uniqueIndex } from 'drizzle-orm/pg-core'

)"_s;
    return imports + numberedCopies(uR"(export const item%1 = pgTable('item%1', {
  id: bigint({ mode: 'number' }).primaryKey().generatedByDefaultAsIdentity(),
  code: text().notNull(),
  name: text().notNull(),
  status: text().notNull().default('new'),
  quantity: bigint({ mode: 'number' }).notNull(),
  price: numeric({ precision: 12, scale: 2 }).notNull(),
  owner: bigint({ mode: 'number' }).notNull(),
  active: boolean().notNull(),
  note: text(),
  city: text(),
  country: text(),
  weight: bigint({ mode: 'number' }),
  rating: bigint({ mode: 'number' }),
  shipped: timestamp({ withTimezone: true }),
  returned: timestamp({ withTimezone: true }),
}, (table) => [
  uniqueIndex('item%1_code').on(table.code),
  index('item%1_name').on(table.name),
  index('item%1_owner').on(table.owner),
  check('item%1_quantity', sql`quantity >= 0`),
])

)"_s,
                                    tables);
}

} // namespace mortise::bench
