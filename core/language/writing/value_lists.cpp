#include "core/language/writing/value_lists.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"

namespace mortise::writing {
namespace {

bool takePrefix(QStringView &text, QStringView prefix) {
    const bool found = text.startsWith(prefix);
    text = found ? text.sliced(prefix.size()) : text;
    return found;
}

/// The string or bracketed group at the start of `text`; empty when it does not close.
QStringView takeUnit(QStringView &text) {
    const QStringView unit = text.first(std::max(skipUnit(text, 0, int(text.size())), 0));
    text = text.sliced(unit.size());
    return unit;
}

/// `(c)::text = ANY ((ARRAY['a'::character varying, …])::text[])` gives `c IN ('a', …)`.
std::optional<QString> asValueList(QStringView sql, const Table &table) {
    if (!sql.startsWith(u'('))
        return std::nullopt;
    const QStringView subject = takeUnit(sql).mid(1);
    const bool isIn = takePrefix(sql, u"::text = ANY ((ARRAY[");
    if (subject.isEmpty() || (!isIn && !takePrefix(sql, u"::text <> ALL ((ARRAY[")))
        return std::nullopt;
    QStringList values;
    do {
        const QStringView value = sql.startsWith(u'\'') ? takeUnit(sql) : QStringView();
        if (value.isEmpty() || !takePrefix(sql, u"::character varying"))
            return std::nullopt;
        values << value.toString();
    } while (takePrefix(sql, u", "));
    const Column *column = table.column(readName(subject.chopped(1)).value_or(QString()));
    if (sql != u"])::text[])" || values.size() < 2 || !column || !column->type.sql.startsWith(u"character varying"))
        return std::nullopt;
    return (isIn ? u"%1 IN (%2)"_s : u"%1 NOT IN (%2)"_s).arg(subject.chopped(1), values.join(u", "_s));
}

} // namespace

QString unionOfCheck(const Constraint &check, const Column &column) {
    const QString &sql = check.expression.sql;
    QString frame; // the SQL without its strings, quotes, brackets and spaces
    QStringList values;
    for (int at = 0; at < sql.size(); ++at) {
        const int end = sql[at] == u'\'' ? skipUnit(sql, at, int(sql.size())) : -1;
        if (end > 0) {
            values << stringLiteral(sql.sliced(at + 1, end - at - 2).replace(u"''"_s, u"'"_s));
            at = end - 1;
        } else if (!QStringView(u"\"()[], ").contains(sql[at])) {
            frame += sql[at];
        }
    }
    const bool isList =
        frame == column.name + u"IN"_s || frame == column.name + u"=ANYARRAY"_s + u"::text"_s.repeated(values.size());
    const bool fits = column.type.kind == SqlType::Kind::Text && check.validated && values.removeDuplicates() == 0;
    const QString fallback = column.defaultValue.sql.section(u"::"_s, 0, 0);
    return isList && fits && (!fallback.startsWith(u'\'') || sql.contains(fallback)) ? values.join(u" | "_s)
                                                                                     : QString();
}

QString withValueLists(const QString &condition, const Table &table) {
    if (!condition.contains(u"((ARRAY["))
        return condition;
    if (const std::optional<QString> list = asValueList(condition, table))
        return *list;
    QString text;
    for (QStringView rest = condition; !rest.isEmpty();) {
        const QStringView unit = takeUnit(rest);
        if (unit.isEmpty())
            return condition;
        const bool isGroup = unit.startsWith(u'(') && unit.endsWith(u')');
        text += isGroup ? u'(' + withValueLists(unit.sliced(1).chopped(1).toString(), table) + u')' : unit.toString();
    }
    return text;
}

} // namespace mortise::writing
