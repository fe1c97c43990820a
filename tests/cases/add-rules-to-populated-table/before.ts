interface Box { id: number }
interface Item { id: number; code?: string; size: number; boxId?: number }
