export interface Shelf {
  room: number
  id: number
  label?: string // @type(varchar(9))
  // @@table(shelves) @@id([room, id])
  // @@check(id > 0, name: counted)
  // @@index([label], name: by_label)
}

export interface Book {
  room: number
  shelf?: number
  // @@noKey
}
