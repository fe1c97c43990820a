export interface User {
  id: string
  email: string // @uniqe
  name: strng
  userName: string
  user_name: string
  age: number // @default(1); DROP TABLE users
  bio: string // @default(1, 2)
  city: string // @type(text primary key)
  zip: string // @default 'none'
  role: 'a' | 'b' // @default('c')
  nick: string // @default('open)
  teamId: string // @references(Taem)
  bossId: string // @references(User.nmae, onDelete: cascde)
  mateId: string // @references(User, ondelete: cascade) @map(mate)
  twice: string // @column(a) @column(b)
  kind: string // @default(basic) @identity
  // @@index([emial])
  // @@index([city zip])
  // @@unique([])
  // @@check(age > 0) OR (true)
  // @@check(teamId <> '')
  // @@check(age > 0 -- positive)
  // @@chek(age > 0)
  // @index([city])
}

interface Team {
  id: string
  // @@table(users)
  // @@foreignKey([id], Pair)
}

interface Pair extends Missing {
  a: string // @id
  b: string // @id
  // @unique

}

type Ring = Other
type Other = Ring
interface Loop { id: Ring }

// @@index([id])

// @atomo constraints Usr
// unique: [id]
