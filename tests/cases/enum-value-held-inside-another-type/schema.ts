enum Mood { Calm = 'calm' }
interface Item {
  id: number
  diary?: string // @type(entry[])
}
