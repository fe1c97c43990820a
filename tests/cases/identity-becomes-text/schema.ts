interface Item { id: string }
