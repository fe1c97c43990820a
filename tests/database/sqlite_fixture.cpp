#include "tests/database/sqlite_fixture.h"

#include "core/base/tr.h"
#include "core/language/reader.h"
#include "core/model/sql_text.h"
#include "core/plan/planner.h"
#include "core/project/engines.h"

#include <QTest>

namespace mortise::test {

void addRouteRows() {
    QTest::addColumn<Route>("route");
    QTest::newRow("apply") << Route::Apply;
    QTest::newRow("script") << Route::Script;
}

Schema schemaFromText(const QString &text, const QString &dialect) {
    const ReadResult result = readSchema(text, u"schema.ts"_s, {.syntaxes = {&dialectNamed(dialect).syntax()}});
    if (!result.schema)
        throw Error(result.diagnostics.first().toString() + u'\n' + text);
    return *result.schema;
}

qsizetype rebuildsIn(const Plan &plan) {
    return std::ranges::count_if(plan.steps, [](const Step &step) { return step.sql.startsWith(u"INSERT OR ABORT"); });
}

Plan SqliteFixture::plan(const QString &schema, const PlanOptions &options) const {
    Session session(url(), {.readOnly = true});
    Plan made = session.plan(schemaFromText(schema), options);
    session.preflight(made);
    return made;
}

Plan SqliteFixture::migrate(const QString &schema, Route route, const PlanOptions &options) {
    const Plan made = plan(schema, options);
    if (!made.blockers.isEmpty())
        throw Error(made.blockers.first().message);
    if (route == Route::Apply) {
        const Outcome outcome = Session(url()).apply(made, {.confirmDestroy = true});
        if (!outcome.ok())
            throw Error(outcome.report(made.steps));
    } else {
        const QString script = u"PRAGMA foreign_keys = ON;\n"_s + exportScript(made, dialectOf(url()));
        if (const ProgramResult result = runScript(script); result.status != 0)
            throw Error(result.err + script);
        const QString once = dump();
        runScript(script);
        if (dump() != once)
            throw Error(u"The second run changed the database:\n"_s + script);
    }
    if (const Plan next = plan(schema, options); !next.isEmpty())
        throw Error(u"The second plan is not empty:\n"_s + exportScript(next, dialectOf(url())));
    if (const QString verdict = value(u"PRAGMA integrity_check"_s); verdict != u"ok")
        throw Error(verdict);
    return made;
}

Outcome SqliteFixture::applyInBatches(const QString &schema, int size, const std::function<bool(int)> &afterBatch,
                                      const PlanOptions &options) const {
    const CancelToken token;
    Session session(url(), {.cancel = token});
    int batches = 0;
    return session.apply(session.plan(schemaFromText(schema), options),
                         {.pace = {.batchSize = size}, .confirmDestroy = true}, [&](const Progress &progress) {
                             if (progress.kind == Progress::Kind::Filling && !afterBatch(++batches))
                                 token.cancel();
                         });
}

QStringList SqliteFixture::helpers() {
    return rows(u"SELECT name FROM sqlite_schema WHERE name GLOB '_mortise_*fill*'"_s);
}

Plan SqliteFixture::goBack(const Plan &forward) const {
    const Dialect &dialect = dialectNamed(u"sqlite"_s);
    Plan back = reversePlan(dialect, forward);
    if (!back.blockers.isEmpty())
        throw Error(back.blockers.first().message);
    if (const ProgramResult result = runScript(exportScript(back, dialect)); result.status != 0)
        throw Error(result.err);
    return back;
}

Blocker SqliteFixture::blocker(const QString &schema, const PlanOptions &options) const {
    const Plan made = plan(schema, options);
    if (made.blockers.size() != 1)
        throw Error(u"Expected one blocker:\n"_s + exportScript(made, dialectOf(url())));
    return made.blockers.first();
}

bool SqliteFixture::accepts(const QString &sql) {
    try {
        execute(sql);
        return true;
    } catch (const Error &) {
        return false;
    }
}

QString SqliteFixture::definition(const QString &name) {
    return value(u"SELECT sql FROM sqlite_schema WHERE name = "_s + literal(name));
}

QString SqliteFixture::dump() const {
    QStringList lines = runScript(u".dump --preserve-rowids"_s).out.split(u'\n');
    lines.sort();
    return lines.join(u'\n');
}

} // namespace mortise::test
