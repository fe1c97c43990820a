interface Post { id: number; name?: string; size?: number }
interface Note { id: number; body: string }
