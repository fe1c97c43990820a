// @@manage(functions)
interface Item { id: number }
