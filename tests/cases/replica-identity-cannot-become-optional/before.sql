CREATE TABLE items (id bigint PRIMARY KEY, name text);
INSERT INTO items VALUES (1, 'abcdef'), (2, 'b');
ALTER TABLE items ALTER name SET NOT NULL, ADD CONSTRAINT one_name UNIQUE (name);
ALTER TABLE items REPLICA IDENTITY USING INDEX one_name;
