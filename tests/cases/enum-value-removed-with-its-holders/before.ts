enum State { Open = 'open', Held = 'held' }
interface Item {
  id: number
  state: State
  old?: State // @default('held') @index
}
interface Log { id: number; state: State }
