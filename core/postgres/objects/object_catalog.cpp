#include "core/postgres/objects/object_catalog.h"

#include "core/diff/dependency_graph.h"
#include "core/postgres/catalog.h"
#include "core/postgres/internal_names.h"
#include "core/postgres/link.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/other_objects.h"
#include "core/postgres/session_settings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QScopeGuard>

#include <algorithm>

namespace mortise::postgres {
namespace {

// What objects can belong to or depend on, beside each other. Objects that a user made have ids from 16384 up.
constexpr QStringView surroundingsSql = uR"sql(
SET LOCAL enable_nestloop = off;
SET LOCAL max_parallel_workers_per_gather = 0;
SELECT relname, oid FROM pg_class WHERE relnamespace = 'pg_catalog'::regnamespace AND relkind = 'r';
SELECT oid, nspname FROM pg_namespace WHERE nspname !~ '^pg_' AND nspname <> 'information_schema'
AND oid NOT IN (SELECT objid FROM pg_depend
                WHERE refclassid = 'pg_extension'::regclass AND classid = 'pg_namespace'::regclass AND deptype = 'e');
SELECT 'pg_class', oid, relnamespace, relname, relkind FROM pg_class WHERE oid >= 16384 AND relkind IN ('r', 'p', 'S')
UNION ALL SELECT 'pg_type', oid, typnamespace, typname, typtype FROM pg_type WHERE typtype = 'e';
SELECT attrelid, attnum, attname FROM pg_attribute WHERE attrelid >= 16384 AND attnum > 0 AND NOT attisdropped
AND attrelid IN (SELECT oid FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'm', 'c'));
SELECT 'pg_class', indexrelid, indrelid, relname FROM pg_index JOIN pg_class c ON c.oid = indexrelid
WHERE indexrelid >= 16384 AND relnamespace <> 99
UNION ALL SELECT 'pg_constraint', oid, conrelid, conname FROM pg_constraint WHERE conrelid >= 16384 AND contype <> 't';
SELECT classid, objid, objsubid, refclassid, refobjid, refobjsubid, deptype FROM pg_depend
WHERE objid >= 16384 AND (refobjid >= 16384 OR classid = 'pg_extension'::regclass)
  AND (refclassid <> 'pg_namespace'::regclass OR classid IN ('pg_extension'::regclass, 'pg_default_acl'::regclass));
SET LOCAL enable_nestloop = on;
)sql";

enum Surrounding { SystemTables, Namespaces, Relations, Columns, Parts, Edges, FirstKind };

/// A row of a system table, as pg_depend names it.
using Address = std::pair<qint64, qint64>;

QString listingOf(const KindRules &rules, int serverVersion) {
    const QString query = rules.catalogQuery(serverVersion);
    const QString listed = query.contains(u"amendments") ? u"SELECT to_json(amendments) AS listed, * FROM (%1) q"_s
                                                         : u"SELECT * FROM (%1) q"_s;
    const QString notOfExtension =
        u" WHERE id NOT IN (SELECT objid FROM pg_depend WHERE refclassid = 'pg_extension'::regclass "
        "AND classid = '%1'::regclass AND deptype = 'e')"_s;
    return listed.arg(query) + (rules.catalog.isEmpty() ? QString() : notOfExtension.arg(rules.catalog)) + u";\n"_s;
}

/// What `varchar_column IN (…)` becomes. Read back, the cast would move into the array.
constexpr QStringView castList =
    uR"((ANY|ALL) \(\((ARRAY\[(?:'(?:[^']|'')*'::character varying(?:, )?)+\])\)::text\[\]\))";

bool hasVerbatimText(ObjectKind kind) {
    return factsOf(kind).space == NameSpace::Routine || factsOf(kind).space == NameSpace::Attachment;
}

class ObjectCatalog {
public:
    ObjectCatalog(QList<Result> results, Schema &live) : m_results(std::move(results)), m_live(live) {}

    void read() {
        readEdgesOfParts();
        readSurroundings();
        // Attachments come last, since they may belong to anything.
        for (const bool attachments : {false, true}) {
            if (attachments)
                readParts();
            for (qsizetype row = 0; row < kindTable().size(); ++row) {
                const KindRules &rules = *kindTable()[row];
                const NameSpace space = factsOf(rules.kind).space;
                if ((space == NameSpace::Attachment || space == NameSpace::Member) == attachments)
                    readKind(rules, m_results.at(FirstKind + row));
            }
        }
        readDependencies();
        std::ranges::stable_sort(m_live.objects, {}, [](const SchemaObject &object) {
            const ObjectKey &key = object.key;
            return std::tie(key.kind, key.name.schema, key.name.name, key.member, key.signature);
        });
        for (const KindRules *rules : kindTable())
            rules->finishReading(m_live);
        for (SchemaObject &object : m_live.objects) {
            if (object.definition.isEmpty())
                object.definition = rulesFor(object.key.kind)->definitionOf(object);
        }
    }

private:
    template <typename Visitor>
    void forEachRow(Surrounding part, const Visitor &visit) const {
        const Result &result = m_results.at(part);
        for (int row = 0; row < result.size(); ++row)
            visit(result, row);
    }

    /// A view's rule, a table's row type or a column's default is no object here, and counts as what it is part of.
    void readEdgesOfParts() {
        forEachRow(Edges, [&](const Result &edges, int row) {
            const Address user{edges.number(row, 0), edges.number(row, 1)};
            const char type = edges.letter(row, 6);
            if (type == 'P')
                m_copies << user;
            if (type == 'e')
                m_ofExtensions << user;
            if (type == 'i' || type == 'e' || (type == 'a' && !m_wholes.contains(user)))
                m_wholes.insert(user, {{edges.number(row, 3), edges.number(row, 4)}, edges.number(row, 5)});
        });
    }

    void readSurroundings() {
        forEachRow(SystemTables, [&](const Result &tables, int row) {
            m_classes.insert(tables.text(row, 0), tables.number(row, 1));
        });
        forEachRow(Namespaces, [&](const Result &spaces, int row) {
            const QString name = spaces.text(row, 1);
            m_namespaces.insert(spaces.number(row, 0), name == m_live.defaultNamespace ? QString() : name);
            m_keys.insert({m_classes.value(u"pg_namespace"_s), spaces.number(row, 0)},
                          {ObjectKind::Namespace, {{}, name}});
        });
        forEachRow(Relations, [&](const Result &relations, int row) {
            const Address address{m_classes.value(relations.text(row, 0)), relations.number(row, 1)};
            const QualifiedName name{m_namespaces.value(relations.number(row, 2)), relations.text(row, 3)};
            const char kind = relations.letter(row, 4);
            if (m_namespaces.contains(relations.number(row, 2)) && !isMortises(name.name) &&
                !m_ofExtensions.contains(address))
                m_keys.insert(address, {kind == 'e'   ? ObjectKind::Enum
                                        : kind == 'S' ? ObjectKind::Sequence
                                                      : ObjectKind::Table,
                                        name});
        });
        forEachRow(Columns, [&](const Result &columns, int row) {
            m_columns.insert({columns.number(row, 0), columns.number(row, 1)}, columns.text(row, 2));
        });
    }

    void readParts() {
        const qint64 relations = m_classes.value(u"pg_class"_s);
        forEachRow(Parts, [&](const Result &parts, int row) {
            const Address address{m_classes.value(parts.text(row, 0)), parts.number(row, 1)};
            const auto owner = m_keys.constFind({relations, parts.number(row, 2)});
            if (owner != m_keys.cend() && !isMortises(parts.text(row, 3)))
                m_keys.insert(address, {address.first == relations ? ObjectKind::Index : ObjectKind::Constraint,
                                        owner->name, parts.text(row, 3)});
        });
    }

    std::optional<ObjectKey> keyAt(Address address, qint64 part) const {
        for (int depth = 0; depth < 8 && !m_keys.contains(address) && m_wholes.contains(address); ++depth)
            std::tie(address, part) = m_wholes.value(address);
        const auto found = m_keys.constFind(address);
        if (found == m_keys.cend())
            return std::nullopt;
        const auto column = part == 0 ? m_columns.cend() : m_columns.constFind({address.second, part});
        return column == m_columns.cend() ? *found : ObjectKey{ObjectKind::Column, found->name, *column};
    }

    void readKind(const KindRules &rules, const Result &result) {
        const int valueColumn = result.column("value");
        QHash<QLatin1StringView, int> columns; // libpq is slow to find one
        for (int row = 0; row < result.size(); ++row) {
            const auto text = [&](const char *name) {
                const auto known = columns.constFind(QLatin1StringView(name));
                const int column =
                    known == columns.cend() ? *columns.insert(QLatin1StringView(name), result.column(name)) : *known;
                return column < 0 ? QString() : result.text(row, column);
            };
            SchemaObject object{
                .key = {rules.kind, {{}, text("name")}, text("member"), text("signature"), {}, text("role")},
                .definition = restorableSql(rules.kind, text("definition"))};
            if (!place(object.key, text) || isMortises(object.key.name.name) || isMortises(object.key.member))
                continue;
            for (const QJsonValue amendment : QJsonDocument::fromJson(text("listed").toUtf8()).array()) {
                if (amendment.isString())
                    object.amendments << restorableSql(rules.kind, amendment.toString());
            }
            if (valueColumn >= 0 && !result.isNull(row, valueColumn))
                object.value = result.text(row, valueColumn);
            object.columns = viewColumnsOf(QJsonDocument::fromJson(text("columns").toUtf8()).array());
            if (!rules.catalog.isEmpty())
                m_keys.insert({m_classes.value(rules.catalog), text("id").toLongLong()}, object.key);
            m_positions.insert(nodeOf(object.key), m_live.objects.size());
            m_live.objects << object;
        }
    }

    /// Returns false for what lies outside the schema.
    template <typename Field>
    bool place(ObjectKey &key, const Field &text) const {
        if (const QString host = text("of_id"); !host.isEmpty()) {
            const QString catalog = text("of_class");
            const Address address{m_classes.value(catalog, catalog.toLongLong()), host.toLongLong()};
            // The attributes of a composite type belong to a relation that is part of it.
            const qint64 part = text("of_part").toLongLong();
            const auto whole = m_keys.constFind(m_wholes.value(address).first);
            const bool isAttribute = part != 0 && whole != m_keys.cend() && whole->kind == ObjectKind::CompositeType;
            const std::optional<ObjectKey> subject =
                m_ofExtensions.contains(address) ? std::nullopt
                : m_keys.contains(address)       ? keyAt(address, part)
                : isAttribute
                    ? std::optional(ObjectKey{ObjectKind::Column, whole->name, m_columns.value({address.second, part})})
                    : std::nullopt;
            if (subject && factsOf(key.kind).space == NameSpace::Attachment)
                key = subject->attachment(key.kind, key.role);
            else if (subject)
                key.name = subject->name;
            return subject.has_value();
        }
        const QString home = text("namespace");
        key.name.schema = m_namespaces.value(home.toLongLong());
        return home.isEmpty() || m_namespaces.contains(home.toLongLong());
    }

    void readDependencies() {
        forEachRow(Edges, [&](const Result &edges, int row) {
            const Address from{edges.number(row, 0), edges.number(row, 1)};
            const Address to{edges.number(row, 3), edges.number(row, 4)};
            std::optional<ObjectKey> user =
                m_ofExtensions.contains(from) || (m_copies.contains(from) && !m_keys.contains(from))
                    ? std::nullopt
                    : keyAt(from, edges.number(row, 2));
            const std::optional<ObjectKey> used = user ? keyAt(to, edges.number(row, 5)) : std::nullopt;
            if (!used)
                return;
            // A column of a view or of a composite type is not a thing of its own.
            if (const ObjectKey whole{ObjectKind::Table, user->name};
                user->kind == ObjectKind::Column && isOneWhole(whole))
                user = whole;
            addNeed(*user, *used, edges.letter(row, 6) == 'n');
            if (used->kind == ObjectKind::Column && m_positions.contains(nodeOf(*user)) &&
                user->kind != ObjectKind::Sequence)
                addNeed(*user, *keyAt(to, 0), true);
        });
    }

    bool isOneWhole(const ObjectKey &node) const {
        return m_positions.contains(node) && m_live.objects.at(m_positions[node]).key.kind != ObjectKind::Partition;
    }

    void addNeed(const ObjectKey &user, const ObjectKey &used, bool isNormal) {
        if (nodeOf(user) == nodeOf(used))
            return;
        if (const qsizetype position = m_positions.value(nodeOf(user), -1); position >= 0) {
            if (QList<ObjectKey> &needs = m_live.objects[position].dependsOn; !needs.contains(used))
                needs << used;
        } else if (user.kind == ObjectKind::Sequence || (isNormal && isTrackedForPart(user, used))) {
            m_live.dependencies << Dependency{user, used};
        }
    }

    /// The graph knows keys and foreign keys from the tables. A serial's sequence is part of its column, and an index
    /// follows its column's collation.
    bool isTrackedForPart(const ObjectKey &part, const ObjectKey &used) const {
        if (part.kind == ObjectKind::Table || (part.kind == ObjectKind::Index && used.kind == ObjectKind::Collation))
            return false;
        return m_positions.contains(nodeOf(used)) ||
               (used.name != part.name && part.kind != ObjectKind::Constraint && used.kind != ObjectKind::Sequence);
    }

    QList<Result> m_results;
    Schema &m_live;
    QHash<QString, qint64> m_classes;
    QHash<qint64, QString> m_namespaces;
    QHash<Address, ObjectKey> m_keys;
    QHash<Address, std::pair<Address, qint64>> m_wholes;
    QSet<Address> m_ofExtensions;
    QSet<Address> m_copies; ///< what a partition has from its parent
    QHash<std::pair<qint64, qint64>, QString> m_columns;
    QHash<ObjectKey, qsizetype> m_positions;
};

} // namespace

Schema withObjects(Link &link, Schema live) {
    readHeirs(link, live);
    QString sql = beginReadingSql() + surroundingsSql.toString();
    for (const KindRules *rules : kindTable())
        sql += listingOf(*rules, link.serverVersion());
    const auto end = qScopeGuard([&] { link.runRegardless(u"ROLLBACK"_s); });
    QList<Result> results = link.runAll(sql + otherObjectsSql());
    addOtherObjects(results.takeLast(), live);
    ObjectCatalog(std::move(results), live).read();
    return live;
}

QString restorableSql(ObjectKind kind, QString sql) {
    static const QRegularExpression pattern(castList.toString());
    return hasVerbatimText(kind) || !sql.contains(u")::text[])") ? sql : sql.replace(pattern, uR"(\1 (\2))"_s);
}

QString restorableInSql(ObjectKind kind, const QString &text) {
    return hasVerbatimText(kind)
               ? text
               : uR"(regexp_replace(%1, %2, '\1 (\2)', 'g'))"_s.arg(text, literal(castList.toString()));
}

QList<Column> viewColumnsOf(const QJsonValue &list) {
    QList<Column> columns;
    const QJsonArray words = list.toArray();
    columns.reserve(words.size() / 2);
    for (qsizetype at = 0; at + 1 < words.size(); at += 2)
        columns << Column{.name = words[at].toString(), .type = {.sql = words[at + 1].toString()}};
    return columns;
}

} // namespace mortise::postgres
