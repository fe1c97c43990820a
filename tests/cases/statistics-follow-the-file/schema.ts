// @@manage(statistics)

interface Stay {
  room?: number
  nights?: string // @type(int4range)
  // @@noKey
}

// @@sql
export const objects = String.raw`
  CREATE STATISTICS by_room (ndistinct) ON room, nights FROM stays;
  CREATE STATISTICS by_start ON room, lower(nights) FROM stays;
  ALTER STATISTICS by_start SET STATISTICS 50;
`
