export enum TaskState {
  Open = 'open',
  Closed = 'closed', // @was(shut)
  // @@was(st)
}

export interface Task {
  id: number         // @noDefault
  state: TaskState   // @default(Open)
  past?: TaskState[] // @type(task_state[]) @noDefault
  // @@index([id]) WHERE state = 'open'
}
