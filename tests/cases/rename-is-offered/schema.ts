interface Post { id: number; title?: string; size?: number }
interface Memo { id: number; body: string }
