interface Item { id: number }
