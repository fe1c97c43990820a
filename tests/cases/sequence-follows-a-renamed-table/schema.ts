// @@manage(settings)

export interface Event {
  id: number // @serial
  // @@was(logs)
}
