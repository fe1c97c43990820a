interface Item {
  id: number
  token: string // @type(uuid) @default(gen_random_uuid()) @unique
  spare?: string // @default(gen_random_uuid()::text)
}
