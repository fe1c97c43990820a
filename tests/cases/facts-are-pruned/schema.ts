// @@manage(settings, comments, rowSecurity)

export enum Mood { Calm = 'calm', Cross = 'cross' }

export interface Note {
  id: number   // @noDefault
  code: number // @unique(name: by_code)
  body?: string
  mood?: Mood
}
