// @@manage(functions)
interface Item {
  id: number
  n?: number // @default(renamed_argument(1))
  // @@check(renamed_argument(n) > 0, name: known)
  // @@index([renamed_argument(n)], name: by_call)
}
// @@sql
export const objects = String.raw`
CREATE FUNCTION same_shape(n int) RETURNS int STABLE STRICT LANGUAGE sql AS 'SELECT 2';
CREATE FUNCTION renamed_argument(b bigint) RETURNS bigint IMMUTABLE LANGUAGE sql AS 'SELECT $1';
CREATE FUNCTION overloaded(n int, m int DEFAULT 1) RETURNS int LANGUAGE sql AS 'SELECT 1';
`
