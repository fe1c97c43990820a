interface Item { id: number; state: 'a' | 'b' }
