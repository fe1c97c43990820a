import { model, text, datetime, relation, check } from '@atomo/schema'

const name = 'crates'
const short = text().max(9)
const common = { constraints: [check('1 = 1')] }

export const bins = model(name, { fields: { id: text().id(), code: short }, ...common })

export const Bin = model('bins', {
  fields: {
    id: text().id(),
    parentId: relation('bins'),
    crateId: relation(name),
    seen: datetime().default('2020-01-01').defaultNow(),
  },
})
