export enum Mood {
  Calm = 'calm',
  Cross = 'cross',
  // @@comment("How it felt")
}

export interface Note {
  id: number    // @noDefault
  code: number  // @unique(name: by_code) @settings(with: [n_distinct=-1])
  body?: string // @comment("Free text") @settings(statistics: 500, storage: external)
  mood?: Mood
  // @@comment(`One line,\nand "another" that isn't short`)
  // @@rowSecurity @@replicaIdentity(full) @@cluster(index: by_code)
  // @@storage([fillfactor=70, toast.autovacuum_enabled=false])
}

// @@sql
export const remarks = `
  COMMENT ON INDEX by_code IS 'For look-ups';
  COMMENT ON CONSTRAINT notes_pkey ON notes IS 'The key';
`
