CREATE TABLE towns (name text NOT NULL, people bigint CONSTRAINT chk_towns_people CHECK (people > 0));
CREATE TABLE capitals (state text) INHERITS (towns);
ALTER TABLE towns ADD motto varchar(9), ADD code bigint;
INSERT INTO towns (name, people) VALUES ('Low', 1);
INSERT INTO capitals (name, people, state) VALUES ('High', 2, 'North');
