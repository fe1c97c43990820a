interface Item {
  id: number
  mood?: string // @type(mood)
}

// @@sql
export const objects = `CREATE DOMAIN mood AS text`
