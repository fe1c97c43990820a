interface Item { id: number }
interface Serial { id: number }
