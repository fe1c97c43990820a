interface Item {
  id: number
  code?: string // @type(varchar(5)) @collate(plain) @unique(constraint)
  note?: string
  // @@index([note collate plain], name: by_note)
}

// @@sql
export const objects = String.raw`
CREATE COLLATION plain (locale = 'POSIX');
`
