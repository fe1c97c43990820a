export interface Parent {
  id: number
  name: string
}
