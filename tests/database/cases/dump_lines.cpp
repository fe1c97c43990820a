#include "tests/database/cases/dump_lines.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace mortise::test {
namespace {

constexpr QStringView dumpedName = uR"((?:"(?:[^"]|"")+"|[^\s".;]+))";

/// No file can declare the name of a partition's index. Another namespace may have one of the same name, which stays.
void hidePartitionIndexNames(QStringList &entries) {
    static const QRegularExpression attached(uR"(ALTER INDEX .* ATTACH PARTITION (%1)\.(%1);)"_s.arg(dumpedName));
    for (const QRegularExpressionMatch &match : attached.globalMatch(entries.join(u'\n'))) {
        const QRegularExpression name(uR"((?<=[ .])%1(?=[ ;\n]))"_s.arg(QRegularExpression::escape(match.captured(2))));
        const QString inNamespace = u"; Schema: %1;"_s.arg(match.captured(1).remove(u'"'));
        for (QString &entry : entries) {
            if (entry.contains(inNamespace))
                entry.replace(name, u"(any)"_s);
        }
    }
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
    static const QRegularExpression namedNotNull(uR"(CONSTRAINT %1 (?=NOT NULL))"_s.arg(dumpedName));
    dump.remove(namedNotNull); // no file can declare that name either
    const QString objects = dump.section(u"\n--\n-- PostgreSQL database dump complete"_s, 0, 0);
    QStringList entries = objects.split(u"\n--\n-- Name: "_s).mid(1);
    hidePartitionIndexNames(entries);
    if (names == Names::Hidden)
        entries.replaceInStrings(named, uR"(\1)"_s);
    QStringList lines;
    for (const QString &entry : std::as_const(entries))
        lines << entryLines(entry);
    return lines;
}

} // namespace mortise::test
