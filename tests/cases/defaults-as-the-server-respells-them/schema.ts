interface Item {
  id: number
  due: Date // @default(now() + interval '2 days')
  meta: any // @default('{}')
  since: Date // @default('2024-01-01 10:00')
  code: string // @type(varchar(10)) @default('x')
  offset: number // @default(-5)
  price: number // @type(decimal(8,2)) @default(1.5)
  grid: number[] // @type(int4[])
  letter: string // @type(char(3)) @default('ab')
  day: Date // @type(date) @default(current_date)
  none?: string // @type(varchar(4)) @default(null)
  on: boolean // @default(1 < 2 AND true)
  zoned: Date // @type(timestamp(3)) @default(now() AT TIME ZONE 'utc')
}
