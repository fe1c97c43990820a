#include "core/language/reading/fragment_checker.h"

#include "core/model/sql_text.h"

namespace mortise::reading {
namespace {

QString notOneFragment(SqlSyntax::Fragment kind, const QString &reason) {
    switch (kind) {
    case SqlSyntax::Fragment::Type:
        return Tr::tr("This is not exactly one SQL type: %1").arg(reason);
    case SqlSyntax::Fragment::OperatorClass:
        return Tr::tr("This is not an operator class, an order or a collation: %1").arg(reason);
    case SqlSyntax::Fragment::PartitionKey:
        return Tr::tr("This is not a partition key: %1").arg(reason);
    case SqlSyntax::Fragment::Expression:
        break;
    }
    return Tr::tr("This is not exactly one SQL expression: %1").arg(reason);
}

} // namespace

const FragmentChecker::Verdict &FragmentChecker::verdictOn(const FragmentDraft &fragment) {
    const std::pair key(int(fragment.kind), fragment.sql);
    if (const auto known = m_verdicts.constFind(key); known != m_verdicts.cend())
        return *known;
    Verdict verdict;
    if (fragment.sql.contains(QChar::Null) || fragment.sql.trimmed().isEmpty())
        verdict.error = notOneFragment(fragment.kind, Tr::tr("it is empty, or holds a zero character."));
    for (const SqlSyntax *syntax : verdict.error.isEmpty() ? m_syntaxes : QList<const SqlSyntax *>()) {
        const std::optional<QString> error = syntax->fragmentError(fragment.sql, fragment.kind);
        if (!error) {
            verdict = {
                {}, fragment.kind == SqlSyntax::Fragment::Expression ? syntax->columnsIn(fragment.sql) : QStringList()};
            verdict.columns.removeAll(u"system_user"_s); // a function since PostgreSQL 16, and a column's name before
            break;
        }
        if (verdict.error.isEmpty())
            verdict.error = notOneFragment(fragment.kind, *error);
    }
    return *m_verdicts.insert(key, verdict);
}

void FragmentChecker::check(const QList<FragmentDraft> &fragments, const Table &table) {
    for (const FragmentDraft &fragment : fragments) {
        const Verdict &verdict = verdictOn(fragment);
        if (!verdict.error.isEmpty())
            m_context.report.error(fragment.range, verdict.error);
        if (fragment.columns == FragmentDraft::Columns::None && !verdict.columns.isEmpty()) {
            QList<QuickFix> fixes;
            if (verdict.columns.first().compare(fragment.sql, Qt::CaseInsensitive) == 0 &&
                fragment.sql.size() == fragment.range.end - fragment.range.begin)
                fixes << replacementFix(fragment.range, literal(fragment.sql));
            m_context.report.warning(
                fragment.range,
                Tr::tr("A default cannot use the column %1. Put text in single quotes, or use @backfill "
                       "to fill existing rows from a column.")
                    .arg(verdict.columns.first()),
                fixes);
        }
        if (fragment.columns != FragmentDraft::Columns::Own || table.extendsOnly)
            continue;
        for (const QString &name : verdict.columns) {
            const auto isNamed = [&](const Column &column) {
                return column.name.compare(name, Qt::CaseInsensitive) == 0;
            };
            const bool isBuiltIn = name.compare(u"rowid", Qt::CaseInsensitive) == 0 || name == u"tableoid";
            if (!isBuiltIn && std::ranges::none_of(table.columns, isNamed))
                reportColumn(fragment, name, table);
        }
    }
}

void FragmentChecker::reportColumn(const FragmentDraft &fragment, const QString &name, const Table &table) {
    QStringList names;
    QString meant;
    for (const Column &column : table.columns) {
        names << column.name;
        if (column.field.compare(name, Qt::CaseInsensitive) == 0)
            meant = column.name;
    }
    const QString message = meant.isEmpty()
                                ? Tr::tr("The table %1 declares no column %2.").arg(table.name.toString(), name)
                                : Tr::tr("SQL names columns, not fields, and the table %1 has no column %2.")
                                      .arg(table.name.toString(), name);
    meant = meant.isEmpty() ? nearestName(name, names) : meant;
    if (meant.isEmpty()) {
        m_context.report.warning(fragment.range, message);
        return;
    }
    // The range holds the SQL itself only in a comment; a string's range holds its quotes too.
    QList<QuickFix> fixes;
    if (fragment.sql.size() == fragment.range.end - fragment.range.begin) {
        const QString written = meant == meant.toLower() && !meant.contains(u' ') ? meant : quoted(meant);
        const QString mended = m_syntaxes.first()->replaceColumns(
            fragment.sql, [&](const QString &each) { return each == name ? std::optional(written) : std::nullopt; });
        fixes << QuickFix{Tr::tr("Change to %1").arg(meant), {{fragment.range.begin, fragment.range.end, mended}}};
    }
    m_context.report.warning(fragment.range, withSuggestion(message, meant), fixes);
}

} // namespace mortise::reading
