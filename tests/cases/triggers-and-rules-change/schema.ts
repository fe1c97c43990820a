// @@manage(triggers, rules, functions)
interface Item { id: number }
// @@sql
export const objects = String.raw`
CREATE FUNCTION pass() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
CREATE TRIGGER moved BEFORE INSERT ON items FOR EACH ROW EXECUTE FUNCTION pass('x');
ALTER TABLE items ENABLE ALWAYS TRIGGER moved;
CREATE TRIGGER woken BEFORE UPDATE ON items FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger();
CREATE CONSTRAINT TRIGGER late AFTER INSERT ON items DEFERRABLE FOR EACH ROW EXECUTE FUNCTION pass();
CREATE TRIGGER items AFTER UPDATE ON items REFERENCING NEW TABLE AS fresh EXECUTE FUNCTION pass();
CREATE RULE told AS ON DELETE TO items DO ALSO NOTIFY new_channel;
ALTER TABLE items DISABLE RULE told;
`
