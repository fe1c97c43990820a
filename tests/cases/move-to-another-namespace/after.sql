CREATE SCHEMA sales;
CREATE TABLE sales.orders (id text PRIMARY KEY DEFAULT gen_random_uuid()::text, note text);
CREATE INDEX idx_orders_note ON sales.orders (note);
INSERT INTO sales.orders VALUES ('a', NULL);
