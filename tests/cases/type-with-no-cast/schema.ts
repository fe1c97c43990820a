interface Item { id: number; at: boolean }
