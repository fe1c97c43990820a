#pragma once

#include "core/base/tr.h"
#include "core/plan/script.h"
#include "tests/support/history_project.h"
#include "tests/support/planning.h"

#include <QTest>

namespace mortise::test {

inline void addPostgresRouteRows() {
    QTest::addColumn<QString>("route");
    for (const char *route : {"apply", "script", "migrate", "migration in psql"})
        QTest::newRow(route) << QString::fromLatin1(route);
}

inline void runScriptOrThrow(const ScratchDatabase &database, const QString &script) {
    if (const ProgramResult result = database.runScript(script); result.status != 0)
        throw Error(result.err);
}

inline QString scriptFor(const ScratchDatabase &database, const QString &schema, const PlanOptions &options = {}) {
    return exportScript(planFor(database, schema, options), Session(database.url()).dialect());
}

/// Brings `target` to the schema by the test row's route. A script or a migration is made from another database,
/// which has only `setup`.
inline void changeByRoute(const ScratchDatabase &target, const QString &setup, const QString &schema) {
    QFETCH(QString, route);
    if (route == u"apply") {
        applySchema(target, schema);
        return;
    }
    const HistoryProject project(Engine::Postgres, setup);
    if (route == u"script") {
        const QString script = scriptFor(project.database, schema);
        runScriptOrThrow(target, script);
        runScriptOrThrow(target, script);
        return;
    }
    const auto succeed = [](const ProgramResult &result) {
        if (const QString mismatch = mismatchOf(result, 0); !mismatch.isEmpty())
            throw Error(mismatch);
    };
    project.write(u"schema.ts"_s, schema);
    succeed(project.run(u"new change"_s));
    if (route == u"migrate")
        succeed(project.runOn(target, u"migrate --confirm-destroy"_s));
    else
        runScriptOrThrow(target, project.read(u"migrations/0001_change.up.sql"_s));
}

} // namespace mortise::test
