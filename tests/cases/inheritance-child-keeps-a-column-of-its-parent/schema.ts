interface Town {
  name: string
  people?: number // @check(people > 0)
  // @@noKey
}

interface Capital {
  seat?: string
  state?: string
  // @@noKey
  // @@inherits(Town)
}
