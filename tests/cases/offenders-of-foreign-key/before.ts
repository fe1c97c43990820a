interface Node { id: number; up?: number }
