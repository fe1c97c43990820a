-- The example's SQLite database, as it is before schema.ts is applied.

CREATE TABLE "customers" (
    "id" INTEGER PRIMARY KEY,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "created_at" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "uq_customers_email" ON "customers" ("email");

CREATE TABLE "products" (
    "id" INTEGER PRIMARY KEY,
    "sku" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "price_cents" INTEGER NOT NULL,
    CONSTRAINT "chk_products_0" CHECK (price_cents >= 0)
);
CREATE UNIQUE INDEX "uq_products_sku" ON "products" ("sku");

CREATE TABLE "orders" (
    "id" INTEGER PRIMARY KEY,
    "customer_id" INTEGER NOT NULL,
    "status" TEXT NOT NULL DEFAULT 'new',
    "created_at" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "fk_orders_customer_id" FOREIGN KEY ("customer_id") REFERENCES "customers" ("id")
);
CREATE INDEX "idx_orders_customer_id" ON "orders" ("customer_id");

CREATE TABLE "order_items" (
    "order_id" INTEGER NOT NULL,
    "product_id" INTEGER NOT NULL,
    "quantity" INTEGER NOT NULL DEFAULT 1,
    PRIMARY KEY ("order_id", "product_id"),
    CONSTRAINT "fk_order_items_order_id" FOREIGN KEY ("order_id") REFERENCES "orders" ("id") ON DELETE CASCADE,
    CONSTRAINT "fk_order_items_product_id" FOREIGN KEY ("product_id") REFERENCES "products" ("id")
);

WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 240)
INSERT INTO "customers" ("id", "name", "email", "created_at")
SELECT i, 'Customer ' || i, 'customer' || i || '@example.com', datetime('2025-01-01', '+' || (i * 17) || ' hours')
FROM n;

INSERT INTO "products" ("id", "sku", "title", "price_cents") VALUES
    (1, 'CH-06', 'Mortise chisel, 6 mm', 3400),
    (2, 'CH-12', 'Mortise chisel, 12 mm', 3900),
    (3, 'MA-01', 'Beech mallet', 2450),
    (4, 'SA-01', 'Tenon saw', 6800),
    (5, 'GA-01', 'Marking gauge', 1990),
    (6, 'PL-04', 'Smoothing plane', 12900),
    (7, 'SQ-01', 'Try square', 1750),
    (8, 'GL-01', 'Hide glue, 500 g', 1200);

WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1200)
INSERT INTO "orders" ("id", "customer_id", "status", "created_at")
SELECT i, 1 + i * 7 % 240, CASE i % 5 WHEN 0 THEN 'new' WHEN 1 THEN 'paid' ELSE 'shipped' END,
       datetime('2025-07-01', '+' || (i * 3) || ' hours')
FROM n;

INSERT INTO "order_items" ("order_id", "product_id", "quantity")
SELECT o."id", p."id", 1 + (o."id" + p."id") % 3
FROM "orders" AS o, "products" AS p
WHERE (o."id" + p."id") % 4 = 0;
