CREATE TABLE towns (name text NOT NULL, people bigint CONSTRAINT chk_towns_people CHECK (people > 0));
CREATE TABLE capitals (state text) INHERITS (towns);
INSERT INTO towns (name, people) VALUES ('Low', 1);
INSERT INTO capitals (name, people, state) VALUES ('High', 2, 'North');
ALTER TABLE towns ADD seat text;
UPDATE capitals SET seat = 'hall';
