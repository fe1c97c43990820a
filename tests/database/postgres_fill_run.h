#pragma once

#include "core/base/tr.h"
#include "tests/support/planning.h"

namespace mortise::test {

inline QString numbersSql(int rows) {
    return u"CREATE TABLE numbers (id bigint PRIMARY KEY, n bigint NOT NULL); INSERT INTO numbers SELECT i, i FROM generate_series(1, %1) i;"_s
        .arg(rows);
}

inline QString numbersSchema(const QString &expression = u"n * 2"_s) {
    return u"interface Number {\n  id: number // @noDefault\n  n: number\n  twice: number // @backfill(%1)\n}\n"_s.arg(
        expression);
}

struct FillRun {
    FillRun(const ScratchDatabase &database, const QString &schema, const PlanOptions &options = {})
        : session(database.url()), plan(session.plan(schemaFor(database, schema), options)) {
        session.setCancelToken(token);
    }

    Outcome apply(const Pace &pace, const std::function<void(const FillProgress &)> &onFill = {}) {
        return session.apply(plan, {.pace = pace, .confirmDestroy = true}, [&](const Progress &progress) {
            if (progress.kind == Progress::Kind::Filling && onFill)
                onFill(progress.fill);
        });
    }

    /// Stops after one batch, in the long pause that follows it.
    Outcome applyOneBatch() {
        return apply({.batchSize = 100, .pause = std::chrono::minutes(1)}, [&](const FillProgress &fill) {
            if (fill.rowsDone > 0)
                token.cancel();
        });
    }

    CancelToken token;
    Session session;
    Plan plan;
};

} // namespace mortise::test

#define VERIFY_DONE(run, outcome)                                                                                      \
    do {                                                                                                               \
        const Outcome checked = (outcome);                                                                             \
        QVERIFY2(checked.ok(), qPrintable(checked.report((run).plan.steps)));                                          \
    } while (false)
