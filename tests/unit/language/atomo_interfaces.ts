export enum Cover {
  Hard = 'hard',
}
export type Tone = 'dry' | 'warm';

export interface Loan extends Unseen {
  id: number // @index
  barcode: string // @unique
  email: string
  shelfId?: string // @index
  days: number // @default(14)
  cover: Cover
  tone: Tone
  tags?: string[]
  more: Array<string>
  maybe: string | null
  'quoted': string
  spaced : string
  comma: string,
  // @index
  above: string
  // @@index([shelfId, days]) WHERE days > 7
  // @@check(days <> 13) @@index([shelfId, days])
  meta: { a: string }
  late: string
}
export interface Shelf { id: string; label: string; createdAt: string }
export interface Unlisted { id: string }
export interface LoanInput { id: string }

export const LoanModel = defineModel({ access: { read: ({ user }: Context) => user.role === 'admin' } })

export const schema = {
  models: {
    Shelf: { tableName: 'Shelves', primaryKey: 'label' },
    Ghost: {},
    Loan: {
      validation: { days: 'required|min:1|in:1,2', email: 'email', shelfId: 'max:9', nope: 'min:1' },
      relationships: { shelf: { type: 'belongsTo', model: 'Shelf' }, all: { type: 'hasMany', model: 'Shelf' } },
    },
  },
  builtins: { users: { columns: { deskNo: 'INTEGER' }, constraints: ['@@index([deskNo])', '@@unique([email, deskNo])'] } },
}

// @atomo constraints Shelf
// unique: [label]
