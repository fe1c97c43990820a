interface Post {
  id: number
  title?: string // @was(name)
}
