interface Item {
  id: number
  label?: string // @default('no' || nextval('labels'))
  serial: number // @default(nextval('serials'))
}

// @@sql
export const objects = String.raw`
  CREATE SEQUENCE labels OWNED BY items.label;
  CREATE SEQUENCE serials START 5;
  ALTER SEQUENCE serials OWNED BY items.serial;
`
