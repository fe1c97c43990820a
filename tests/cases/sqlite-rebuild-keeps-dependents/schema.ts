export interface Note {
  id: number
  body?: string
  createdAt: Date
}
