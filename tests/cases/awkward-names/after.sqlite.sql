CREATE TABLE "order" (
    id INTEGER NOT NULL PRIMARY KEY,
    "user" TEXT NOT NULL,
    "it's %1 $mortise$" TEXT NOT NULL,
    mood TEXT NOT NULL DEFAULT 'won''t' CONSTRAINT chk_order_mood_enum CHECK (mood IN ('will', 'won''t'))
);
CREATE UNIQUE INDEX uq_order_user ON "order" ("user");
CREATE INDEX "idx_order_it's %1 $mortise$" ON "order" ("it's %1 $mortise$");
CREATE TABLE "Invoices" (id INTEGER NOT NULL PRIMARY KEY, order_id INTEGER NOT NULL REFERENCES "order");
INSERT INTO "order" VALUES (1, 'ann', 'ann''s', 'won''t');
