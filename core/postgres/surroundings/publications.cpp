#include "core/postgres/surroundings/publications.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/rules.h"

#include <QJsonDocument>

#include <algorithm>

namespace mortise::postgres {
namespace {

/// How one publication sends one table, or a partition of it. Columns have the names that the plan gives them.
struct Published {
    QString publication;
    bool needsIdentity = false; ///< it sends updates or deletes
    QChar identity;             ///< as in pg_class.relreplident
    QStringList columns;        ///< empty for all
    QStringList filterColumns;
    QString generatedColumns; ///< as in pg_publication.pubgencols; empty before 18, which asks nothing of them
    bool isNamed = false;     ///< the publication names this table, so a new one would not be in it
};

// to_jsonb reads the columns that older servers lack.
constexpr QStringView publishedQuery = uR"sql(
SELECT DISTINCT n.nspname, r.relname, p.pubname, (p.pubupdate OR p.pubdelete)::text, leaf.relreplident,
       to_json(ARRAY(SELECT attname FROM pg_attribute, regexp_matches(to_jsonb(pr) ->> 'prattrs', '[0-9]+', 'g') m
                     WHERE attrelid = listed.oid AND attnum = m[1]::integer))::text,
       to_json(ARRAY(SELECT attname FROM pg_attribute, regexp_matches(to_jsonb(pr) ->> 'prqual', ':varattno ([0-9]+)', 'g') m
                     WHERE attrelid = listed.oid AND attnum = m[1]::integer))::text,
       to_jsonb(p) ->> 'pubgencols',
       EXISTS (SELECT FROM pg_publication_rel WHERE prpubid = p.oid AND prrelid = r.oid)::text
FROM pg_publication_tables t JOIN pg_publication p USING (pubname)
JOIN pg_namespace home ON home.nspname = t.schemaname
JOIN pg_class listed ON listed.relname = t.tablename AND listed.relnamespace = home.oid
JOIN pg_class r ON r.oid = coalesce(pg_partition_root(listed.oid), listed.oid)
JOIN pg_namespace n ON n.oid = r.relnamespace
LEFT JOIN pg_publication_rel pr ON pr.prpubid = p.oid AND pr.prrelid = listed.oid,
LATERAL (SELECT listed.oid UNION SELECT relid FROM pg_partition_tree(listed.oid)) AS tree (member)
JOIN pg_class leaf ON leaf.oid = member AND leaf.relkind = 'r'
WHERE r.relname = ANY (ARRAY[%1]::name[]) ORDER BY 1, 2, 3)sql";

constexpr QStringView subscribedQuery = uR"sql(
SELECT DISTINCT n.nspname, r.relname FROM pg_subscription_rel
JOIN pg_class r ON r.oid = coalesce(pg_partition_root(srrelid), srrelid) JOIN pg_namespace n ON n.oid = r.relnamespace)sql";

QString textAt(const Row &row, qsizetype column) {
    return row.at(column).value_or(QString());
}

/// The position in the live schema of the table that a row's first two values name, or -1.
qsizetype positionOfTable(const Plan &plan, const Row &row) {
    const QString home = textAt(row, 0) == plan.live.defaultNamespace ? QString() : textAt(row, 0);
    const Table *table = plan.live.table({home, textAt(row, 1)});
    return table ? table - plan.live.tables.constData() : -1;
}

QStringList renamedColumns(const Plan &plan, qsizetype position, const QString &json) {
    const Table &live = plan.live.tables.at(position);
    QStringList names;
    for (const QString &name : QJsonDocument::fromJson(json.toUtf8()).toVariant().toStringList()) {
        if (const Column *column = live.column(name))
            names << plan.renamed.tables.at(position).columns.at(column - live.columns.constData()).name;
    }
    return names;
}

QHash<QualifiedName, QList<Published>> readPublished(Connection &connection, const Plan &plan,
                                                     const QSet<QualifiedName> &tables) {
    QStringList names;
    for (qsizetype position = 0; position < plan.live.tables.size(); ++position) {
        if (tables.contains(plan.renamed.tables.at(position).name))
            names << plan.live.tables.at(position).name.name;
    }
    QHash<QualifiedName, QList<Published>> found;
    if (names.isEmpty() || !connection.holds(u"EXISTS (SELECT FROM pg_publication)"_s))
        return found;
    for (const Row &row : connection.query(publishedQuery.arg(literalList(names))).rows) {
        if (const qsizetype position = positionOfTable(plan, row); position >= 0)
            found[plan.renamed.tables.at(position).name].append(
                {textAt(row, 2), textAt(row, 3) == u"true", textAt(row, 4).front(),
                 renamedColumns(plan, position, textAt(row, 5)), renamedColumns(plan, position, textAt(row, 6)),
                 textAt(row, 7), textAt(row, 8) == u"true"});
    }
    return found;
}

/// The column that a change makes generated, if any.
const Column *generatedBy(const Change &change) {
    const auto *added = std::get_if<AddColumn>(&change);
    const auto *altered = std::get_if<AlterColumn>(&change);
    const Column *column = added ? &added->column : nullptr;
    if (altered && altered->changesGeneration())
        column = &altered->to;
    return column && !column->generated.isEmpty() ? column : nullptr;
}

bool isSent(const Published &published, const Column &column) {
    if (!published.columns.isEmpty())
        return published.columns.contains(column.name);
    return column.generated.isEmpty() || published.generatedColumns.isEmpty() ||
           (published.generatedColumns == u"s" && !column.generatedIsVirtual);
}

QStringList keyColumnsOf(const Index &index) {
    QStringList columns;
    for (const IndexKey &key : index.keys)
        columns << key.column;
    return columns;
}

class IdentityJudge {
public:
    IdentityJudge(const Plan &plan, const QualifiedName &table, const Published &published)
        : m_plan(plan), m_table(table), m_published(published) {}

    /// Why the publication cannot bear the change; empty when it can.
    QString objectionTo(const Change &change) const {
        if (std::holds_alternative<RecreateTable>(change) && m_published.isNamed)
            return Tr::tr("cannot recreate %1: that would take it out of publication %2. Remove it from the "
                          "publication first, and add it again afterwards.")
                .arg(m_table.toString(), m_published.publication);
        if (!m_published.needsIdentity)
            return {};
        const auto *key = std::get_if<ReplaceConstraint>(&change);
        if (key && key->to.kind == Constraint::Kind::PrimaryKey && identifies(key->from.name, true))
            return objectionToIdentity(key->to.columns);
        if (const auto *index = std::get_if<ReplaceIndex>(&change); index && identifies(index->from.name, false))
            return objectionToIdentity(keyColumnsOf(index->to));
        const Column *generated = generatedBy(change);
        const bool matters = generated && !m_published.generatedColumns.isEmpty() && isInIdentity(generated->name);
        return matters ? objectionToColumn(*generated) : QString();
    }

private:
    bool identifies(const QString &index, bool isPrimary) const {
        if (m_published.identity != u'i')
            return isPrimary && m_published.identity == u'd';
        return std::ranges::any_of(m_plan.live.unmanaged, [&](const UnmanagedObject &object) {
            return object.kind == u"replica identity" && object.name.name == index &&
                   object.table == m_plan.liveTable(m_table)->name;
        });
    }

    bool isInIdentity(const QString &column) const {
        const Table &table = *m_plan.renamed.table(m_table);
        const Constraint *key = table.primaryKey();
        return m_published.identity == u'f' || (key && identifies(key->name, true) && key->columns.contains(column)) ||
               std::ranges::any_of(table.indexes, [&](const Index &index) {
                   return identifies(index.name, false) && keyColumnsOf(index).contains(column);
               });
    }

    QString objectionToColumn(const Column &column) const {
        if (isSent(m_published, column))
            return {};
        return Tr::tr("cannot make %1.%2 part of the replica identity: publication %3 does not send that column, so "
                      "updates and deletes would fail. Have it sent with ALTER PUBLICATION, or choose another identity "
                      "with ALTER TABLE … REPLICA IDENTITY first.")
            .arg(m_table.toString(), column.name, m_published.publication);
    }

    QString objectionToIdentity(const QStringList &columns) const {
        const Table *declared = m_plan.declared.table(m_table);
        for (const QString &name : columns) {
            const Column *column = declared ? declared->column(name) : nullptr;
            if (const QString objection = objectionToColumn(column ? *column : Column{name}); !objection.isEmpty())
                return objection;
        }
        for (const QString &name : m_published.filterColumns) {
            if (!columns.contains(name))
                return Tr::tr("cannot take %1.%2 out of the replica identity: publication %3 filters rows by it, so "
                              "updates and deletes would fail. Change that filter, or choose another identity with "
                              "ALTER TABLE … REPLICA IDENTITY first.")
                    .arg(m_table.toString(), name, m_published.publication);
        }
        return {};
    }

    const Plan &m_plan;
    const QualifiedName &m_table;
    const Published &m_published;
};

/// Whether rows that suit one side of a subscription may no longer suit the other.
bool changesWhatRowsMayHold(const Change &change) {
    if (const auto *altered = std::get_if<AlterColumn>(&change))
        return altered->changesType() || altered->changesGeneration() || altered->from.nullable != altered->to.nullable;
    if (const auto *added = std::get_if<AddIndex>(&change))
        return added->index.unique;
    if (const auto *dropped = std::get_if<DropIndex>(&change))
        return dropped->index.unique;
    if (const auto *replaced = std::get_if<ReplaceIndex>(&change))
        return replaced->from.unique || replaced->to.unique;
    return isOneOf<RenameTable, RecreateTable, DropTable, AddColumn, RenameColumn, DropColumn, AddConstraint,
                   ReplaceConstraint, DropConstraint>(change);
}

QSet<QualifiedName> reshapedTables(const Plan &plan) {
    QSet<QualifiedName> tables;
    QSet<QualifiedName> enums;
    for (const Change &change : plan.diff.changes) {
        if (changesWhatRowsMayHold(change))
            tables << infoOf(change).subject.owner;
        else if (isOneOf<AlterEnum, RenameEnumValue>(change))
            enums << infoOf(change).subject.owner;
    }
    const auto hasChangedEnum = [&](const Column &column) { return enums.contains(column.type.enumName); };
    for (const Table &table : enums.isEmpty() ? QList<Table>() : plan.renamed.tables) {
        if (std::ranges::any_of(table.columns, hasChangedEnum))
            tables << table.name;
    }
    return tables;
}

/// A publication of all tables, or of a namespace, takes in a new table at once.
QStringList warningsOfNewTables(Connection &connection, const Plan &plan) {
    QList<const Table *> tables;
    for (const Change &change : plan.diff.changes) {
        if (const auto *created = std::get_if<CreateTable>(&change))
            tables << &created->table;
    }
    if (tables.isEmpty())
        return {};
    QString query =
        u"SELECT pubname::text, NULL, (pubupdate OR pubdelete)::text FROM pg_publication WHERE puballtables"_s;
    if (connection.holds(u"to_regclass('pg_catalog.pg_publication_namespace') IS NOT NULL"_s))
        query += u" UNION SELECT pubname, nspname::text, (pubupdate OR pubdelete)::text FROM pg_publication p JOIN "
                 "pg_publication_namespace ON pnpubid = p.oid JOIN pg_namespace n ON n.oid = pnnspid"_s;
    QStringList warnings;
    for (const Row &row : connection.query(query + u" ORDER BY 1, 2"_s).rows) {
        for (const Table *table : std::as_const(tables)) {
            const QualifiedName &name = table->name;
            if (row.at(1) && textAt(row, 1) != (name.schema.isEmpty() ? plan.live.defaultNamespace : name.schema))
                continue;
            warnings << Tr::tr(
                            "The new table %1 becomes part of publication %2. Create it on each subscriber first, or "
                            "its first row stops their replication.")
                            .arg(name.toString(), textAt(row, 0));
            const Constraint *key = table->primaryKey();
            if (textAt(row, 2) == u"true" && (!key || key->deferral != Deferral::NotDeferrable))
                warnings << Tr::tr("Table %1 is published and has no replica identity, so its updates and deletes will "
                                   "fail. Give it a primary key, or set one with ALTER TABLE … REPLICA IDENTITY.")
                                .arg(name.toString());
        }
    }
    return warnings;
}

} // namespace

QList<Blocker> findIdentityBlockers(Connection &connection, const Plan &plan) {
    QList<const Change *> changes;
    QSet<QualifiedName> tables;
    for (const Change &change : plan.diff.changes) {
        if (isOneOf<ReplaceConstraint, ReplaceIndex, RecreateTable>(change) || generatedBy(change)) {
            changes << &change;
            tables << infoOf(change).subject.owner;
        }
    }
    const QHash<QualifiedName, QList<Published>> published = readPublished(connection, plan, tables);
    QList<Blocker> blockers;
    for (const Change *change : std::as_const(changes)) {
        const QualifiedName table = infoOf(*change).subject.owner;
        QStringList objections;
        for (const Published &each : published.value(table))
            objections << IdentityJudge(plan, table, each).objectionTo(*change);
        objections.removeAll(QString());
        objections.removeDuplicates();
        for (const QString &objection : std::as_const(objections))
            blockers << blockerFor(*change, Blocker::Kind::Unsupported, objection);
    }
    return blockers;
}

QStringList findReplicationWarnings(Connection &connection, const Plan &plan) {
    QStringList warnings = warningsOfNewTables(connection, plan);
    const QSet<QualifiedName> tables = reshapedTables(plan);
    if (tables.isEmpty())
        return warnings;
    const QHash<QualifiedName, QList<Published>> published = readPublished(connection, plan, tables);
    for (const Table &table : plan.renamed.tables) {
        QStringList names;
        for (const Published &each : tables.contains(table.name) ? published.value(table.name) : QList<Published>())
            names.prepend(each.publication);
        names.removeDuplicates();
        if (!names.isEmpty())
            warnings << Tr::tr("Table %1 is in publication %2, and schema changes are not replicated. Change each "
                               "subscriber too, or its replication may stop: add columns and relax rules there first, "
                               "and rename or change types on both sides at once.")
                            .arg(table.name.toString(), names.join(u", "_s));
    }
    for (const Row &row : connection.query(subscribedQuery.toString()).rows) {
        const qsizetype position = positionOfTable(plan, row);
        if (position >= 0 && tables.contains(plan.renamed.tables.at(position).name))
            warnings << Tr::tr(
                            "Table %1 gets its rows from a subscription. Replication stops at a row of the publisher "
                            "that no longer fits, so drop, rename or restrict nothing here before the publisher has.")
                            .arg(plan.renamed.tables.at(position).name.toString());
    }
    warnings.removeDuplicates();
    return warnings;
}

} // namespace mortise::postgres
