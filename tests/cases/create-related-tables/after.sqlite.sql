CREATE TABLE customers (id TEXT NOT NULL PRIMARY KEY DEFAULT (hex(randomblob(16))), email TEXT NOT NULL);
CREATE UNIQUE INDEX uq_customers_email ON customers (email);
CREATE TABLE invoices (
    id INTEGER NOT NULL PRIMARY KEY,
    customer_id TEXT NOT NULL REFERENCES customers ON DELETE CASCADE,
    total numeric(12,2) NOT NULL DEFAULT 0 CONSTRAINT chk_invoices_0 CHECK (total >= 0),
    tags TEXT NOT NULL DEFAULT '[]',
    paid BOOLEAN,
    created_at DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX idx_invoices_customer_id ON invoices (customer_id);
CREATE UNIQUE INDEX uq_invoices_customer_id_total ON invoices (customer_id, total) WHERE total > 0;
