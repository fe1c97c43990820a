export interface Shelf { id: string }

export const schema = { models: [Shelf] }
