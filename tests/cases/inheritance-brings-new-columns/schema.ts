interface City {
  people: number // @default(0)
  // @@noKey
  // @@table(cities)
}
interface Capital {
  state?: string
  // @@noKey
  // @@inherits(City)
}
