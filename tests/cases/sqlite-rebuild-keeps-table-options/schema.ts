export interface Tag {
  code: string   // @id @collate(NOCASE)
  n: number
  twice?: number // @generated(n * 2)
  // @@strict @@withoutRowId
}
