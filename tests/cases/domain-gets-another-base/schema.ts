interface Item {
  id: number
  code?: string // @type(code) @default('a')
  others?: string[] // @type(code[])
}

// @@sql
export const objects = String.raw`
  CREATE DOMAIN code AS varchar(9) CHECK (VALUE <> '');
`
