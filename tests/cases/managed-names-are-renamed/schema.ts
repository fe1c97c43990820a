// @@manage(indexes, constraints)

export interface Item {
  id: number      // @noDefault
  code?: number   // @unique(name: one_code, constraint) @check(code > 0, name: positive)
  parent?: number // @references(Item, name: up) @index(name: by_parent)
}
