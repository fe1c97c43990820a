CREATE TABLE towns (name text NOT NULL, people bigint CONSTRAINT chk_towns_people CHECK (people > 0));
CREATE TABLE capitals (state text) INHERITS (towns);
ALTER TABLE capitals ALTER people SET DEFAULT 1, ALTER people SET NOT NULL;
CREATE INDEX idx_capitals_people ON capitals (people);
