interface Item { id: number; at: Date }
