enum State { Open = 'open' }
interface Item { id: number; state: State }
