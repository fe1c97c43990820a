interface Item { id: number; low?: number }
