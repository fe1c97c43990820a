// @@manage(sequences)
interface Item {
  id: number
  a: number // @type(bigserial)
  b: number // @default(nextval('items_b_seq'))
}

// @@sql
export const objects = String.raw`
  CREATE SEQUENCE items_b_seq;
`
