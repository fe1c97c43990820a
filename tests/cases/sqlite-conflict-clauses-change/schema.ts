// @@manage(constraints)

export interface Item {
  id: number // @id(onConflict: replace)
  code?: string // @unique(onConflict: ignore)
  name: string // @default('none') @onNull(replace)
  size: number // @default(1)
}
