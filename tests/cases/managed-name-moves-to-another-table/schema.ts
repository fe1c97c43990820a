// @@manage(indexes)

export interface Item {
  id: number // @noDefault
  code?: number
  // @@index([id, code], name: by_both)
}

export interface Box {
  id: number    // @noDefault
  code?: number // @index(name: by_code)
  // @@table(boxes)
}
