enum Mood { Calm = 'calm', Glad = 'glad' }
interface Item {
  id: number
  mood?: Mood
}
// @@manage(domains)
