export interface Shelf { id: string; label: string; rank: number }

const name = 'racks'
const rules = { label: 'max:9', rank: ['min:1'] }
const screen = {}

export const schema = {
  models: {
    Shelf: { tableName: name, validation: rules, relationship: {}, ui: screen },
  },
}
