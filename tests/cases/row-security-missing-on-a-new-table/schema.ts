export interface Note {
  id: number // @noDefault
}

export interface Secret {
  id: number // @noDefault
}
