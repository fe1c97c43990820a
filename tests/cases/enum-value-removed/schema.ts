enum State { Open = 'open', Shut = 'shut' }
interface Item {
  id: number
  state: State // @default('open') @index
  // @@check(state <> 'shut' OR id > 0)
  // @@unique([id]) WHERE state = 'open'
}
interface Log {
  id: number
  state: State // @default('open')
}
