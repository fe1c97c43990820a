enum State { New = 'new', Open = 'open', Held = 'held', Shut = 'shut', Gone = 'gone' }
interface Item {
  id: number
  state: State // @default('new')
  next: State // @default('held')
  // @@check(next <> 'gone')
}
