#include "core/sqlite/analysis/assumptions.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"

#include <QRegularExpression>
#include <QScopeGuard>

#include <algorithm>

namespace mortise::sqlite {

void Assumptions::provideFor(const QString &sql, const Tokens &tokens, const StatementHead &head) {
    using enum StatementHead::Verb;
    if (head.verb == DropTable || head.isAlter())
        addTable(head.name);
    if (TableContents *table = m_contents.find(head.name);
        table && (head.verb == DropColumn || head.verb == RenameColumn))
        addColumn(*table, head.column);
    // Or else a column in double quotes would pass for a string.
    m_copy.allowDoubleQuotedStrings(false);
    const auto restore = qScopeGuard([this] { m_copy.allowDoubleQuotedStrings(true); });
    for (;;) {
        try {
            m_copy.compile(sql);
            return;
        } catch (const Error &error) {
            if (!provide(error.message, tokens))
                return;
        }
    }
}

bool Assumptions::provide(const QString &message, const Tokens &tokens) {
    static const QRegularExpression noTable(uR"(^no such table: (?:main\.)?(.+)$)"_s);
    static const QRegularExpression noColumn(
        uR"re(^(?|no such column: "?(?:(.+)\.)?([^"]+)|table (.+) has no column named (.+)))re"_s);
    if (const QRegularExpressionMatch table = noTable.match(message); table.hasMatch())
        return addTable(table.captured(1));
    const QRegularExpressionMatch column = noColumn.match(message);
    if (!column.hasMatch())
        return false;
    if (TableContents *table = m_contents.find(column.captured(1)))
        return addColumn(*table, column.captured(2));
    return std::ranges::any_of(tokens, [&](const Token &token) {
        TableContents *table = token.isName() ? m_contents.find(token.value()) : nullptr;
        return table && addColumn(*table, column.captured(2));
    });
}

bool Assumptions::addTable(const QString &name) {
    if (name.isEmpty() || m_removed.contains(folded(name)) || m_copy.relations().contains(folded(name)))
        return false;
    try {
        m_copy.compile(u"SELECT 1 FROM "_s + quoted(name));
        return false; // it is temporary
    } catch (const Error &) {
        if (name.startsWith(u"sqlite_", Qt::CaseInsensitive))
            return false;
    }
    m_copy.run(u"CREATE TABLE %1 (_mortise_assumed)"_s.arg(quoted(name)));
    m_contents.catchUp(Contents::Origin::Assumption);
    m_newColumns.insert(name, {});
    return true;
}

bool Assumptions::addColumn(TableContents &table, const QString &column) {
    if (!table.isAssumed || column.isEmpty() || table.column(column))
        return false;
    m_copy.run(u"ALTER TABLE %1 ADD COLUMN %2"_s.arg(quoted(table.name), quoted(column)));
    table.columns << ColumnContents{.name = column, .formerName = column};
    m_newColumns[table.formerName] << column;
    return true;
}

bool Assumptions::dropsUnknownObject(const StatementHead &head) {
    const auto isNamed = [&](const CatalogEntry &trigger) { return sameName(trigger.name, head.name); };
    return head.verb == StatementHead::Verb::DropObject && !m_removed.contains(folded(head.name)) &&
           !m_copy.relations().contains(folded(head.name)) && std::ranges::none_of(m_copy.triggers(), isNamed);
}

bool Assumptions::mayExplainErrorOf(const QString &sql) {
    return std::ranges::any_of(namesIn(sql), [this](const QString &name) {
        const TableContents *table = m_contents.find(name);
        return table && table->isAssumed;
    });
}

void Assumptions::noteRemoved(const StatementHead &head) {
    using enum StatementHead::Verb;
    if (head.verb == DropTable || head.verb == DropObject || head.verb == RenameTable)
        m_removed << folded(head.name);
}

QStringList Assumptions::settle(Schema &before) {
    QStringList sentences;
    const QMap<QString, QStringList> added = std::exchange(m_newColumns, {});
    for (auto each = added.cbegin(); each != added.cend(); ++each) {
        const QualifiedName name{{}, each.key()};
        if (isInternalName(name.name))
            continue;
        if (!before.table(name))
            before.tables << Table{.name = name};
        for (const QString &column : *each)
            before.table(name)->columns << Column{.name = column};
        sentences << Tr::tr("%1 is taken to exist, with rows and the columns that are named, and with no index, "
                            "trigger or foreign key.")
                         .arg(name.name);
    }
    return sentences;
}

} // namespace mortise::sqlite
