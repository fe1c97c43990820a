#include "tests/database/cases/dump_lines.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace mortise::test {
namespace {

constexpr QStringView dumpedName = uR"((?:"(?:[^"]|"")+"|[^\s".;]+))";

/// No file can declare the name of a partition's index, or that of a NOT NULL.
void hideUndeclarableNames(QString &dump) {
    static const QRegularExpression attached(uR"(ALTER INDEX .* ATTACH PARTITION %1\.(%1);)"_s.arg(dumpedName));
    static const QRegularExpression notNull(uR"(CONSTRAINT %1 (?=NOT NULL))"_s.arg(dumpedName));
    const QString original = dump;
    for (const QRegularExpressionMatch &match : attached.globalMatch(original))
        dump.replace(
            QRegularExpression(uR"((?<=[ .])%1(?=[ ;\n]))"_s.arg(QRegularExpression::escape(match.captured(1)))),
            u"(any)"_s);
    dump.remove(notNull);
}

QStringList entryLines(const QString &entry) {
    static const QRegularExpression tableStart(uR"(^CREATE (\w+ )?TABLE .* \($)"_s);
    QStringList lines;
    QString table;
    // Of the header, only the tablespace is said nowhere else.
    QString rest = entry.section(u'\n', 0, 0).section(u"; Tablespace"_s, 1);
    for (const QString &line : entry.split(u'\n').mid(2)) {
        if (line.startsWith(u')'))
            table.clear();
        if (!table.isEmpty())
            lines << table + (line.endsWith(u',') ? line.chopped(1) : line).trimmed();
        else if (!line.startsWith(u"SET default_tablespace") && line != u"SET default_table_access_method = heap;")
            rest += u' ' + line;
        if (line.contains(tableStart))
            table = line;
    }
    return lines << rest.simplified();
}

} // namespace

QStringList dumpLines(QString dump, Names names) {
    static const QRegularExpression named(uR"(\b(CONSTRAINT|INDEX) %1)"_s.arg(dumpedName));
    hideUndeclarableNames(dump);
    if (names == Names::Hidden)
        dump.replace(named, uR"(\1)"_s);
    QStringList lines;
    const QString objects = dump.section(u"\n--\n-- PostgreSQL database dump complete"_s, 0, 0);
    for (const QString &entry : objects.split(u"\n--\n-- Name: "_s).mid(1))
        lines << entryLines(entry);
    return lines;
}

} // namespace mortise::test
