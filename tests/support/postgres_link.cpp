#include "tests/support/test_link.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <libpq-fe.h>

namespace mortise::test {
namespace {

// A sequence that a column owns goes by that column, since a rename leaves its own name as it was.
constexpr auto postgresCatalogSql = R"(
WITH space AS (SELECT oid, nspname FROM pg_namespace WHERE nspname !~ '^pg_' AND nspname <> 'information_schema'),
packaged AS (SELECT objid FROM pg_depend WHERE deptype = 'e'),
relation AS (
    SELECT c.*, c.oid::regclass::text AS name FROM pg_class c JOIN space s ON s.oid = c.relnamespace
    WHERE c.oid NOT IN (SELECT objid FROM packaged)),
owned AS (
    SELECT d.objid AS sequence, d.refobjid AS relation, a.attname
    FROM pg_depend d JOIN relation s ON s.oid = d.objid AND s.relkind = 'S'
    JOIN pg_attribute a ON (a.attrelid, a.attnum) = (d.refobjid, d.refobjsubid)
    WHERE d.classid = 'pg_class'::regclass AND d.deptype IN ('a', 'i'))
SELECT 'namespace ' || nspname FROM space WHERE nspname <> 'public'
UNION ALL SELECT 'extension ' || extname FROM pg_extension WHERE extname <> 'plpgsql'
UNION ALL SELECT concat_ws(' ', 'table', name, 'partition by ' || pg_get_partkeydef(oid),
        (SELECT 'of ' || string_agg(inhparent::regclass::text, ',' ORDER BY inhseqno) FROM pg_inherits
         WHERE inhrelid = r.oid), pg_get_expr(relpartbound, oid),
        CASE WHEN relpersistence = 'u' THEN 'unlogged' END, CASE WHEN relrowsecurity THEN 'row security' END,
        CASE WHEN relforcerowsecurity THEN 'forced' END, reloptions::text)
    FROM relation r WHERE relkind IN ('r', 'p', 'f')
UNION ALL SELECT concat_ws(' ', 'column', r.name || '.' || a.attname, format_type(a.atttypid, a.atttypmod),
        CASE WHEN a.attcollation <> t.typcollation THEN 'collate ' || a.attcollation::regcollation END,
        CASE WHEN a.attnotnull THEN 'not null' END,
        CASE a.attidentity WHEN 'a' THEN 'identity always' WHEN 'd' THEN 'identity by default' END,
        CASE a.attgenerated WHEN 's' THEN 'stored ' WHEN 'v' THEN 'virtual ' ELSE 'default ' END ||
            replace(pg_get_expr(d.adbin, d.adrelid), coalesce(quote_literal(o.sequence::regclass), ''), 'owned'))
    FROM relation r JOIN pg_attribute a ON a.attrelid = r.oid AND a.attnum > 0 AND NOT a.attisdropped
    JOIN pg_type t ON t.oid = a.atttypid
    LEFT JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (a.attrelid, a.attnum)
    LEFT JOIN owned o ON (o.relation, o.attname) = (r.oid, a.attname)
    WHERE r.relkind IN ('r', 'p', 'f', 'c')
UNION ALL SELECT concat_ws(' ', 'index', CASE WHEN %1 AND NOT r.relispartition THEN r.name END,
        CASE WHEN i.indisunique THEN 'unique' END, 'on', i.indrelid::regclass,
        substring(pg_get_indexdef(i.indexrelid) FROM ' (USING .*)$'), CASE WHEN NOT i.indisvalid THEN 'INVALID' END)
    FROM relation r JOIN pg_index i ON i.indexrelid = r.oid
UNION ALL SELECT concat_ws(' ', 'constraint', CASE WHEN %1 AND c.conparentid = 0 THEN c.conname END, 'on',
        coalesce(r.name, c.contypid::regtype::text), pg_get_constraintdef(c.oid))
    FROM pg_constraint c JOIN space s ON s.oid = c.connamespace LEFT JOIN relation r ON r.oid = c.conrelid
    WHERE c.contype <> 'n' OR NOT c.convalidated
UNION ALL SELECT concat_ws(' ', 'enum', t.oid::regtype,
        ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder))
    FROM pg_type t JOIN space s ON s.oid = t.typnamespace WHERE t.typtype = 'e'
UNION ALL SELECT concat_ws(' ', 'domain', t.oid::regtype, format_type(t.typbasetype, t.typtypmod),
        CASE WHEN t.typnotnull THEN 'not null' END, 'default ' || t.typdefault)
    FROM pg_type t JOIN space s ON s.oid = t.typnamespace WHERE t.typtype = 'd'
UNION ALL SELECT concat_ws(' ', 'sequence', coalesce('of ' || o.relation::regclass || '.' || o.attname, r.name),
        q.seqtypid::regtype, 'by', q.seqincrement, CASE WHEN q.seqcycle THEN 'cycle' END)
    FROM relation r JOIN pg_sequence q ON q.seqrelid = r.oid LEFT JOIN owned o ON o.sequence = r.oid
UNION ALL SELECT concat_ws(' ', CASE relkind WHEN 'm' THEN 'materialized view' ELSE 'view' END, name,
        reloptions::text, pg_get_viewdef(oid))
    FROM relation WHERE relkind IN ('v', 'm')
UNION ALL SELECT concat_ws(' ', 'trigger', pg_get_triggerdef(t.oid),
        CASE t.tgenabled WHEN 'D' THEN 'DISABLED' WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END)
    FROM pg_trigger t JOIN relation r ON r.oid = t.tgrelid WHERE NOT t.tgisinternal
UNION ALL SELECT concat_ws(' ', 'function', p.oid::regprocedure, 'returns ' || pg_get_function_result(p.oid), p.prosrc)
    FROM pg_proc p JOIN space s ON s.oid = p.pronamespace WHERE p.oid NOT IN (SELECT objid FROM packaged)
UNION ALL SELECT concat_ws(' ', 'policy', policyname, 'on', tablename, cmd, qual, with_check) FROM pg_policies)";

class PostgresLink final : public TestLink {
public:
    explicit PostgresLink(const QString &url)
        : m_link(PQconnectdb((url + u"&client_encoding=UTF8"_s).toUtf8().constData()), PQfinish) {
        PQsetNoticeProcessor(m_link.get(), [](void *, const char *) {}, nullptr);
    }

    QList<QStringList> query(const QString &sql) override {
        // The first read may take only the server's farewell; the second finds the socket closed.
        if (!PQconsumeInput(m_link.get()) || PQisBusy(m_link.get()) || !PQconsumeInput(m_link.get()))
            PQreset(m_link.get());
        if (PQstatus(m_link.get()) != CONNECTION_OK)
            throw Error(QString::fromUtf8(PQerrorMessage(m_link.get())));
        const std::unique_ptr<PGresult, decltype(&PQclear)> result(PQexec(m_link.get(), sql.toUtf8().constData()),
                                                                   PQclear);
        if (PQresultStatus(result.get()) == PGRES_FATAL_ERROR) {
            Error error(QString::fromUtf8(PQerrorMessage(m_link.get())) + u"in: "_s + sql.left(400));
            error.code = QString::fromLatin1(PQresultErrorField(result.get(), PG_DIAG_SQLSTATE));
            throw Error(error);
        }
        QList<QStringList> rows(PQntuples(result.get()));
        for (int row = 0; row < rows.size(); ++row) {
            for (int column = 0; column < PQnfields(result.get()); ++column)
                rows[row] << (PQgetisnull(result.get(), row, column)
                                  ? u"NULL"_s
                                  : QString::fromUtf8(PQgetvalue(result.get(), row, column)));
        }
        return rows;
    }

    QStringList catalog(Names names) override {
        QStringList lines;
        const QString sql = QString::fromLatin1(postgresCatalogSql).arg(names == Names::Shown ? u"true" : u"false");
        for (const QStringList &row : query(sql))
            lines << row.first().simplified();
        return lines;
    }

private:
    std::unique_ptr<PGconn, decltype(&PQfinish)> m_link;
};

} // namespace

std::unique_ptr<TestLink> postgresLink(const QString &url) {
    return std::make_unique<PostgresLink>(url);
}

} // namespace mortise::test
