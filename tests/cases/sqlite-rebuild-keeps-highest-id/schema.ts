export interface Ticket {
  id: number // @autoincrement
  n?: number
}
