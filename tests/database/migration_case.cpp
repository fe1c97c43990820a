#include "tests/database/migration_case.h"

#include "core/base/text_file.h"
#include "core/base/tr.h"

#include <QDir>
#include <QRegularExpression>

namespace mortise::test {

MigrationCase::MigrationCase(QString folder, Engine engine)
    : m_folder(std::move(folder)), m_engine(engine),
      m_engineName(engine == Engine::Postgres ? u"postgres"_s : u"sqlite"_s) {
    static const QRegularExpression knownFile(
        uR"(^(case\.txt|schema\.ts|before\.ts|(before|after)(\.postgres|\.sqlite)?\.sql)$)"_s);
    static const QRegularExpression knownLine(
        u"^(?:(postgres|sqlite) "
        u")?(engines|prune|rename|backfill|batch-size|ignore|unchanged|refused|offenders|sample|sql|no-sql|warning|"
        "undeclared|suggests|query|accepts|rejects|keeps-more|other-names|one-way)(?:: (.*))?$"_s);
    for (const QString &name : QDir(m_folder).entryList(QDir::Files)) {
        if (!name.contains(knownFile))
            throw Error(u"%1 holds the unknown file %2"_s.arg(m_folder, name));
    }
    for (const QString &line : file(u"case.txt"_s).split(u'\n', Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = knownLine.match(line);
        if (!match.hasMatch() && !line.startsWith(u'#'))
            throw Error(u"%1/case.txt has the unknown line '%2'"_s.arg(m_folder, line));
        if (match.hasMatch() && (match.captured(1).isEmpty() || match.captured(1) == m_engineName))
            m_lines[match.captured(2)] << match.captured(3);
    }
}

QString MigrationCase::file(const QString &name) const {
    const QString path = m_folder + u'/' + name;
    return QFile::exists(path) ? readTextFile(path).text : QString();
}

QString MigrationCase::sqlFile(const QString &stem) const {
    const QString own = file(u"%1.%2.sql"_s.arg(stem, m_engineName));
    return own.isEmpty() ? file(stem + u".sql"_s) : own;
}

bool MigrationCase::appliesToEngine() const {
    return !has(u"engines"_s) || values(u"engines"_s).first().contains(m_engineName);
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

Names MigrationCase::names() const {
    return has(u"other-names"_s) ? Names::Hidden : Names::Shown;
}

std::unique_ptr<ScratchDatabase> MigrationCase::startingDatabase() const {
    auto database = std::make_unique<ScratchDatabase>(m_engine);
    if (const QString schema = file(u"before.ts"_s); !schema.isEmpty())
        applySchema(*database, schema);
    if (const QString sql = sqlFile(u"before"_s); !sql.isEmpty())
        database->execute(sql);
    return database;
}

std::optional<QStringList> MigrationCase::expectedCatalog() const {
    if (has(u"keeps-more"_s))
        return std::nullopt;
    const QString sql = sqlFile(u"after"_s);
    ScratchDatabase direct(m_engine, sql);
    if (sql.isEmpty())
        applySchema(direct, schema());
    return direct.catalog(names());
}

} // namespace mortise::test
