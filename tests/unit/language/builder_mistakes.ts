export const Bin = model('bins', {
  fields: { id: text().id(), load: number() },
  constraints: [check('load < 900').where('load > 0'), index(['load']).where('load > 0').where('load < 9')],
})
