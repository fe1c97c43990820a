enum State {
  A = 'a',
  B = 'bb', // @was(b)
}
interface Item { id: number; state: State }
