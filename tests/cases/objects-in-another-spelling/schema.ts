interface Item {
  id: number
  name?: string // @type(varchar(9))
}
// @@sql
export const objects = String.raw`
  create or replace view short as select items.id from items where (name in ('a', 'b')); -- the same
  create function f(n int4, t varchar(3) = 'x') returns int4 volatile as $$SELECT 1$$ language sql;
  create trigger skip before update on items for each row when (new.name in ('a', 'b'))
    execute procedure suppress_redundant_updates_trigger();
`
