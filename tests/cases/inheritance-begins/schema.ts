interface Town {
  name: string
  people?: number // @check(people > 0)
  // @@noKey
}

interface Capital {
  state?: string
  // @@noKey
  // @@inherits(Town)
}
