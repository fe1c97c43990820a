CREATE TABLE towns (name text NOT NULL, people bigint CONSTRAINT chk_towns_people CHECK (people > 0));
CREATE TABLE capitals (name text NOT NULL, people bigint, state text);
INSERT INTO towns (name, people) VALUES ('Low', 1);
INSERT INTO capitals (name, people, state) VALUES ('High', 2, 'North');
