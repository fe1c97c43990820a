enum State { Open = 'open', Shut = 'shut' }
interface Item { id: number; state: State }
