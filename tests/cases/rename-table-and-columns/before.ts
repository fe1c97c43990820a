interface Author { id: string }
interface Post {
  id: string
  name: string // @unique
  authorId: string // @references(Author)
  // @@check(name <> 'name')
  // @@index([lower(name)], name: by_lower) WHERE name > ''
}
