interface Box { id: number }
interface Event {
  n: number
  part: number
  boxId?: number // @index @references(Box)
  label: string // @backfill('e' || n) @index
  // @@id([n, part])
  // @@check(n > 0)
}
