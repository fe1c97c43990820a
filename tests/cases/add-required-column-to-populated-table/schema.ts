interface Item { id: number; name: string; note?: string }
interface Other { id: number }
