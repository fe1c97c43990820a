interface Item {
  n?: number
  note?: string
  // @@noKey
}

// @@sql
export const objects = `
  CREATE TYPE item AS (n bigint, note text);
  ALTER TABLE items OF item;
`
