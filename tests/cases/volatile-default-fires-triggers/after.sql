CREATE TABLE items (id bigint PRIMARY KEY, name text, token text NOT NULL DEFAULT gen_random_uuid()::text);
CREATE TRIGGER touch BEFORE UPDATE ON items FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger();
INSERT INTO items VALUES (1, 'abcdef'), (2, 'b');
