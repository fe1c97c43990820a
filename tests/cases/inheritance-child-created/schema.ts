interface Town {
  name: string
  people?: number // @check(people > 0)
  // @@noKey
}

interface Capital {
  people: number // @default(1) @index
  state?: string
  // @@noKey
  // @@inherits(Town)
}
