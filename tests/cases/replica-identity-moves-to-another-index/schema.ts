export interface Part {
  old?: number
  new: number // @unique(name: by_new)
  // @@replicaIdentity(index: by_new)
}
