interface Long {
  id: string
  first: string // @unique
  second: string // @unique
  aVeryLongFieldNameThatGoesOnAndOnUntilItPassesTheLimitOfBytesOne: string
  aVeryLongFieldNameThatGoesOnAndOnUntilItPassesTheLimitOfBytesTwo: string
  // @@table(a_table_whose_name_is_sixty_characters_long_which_is_so_many)
}

interface A {
  id: string
  bC: string // @index
  // @@table(a)
}

interface AB {
  id: string
  c: string // @index
  // @@table(a_b)
}

interface 顧客 {
  id: string
  とても長い名前のフィールドでバイト数の上限を超えてしまうもの: string // @index
}
