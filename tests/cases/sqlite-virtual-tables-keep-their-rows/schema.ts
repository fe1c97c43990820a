export interface Item {
  id: number
  name?: string
}

// @@sql
export const objects = String.raw`
  CREATE VIRTUAL TABLE notes USING fts5(body, author UNINDEXED, tokenize = 'porter');
  CREATE VIRTUAL TABLE letters USING fts5(body);
  CREATE VIRTUAL TABLE places USING rtree(id, west, east, +label);
`
