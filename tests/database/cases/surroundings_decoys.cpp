#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "tests/database/cases/inspector.h"
#include "tests/database/cases/surroundings.h"

#include <QRegularExpression>

namespace mortise::test {
namespace {

// Statements that give `public` whatever `app` has by name. %1 holds the names of the decoy tables.
constexpr QStringView decoyPartsSql = uR"(
WITH real AS (SELECT oid, relname, relkind, relname = ANY (%1) AS has_decoy
              FROM pg_class WHERE relnamespace = 'app'::regnamespace),
type AS (SELECT oid, typname FROM pg_type WHERE typnamespace = 'app'::regnamespace AND typtype IN ('e', 'd'))
SELECT format('ALTER TABLE public.%I ADD COLUMN IF NOT EXISTS %I text', relname, attname)
    FROM real JOIN pg_attribute ON attrelid = oid WHERE has_decoy AND attnum > 0 AND NOT attisdropped
UNION ALL SELECT format('ALTER TABLE public.%I ADD CONSTRAINT %I CHECK (true)', relname, conname)
    FROM real JOIN pg_constraint ON conrelid = real.oid WHERE has_decoy AND contype <> 'n'
UNION ALL SELECT format('CREATE UNIQUE INDEX IF NOT EXISTS %I ON public.%I (decoy)', i.relname,
                        CASE WHEN t.has_decoy THEN t.relname ELSE 'decoys' END)
    FROM pg_index JOIN real i ON i.oid = indexrelid JOIN real t ON t.oid = indrelid
UNION ALL SELECT format('CREATE SEQUENCE IF NOT EXISTS public.%I', relname) FROM real WHERE relkind = 'S'
UNION ALL SELECT format('CREATE TYPE public.%I AS ENUM ()', typname) FROM type
UNION ALL SELECT format('ALTER TYPE public.%I ADD VALUE IF NOT EXISTS %L', typname, enumlabel)
    FROM type JOIN pg_enum ON enumtypid = type.oid)";

/// The case lives in the namespace `app`. Later on the path, `public` has other objects of the same names, both old and
/// new. A table that is yet to be made has no decoy, since making it would hide one that may be in use.
class DecoysOnTheSearchPath final : public Surroundings {
public:
    std::unique_ptr<ScratchDatabase> newDatabase(Engine engine) const override {
        auto database = Surroundings::newDatabase(engine);
        database->execute(u"CREATE SCHEMA app; SET search_path = app, public; "
                          "ALTER DATABASE %1 SET search_path FROM CURRENT"_s.arg(database->name()));
        return database;
    }

    QString respell(const QString &text) const override {
        static const QRegularExpression usualNamespace(uR"(\bpublic(?=\.)|(?<=SCHEMA )public\b)"_s);
        return QString(text).replace(usualNamespace, u"app"_s);
    }

    Additions additions(ScratchDatabase &start, ScratchDatabase &end) override {
        const QStringList tables = start.rows(
            u"SELECT relname FROM pg_class WHERE relnamespace = 'app'::regnamespace AND relkind IN ('r', 'p') "
            "UNION SELECT 'decoys'"_s);
        QStringList statements;
        for (const QString &table : tables)
            statements << u"CREATE TABLE public.%1 AS SELECT 1 AS decoy"_s.arg(quoted(table));
        const QString parts = decoyPartsSql.toString().replace(u"%1"_s, u"ARRAY[%1]"_s.arg(literalList(tables)));
        statements << start.rows(parts) << end.rows(parts);
        statements.removeDuplicates();
        return {.sql = statements.join(u";\n"_s)};
    }
};

} // namespace

std::unique_ptr<Surroundings> decoysOnTheSearchPath() {
    return std::make_unique<DecoysOnTheSearchPath>();
}

} // namespace mortise::test
