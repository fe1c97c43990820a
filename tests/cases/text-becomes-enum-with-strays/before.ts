interface Item { id: number; state: string }
