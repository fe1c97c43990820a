-- What Atomo makes of atomo_builder.ts.
CREATE TABLE bins_projection (id text PRIMARY KEY);
CREATE TABLE "bins" (
    "id" TEXT PRIMARY KEY DEFAULT gen_random_uuid()::text,
    "code" TEXT NOT NULL,
    "load" BIGINT,
    "size" BIGINT DEFAULT -5,
    "kind" TEXT DEFAULT 'a',
    "extra" JSONB DEFAULT '{}',
    "contact" TEXT,
    "parent_id" TEXT,
    "emptied_at" TIMESTAMPTZ NOT NULL,
    "created_at" TIMESTAMPTZ NOT NULL DEFAULT NOW(),
    "updated_at" TIMESTAMPTZ NOT NULL DEFAULT NOW(),
    "deleted_at" TIMESTAMPTZ,
    "tenant_id" TEXT
);
CREATE UNIQUE INDEX "uq_bins_code" ON "bins" ("code") WHERE deleted_at IS NULL;
ALTER TABLE "bins" ADD CONSTRAINT "chk_bins_1" CHECK (load < 900);
ALTER TABLE "bins" ADD CONSTRAINT "fk_bins_parent_id" FOREIGN KEY ("parent_id") REFERENCES "bins" ("id");
ALTER TABLE "bins" ADD CONSTRAINT "chk_bins_code_max" CHECK (length("code") <= 12);
ALTER TABLE "bins" ADD CONSTRAINT "chk_bins_contact_email"
    CHECK ("contact" IS NULL OR ("contact" ~ '^[^@]+@[^@]+\.[^@]+$'));
