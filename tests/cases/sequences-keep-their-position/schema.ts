// @@manage(sequences)

// @@sql
export const objects = String.raw`
  CREATE SEQUENCE used AS integer INCREMENT 5 CYCLE;
  CREATE SEQUENCE untouched MINVALUE 100;
  CREATE SEQUENCE falling INCREMENT -2 MINVALUE -50;
`
