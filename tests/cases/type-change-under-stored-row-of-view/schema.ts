interface Item { id: number; n: number }
