interface Mood { id: number }
interface Item { id: number; mood?: string }
