#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/analysis/catalog.h"
#include "core/postgres/analysis/types.h"

#include <QJsonArray>
#include <QJsonDocument>

// An id is a letter for the catalog, then the oid, and for a column its number. Users' objects have oids from 16384 up.

namespace mortise::postgres::analysis {
namespace {

class Record {
public:
    Record(const QStringList &columns, const Row &row) : m_columns(columns), m_row(row) {}
    QString operator[](QStringView column) const { return m_row.at(m_columns.indexOf(column)).value_or(QString()); }
    bool flag(QStringView column) const { return (*this)[column] == u"t"; }
    QStringList words(QStringView column) const { return (*this)[column].split(u' ', Qt::SkipEmptyParts); }
    QStringList list(QStringView column) const {
        const QString json = (*this)[column];
        return json.isEmpty() ? QStringList() : QJsonDocument::fromJson(json.toUtf8()).toVariant().toStringList();
    }

private:
    const QStringList &m_columns;
    const Row &m_row;
};

class CatalogReader {
public:
    CatalogReader(Connection &connection, Catalog &catalog) : m_connection(connection), m_catalog(catalog) {}

    void read() {
        const TransactionGuard transaction(m_connection, Connection::Access::Read);
        readSettings();
        readNames();
        readRelations();
        readPublished();
        readTypes();
        readColumns();
        readIndexes();
        readConstraints();
        readMembers();
        readRoutines();
        readDependencies();
        m_catalog.isWhole = true;
    }

private:
    void each(const char *sql, const std::function<void(const Record &)> &visit) {
        const Rows result = m_connection.query(QString::fromLatin1(sql));
        for (const Row &row : result.rows)
            visit(Record(result.columns, row));
    }

    template <typename Sort>
    Sort &add(ObjectKind kind, const Record &row, Relation *table = nullptr) {
        Sort &entry =
            m_catalog.add<Sort>(kind, table ? table->space : m_spaces.value(row[u"space"]), row[u"name"], table);
        entry.id = row[u"id"];
        m_byId.insert(entry.id, &entry);
        return entry;
    }

    template <typename Sort>
    Sort *found(const QString &id) const {
        Entry *entry = m_byId.value(id);
        return entry ? entry->as<Sort>() : nullptr;
    }

    QList<Attribute *> columnsOf(const Relation &table, const QStringList &numbers) const {
        QList<Attribute *> columns;
        for (const QString &number : numbers) {
            if (auto *column = found<Attribute>(table.id + u'.' + number))
                columns << column;
        }
        return columns;
    }

    TypeUse typeOf(const Record &row) const {
        const QString id = row[u"type"];
        return {found<TypeEntry>(id), m_arrays.contains(id), limitsIn(row[u"spelling"]), row[u"spelling"]};
    }

    void readSettings() {
        each(R"sql(
SELECT current_setting('server_version_num')::integer / 10000 AS version, current_schema() AS home, current_user AS role,
       to_json(current_schemas(false)) AS path, (SELECT reset_val FROM pg_settings WHERE name = 'TimeZone') AS zone,
       EXISTS (SELECT FROM pg_event_trigger WHERE evtenabled <> 'D') AS events,
       set_config('enable_nestloop', 'off', true), set_config('max_parallel_workers_per_gather', '0', true),
       (SELECT string_agg(proname, ' ') FROM pg_proc WHERE oid < 16384 AND provolatile <> 'v') AS steady,
       (SELECT string_agg(proname, ' ') FROM pg_proc WHERE oid < 16384 AND provolatile = 'v') AS volatile,
       (SELECT json_agg(concat_ws(' ', castmethod, castcontext, f.typname, t.typname))
        FROM pg_cast JOIN pg_type f ON f.oid = castsource JOIN pg_type t ON t.oid = casttarget) AS casts)sql",
             [&](const Record &row) {
                 m_catalog.version = row[u"version"].toInt();
                 m_catalog.home = row[u"home"];
                 m_catalog.role = row[u"role"];
                 m_catalog.session = {.path = row.list(u"path"), .isUtc = isUtcZone(row[u"zone"])};
                 m_catalog.hasEventTriggers = row.flag(u"events");
                 for (const QString &name : row.words(u"steady"))
                     m_catalog.builtIns.insert(name, false);
                 for (const QString &name : row.words(u"volatile"))
                     m_catalog.builtIns.insert(name, true);
                 using enum Catalog::Cast;
                 for (const QString &cast : row.list(u"casts"))
                     m_catalog.casts.insert(cast.mid(4), cast[0] == u'b'   ? Binary
                                                         : cast[2] == u'e' ? Explicit
                                                                           : Assignment);
             });
    }

    void readNames() {
        each(R"sql(
SELECT 'n' || oid AS id, oid, nspname AS name, NULL AS space, has_schema_privilege(oid, 'CREATE') AS open,
       pg_has_role(nspowner, 'USAGE') AS owned
FROM pg_namespace WHERE nspname !~ '^pg_(toast|temp)')sql",
             [&](const Record &row) {
                 add<Entry>(ObjectKind::Namespace, row).isOwned = row.flag(u"owned");
                 m_spaces.insert(row[u"oid"], row[u"name"]);
                 if (!row.flag(u"open"))
                     m_catalog.closedSpaces << row[u"name"];
             });
        each(R"sql(
SELECT 'e' || oid AS id, extname AS name, NULL AS space FROM pg_extension
UNION ALL SELECT 'l' || oid, collname, collnamespace FROM pg_collation WHERE oid >= 16384)sql",
             [&](const Record &row) {
                 add<Entry>(row[u"id"][0] == u'e' ? ObjectKind::Extension : ObjectKind::Collation, row);
             });
    }

    void readRelations() {
        each(R"sql(
SELECT 'r' || c.oid AS id, relnamespace AS space, relname AS name, relkind AS kind, 't' || reltype AS row_type,
       CASE WHEN reltuples >= 0 THEN reltuples::bigint ELSE coalesce(nullif(pg_stat_get_live_tuples(c.oid), 0), -1) END AS rows,
       relpages::bigint * current_setting('block_size')::bigint AS bytes, relispartition AS partition,
       c.oid IN (SELECT partdefid FROM pg_partitioned_table) AS default, relpersistence = 'u' AS unlogged,
       c.oid IN (SELECT relation FROM pg_locks WHERE mode = 'AccessExclusiveLock' AND pid IS DISTINCT FROM pg_backend_pid()
                 AND database = (SELECT oid FROM pg_database WHERE datname = current_database())) AS busy,
       relreplident AS identity, amname AS method, spcname AS tablespace, pg_has_role(relowner, 'USAGE') AS owned,
       CASE WHEN relkind <> 'S' AND NOT pg_has_role(relowner, 'USAGE') THEN array_to_string(ARRAY(
           SELECT p FROM unnest('{SELECT,INSERT,UPDATE,REFERENCES}'::text[]) p WHERE NOT has_any_column_privilege(c.oid, p)
           UNION ALL SELECT p FROM unnest('{DELETE,TRUNCATE,TRIGGER}'::text[]) p WHERE NOT has_table_privilege(c.oid, p)), ' ')
       END AS lacked
FROM pg_class c LEFT JOIN pg_am a ON a.oid = relam
LEFT JOIN pg_tablespace t ON t.oid = coalesce(nullif(reltablespace, 0),
                                              (SELECT dattablespace FROM pg_database WHERE datname = current_database()))
WHERE c.oid >= 16384 AND relkind IN ('r', 'p', 'v', 'm', 'f', 'S') AND relpersistence <> 't' ORDER BY c.oid)sql",
             [&](const Record &row) {
                 static const QHash<QString, ObjectKind> kinds{{u"v"_s, ObjectKind::View},
                                                               {u"m"_s, ObjectKind::MaterializedView},
                                                               {u"S"_s, ObjectKind::Sequence}};
                 auto &relation = add<Relation>(kinds.value(row[u"kind"], ObjectKind::Table), row);
                 m_byId.insert(row[u"row_type"], &relation);
                 relation.isPartitioned = row[u"kind"] == u"p";
                 relation.isForeign = row[u"kind"] == u"f";
                 relation.isPartition = row.flag(u"partition");
                 relation.isDefaultPartition = row.flag(u"default");
                 relation.isUnlogged = row.flag(u"unlogged");
                 relation.accessMethod = row[u"method"];
                 relation.tablespace = row[u"tablespace"];
                 relation.isOwned = row.flag(u"owned");
                 relation.lackedPrivileges = row.words(u"lacked");
                 relation.rows = row[u"rows"].toLongLong();
                 relation.bytes = row[u"bytes"].toLongLong();
                 relation.replicaIdentity = row[u"identity"][0];
                 relation.isBusy = row.flag(u"busy");
                 relation.isPristine = true;
                 relation.rowSource = quoted(QualifiedName{relation.space, relation.name});
             });
    }

    void readPublished() {
        each("SELECT 'r' || relid AS id, pubupdate AS updates, pubdelete AS deletes FROM pg_publication, "
             "pg_get_publication_tables(pubname::text)",
             [&](const Record &row) {
                 if (auto *table = found<Relation>(row[u"id"]))
                     table->publishedEvents |= (row.flag(u"updates") ? TriggerEntry::Update : 0) |
                                               (row.flag(u"deletes") ? TriggerEntry::Delete : 0);
             });
    }

    void readTypes() {
        QList<std::pair<TypeEntry *, std::pair<QString, QString>>> domains;
        each(R"sql(
SELECT 't' || t.oid AS id, typnamespace AS space, typname AS name, typtype AS kind, typcategory AS category,
       't' || typarray AS array, 'r' || typrelid AS relation, typnotnull AS not_null, typdefault AS default,
       pg_has_role(typowner, 'USAGE') AS owned, 't' || typbasetype AS type,
       CASE WHEN typtype = 'd' THEN format_type(typbasetype, typtypmod) END AS spelling,
       CASE WHEN typtype = 'd' THEN to_json(ARRAY(SELECT conname FROM pg_constraint WHERE contypid = t.oid)) END AS checks,
       CASE WHEN typtype = 'e' THEN
           to_json(ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder)) END AS labels
FROM pg_type t
WHERE (typcategory <> 'A' OR typtype = 'd') AND (typrelid = 0 OR typrelid IN (SELECT oid FROM pg_class WHERE relkind = 'c')))sql",
             [&](const Record &row) {
                 static const QHash<QString, ObjectKind> kinds{
                     {u"e"_s, ObjectKind::Enum}, {u"d"_s, ObjectKind::Domain}, {u"r"_s, ObjectKind::RangeType}};
                 auto &type = add<TypeEntry>(kinds.value(row[u"kind"], ObjectKind::CompositeType), row);
                 m_byId.insert(row[u"array"], &type);
                 m_byId.insert(row[u"relation"], &type);
                 m_arrays << row[u"array"];
                 type.category = row[u"category"][0];
                 type.notNull = row.flag(u"not_null");
                 type.isOwned = row.flag(u"owned");
                 type.checks = row.list(u"checks");
                 type.labels = row.list(u"labels");
                 type.defaultValue = row[u"default"];
                 if (type.kind == ObjectKind::Domain)
                     domains.append({&type, {row[u"type"], row[u"spelling"]}});
             });
        for (const QString &none : {u"t0"_s, u"r0"_s})
            m_byId.remove(none);
        for (const auto &[domain, base] : std::as_const(domains))
            domain->base = {found<TypeEntry>(base.first), m_arrays.contains(base.first), limitsIn(base.second),
                            base.second};
    }

    void readColumns() {
        each(R"sql(
SELECT 'r' || attrelid || '.' || attnum AS id, 'r' || attrelid AS relation, attname AS name, 't' || atttypid AS type,
       format_type(atttypid, atttypmod) AS spelling, attnotnull AS not_null, attidentity AS identity, attislocal AS local,
       attgenerated <> '' AS generated, 'd' || d.oid AS default_id,
       pg_get_expr(adbin, CASE WHEN strpos(adbin::text, '{VAR ') > 0 THEN adrelid ELSE 0 END) AS default,
       CASE WHEN attcollation NOT IN (0, 100) THEN (SELECT collname FROM pg_collation WHERE oid = attcollation) END AS collation
FROM pg_attribute LEFT JOIN pg_attrdef d ON adrelid = attrelid AND adnum = attnum
WHERE attrelid >= 16384 AND attnum > 0 AND NOT attisdropped
  AND attrelid IN (SELECT oid FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'm', 'f'))
ORDER BY attrelid, attnum)sql",
             [&](const Record &row) {
                 auto *table = found<Relation>(row[u"relation"]);
                 if (!table)
                     return;
                 auto &column = add<Attribute>(ObjectKind::Column, row, table);
                 column.type = typeOf(row);
                 column.collation = row[u"collation"];
                 column.notNull = row.flag(u"not_null");
                 column.isLocal = row.flag(u"local");
                 column.value = quoted(column.name);
                 if (const QString identity = row[u"identity"]; !identity.isEmpty())
                     column.identity = identity == u"a" ? Identity::Always : Identity::ByDefault;
                 if (row.flag(u"generated")) {
                     column.generated = row[u"default"];
                     m_byId.insert(row[u"default_id"], &column);
                 } else if (!row[u"default_id"].isEmpty()) {
                     column.defaultValue = &m_catalog.add<Entry>(ObjectKind::ColumnSettings, {}, column.name, table);
                     column.defaultValue->definition = row[u"default"];
                     m_byId.insert(row[u"default_id"], column.defaultValue);
                 }
             });
    }

    void readIndexes() {
        each(R"sql(
SELECT 'r' || indexrelid AS id, 'r' || indrelid AS relation, relname AS name, indisunique AS unique, indisvalid AS valid,
       indkey AS keys, indnkeyatts AS key_count, indoption AS options, pg_get_expr(indpred, indrelid) AS predicate,
       CASE WHEN relam <> 403 THEN (SELECT amname FROM pg_am WHERE oid = relam) END AS method,
       CASE WHEN indexprs IS NOT NULL THEN
           to_json(ARRAY(SELECT pg_get_indexdef(indexrelid, k, false) FROM generate_series(1, indnkeyatts) k)) END AS texts
FROM pg_index JOIN pg_class c ON c.oid = indexrelid WHERE indexrelid >= 16384 AND relnamespace <> 99 ORDER BY indexrelid)sql",
             [&](const Record &row) {
                 auto *table = found<Relation>(row[u"relation"]);
                 if (!table)
                     return;
                 Index &shape = add<IndexEntry>(ObjectKind::Index, row, table).shape;
                 shape = {.unique = row.flag(u"unique"),
                          .predicate = {row[u"predicate"]},
                          .method = row[u"method"],
                          .valid = row.flag(u"valid")};
                 const QStringList keys = row.words(u"keys");
                 for (qsizetype at = 0; at < keys.size(); ++at) {
                     const QString column = namesOf(columnsOf(*table, {keys[at]})).value(0);
                     if (at >= row[u"key_count"].toInt())
                         shape.include << column;
                     else
                         shape.keys << IndexKey{column,
                                                {column.isEmpty() ? row.list(u"texts").value(at) : QString()},
                                                row.words(u"options").value(at).toInt() % 2 == 1};
                 }
             });
        each("SELECT 'r' || partrelid || '.' || partattrs[0] AS id FROM pg_partitioned_table WHERE partnatts = 1",
             [&](const Record &row) {
                 if (const auto *key = found<Attribute>(row[u"id"]))
                     key->table->partitionKey = key;
             });
        each("SELECT 'r' || inhrelid AS child, 'r' || inhparent AS parent FROM pg_inherits ORDER BY inhrelid, inhseqno",
             [&](const Record &row) {
                 auto *child = found<Relation>(row[u"child"]);
                 auto *parent = found<Relation>(row[u"parent"]);
                 if (child && parent) {
                     child->parents << parent;
                     parent->children << child;
                 } else if (auto *index = found<IndexEntry>(row[u"child"])) {
                     index->parent = found<IndexEntry>(row[u"parent"]);
                 }
             });
    }

    // A foreign key stands for its copies on the partitions of both tables.
    void readConstraints() {
        each(R"sql(
SELECT 'c' || oid AS id, 'r' || conrelid AS relation, conname AS name, contype AS sort, convalidated AS valid,
       connoinherit AS no_inherit, array_to_string(conkey, ' ') AS keys, pg_get_expr(conbin, conrelid) AS expression,
       'r' || conindid AS index, 'r' || confrelid AS target, array_to_string(confkey, ' ') AS target_keys,
       confdeltype AS on_delete, confupdtype AS on_update, confmatchtype = 'f' AS full, condeferred AS deferred
FROM pg_constraint WHERE conrelid >= 16384 AND contype <> 't' AND (contype <> 'f' OR conparentid = 0) ORDER BY oid)sql",
             [&](const Record &row) {
                 auto *table = found<Relation>(row[u"relation"]);
                 if (!table)
                     return;
                 auto &rule = add<ConstraintEntry>(ObjectKind::Constraint, row, table);
                 rule.sort = static_cast<ConstraintEntry::Sort>(u"cnpuxf"_s.indexOf(row[u"sort"]));
                 rule.isValid = row.flag(u"valid");
                 rule.isDeferred = row.flag(u"deferred");
                 rule.noInherit = row.flag(u"no_inherit");
                 rule.columns = columnsOf(*table, row.words(u"keys"));
                 rule.expression = row[u"expression"];
                 rule.target = found<Relation>(row[u"target"]);
                 if (rule.target) {
                     rule.targetColumns = columnsOf(*rule.target, row.words(u"target_keys"));
                     rule.actions = actionsOf(row[u"on_delete"], row[u"on_update"], row.flag(u"full"));
                     link(rule, *rule.target, false);
                 } else if (auto *index = found<IndexEntry>(row[u"index"])) {
                     rule.index = index;
                     index->constraint = &rule;
                 }
             });
    }

    void readMembers() {
        each(R"sql(
SELECT 'g' || oid AS id, 'r' || tgrelid AS relation, tgname AS name, tgtype::integer AS type, tgenabled IN ('O', 'A') AS enabled,
       NULL::oid AS space
FROM pg_trigger WHERE NOT tgisinternal AND tgparentid = 0
UNION ALL SELECT 'w' || oid, 'r' || ev_class, rulename, CASE ev_type WHEN '2' THEN 16 WHEN '3' THEN 4 ELSE 8 END, ev_enabled IN ('O', 'A'), NULL
FROM pg_rewrite WHERE ev_class >= 16384
UNION ALL SELECT 'y' || oid, 'r' || polrelid, polname, 0, true, NULL FROM pg_policy
UNION ALL SELECT 's' || oid, 'r' || stxrelid, stxname, 0, true, stxnamespace FROM pg_statistic_ext)sql",
             [&](const Record &row) {
                 auto *table = found<Relation>(row[u"relation"]);
                 const QChar letter = row[u"id"][0];
                 if (!table)
                     return;
                 if (letter == u's') {
                     add<Entry>(ObjectKind::Statistics, row, table).space = m_spaces.value(row[u"space"]);
                 } else if (letter == u'y') {
                     add<Entry>(ObjectKind::Policy, row, table);
                 } else if (row[u"name"] == u"_RETURN") {
                     m_byId.insert(row[u"id"], table);
                 } else {
                     auto &trigger =
                         add<TriggerEntry>(letter == u'g' ? ObjectKind::Trigger : ObjectKind::Rule, row, table);
                     trigger.events = row[u"type"].toInt();
                     trigger.isPerRow = (trigger.events & TriggerEntry::perRow) != 0;
                     trigger.mayChangeRow = (trigger.events & TriggerEntry::beforeOrInstead) != 0;
                     trigger.isEnabled = row.flag(u"enabled");
                 }
             });
    }

    void readRoutines() {
        each(R"sql(
SELECT 'p' || p.oid AS id, pronamespace AS space, proname AS name, prokind AS kind, provolatile = 'v' AS volatile,
       lanname AS language, prosrc AS code, pg_has_role(proowner, 'USAGE') AS owned, proargtypes AS arguments
FROM pg_proc p JOIN pg_language l ON l.oid = prolang WHERE p.oid >= 16384)sql",
             [&](const Record &row) {
                 static const QHash<QString, ObjectKind> kinds{{u"p"_s, ObjectKind::Procedure},
                                                               {u"a"_s, ObjectKind::Aggregate}};
                 auto &routine = add<Routine>(kinds.value(row[u"kind"], ObjectKind::Function), row);
                 routine.isVolatile = row.flag(u"volatile");
                 routine.language = row[u"language"];
                 routine.code = row[u"code"];
                 routine.isOwned = row.flag(u"owned");
                 for (const QString &oid : row.words(u"arguments")) {
                     const Entry *type = m_byId.value(u't' + oid);
                     routine.arguments << (type ? type->name : QString()) +
                                              (m_arrays.contains(u't' + oid) ? u"[]"_s : QString());
                 }
             });
    }

    void readDependencies() {
        each(R"sql(
WITH letters (class, letter) AS (VALUES
    ('pg_class'::regclass::oid, 'r'), ('pg_type'::regclass, 't'), ('pg_constraint'::regclass, 'c'), ('pg_attrdef'::regclass, 'd'),
    ('pg_trigger'::regclass, 'g'), ('pg_rewrite'::regclass, 'w'), ('pg_policy'::regclass, 'y'), ('pg_proc'::regclass, 'p'),
    ('pg_statistic_ext'::regclass, 's'), ('pg_extension'::regclass, 'e'), ('pg_collation'::regclass, 'l'))
SELECT u.letter || objid || CASE WHEN objsubid > 0 THEN '.' || objsubid ELSE '' END AS user,
       d.letter || refobjid || CASE WHEN refobjsubid > 0 THEN '.' || refobjsubid ELSE '' END AS used, deptype <> 'n' AS falls
FROM pg_depend JOIN letters u ON u.class = classid JOIN letters d ON d.class = refclassid
WHERE objid >= 16384 AND refobjid >= 16384 AND NOT (deptype = 'i' AND u.letter IN ('t', 'g', 'w')))sql",
             [&](const Record &row) {
                 const auto entryOf = [&](const QString &id) {
                     return m_byId.value(id, m_byId.value(id.section(u'.', 0, 0)));
                 };
                 Entry *user = m_byId.value(row[u"user"]);
                 Entry *used = entryOf(row[u"used"]);
                 if (user && used && used->table != user)
                     link(*user, *used, row.flag(u"falls"));
             });
    }

    Connection &m_connection;
    Catalog &m_catalog;
    QHash<QString, Entry *> m_byId;
    QHash<QString, QString> m_spaces; ///< by their oids
    QSet<QString> m_arrays;
};

} // namespace

void readCatalog(Connection &connection, Catalog &catalog) {
    CatalogReader(connection, catalog).read();
}

} // namespace mortise::postgres::analysis
