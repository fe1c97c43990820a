-- Much that the language cannot say, and that no plan may touch.
CREATE DOMAIN positive AS integer DEFAULT 1 CHECK (VALUE > 0);
CREATE TYPE pair AS (a integer, b text);
CREATE TYPE state AS ENUM ('on', 'off');
CREATE DOMAIN known_state AS state NOT NULL;
CREATE SEQUENCE shared_ids;
CREATE SCHEMA util;
CREATE COLLATION util.bytes FROM "C";
CREATE FUNCTION util.twice(integer) RETURNS integer IMMUTABLE LANGUAGE sql AS 'SELECT $1 * 2';
CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';

CREATE TABLE rooms (
    id bigint PRIMARY KEY DEFAULT nextval('shared_ids'),
    seats positive CHECK (util.twice(seats) < 100),
    corner pair,
    corners pair[],
    state known_state,
    name text COLLATE util.bytes,
    blank varchar(5) DEFAULT NULL,
    booked tstzrange,
    EXCLUDE USING gist (booked WITH &&),
    CONSTRAINT own CHECK (id > 0) NO INHERIT
);
CREATE INDEX ON rooms (util.twice(seats));
CREATE TRIGGER touched BEFORE UPDATE ON rooms FOR EACH ROW EXECUTE FUNCTION touch();
CREATE POLICY everyone ON rooms USING (true);
CREATE VIEW "big
rooms" AS SELECT id FROM rooms;
CREATE MATERIALIZED VIEW totals AS SELECT count(*) AS n FROM rooms;
CREATE UNIQUE INDEX ON totals (n);

CREATE TABLE events (id bigserial, at date NOT NULL, room_id bigint REFERENCES rooms, PRIMARY KEY (id, at)) PARTITION BY RANGE (at);
CREATE TABLE events_2020 PARTITION OF events FOR VALUES FROM ('2020-01-01') TO ('2021-01-01') PARTITION BY HASH (id);
CREATE TABLE events_2020_0 PARTITION OF events_2020 FOR VALUES WITH (MODULUS 1, REMAINDER 0);
CREATE TABLE events_rest PARTITION OF events DEFAULT;
CREATE INDEX ON events (room_id);
CREATE INDEX ON events_rest (at, room_id);
CREATE TABLE notes (
    event_id bigint,
    at date,
    FOREIGN KEY (event_id, at) REFERENCES events,
    FOREIGN KEY (event_id, at) REFERENCES events_rest
);

CREATE TABLE cities (name text NOT NULL CHECK (name <> ''), gone integer, people integer DEFAULT 0);
CREATE TABLE capitals (country text) INHERITS (cities);
ALTER TABLE cities DROP COLUMN gone;
CREATE UNLOGGED TABLE cache (key text PRIMARY KEY, room rooms) WITH (fillfactor = 50);
CREATE TABLE pairs OF pair;
CREATE TABLE tickets (id integer GENERATED ALWAYS AS IDENTITY (START 100 INCREMENT 5) PRIMARY KEY);
