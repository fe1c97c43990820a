interface Item {
  id: number
  low?: number
  high: number // @default(3)
  // @@check(low < high)
}
