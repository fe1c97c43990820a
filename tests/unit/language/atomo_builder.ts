import { model, text, number, boolean, datetime, select, url, relation, money, unique, index, check, action, allow } from '@atomo-cc/schema'

export const onFull = action('onFull').from('bins').input(['id'])

export const Bin = model('bins', {
  fields: {
    id: text().id(),
    code: text().required().max(12).unique().trim(),
    load: number().min(0).default(0),
    size: number().default('3'),
    kind: select(['a', 'b']).default('a'),
    open: boolean().max(1),
    site: url(),
    cost: money(),
    parentId: relation('bins'),
    emptiedAt: datetime().defaultNow(),
    createdAt: datetime().defaultNow(),
  },
  constraints: [unique(['code']).where('deleted_at IS NULL'), index([]), index(['tenantId']), check('load < 900')],
  access: { read: allow.public() },
  on: { create: [onFull] },
})

export const Post = model('Post')
  .field('title', text().required())
  .field('binId', relation('bin'))
  .access({ read: allow.public() })

const Hidden = model('hidden', { fields: { id: text().id() } })
export const schema = { models: [Bin, Post] }
