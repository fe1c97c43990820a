interface Item {
  id: number
  score?: number // @type(score)
}

// @@sql
export const objects = String.raw`
  CREATE DOMAIN score AS integer CHECK (VALUE > 0);
`
