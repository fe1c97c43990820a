interface User { id: number }
interface Event {
  kind?: number
  userId?: number
  // @@noKey
  // @@partitionBy(LIST (kind))
}
// @@manage(constraints)

// @@sql
export const objects = String.raw`
CREATE TABLE events_rest PARTITION OF events DEFAULT;
ALTER TABLE events ADD CONSTRAINT any_user FOREIGN KEY (user_id) REFERENCES users;
`
