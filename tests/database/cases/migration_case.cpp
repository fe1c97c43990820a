#include "tests/database/cases/migration_case.h"

#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/support/paths.h"

#include <QDir>
#include <QRegularExpression>

namespace mortise::test {

MigrationCase::MigrationCase(const Cell &cell) : m_cell(cell), m_folder(sourcePath(u"tests/cases/"_s + cell.caseName)) {
    static const QRegularExpression knownFile(
        uR"(^(case\.txt|schema\.ts|before\.ts|(before|after)(\.postgres|\.sqlite)?\.sql)$)"_s);
    for (const QString &name : QDir(m_folder).entryList(QDir::Files)) {
        if (!name.contains(knownFile))
            throw Error(u"%1 holds the unknown file %2"_s.arg(m_folder, name));
    }
    for (const QString &line : file(u"case.txt"_s).split(u'\n', Qt::SkipEmptyParts)) {
        if (!line.startsWith(u'#'))
            readLine(line);
    }
}

void MigrationCase::readLine(const QString &line) {
    static const QStringList tags =
        surroundingsOn(Engine::Postgres) + routesOn(Engine::Postgres) + QStringList{u"postgres"_s, u"sqlite"_s};
    static const QRegularExpression knownLine(
        u"^((?:(?:%1) )*)(engines|prune|rename|backfill|batch-size|ignore|unchanged|refused|offenders|sample|sql|"
        "no-sql|warning|undeclared|suggests|query|accepts|rejects|random|other-names|one-way|since|skip)(?:: (.*))?$"_s
            .arg(tags.join(u'|')));
    const QRegularExpressionMatch match = knownLine.match(line);
    if (!match.hasMatch())
        throw Error(u"%1/case.txt has the unknown line '%2'"_s.arg(m_folder, line));
    const QStringList wanted = match.captured(1).split(u' ', Qt::SkipEmptyParts);
    if (std::ranges::all_of(wanted, [&](const QString &tag) { return m_cell.tags().contains(tag); }))
        m_lines[match.captured(2)] << match.captured(3);
}

bool MigrationCase::appliesToEngine() const {
    return !has(u"engines"_s) || values(u"engines"_s).first().contains(engineName(m_cell.engine));
}

Names MigrationCase::names() const {
    return has(u"other-names"_s) ? Names::Hidden : Names::Shown;
}

PlanOptions MigrationCase::options() const {
    PlanOptions options{
        .diff = {.prune = has(u"prune"_s), .ignore = values(u"ignore"_s), .renames = values(u"rename"_s)}};
    for (const QString &backfill : values(u"backfill"_s))
        options.backfills.insert(backfill.section(u'=', 0, 0), backfill.section(u'=', 1));
    if (has(u"batch-size"_s))
        options.pace.batchSize = values(u"batch-size"_s).first().toInt();
    return options;
}

QStringList MigrationCase::arguments() const {
    QStringList arguments;
    if (has(u"prune"_s))
        arguments << u"--prune"_s;
    for (const QString &option : {u"rename"_s, u"backfill"_s, u"batch-size"_s}) {
        for (const QString &value : values(option))
            arguments << u"--"_s + option << value;
    }
    return arguments;
}

QString MigrationCase::file(const QString &name) const {
    const QString path = m_folder + u'/' + name;
    return QFile::exists(path) ? readTextFile(path).text : QString();
}

QString MigrationCase::sqlFile(const QString &stem) const {
    const QString own = file(u"%1.%2.sql"_s.arg(stem, engineName(m_cell.engine)));
    return own.isEmpty() ? file(stem + u".sql"_s) : own;
}

} // namespace mortise::test
