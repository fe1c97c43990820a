interface Item {
  id: number
  score?: number // @type(score)
}

// @@sql
export const objects = String.raw`
  ALTER DOMAIN score SET NOT NULL;
  CREATE DOMAIN score AS int DEFAULT -2 CHECK (value > -3)
    CONSTRAINT new_name CHECK (value < 100) CONSTRAINT not_nine CHECK (value <> 9);
  ALTER DOMAIN score ADD CONSTRAINT not_one CHECK (value <> 1) NOT VALID;
`
