#include "tests/support/planning.h"

#include "core/base/tr.h"
#include "core/language/reader.h"
#include "core/project/engines.h"

namespace mortise::test {

Schema schemaFor(const ScratchDatabase &database, const QString &text) {
    const ReadResult read = readSchema(text, u"schema.ts"_s, {.syntaxes = syntaxesFor(database.url())});
    if (read.schema)
        return *read.schema;
    QStringList messages;
    for (const Diagnostic &diagnostic : read.diagnostics)
        messages << diagnostic.toString();
    throw Error(messages.join(u'\n'));
}

Plan planFor(const ScratchDatabase &database, const QString &text, const PlanOptions &options) {
    Session session(database.url(), {.readOnly = true});
    Plan plan = session.plan(schemaFor(database, text), options);
    session.preflight(plan);
    return plan;
}

void applySchema(const ScratchDatabase &database, const QString &text, const PlanOptions &options) {
    Session session(database.url());
    Plan plan = session.plan(schemaFor(database, text), options);
    session.preflight(plan);
    const Outcome outcome = session.apply(plan, {.pace = options.pace, .confirmDestroy = true});
    if (!outcome.ok())
        throw Error(outcome.report(plan.steps));
}

QString sqlOf(const Plan &plan) {
    QStringList statements;
    for (const Step &step : plan.steps)
        statements << step.sql;
    return statements.join(u";\n"_s);
}

} // namespace mortise::test
