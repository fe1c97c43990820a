#include "tests/database/cases/case_lines.h"

#include "core/base/tr.h"
#include "tests/database/cases/require.h"

namespace mortise::test {
namespace {

QString sampleLine(const Row &row) {
    QStringList values;
    for (const Value &value : row)
        values << value.value_or(u"NULL"_s);
    return values.join(u'|');
}

void requireAmong(const QString &text, const QStringList &lines) {
    require(!lines.filter(text).isEmpty(), u"'%1' is not in:\n%2"_s.arg(text, lines.join(u'\n')));
}

} // namespace

void checkPlanLines(const MigrationCase &given, const Plan &plan) {
    const QString sql = sqlOf(plan);
    for (const QString &text : given.values(u"sql"_s))
        requireAmong(text, {sql});
    for (const QString &text : given.values(u"no-sql"_s))
        require(!sql.contains(text), text + u" is in:\n"_s + sql);
    for (const QString &text : given.values(u"warning"_s))
        requireAmong(text, plan.warnings);
    QStringList listed;
    for (const Undeclared &undeclared : plan.diff.undeclared)
        listed << undeclared.object.toString();
    for (const Rename &rename : plan.diff.suggestions)
        listed << rename.toString();
    for (const QString &name : given.values(u"undeclared"_s) + given.values(u"suggests"_s))
        require(listed.contains(name), u"The plan lists no %1, but: %2"_s.arg(name, listed.join(u' ')));
}

void checkBlockerLines(const MigrationCase &given, const Plan &plan, ScratchDatabase &database) {
    QStringList messages;
    for (const Blocker &blocker : plan.blockers)
        messages << blocker.message;
    const QStringList expected = given.values(u"refused"_s);
    for (const QString &text : expected)
        requireAmong(text, messages);
    const Blocker &blocker = plan.blockers.at(messages.indexOf(messages.filter(expected.first()).first()));
    for (const QString &count : given.values(u"offenders"_s)) {
        requireSame(u"The count of offenders"_s, {QString::number(blocker.count)}, {count});
        const ProgramResult listed = database.runScript(blocker.query + u';');
        require(listed.status == 0, listed.err);
        if (blocker.query.startsWith(u"SELECT"))
            requireSame(u"The count of listed offenders"_s, {QString::number(database.rows(blocker.query).size())},
                        {count});
    }
    QStringList samples;
    for (const Row &row : blocker.sample.rows)
        samples << sampleLine(row);
    for (const QString &row : given.values(u"sample"_s))
        require(samples.contains(row), u"The sample lacks %1:\n%2"_s.arg(row, samples.join(u'\n')));
}

void checkQueryLines(const MigrationCase &given, ScratchDatabase &database) {
    for (const QString &line : given.values(u"query"_s)) {
        const QString query = line.section(u" => "_s, 0, 0);
        requireSame(query, {database.rows(query).join(u"; "_s)}, {line.section(u" => "_s, 1)});
    }
}

void checkStatementLines(const MigrationCase &given, ScratchDatabase &database) {
    if (database.engine() == Engine::Sqlite)
        database.execute(u"PRAGMA foreign_keys = ON"_s);
    for (const QString &statement : given.values(u"accepts"_s))
        database.execute(statement);
    for (const QString &statement : given.values(u"rejects"_s)) {
        QString message;
        try {
            database.execute(statement);
        } catch (const Error &error) {
            message = error.text();
        }
        require(message.contains(u"constraint") || message.contains(u"invalid input") || message.contains(u"too long"),
                u"No rule rejects %1: %2"_s.arg(statement, message));
    }
}

} // namespace mortise::test
