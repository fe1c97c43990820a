enum State { A = 'a', B = 'b' }
interface Item { id: number; state: State }
