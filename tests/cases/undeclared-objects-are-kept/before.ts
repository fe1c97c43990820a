interface Item { id: number; legacy: string }
interface Note { id: number }
