export interface Item {
  id: number
  name?: string
  size?: number
}

export interface Note {
  id: number
  body?: string
}

// @@sql
export const objects = String.raw`
  CREATE TRIGGER first AFTER INSERT ON items BEGIN INSERT INTO notes (body) VALUES (NEW.size); END;
  CREATE TRIGGER moved AFTER DELETE ON notes BEGIN SELECT 1; END;
`
