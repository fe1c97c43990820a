export interface Log {
  id: number // @serial @sequence(type: bigint)
}
