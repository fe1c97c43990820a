interface Item {
  id: number
  amount?: number // @was(n) @comment("counted")
}
