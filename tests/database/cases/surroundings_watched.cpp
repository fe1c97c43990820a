#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "tests/database/cases/inspector.h"
#include "tests/database/cases/surroundings.h"

#include <QMap>

namespace mortise::test {
namespace {

/// Each column's table, its name, and all that a view of it would pin down.
QList<QStringList> watchableColumns(const ScratchDatabase &database) {
    if (database.engine() == Engine::Sqlite)
        return Inspector(database).query(uR"(SELECT printf('"%w"', t.name), c.name, ''
            FROM pragma_table_list t, pragma_table_xinfo(t.name) c
            WHERE t.schema = 'main' AND t.type = 'table' AND t.name NOT LIKE 'sqlite\_%' ESCAPE '\' ORDER BY 1, 2)"_s);
    return Inspector(database).query(uR"(
        SELECT c.oid::regclass::text, attname, format_type(atttypid, atttypmod), attcollation::regcollation,
            ARRAY(SELECT enumlabel FROM pg_enum JOIN pg_type t ON enumtypid IN (t.oid, typelem)
                  WHERE t.oid = atttypid ORDER BY enumsortorder),
            (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef
             WHERE (adrelid, adnum) = (attrelid, attnum) AND attgenerated <> '')
        FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
        WHERE c.oid >= 16384 AND relkind IN ('r', 'p') AND NOT relispartition AND attnum > 0 AND NOT attisdropped
        ORDER BY 1, 2)"_s);
}

/// Each table that stays has a view of the columns that stay, and triggers. Those log every insert and delete, so the
/// log must stay empty.
class TriggersAndViews final : public Surroundings {
public:
    explicit TriggersAndViews(const MigrationCase &given) {
        for (const QString &rename : given.values(u"rename"_s))
            m_renamed << rename.section(u'.', -1).split(u'=');
    }

    QStringList ignored() const override { return {u"watch_*"_s}; }

    Additions additions(ScratchDatabase &start, ScratchDatabase &end) override {
        const QList<QStringList> later = watchableColumns(end);
        QMap<QString, QStringList> staying;
        for (const QStringList &column : watchableColumns(start)) {
            if (later.contains(column) && !m_renamed.contains(column[1]))
                staying[column[0]] << quoted(column[1]);
        }
        const bool onPostgres = start.engine() == Engine::Postgres;
        QString sql = onPostgres ? postgresLogSql() : u"CREATE TABLE watch_log (entry TEXT);"_s;
        int number = 0;
        for (const auto &[table, columns] : staying.asKeyValueRange())
            sql += (onPostgres ? postgresWatchSql() : sqliteWatchSql())
                       .arg(QString::number(++number), table, columns.join(u", "_s));
        return {.sql = sql};
    }

private:
    static QString postgresLogSql() {
        return uR"(CREATE SCHEMA watch; CREATE TABLE watch.log (entry text);
            CREATE FUNCTION watch.note() RETURNS trigger LANGUAGE plpgsql
                AS $$BEGIN INSERT INTO watch.log VALUES (tg_op || ' ' || tg_table_name); RETURN NULL; END$$;
            CREATE FUNCTION watch.pass() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RETURN NEW; END$$;)"_s;
    }

    static QString postgresWatchSql() {
        return uR"(CREATE VIEW watch.view_%1 AS SELECT %3 FROM %2;
            CREATE TRIGGER watch_rows AFTER INSERT OR DELETE ON %2 FOR EACH ROW EXECUTE FUNCTION watch.note();
            CREATE TRIGGER watch_table AFTER TRUNCATE ON %2 EXECUTE FUNCTION watch.note();
            CREATE TRIGGER watch_updates BEFORE UPDATE ON %2 FOR EACH ROW EXECUTE FUNCTION watch.pass();)"_s;
    }

    static QString sqliteWatchSql() {
        return uR"(CREATE VIEW watch_view_%1 AS SELECT %3 FROM %2;
            CREATE TRIGGER watch_inserts_%1 AFTER INSERT ON %2 BEGIN INSERT INTO watch_log VALUES ('insert'); END;
            CREATE TRIGGER watch_deletes_%1 AFTER DELETE ON %2 BEGIN INSERT INTO watch_log VALUES ('delete'); END;
            CREATE TRIGGER watch_updates_%1 AFTER UPDATE ON %2 BEGIN SELECT count(*) FROM watch_view_%1; END;)"_s;
    }

    QStringList m_renamed; ///< columns whose names may pass to others
};

} // namespace

std::unique_ptr<Surroundings> triggersAndViews(const MigrationCase &given) {
    return std::make_unique<TriggersAndViews>(given);
}

} // namespace mortise::test
