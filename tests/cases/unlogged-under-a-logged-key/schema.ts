export interface Team {
  id: number       // @noDefault
  captain?: number // @references(Player)
  // @@unlogged
}

export interface Player {
  id: number    // @noDefault
  team?: number // @references(Team)
}
