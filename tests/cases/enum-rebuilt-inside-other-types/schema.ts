enum Mood { Glad = 'glad', Calm = 'calm' }
interface Item {
  id: number
  mood?: Mood
  best?: string // @type(good_mood)
  diary?: string // @type(entry[])
}
