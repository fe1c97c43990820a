// @@sql
export const objects = String.raw`
  CREATE SEQUENCE used MAXVALUE 30;
`
