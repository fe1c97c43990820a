#include "core/sqlite/catalog.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/sqlite/backfill_record.h"
#include "core/sqlite/database.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/tokens.h"

#include <QHash>
#include <QSet>

namespace mortise::sqlite {
namespace {

struct SchemaEntry {
    QString type;
    QString name;
    QString table;
    QString sql;
};

/// A carriage return would not survive in a script. Outside quotes it is only white space.
QString withPlainLineEnds(const QString &sql) {
    if (!sql.contains(u'\r'))
        return sql;
    const auto plain = [&](qsizetype from, qsizetype end) {
        return sql.sliced(from, end - from).replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u' ');
    };
    QString result;
    qsizetype copied = 0;
    for (const Token &token : Tokens(sql))
        result += plain(std::exchange(copied, token.end()), token.begin) + token.text.toString();
    return result + plain(copied, sql.size());
}

QList<SchemaEntry> readEntries(Database &database) {
    QList<SchemaEntry> entries;
    const Rows stored =
        database.query(u"SELECT type, name, tbl_name, sql FROM sqlite_schema WHERE sql IS NOT NULL ORDER BY rowid"_s);
    for (const Row &row : stored.rows) {
        const auto text = [&](qsizetype column) { return row[column].value_or(QString()); };
        if (!isInternalName(text(1)) && !isInternalName(text(2)) && !text(1).startsWith(u"sqlite_"))
            entries << SchemaEntry{text(0), text(1), text(2), withPlainLineEnds(text(3))};
    }
    return entries;
}

QSet<QString> foldedNames(Database &database, const QString &sql) {
    QSet<QString> names;
    for (const Row &row : database.query(sql).rows)
        names << folded(row.first().value_or(QString()));
    return names;
}

bool isVirtualTable(const SchemaEntry &entry) {
    return entry.type == u"table" && entry.sql.startsWith(u"CREATE VIRTUAL", Qt::CaseInsensitive);
}

/// The tables in which virtual tables keep their data.
QSet<QString> shadowTables(Database &database, const QList<SchemaEntry> &entries) {
    if (std::ranges::none_of(entries, isVirtualTable))
        return {};
    QSet<QString> names = foldedNames(database, u"SELECT name FROM pragma_table_list WHERE type = 'shadow'"_s);
    // Only its module can tell a shadow table. Where that is not loaded, whatever is named like one is left alone.
    const QSet<QString> modules = foldedNames(database, u"SELECT name FROM pragma_module_list"_s);
    for (const SchemaEntry &owner : entries) {
        if (!isVirtualTable(owner))
            continue;
        const Tokens tokens(owner.sql);
        const auto keyword = std::ranges::find_if(tokens, [](const Token &token) { return token.is(u"USING"); });
        if (modules.contains(folded(tokens[keyword - tokens.begin() + 1].value())))
            continue;
        for (const SchemaEntry &entry : entries) {
            if (entry.type == u"table" && folded(entry.name).startsWith(folded(owner.name) + u'_'))
                names << folded(entry.name);
        }
    }
    return names;
}

/// What a rebuild keeps of a table's text although no schema file can say it.
QList<UnmanagedObject> unmanagedClauses(const TableDefinition &table) {
    QList<UnmanagedObject> objects;
    const Clause primaryKey = table.primaryKey().value_or(Clause());
    for (const IndexKey &key : primaryKey.keys) {
        if (!key.collation.isEmpty())
            objects << UnmanagedObject{u"key collation"_s, {{}, key.column}, {{}, table.name}, {}};
    }
    return objects;
}

/// Spells out what a foreign key points at. Returns false when that is no column of a managed table.
bool linkReference(Constraint &key, const Table *parent) {
    if (!parent)
        return false;
    Reference &reference = key.reference;
    reference.table = parent->name;
    if (reference.columns.isEmpty() && parent->primaryKey())
        reference.columns = parent->primaryKey()->columns;
    for (QString &name : reference.columns) {
        const auto found =
            std::ranges::find_if(parent->columns, [&](const Column &column) { return sameName(column.name, name); });
        if (found == parent->columns.end())
            return false;
        name = found->name;
    }
    return reference.columns.size() == key.columns.size();
}

void linkReferences(Schema &schema) {
    const QList<Table> tables = schema.tables;
    QHash<QString, const Table *> byName;
    for (const Table &table : tables)
        byName.insert(folded(table.name.name), &table);
    for (Table &table : schema.tables) {
        QList<Constraint> kept;
        for (Constraint constraint : std::as_const(table.constraints)) {
            if (constraint.kind != Constraint::Kind::ForeignKey ||
                linkReference(constraint, byName.value(folded(constraint.reference.table.name)))) {
                kept << constraint;
            } else {
                const QString name = constraint.name.isEmpty() ? constraint.columns.join(u", "_s) : constraint.name;
                schema.unmanaged << UnmanagedObject{u"foreign key"_s, {{}, name}, table.name, {}};
            }
        }
        table.constraints = kept;
    }
}

} // namespace

Schema readCatalog(Database &database) {
    const QList<SchemaEntry> entries = readEntries(database);
    const QSet<QString> shadows = shadowTables(database, entries);
    const QSet<QString> analysed = database.hasTable(u"sqlite_stat1"_s)
                                       ? foldedNames(database, u"SELECT tbl FROM sqlite_stat1"_s)
                                       : QSet<QString>();
    Schema schema;
    const auto leaveAlone = [&](const QString &kind, const SchemaEntry &entry,
                                std::optional<ObjectKind> declarable = {}) {
        const bool isOwned = entry.type == u"trigger" || entry.type == u"index";
        schema.unmanaged << UnmanagedObject{
            kind, {{}, entry.name}, {{}, isOwned ? entry.table : QString()}, entry.sql, declarable};
    };

    QList<StoredTable> tables;
    QHash<QString, qsizetype> positions;
    for (const SchemaEntry &entry : entries) {
        if (entry.type == u"view") {
            leaveAlone(entry.type, entry, ObjectKind::View);
        } else if (isVirtualTable(entry)) {
            leaveAlone(u"virtual table"_s, entry, ObjectKind::VirtualTable);
        } else if (entry.type == u"table") {
            const QString key = folded(entry.name);
            if (const auto definition = shadows.contains(key) ? std::nullopt : parseTable(entry.sql)) {
                positions.insert(key, tables.size());
                tables << StoredTable{.sql = entry.sql, .definition = *definition, .analysed = analysed.contains(key)};
            } else if (shadows.contains(key)) {
                leaveAlone(u"shadow table"_s, entry, ObjectKind::VirtualTable);
            } else {
                leaveAlone(entry.type, entry);
            }
        }
    }
    for (const SchemaEntry &entry : entries) {
        const qsizetype owner = positions.value(folded(entry.table), -1);
        if (entry.type == u"trigger") {
            leaveAlone(entry.type, entry, ObjectKind::Trigger);
            if (const std::optional<Trigger> trigger = parseTrigger(entry.sql); trigger && owner >= 0)
                tables[owner].triggers << *trigger;
        } else if (entry.type == u"index" && owner >= 0) {
            if (const std::optional<IndexDefinition> index = parseIndex(entry.sql))
                tables[owner].indexes << *index;
            else
                leaveAlone(entry.type, entry);
        }
    }

    for (const StoredTable &table : std::as_const(tables)) {
        schema.tables << modelOf(table);
        schema.unmanaged << unmanagedClauses(table.definition);
    }
    std::ranges::sort(schema.tables, {}, [](const Table &table) -> const QString & { return table.name.name; });
    linkReferences(schema);

    schema.backfills = readBackfills(database);
    for (const OpenBackfill &backfill : std::as_const(schema.backfills)) {
        // SQLite tests NOT NULL before a trigger can give the value, so a kept trigger stands in for it, and for
        // the default that waits behind it.
        Table *table = schema.table(backfill.table);
        Column *column = table && backfill.filled ? table->column(backfill.column) : nullptr;
        if (column)
            column->nullable &= !backfill.required;
        if (column && !backfill.pendingDefault.isEmpty())
            column->defaultValue = storedDefault(backfill.pendingDefault);
    }
    return schema;
}

void estimateRows(const std::function<Rows(const QString &)> &query, QList<Table> &tables) {
    constexpr qint64 countedAtOnce = 20'000;
    constexpr double smallestRowBytes = 8;
    const double mostRows =
        query(u"SELECT page_count * page_size FROM pragma_page_count, pragma_page_size"_s).scalar().toDouble() /
        smallestRowBytes;
    for (Table &table : tables) {
        const QString name = quoted(table.name);
        if (!table.withoutRowId && !table.facts.definition.contains(u"_rowid_", Qt::CaseInsensitive)) {
            const double span =
                query(u"SELECT (SELECT max(_rowid_) FROM %1) + 1.0 - (SELECT min(_rowid_) FROM %1)"_s.arg(name))
                    .scalar()
                    .toDouble();
            if (span <= mostRows) {
                table.facts.estimatedRows = qint64(span);
                continue;
            }
        }
        try {
            const qint64 count =
                query(u"SELECT count(*) FROM (SELECT 1 FROM %1 LIMIT %2)"_s.arg(name, QString::number(countedAtOnce)))
                    .scalar()
                    .toLongLong();
            table.facts.estimatedRows = count < countedAtOnce ? count : -1;
        } catch (const Error &error) {
            // A key with a collation of the application's own cannot be read here, and its size is then unknown.
            if (error.kind != Error::Kind::Failed)
                throw;
        }
    }
}

} // namespace mortise::sqlite
