interface Item {
  id: number
  rank: number // @default(next_rank())
  // @@check(is_positive(rank))
  // @@index([is_positive(id)])
}
// @@sql
export const objects = String.raw`
CREATE FUNCTION next_rank() RETURNS bigint LANGUAGE sql BEGIN ATOMIC SELECT count(rank) + 1 AS next FROM items; END;
CREATE FUNCTION is_positive(n bigint) RETURNS boolean IMMUTABLE LANGUAGE sql AS 'SELECT n > 0';
CREATE FUNCTION rank_of(item items) RETURNS bigint LANGUAGE sql AS 'SELECT item.rank';
CREATE PROCEDURE echo(given int, INOUT said text DEFAULT '') LANGUAGE plpgsql AS 'BEGIN said := given; END';
CREATE FUNCTION add_up(total int8, n int8) RETURNS int8 STRICT LANGUAGE sql AS 'SELECT total + n';
CREATE AGGREGATE total(bigint) (SFUNC = add_up, STYPE = bigint, INITCOND = 0, PARALLEL = SAFE);
CREATE VIEW totals AS SELECT total(rank) FROM items;
`
