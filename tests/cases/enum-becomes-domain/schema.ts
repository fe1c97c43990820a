interface Item {
  id: number
  mood?: string // @type(mood) @default('calm')
  moods?: string // @type(mood[])
}

// @@sql
export const objects = String.raw`
CREATE DOMAIN mood AS text CHECK (VALUE <> '');
COMMENT ON DOMAIN mood IS 'How it feels';
`
