interface Thing {
  id: number // @noDefault
  size?: number // @type(integer)
  twice: number // @backfill(size * 2)
  // @@noKey @@was(items)
}
