export interface Item {
  id: number
  name?: string
}

// @@sql
export const objects = String.raw`
  CREATE TRIGGER gone AFTER DELETE ON items BEGIN SELECT NEW.id; END;
`
