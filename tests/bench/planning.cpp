#include "core/base/error.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/bench/harness.h"
#include "tests/bench/round_trips.h"
#include "tests/bench/wide_schema.h"

#include <QDir>
#include <QTemporaryDir>

namespace mortise::bench {
namespace {

struct PlanningFigures {
    int tables = 0;
    Measurement create;
    Measurement plan;
    Measurement floor;
    std::optional<Measurement> dump;
    qint64 roundTrips = 0;
};

/// The least that any tool must ask: the columns, the indexes and the constraints, in bulk.
QStringList catalogFloorArguments(const QString &url) {
    const QString inPublic = u"c.relnamespace = 'public'::regnamespace AND c.relkind = 'r'"_s;
    return {u"-XAt"_s,
            u"--command=SELECT c.relname, a.attname, format_type(a.atttypid, a.atttypmod), a.attnotnull, "
            "pg_get_expr(d.adbin, d.adrelid) FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid "
            "LEFT JOIN pg_attrdef d ON d.adrelid = c.oid AND d.adnum = a.attnum WHERE a.attnum > 0 AND "_s +
                inPublic,
            u"--command=SELECT c.relname, pg_get_indexdef(i.indexrelid) FROM pg_class c "
            "JOIN pg_index i ON i.indrelid = c.oid WHERE "_s +
                inPublic,
            u"--command=SELECT c.relname, k.conname, pg_get_constraintdef(k.oid) FROM pg_class c "
            "JOIN pg_constraint k ON k.conrelid = c.oid WHERE "_s +
                inPublic,
            url};
}

PlanningFigures measurePlanning(int tables, const Options &options) {
    printProgress(u"Creating and planning %1 tables"_s.arg(countText(tables)));
    postgres::LocalCluster cluster(test::testClusterOptions());
    const QString url = cluster.url();
    const QTemporaryDir folder;
    writeTextFile(folder.filePath(u"schema.ts"_s), wideSchema(tables));
    const auto planAt = [&](const QString &address) {
        return measureMortise({u"plan"_s, u"--exit-code"_s, u"--db"_s, address}, folder.path());
    };

    PlanningFigures figures{.tables = tables};
    figures.create = measureMortise({u"apply"_s, u"--yes"_s, u"--db"_s, url}, folder.path());
    cluster.execute(u"VACUUM ANALYZE"_s);
    figures.roundTrips = countRoundTrips(cluster.folder(), [&](const QString &relay) {
        planAt(u"host=%1 port=5432 user=postgres dbname=postgres"_s.arg(relay));
    });

    const QString psql = cluster.clientProgram(u"psql"_s);
    const QString pgDump = cluster.clientProgram(u"pg_dump"_s);
    QList<std::function<Measurement()>> contenders{
        [&] { return planAt(url); },
        [&] { return measure(psql, catalogFloorArguments(url)); },
        [&] { return measure(pgDump, {u"--schema-only"_s, url}); },
    };
    try {
        contenders.last()();
    } catch (const Error &error) { // it locks every table at once
        if (!error.message.contains(u"max_locks_per_transaction"))
            throw;
        contenders.removeLast();
    }
    const QList<Measurement> results = medians(options.runs, contenders);
    figures.plan = results[0];
    figures.floor = results[1];
    if (results.size() > 2)
        figures.dump = results[2];
    return figures;
}

/// On a database that drizzle-kit made itself, so that it too has nothing to change.
Measurement measureDrizzle(const QString &modules, int tables, const Options &options) {
    printProgress(u"Running drizzle-kit on %1 tables"_s.arg(countText(tables)));
    const test::ScratchDatabase database(test::Engine::Postgres);
    const QTemporaryDir folder;
    QFile::link(modules, folder.filePath(u"node_modules"_s));
    writeTextFile(folder.filePath(u"schema.ts"_s), wideDrizzleSchema(tables));
    const auto push = [&] {
        return measure(modules + u"/.bin/drizzle-kit"_s,
                       {u"push"_s, u"--dialect=postgresql"_s, u"--schema=./schema.ts"_s, u"--url="_s + database.url()},
                       folder.path());
    };
    push();
    const Measurement result = medians(std::min(options.runs, 3), {push}).first();
    if (!result.output.contains(u"No changes detected"))
        throw Error(u"drizzle-kit did not find its own database unchanged:\n%1"_s.arg(result.output.right(2000)));
    return result;
}

void printPlanningTable(const QList<PlanningFigures> &sizes, const std::optional<Measurement> &drizzle) {
    QList<QStringList> rows{{u"Tables"_s},
                            {u"`mortise plan`"_s},
                            {u"Three bulk catalog queries in `psql` (the floor)"_s},
                            {u"`pg_dump --schema-only`"_s},
                            {u"`drizzle-kit push`"_s},
                            {u"Peak memory of `mortise plan`"_s},
                            {u"Round trips of `mortise plan`"_s},
                            {u"Creating them with `mortise apply`"_s}};
    for (const PlanningFigures &size : sizes) {
        const bool withDrizzle = drizzle && size.tables == sizes.first().tables;
        const QStringList cells{countText(size.tables),
                                secondsText(size.plan.seconds),
                                secondsText(size.floor.seconds),
                                size.dump ? secondsText(size.dump->seconds) : u"runs out of locks"_s,
                                withDrizzle ? secondsText(drizzle->seconds) : u"not run"_s,
                                megabytesText(size.plan.peakBytes),
                                countText(size.roundTrips),
                                secondsText(size.create.seconds)};
        for (qsizetype i = 0; i < cells.size(); ++i)
            rows[i] << cells[i];
    }
    printTable(rows);
}

void benchmarkPlanning(const Options &options) {
    QList<PlanningFigures> sizes;
    for (const int tables : options.quick ? QList<int>{2, 20, 200} : QList<int>{100, 1000, 10'000})
        sizes << measurePlanning(tables, options);
    const PlanningFigures &small = sizes[0];
    const PlanningFigures &medium = sizes[1];
    const PlanningFigures &large = sizes[2];
    std::optional<Measurement> drizzle;
    if (const QString modules = qEnvironmentVariable("MORTISE_BENCH_NODE_MODULES"); !modules.isEmpty())
        drizzle = measureDrizzle(modules, small.tables, options);

    printHeading(u"Planning with nothing to change"_s);
    test::ScratchDatabase probe(test::Engine::Postgres);
    printParagraph(u"Each table has 15 columns, a primary key, 3 more indexes, a check and a default. PostgreSQL %1 "
                   "runs on a Unix socket, with `max_locks_per_transaction` at %2 and `fsync` %3. Times are of the "
                   "whole process, as the median of %4 runs (at most 3 for drizzle-kit). A relay counts the round "
                   "trips, as the server's ReadyForQuery messages."_s.arg(
                       probe.value(u"SHOW server_version"_s).section(u' ', 0, 0),
                       probe.value(u"SHOW max_locks_per_transaction"_s), probe.value(u"SHOW fsync"_s),
                       QString::number(options.runs)));
    printPlanningTable(sizes, drizzle);

    const auto atMost = [](const QString &what, double ratio, int limit) {
        printTarget(u"%1, at most %2×"_s.arg(what, QString::number(limit)), ratioText(ratio), ratio <= limit);
    };
    const QString growth = u"%1 tables beside %2"_s.arg(countText(large.tables), countText(medium.tables));
    atMost(u"Time beside `pg_dump` on %1 tables (it is %2 the floor)"_s.arg(
               countText(medium.tables), ratioText(medium.plan.seconds / medium.floor.seconds)),
           medium.plan.seconds / medium.dump.value().seconds, 1);
    if (drizzle) {
        const double speed = drizzle->seconds / small.plan.seconds;
        printTarget(u"Speed beside `drizzle-kit` on %1 tables, at least 20×"_s.arg(countText(small.tables)),
                    ratioText(speed), speed >= 20);
    }
    atMost(u"Time for "_s + growth, large.plan.seconds / medium.plan.seconds, 12);
    atMost(u"Memory for "_s + growth, double(large.plan.peakBytes) / double(medium.plan.peakBytes), 12);
    atMost(u"Round trips for %1 tables beside %2"_s.arg(countText(large.tables), countText(small.tables)),
           double(large.roundTrips) / double(small.roundTrips), 1);
}

MORTISE_BENCHMARK("planning", benchmarkPlanning);

} // namespace
} // namespace mortise::bench
