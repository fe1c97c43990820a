interface Item { id: number; boxCode: string }
interface Box { id: number; code: string }
