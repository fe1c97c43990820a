interface Event {
  kind?: number
  // @@noKey
  // @@partitionBy(LIST (kind))
}

// @@sql
export const objects = String.raw`
CREATE TABLE events_one PARTITION OF events FOR VALUES IN (1);
CREATE TABLE events_rest PARTITION OF events DEFAULT;
CREATE FUNCTION keep() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
CREATE TRIGGER keep BEFORE INSERT ON events FOR EACH ROW EXECUTE FUNCTION keep();
ALTER TABLE events_rest DISABLE TRIGGER keep;
`
