enum State {
  Open = 'open', // @was(new)
  Fresh = 'fresh', // @was(new)
}

interface Client {
  id: string
  first: string // @was(fullName)
  last: string // @was(full_name)
  // @@was(Customer)
}

interface Buyer {
  id: string
  // @@was(customers)
}
