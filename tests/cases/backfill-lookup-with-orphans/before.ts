interface Box { id: number; name: string }
interface Item { id: number; boxId: number }
