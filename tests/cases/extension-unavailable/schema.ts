// @@sql
export const objects = String.raw`
  CREATE EXTENSION no_such_extension;
`
