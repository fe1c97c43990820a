import { model, text, number, select, json, email, datetime, relation, unique, check } from '@atomo-cc/schema'

export const Bin = model('bins', {
  fields: {
    id: text().id(),
    code: text().required().max(12).unique(),
    load: number().default(0),
    size: number().default('-5'),
    kind: select(['a', 'b']).default('a'),
    extra: json().default('{}'),
    contact: email(),
    parentId: relation('bins'),
    emptiedAt: datetime().defaultNow(),
    createdAt: datetime().defaultNow(),
  },
  constraints: [unique(['code']).where('deleted_at IS NULL'), check('load < 900')],
})
