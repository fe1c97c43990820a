interface Tree {
  id: number
  parentId?: number // @was(up) @references(Tree)
  // @@was(Node)
}
