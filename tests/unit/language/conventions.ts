export interface RFIDTag {
  id: string
  isbnURL: string
  line2Text?: string
  email: string
  count: number
  huge: bigint
  active: boolean
  seen?: Date
  createdAt: Date
  updatedAt: Date // @noDefault
  tags: string[]
  notes?: Array<string>
  meta: Record<string, unknown>
  address: { street: string; city: string }
  in_stock: boolean
  in: string
  abstract?: string
  greet(): string
  callback: () => void
}

interface Counter { id: number, 'quoted name': string | null, readonly other: string | undefined }

interface Profile {
  id: string // @references(RFIDTag)
}

interface Session {
  id: string // @type(uuid)
  ids: number[] // @type(integer[])
}

interface Props { title: Unknown }
interface Helper {
  id: string
  // @@ignore
}

export const Cat = orm.model('Cat', { name: String })
