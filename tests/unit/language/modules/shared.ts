export interface Stamped {
  createdAt: Date // @index
  // @@check(created_at > '2000-01-01')
  // @@ignore
}
export enum Size { S = 's', L = 'l' }
export enum Unused { A = 'a' }
export type Label = string
export interface Owner { id: number }
export interface Bystander { id: string }
