export enum Cover {
  Hard = 'hard',
}
export type Tone = 'dry' | 'warm';

export interface Loan {
  id: string
  isbnURL: string // @unique
  email: string
  shelfId?: string // @index
  days: number
  cover: Cover
  tone: Tone
  tags?: string[]
  open: boolean
  dropped: string | null
  // @@index([shelfId, days]) WHERE days > 7
  // @@check(days NOT IN (13, 14))
  // @@index([shelfId, days])
}
export interface Shelf { id: string; label: string; site?: string; updatedAt?: Date }

export const schema = {
  models: {
    Shelf: { tableName: 'Shelves', validation: { label: 'required|max:12', site: 'url|min:9' } },
    Loan: {
      validation: { days: 'min:-1', email: 'email' },
      relationships: { shelf: { type: 'belongsTo', model: 'Shelf' } },
    },
  },
  builtins: { users: { columns: { deskNo: 'INTEGER' }, constraints: ['@@index([deskNo])'] } },
}
