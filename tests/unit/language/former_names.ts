// A name that the file still declares is the last that a hint takes.
interface Order {
  id: string
  title: string
  heading: string // @was(Title)
}

interface Sorting {
  id: string
  // @@was(order)
}
