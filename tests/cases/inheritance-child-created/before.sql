CREATE TABLE towns (name text NOT NULL, people bigint CONSTRAINT chk_towns_people CHECK (people > 0));
