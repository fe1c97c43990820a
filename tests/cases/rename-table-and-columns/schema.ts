interface Writer {
  id: string
  // @@was(Author)
}
interface Article {
  id: string
  title: string // @unique @was(name)
  writerId: string // @references(Writer) @was(authorId)
  // @@check(title <> 'name')
  // @@index([lower(title)], name: lower_titles, was: by_lower) WHERE title > ''
  // @@was(posts)
}
