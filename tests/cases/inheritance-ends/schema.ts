// @@manage(inheritance)

interface Town {
  name: string
  people?: number // @check(people > 0)
  // @@noKey
}

interface Capital {
  name: string
  people?: number
  state?: string
  // @@noKey
}
