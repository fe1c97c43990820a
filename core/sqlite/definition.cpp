#include "core/sqlite/definition.h"

#include "core/base/tr.h"
#include "core/sqlite/tokens.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

template <typename List>
auto *findColumnDefinition(List &columns, const QString &name) {
    const auto found = std::ranges::find_if(columns, [&](const auto &column) { return sameName(column.name, name); });
    return found == columns.end() ? nullptr : &*found;
}

QString partLine(const QString &sql, const Remarks &remarks, bool isLast) {
    const QString indent = u"\n    "_s;
    QString line;
    for (const QString &comment : remarks.above)
        line += indent + comment;
    line += indent + sql + (isLast ? QString() : u","_s);
    // Whatever follows a `--` comment needs a line of its own.
    return remarks.beside.isEmpty() ? line : line + u' ' + remarks.beside.join(indent);
}

} // namespace

QStringList Clause::columns() const {
    QStringList names;
    for (const IndexKey &key : keys)
        names << key.column;
    return names;
}

const Clause *ColumnDefinition::clause(Clause::Kind kind) const {
    // Of a repeated clause, the last one holds.
    const auto found =
        std::find_if(clauses.rbegin(), clauses.rend(), [&](const Clause &own) { return own.kind == kind; });
    return found == clauses.rend() ? nullptr : &*found;
}

QString ColumnDefinition::sql() const {
    QString text = type.isEmpty() ? nameText : nameText + u' ' + type;
    for (const Clause &own : clauses)
        text += u' ' + own.text;
    return text;
}

const ColumnDefinition *TableDefinition::column(const QString &columnName) const {
    return findColumnDefinition(columns, columnName);
}

ColumnDefinition *TableDefinition::column(const QString &columnName) {
    return findColumnDefinition(columns, columnName);
}

QStringList TableDefinition::columnNames() const {
    QStringList names;
    for (const ColumnDefinition &own : columns)
        names << own.name;
    return names;
}

QList<Clause> TableDefinition::clauses() const {
    QList<Clause> all;
    for (const ColumnDefinition &own : columns)
        all << own.clauses;
    for (const TableConstraint &constraint : constraints)
        all << constraint.clause;
    return all;
}

QList<Clause> TableDefinition::conflictClauses() const {
    QList<Clause> found = clauses();
    found.removeIf([](const Clause &clause) { return clause.onConflict.isEmpty(); });
    return found;
}

std::optional<Clause> TableDefinition::primaryKey() const {
    for (const ColumnDefinition &own : columns) {
        if (const Clause *key = own.clause(Clause::Kind::PrimaryKey))
            return *key;
    }
    for (const TableConstraint &constraint : constraints) {
        if (constraint.clause.kind == Clause::Kind::PrimaryKey)
            return constraint.clause;
    }
    return std::nullopt;
}

QString TableDefinition::rowIdAlias() const {
    const std::optional<Clause> key = primaryKey();
    if (withoutRowId || !key || key->keys.size() != 1)
        return {};
    const ColumnDefinition *keyColumn = column(key->keys.first().column);
    if (!keyColumn)
        return {};
    const Tokens type(keyColumn->type);
    // By a documented quirk, DESC stops the alias only when it is written on the column itself.
    const bool quirk = keyColumn->clause(Clause::Kind::PrimaryKey) && key->keys.first().descending;
    return type.size() == 1 && sameName(type[0].value(), u"INTEGER") && !quirk ? keyColumn->name : QString();
}

QString TableDefinition::rowIdName() const {
    if (withoutRowId)
        return {};
    for (const QString &candidate : {u"rowid"_s, u"_rowid_"_s, u"oid"_s}) {
        if (!column(candidate))
            return candidate;
    }
    return rowIdAlias();
}

QString TableDefinition::body() const {
    QString text = u"("_s;
    qsizetype left = columns.size() + constraints.size();
    for (const ColumnDefinition &own : columns)
        text += partLine(own.sql(), own.remarks, --left == 0);
    for (const TableConstraint &constraint : constraints)
        text += partLine(constraint.clause.text, constraint.remarks, --left == 0);
    text += u"\n)"_s;
    if (strict)
        text += withoutRowId ? u" STRICT,"_s : u" STRICT"_s;
    return withoutRowId ? text + u" WITHOUT ROWID"_s : text;
}

} // namespace mortise::sqlite
