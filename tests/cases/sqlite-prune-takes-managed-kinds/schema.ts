// @@manage(views, triggers)

export interface Item {
  id: number
  name?: string
}
