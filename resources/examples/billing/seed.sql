-- The example's SQLite database, as it is before schema.ts is applied.

CREATE TABLE customers (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    email TEXT NOT NULL,
    region TEXT NOT NULL
);
CREATE UNIQUE INDEX uq_customers_email ON customers (email);

CREATE TABLE invoices (
    id INTEGER PRIMARY KEY,
    customer_id INTEGER NOT NULL,
    kind TEXT NOT NULL DEFAULT 'sale',
    total_cents INTEGER NOT NULL,
    printed_copies INTEGER,
    CONSTRAINT fk_invoices_customer_id FOREIGN KEY (customer_id) REFERENCES customers (id)
);

WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 500)
INSERT INTO customers (name, email, region)
SELECT 'Customer ' || i, 'customer' || i || '@example.com',
       CASE i % 4 WHEN 0 THEN 'north' WHEN 1 THEN 'east' WHEN 2 THEN 'south' ELSE 'west' END
FROM n;

WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 200000)
INSERT INTO invoices (customer_id, total_cents, printed_copies)
SELECT 1 + i * 7 % 500, 900 + i * 7919 % 48000, CASE WHEN i % 40 = 0 THEN 1 END
FROM n;

UPDATE invoices SET kind = 'refund', total_cents = -total_cents WHERE id % 27183 = 0;
CREATE INDEX idx_invoices_customer_id ON invoices (customer_id);
ANALYZE;
