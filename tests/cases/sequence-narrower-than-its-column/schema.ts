export interface Log {
  id: number // @serial
}
