enum State {
  Open = 'open',
  Closed = 'closed', // @was(shut)
}
interface Item {
  id: number
  state: State // @default('closed')
}
