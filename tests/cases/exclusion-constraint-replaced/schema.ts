interface Stay {
  room?: number
  nights?: string // @type(int4range)
  // @@noKey
}

// @@sql
export const objects = String.raw`
  ALTER TABLE stays ADD CONSTRAINT one_guest EXCLUDE USING gist (nights WITH &&) WHERE (room > 1);
`
