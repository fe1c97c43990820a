export type * from './shared'
