interface Item { id: number; size?: number }
