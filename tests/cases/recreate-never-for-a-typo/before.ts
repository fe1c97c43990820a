interface Cache { id: number; a: string }
