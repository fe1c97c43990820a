export interface Item {
  id: number
  name?: string
}

// @@sql
export const objects = String.raw`
  CREATE VIRTUAL TABLE embeddings USING vectors(value);
`
