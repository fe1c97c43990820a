interface Post { id: number; name?: string; title?: string }
