enum State { A = 'a', B = 'b', C = 'c' }
interface Item { id: number; state: State }
