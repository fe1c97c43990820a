interface Town {
  name: string
  people?: number // @check(people > 0)
  slogan?: string // @was(motto)
  area: number // @default(7)
  // @@noKey
}

interface Capital {
  state?: string
  // @@noKey
  // @@inherits(Town)
}
