export interface Shelf {
  room: number
  id: number
  label?: string // @type(varchar(9))
  // @@table(shelves) @@id([room, id], include: [label], with: [fillfactor=80])
  // @@check(id > 0, name: counted, noInherit)
  // @@index([label bpchar_ops], name: by_label)
}

export interface Book {
  room: number
  shelf?: number
  // @@noKey
  // @@foreignKey([room, shelf], Shelf, onDelete: setNull, set: [shelf], name: placed)
}
