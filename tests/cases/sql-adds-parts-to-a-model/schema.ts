interface Stay {
  room?: number
  nights?: string // @type(int4range)
  // @@noKey
}

// @@sql
export const objects = String.raw`
  CREATE INDEX by_nights ON stays USING gist (nights) WHERE room > 0;
  ALTER TABLE stays ADD UNIQUE (room), ADD CONSTRAINT real_room CHECK (room > 0);
`
