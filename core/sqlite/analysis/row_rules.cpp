#include "core/sqlite/analysis/row_rules.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/engine.h"
#include "core/sqlite/tokens.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

bool hasQuotedNumber(const QString &expression) {
    return std::ranges::any_of(Tokens(expression), [](const Token &token) {
        bool isNumber = false;
        token.value().toDouble(&isNumber);
        return token.kind == Token::Kind::String && isNumber;
    });
}

QString withoutComments(const QString &sql) {
    const Tokens tokens(sql);
    return tokens.code(tokens.all());
}

} // namespace

void RowRules::add(const Blocker &blocker, const QString &condition, const QStringList &columns) {
    m_hasRules = true;
    if (m_table.isEmpty)
        return;
    const auto comparesAmiss = [&](const QString &name) { return m_table.column(name)->lacksAffinity; };
    if (!m_table.knows(columns) || (hasQuotedNumber(condition) && std::ranges::any_of(columns, comparesAmiss))) {
        m_isIncomplete = true;
        return;
    }
    Probe probe{.blocker = blocker, .source = m_table.source(), .values = columns, .condition = condition};
    probe.key = m_definition.primaryKey().value_or(Clause()).columns();
    if (probe.key.isEmpty() || !m_table.knows(probe.key)) {
        constexpr qsizetype mostShown = 3;
        probe.key = m_definition.columnNames();
        probe.key.removeIf([&](const QString &name) { return !m_table.knows({name}); });
        probe.key = probe.key.mid(0, mostShown);
    }
    m_effect.rowChecks << RowCheck{probe};
}

void RowRules::forbidRows(const QString &column, const QString &why) {
    add({.kind = Blocker::Kind::NeedsValue,
         .message = Tr::tr("SQLite cannot add %1.%2 to a table that has rows: \"%3\". Add it as optional or with a "
                           "constant default, or rebuild the table.")
                        .arg(m_table.name, column, why),
         .subject = {ObjectRef::Kind::Column, {{}, m_table.name}, column}},
        u"1"_s, {});
}

void RowRules::checkUnique(const QList<IndexKey> &keys, const QString &predicate) {
    QStringList terms;
    QStringList shown;
    QStringList columns = dialect().syntax().columnsIn(predicate);
    for (const IndexKey &key : keys) {
        const QString expression = withoutComments(key.expression.sql);
        shown << (key.column.isEmpty() ? expression : key.column);
        columns += key.column.isEmpty() ? dialect().syntax().columnsIn(expression) : QStringList{key.column};
        terms << (key.column.isEmpty() ? u'(' + expression + u')' : quoted(key.column)) +
                     (key.collation.isEmpty() ? QString() : u" COLLATE "_s + quoted(key.collation));
    }
    const QString covered = predicate.isEmpty() ? u"1"_s : u'(' + withoutComments(predicate) + u')';
    add({.message =
             Tr::tr("cannot make %1 unique in %2: some rows share a value. Change or delete the duplicates first.")
                 .arg(shown.join(u", "), m_table.name),
         .subject = {ObjectRef::Kind::Table, {{}, m_table.name}}},
        u"%1 AND (%2) IN (SELECT %2 FROM %3 WHERE %1 GROUP BY %2 HAVING count(*) > 1)"_s.arg(covered, terms.join(u", "),
                                                                                             m_table.source()),
        columns);
}

void RowRules::checkCondition(const Clause &check) {
    const QString expression = withoutComments(check.expression);
    add({.message = Tr::tr("some rows of %1 break the check %2. Change those rows first, or the check.")
                        .arg(m_table.name, expression),
         .subject = {ObjectRef::Kind::Constraint, {{}, m_table.name}, check.name.isEmpty() ? expression : check.name}},
        u"NOT (%1)"_s.arg(expression), dialect().syntax().columnsIn(expression));
}

void RowRules::checkRequired(const QString &column) {
    add({.kind = Blocker::Kind::NeedsValue,
         .message = Tr::tr("%1.%2 is required, and some rows would have no value. Give them one first, or give the "
                           "column a default.")
                        .arg(m_table.name, column),
         .subject = {ObjectRef::Kind::Column, {{}, m_table.name}, column}},
        quoted(column) + u" IS NULL"_s, {column});
}

void RowRules::checkType(const ColumnDefinition &column) {
    const QString type = folded(column.type);
    if (type == u"any" || type == u"text")
        return;
    const QString value = quoted(column.name);
    const QString condition = type.startsWith(u"int")
                                  ? u"typeof(%1) IN ('text', 'blob') OR %1 <> CAST(%1 AS INTEGER)"_s.arg(value)
                                  : u"typeof(%1) NOT IN ('null', %2)"_s.arg(value, literal(type));
    add({.message = Tr::tr("some values do not fit %1.%2, which takes only %3. Change or convert them first.")
                        .arg(m_table.name, column.name, column.type),
         .subject = {ObjectRef::Kind::Column, {{}, m_table.name}, column.name}},
        condition, {column.name});
}

void RowRules::checkDefinition(bool checksConditions) {
    const QString rowId = m_definition.rowIdAlias();
    // SQLite numbers the rows itself.
    const auto isNumbered = [&](const QString &column) { return column == rowId && !m_table.knows({rowId}); };
    for (const ColumnDefinition &column : m_definition.columns) {
        const Clause *required = column.clause(Clause::Kind::NotNull);
        if (required && required->onConflict.isEmpty() && column.name != rowId)
            checkRequired(column.name);
        if ((m_definition.strict || column.name == rowId) && !isNumbered(column.name))
            checkType(column);
    }
    for (const Clause &clause : m_definition.clauses()) {
        const bool isKey = clause.kind == Clause::Kind::PrimaryKey;
        if (clause.kind == Clause::Kind::Check && checksConditions)
            checkCondition(clause);
        else if ((isKey || clause.kind == Clause::Kind::Unique) && clause.onConflict.isEmpty() &&
                 (!isKey || rowId.isEmpty() || !isNumbered(rowId)))
            checkUnique(clause.keys);
    }
}

RowCheck lossCheck(const ObjectRef &subject, const QString &source, const QString &condition) {
    return {{.blocker = {.subject = subject}, .source = source, .condition = condition}, RowCheck::Purpose::CountLoss};
}

} // namespace mortise::sqlite
