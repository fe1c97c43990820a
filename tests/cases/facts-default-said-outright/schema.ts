export interface Note {
  id: number    // @noDefault
  body?: string // @comment("") @settings(storage: extended)
  // @@rowSecurity(off) @@storage([]) @@unlogged(off) @@replicaIdentity(default) @@cluster(off)
}
