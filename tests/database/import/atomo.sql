-- What Atomo makes of atomo.ts, with a few of its own tables.
CREATE TABLE event_log (id bigserial PRIMARY KEY);
CREATE TABLE users (id text PRIMARY KEY, email text NOT NULL UNIQUE, "desk_no" INTEGER);
CREATE INDEX "idx_users_desk_no" ON users ("desk_no");
CREATE TABLE loans_projection (id text PRIMARY KEY, barcode text);
CREATE TABLE shelfs_projection (id text PRIMARY KEY);

CREATE TABLE "Shelves" (
    "label" TEXT NOT NULL,
    "id" TEXT PRIMARY KEY DEFAULT gen_random_uuid()::text,
    "site" TEXT,
    "updated_at" TIMESTAMPTZ DEFAULT NOW(),
    "created_at" TIMESTAMPTZ NOT NULL DEFAULT NOW(),
    "deleted_at" TIMESTAMPTZ,
    "tenant_id" TEXT
);
CREATE TABLE "loans" (
    "days" BIGINT NOT NULL,
    "id" TEXT PRIMARY KEY DEFAULT gen_random_uuid()::text,
    "shelf_id" TEXT,
    "isbn_u_r_l" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "cover" TEXT NOT NULL,
    "tone" JSONB NOT NULL,
    "tags" JSONB DEFAULT '[]'::jsonb,
    "open" BOOLEAN NOT NULL,
    "created_at" TIMESTAMPTZ NOT NULL DEFAULT NOW(),
    "updated_at" TIMESTAMPTZ NOT NULL DEFAULT NOW(),
    "deleted_at" TIMESTAMPTZ,
    "tenant_id" TEXT
);
CREATE UNIQUE INDEX "uq_loans_isbn_u_r_l" ON "loans" ("isbn_u_r_l");
CREATE UNIQUE INDEX "uq_loans_email" ON "loans" ("email");
CREATE INDEX "idx_loans_shelf_id" ON "loans" ("shelf_id");
CREATE INDEX "idx_loans_shelf_id_days" ON "loans" ("shelf_id", "days") WHERE days > 7;
ALTER TABLE "loans" ADD CONSTRAINT "chk_loans_1" CHECK (days NOT IN (13, 14));
ALTER TABLE "loans" ADD CONSTRAINT "fk_loans_shelf_id" FOREIGN KEY ("shelf_id") REFERENCES "Shelves" ("id");
ALTER TABLE "loans" ADD CONSTRAINT "chk_loans_days_min" CHECK ("days" >= -1);
ALTER TABLE "loans" ADD CONSTRAINT "chk_loans_email_email" CHECK ("email" ~ '^[^@]+@[^@]+\.[^@]+$');
ALTER TABLE "Shelves" ADD CONSTRAINT "chk_Shelves_label_max" CHECK (length("label") <= 12);
ALTER TABLE "Shelves" ADD CONSTRAINT "chk_Shelves_site_url" CHECK ("site" IS NULL OR ("site" ~ '^https?://'));
ALTER TABLE "Shelves" ADD CONSTRAINT "chk_Shelves_site_min" CHECK ("site" IS NULL OR (length("site") >= 9));
