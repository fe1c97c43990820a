export interface Ticket {
  id: number   // @serial @sequence(start: 500, increment: 10, max: 90000, cycle, name: ticket_numbers)
  rank: number // @identity @sequence(increment: -1)
}

export interface Order {
  id: number // @sequence(start: 1000)
}
