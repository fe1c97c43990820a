#include "tests/faults/halting_run.h"

#include "core/base/tr.h"
#include "core/history/history.h"
#include "core/project/engines.h"
#include "tests/faults/scenario.h"

#include <QDir>
#include <QTextStream>

namespace mortise::test {

int runAndHalt(const QStringList &arguments) {
    const QString database = arguments.value(1);
    const int haltAt = arguments.value(2).toInt();
    int passed = 0;
    const ProgressSink progress = [&](const Progress &event) {
        // A step starts where the one before it finished or committed.
        const bool isBoundary = event.kind == Progress::Kind::Finished || event.kind == Progress::Kind::Committed ||
                                event.kind == Progress::Kind::Filling || passed == 0;
        if (isBoundary && ++passed == haltAt) {
            QTextStream(stdout) << "halted\n";
            QTextStream(stdin).readAll();
        }
    };
    const RunOptions options{.pace = {.batchSize = scenarioBatchSize}, .confirmDestroy = true};
    try {
        Session session(database);
        if (arguments.value(0) == u"migrate") {
            const HistoryOutcome outcome =
                History(&session, {.folder = QDir::currentPath()}, {.progress = progress}).migrate({options});
            if (!outcome.ok())
                throw Error(outcome.report());
        } else {
            const ReadResult read = readSchemaFile(u"schema.ts"_s, {.syntaxes = syntaxesFor(database)});
            const Plan plan = session.plan(read.schema.value());
            if (const Outcome outcome = session.apply(plan, options, progress); !outcome.ok())
                throw Error(outcome.report(plan.steps));
        }
    } catch (const Error &error) {
        QTextStream(stderr) << error.text() << '\n';
        return 1;
    }
    QTextStream(stdout) << passed << '\n';
    return 0;
}

} // namespace mortise::test
