interface Item { id: number; note?: string }
