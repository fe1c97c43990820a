#include "core/sqlite/resolve.h"

#include "core/base/tr.h"
#include "core/diff/renames.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/sqlite/enum_values.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/objects/object_comparison.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/stored_text.h"
#include "core/sqlite/syntax.h"
#include "core/sqlite/translation.h"
#include "core/sqlite/types.h"

#include <QHash>

namespace mortise::sqlite {
namespace {

template <typename Item>
const Item *findByName(const QList<Item> &items, const QString &name) {
    const auto found = std::ranges::find_if(items, [&](const Item &item) { return sameName(item.name, name); });
    if (found != items.end())
        return &*found;
    const auto blurred =
        std::ranges::find_if(items, [&](const Item &item) { return withStrayBytesBlurred(item.name) == name; });
    return blurred == items.end() ? nullptr : &*blurred;
}

/// Takes the live spelling of a column's or an index's names.
template <typename Item>
void adoptSpelling(Item &item, const QList<Item> &live) {
    const Item *current = findByName(live, item.name);
    if (current && !item.formerNames.contains(current->name)) // or else the case is being changed on purpose
        item.name = current->name;
    for (QString &former : item.formerNames) {
        if (const Item *old = findByName(live, former))
            former = old->name;
    }
}

void dropDefaultNamespace(QualifiedName &name) {
    if (name.schema == u"public" || sameName(name.schema, u"main"))
        name.schema.clear();
}

void addNote(Origin &origin, const QString &note) {
    origin.note += origin.note.isEmpty() ? note : u"; "_s + note;
}

QString resolvedCollation(const QString &name) {
    // PostgreSQL's names for comparing bytes.
    const bool comparesBytes = hasName({u"C"_s, u"POSIX"_s, u"default"_s, u"ucs_basic"_s}, name);
    return comparesBytes ? QString() : collationName(name);
}

QString resolvedDefault(const Expression &value) {
    switch (value.kind) {
    case Expression::Kind::Now:
        return u"CURRENT_TIMESTAMP"_s;
    case Expression::Kind::RandomId:
        return randomIdSql();
    case Expression::Kind::EmptyArray:
        return u"'[]'"_s;
    case Expression::Kind::Sql:
        break;
    }
    const Tokens tokens(translated(value.sql));
    const QString sql = tokens.text(tokens.unwrapped(tokens.all()));
    if (sameName(sql, u"TRUE") || sameName(sql, u"FALSE"))
        return sameName(sql, u"TRUE") ? u"1"_s : u"0"_s;
    return sameName(sql, u"NULL") ? QString() : sql;
}

QString patternSql(Constraint::Pattern pattern, const Column &column) {
    const QString test = pattern == Constraint::Pattern::Email ? u"%1 GLOB '?*@?*.?*' AND %1 NOT GLOB '*@*@*'"_s
                                                               : u"%1 GLOB 'http://*' OR %1 GLOB 'https://*'"_s;
    return (column.nullable ? u"%1 IS NULL OR ("_s + test + u')' : test).arg(quoted(column.name));
}

class TableResolver {
public:
    TableResolver(Table &table, const Table *live, const Schema &declared)
        : m_table(table), m_live(live ? *live : m_none), m_declared(declared) {}

    void run() {
        if (!m_live.columns.isEmpty()) {
            m_table.strict = m_live.strict;
            m_table.withoutRowId = m_live.withoutRowId;
        }
        if (!std::exchange(m_table.partitionBy, {}).isEmpty())
            addNote(m_table.origin, Tr::tr("SQLite has no partitions, so this is a plain table"));
        if (!std::exchange(m_table.inherits, {}).isEmpty())
            addNote(m_table.origin, Tr::tr("SQLite has no inheritance, so this is a table of its own"));
        for (const QList<Column> &columns : {m_table.columns, m_live.columns}) {
            for (const Column &column : columns)
                m_names << column.name;
        }
        for (Constraint &constraint : m_table.constraints)
            resolveConstraint(constraint);
        for (Column &column : m_table.columns)
            resolveColumn(column, m_live.column(column.name));
        for (Index &index : m_table.indexes)
            resolveIndex(index);
    }

private:
    void spell(QString &column) const {
        const auto found = std::ranges::find_if(m_names, [&](const QString &name) {
            return sameName(name, column) || withStrayBytesBlurred(name) == column;
        });
        if (found != m_names.end())
            column = *found;
    }

    void translate(QString &sql) const {
        if (!sql.isEmpty())
            sql = withColumnsSpelt(translated(sql), m_names);
    }

    void resolveColumn(Column &column, const Column *live) {
        if (column.type.kind == SqlType::Kind::Enum)
            resolveEnum(column);
        else if (column.type.kind != SqlType::Kind::Custom)
            column.type.sql = conventionalType(column.type.kind, m_table.strict);
        if (column.type.kind == SqlType::Kind::Json && live && hasName({u"JSON"_s, u"JSONB"_s}, live->type.sql))
            column.type.sql = live->type.sql;
        if (!column.defaultValue.isEmpty())
            column.defaultValue.sql = resolvedDefault(column.defaultValue);
        translate(column.generated.sql);
        translate(column.conversion);
        // NOCASE decides what is equal and what is unique, so silence does not take it away; `binary` does.
        column.collation = column.collation.isEmpty() && live ? live->collation : resolvedCollation(column.collation);
        column.collationNamespace.clear();
        resolveIdentity(column, live);
    }

    void resolveEnum(Column &column) {
        const Enum *type = m_declared.enumType(std::exchange(column.type.enumName, {}));
        column.type.kind = SqlType::Kind::Text;
        column.type.sql = u"TEXT"_s;
        if (!type)
            return;
        const QString name = u"chk_%1_%2_enum"_s.arg(m_table.name.name, column.name);
        m_table.constraints << Constraint{
            .name = truncatedName(name) == name ? name : hashedName(name, name),
            .columns = {column.name},
            .expression = {.sql = u"%1 IN (%2)"_s.arg(quoted(column.name), literalList(type->labels()))},
            .origin = column.origin};
        convertRenamedValues(column, *type, m_live);
    }

    /// SQLite numbers one column only: a lone primary key whose type is spelt INTEGER. It always numbers that one.
    void resolveIdentity(Column &column, const Column *live) const {
        const Constraint *key = m_table.primaryKey();
        const bool isInteger = affinityOf(column.type.sql) == Affinity::Integer;
        if (!key && live && live->identity != Identity::None && isInteger)
            column.identity = live->identity; // the key is undeclared, and stays
        if (!key || !key->columns.contains(column.name))
            return;
        column.nullable = false;
        if (key->columns.size() > 1 || !isInteger)
            return;
        const bool isKeyAlready =
            live && m_live.primaryKey() && m_live.primaryKey()->columns == QStringList{live->name};
        if (m_table.withoutRowId) {
            column.identity = Identity::None;
        } else if (column.identity == Identity::None && isKeyAlready &&
                   canonicalType(live->type.sql) == canonicalType(column.type.sql)) {
            column.type.sql = live->type.sql;
            column.identity = live->identity;
        } else if (column.identity != Identity::None || sameName(column.type.sql, u"INTEGER")) {
            // Giving up AUTOINCREMENT would let the ids of deleted rows come back.
            const bool neverReuses =
                column.identity == Identity::AutoIncrement || (live && live->identity == Identity::AutoIncrement);
            column.identity = neverReuses ? Identity::AutoIncrement : Identity::ByDefault;
            column.type.sql = u"INTEGER"_s;
        }
    }

    void resolveIndex(Index &index) const {
        index.valid = true; // `only` is about partitions
        adoptSpelling(index, m_live.indexes);
        bool hasOptions = !std::exchange(index.include, {}).isEmpty();
        hasOptions |= !std::exchange(index.method, {}).isEmpty();
        hasOptions |= !std::exchange(index.parameters, {}).isEmpty();
        hasOptions |= std::exchange(index.deferral, Deferral::NotDeferrable) != Deferral::NotDeferrable;
        translate(index.predicate.sql);
        for (IndexKey &key : index.keys) {
            hasOptions |= !std::exchange(key.operatorClass, {}).isEmpty();
            hasOptions |= std::exchange(key.nulls, IndexKey::Nulls::Default) != IndexKey::Nulls::Default;
            spell(key.column);
            translate(key.expression.sql);
            index.isConstraint &= !key.column.isEmpty() && index.predicate.isEmpty();
            key.collationNamespace.clear();
            if (key.collation.isEmpty())
                continue;
            const Column *column = m_table.column(key.column);
            key.collation = keyCollation(resolvedCollation(key.collation), column ? column->collation : QString());
        }
        if (hasOptions)
            addNote(index.origin, Tr::tr("made as a plain index, as SQLite lacks its options"));
    }

    void resolveConstraint(Constraint &constraint) const {
        for (QString &column : constraint.columns)
            spell(column);
        const Column *column = m_table.column(constraint.columns.value(0));
        if (constraint.pattern != Constraint::Pattern::None && column)
            constraint.expression.sql = patternSql(constraint.pattern, *column);
        translate(constraint.expression.sql);
        if (!std::exchange(constraint.validated, true))
            addNote(constraint.origin, Tr::tr("SQLite has no NOT VALID, so existing rows must meet it too"));
        if (!std::exchange(constraint.reference.setColumns, {}).isEmpty())
            addNote(constraint.origin, Tr::tr("on SQLite a delete sets all of the key's columns"));
        constraint.include.clear();
        constraint.parameters.clear();
        constraint.noInherit = false;
        if (constraint.kind != Constraint::Kind::ForeignKey)
            constraint.deferral = Deferral::NotDeferrable;
    }

    const Table m_none;
    Table &m_table;
    const Table &m_live;
    const Schema &m_declared;
    QStringList m_names; ///< of the declared columns, then of the live ones
};

using TablesByName = QHash<QString, const Table *>;

TablesByName indexTables(const QList<Table> &tables) {
    TablesByName byName;
    for (const Table &table : tables)
        byName.insert(folded(table.name.toString()), &table);
    return byName;
}

void adoptTableSpelling(Table &table, const TablesByName &live) {
    dropDefaultNamespace(table.name);
    std::ranges::for_each(table.formerNames, dropDefaultNamespace);
    const Table *current = live.value(folded(table.name.toString()));
    if (current && !table.formerNames.contains(current->name))
        table.name = current->name;
    for (QualifiedName &former : table.formerNames) {
        if (const Table *old = live.value(folded(former.toString())); old && old != current) {
            former = old->name;
            current = current ? current : old;
        }
    }
    for (Column &column : table.columns)
        adoptSpelling(column, current ? current->columns : QList<Column>());
}

void spellReference(Reference &reference, const TablesByName &declared, const TablesByName &live) {
    dropDefaultNamespace(reference.table);
    const QString name = folded(reference.table.toString());
    const Table *parent = declared.value(name, live.value(name));
    if (!parent)
        return;
    reference.table = parent->name;
    for (QString &column : reference.columns) {
        if (const Column *found = findByName(parent->columns, column))
            column = found->name;
    }
}

} // namespace

Schema resolveSchema(Schema declared, const Schema &live) {
    TablesByName liveTables = indexTables(live.tables);
    for (Table &table : declared.tables)
        adoptTableSpelling(table, liveTables);
    const Schema renamed = withRenames(live, findRenames(live, declared), Syntax());
    liveTables = indexTables(renamed.tables);
    for (Table &table : declared.tables)
        TableResolver(table, liveTables.value(folded(table.name.toString())), declared).run();
    const TablesByName declaredTables = indexTables(declared.tables);
    for (Table &table : declared.tables) {
        for (Constraint &constraint : table.constraints) {
            if (constraint.kind == Constraint::Kind::ForeignKey)
                spellReference(constraint.reference, declaredTables, liveTables);
        }
    }
    declared.enums.clear();
    resolveObjects(declared, live);
    return declared;
}

} // namespace mortise::sqlite
