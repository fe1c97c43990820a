interface Item { id: number; doc: any; size: string; at: string }
