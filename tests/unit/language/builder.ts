import { model, text, number, boolean, datetime, json, select, email, relation, unique, index } from './dsl'

const STATES = ['new', 'done'] as const
const stamps = { createdAt: datetime() }

export const Task = model('tasks', {
  fields: {
    id: number().id(),
    title: text().required().unique().min(1).was('name'),
    state: select(STATES).default('new').index(),
    contact: email(),
    // old: text(),
    weight: number().required().default(-1_000).max(5),
    done: boolean().default(false),
    note: text().default("it's"),
    blank: text().default(''),
    due: datetime().optional().defaultNow(),
    data: json().default({ a: [1, 'two', null] }),
    price: number().type('numeric(8,2)').default(0.5), // @backfill(weight * 2)
    parentId: relation('tasks'),
    ratio: number().default(0.5), //@unique@index
    ...stamps,
  },
  constraints: [unique(['title', 'state']).where(`done`), index(['due'])],
})

export const taskFields = Task.keys()
