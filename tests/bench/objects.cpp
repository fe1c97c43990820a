#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/bench/harness.h"
#include "tests/bench/round_trips.h"
#include "tests/bench/wide_schema.h"

#include <QTemporaryDir>

namespace mortise::bench {
namespace {

struct ObjectFigures {
    QList<Measurement> times; ///< by hand, imported, pg_dump
    qint64 roundTrips = 0;
};

ObjectFigures measureObjects(int count, const Options &options) {
    printProgress(u"Creating and planning %1 tables, views and functions"_s.arg(countText(count)));
    postgres::LocalCluster cluster(test::testClusterOptions());
    const QString url = cluster.url();
    const QTemporaryDir folder;
    writeTextFile(folder.filePath(u"schema.ts"_s), wideSchema(count) + wideObjects(count));
    const auto plan = [&](const QString &file, const QString &address) {
        return measureMortise({u"plan"_s, u"--exit-code"_s, u"--schema"_s, file, u"--db"_s, address}, folder.path());
    };
    measureMortise({u"apply"_s, u"--yes"_s, u"--db"_s, url}, folder.path());
    measureMortise({u"import"_s, u"--all"_s, u"--out"_s, u"imported.ts"_s, u"--db"_s, url}, folder.path());
    cluster.execute(u"VACUUM ANALYZE"_s);

    const qint64 roundTrips = countRoundTrips(cluster.folder(), [&](const QString &relay) {
        plan(u"schema.ts"_s, u"host=%1 port=5432 user=postgres dbname=postgres"_s.arg(relay));
    });
    return {medians(options.runs,
                    {[&] { return plan(u"schema.ts"_s, url); }, [&] { return plan(u"imported.ts"_s, url); },
                     [&] { return measure(cluster.clientProgram(u"pg_dump"_s), {u"--schema-only"_s, url}); }}),
            roundTrips};
}

void benchmarkObjects(const Options &options) {
    const int count = options.quick ? 20 : 1000;
    const ObjectFigures small = measureObjects(count / 10, options);
    const ObjectFigures large = measureObjects(count, options);

    printHeading(u"Planning with declared objects"_s);
    const QStringList labels{u"`mortise plan`, objects written by hand"_s, u"`mortise plan`, objects as imported"_s,
                             u"`pg_dump --schema-only`"_s};
    QList<QStringList> rows{{u"Tables, views and functions, each"_s, countText(count / 10), countText(count)}};
    for (qsizetype row = 0; row < labels.size(); ++row)
        rows << QStringList{labels[row], secondsText(small.times[row].seconds), secondsText(large.times[row].seconds)};
    rows << QStringList{u"Round trips, objects written by hand"_s, countText(small.roundTrips),
                        countText(large.roundTrips)};
    printTable(rows);
    for (const qsizetype row : {0, 1}) {
        const double ratio = large.times[row].seconds / large.times.last().seconds;
        printTarget(labels[row] + u", beside `pg_dump`, at most 1×"_s, ratioText(ratio), ratio <= 1);
    }
    printTarget(u"Round trips for ten times the objects, the same"_s, countText(large.roundTrips),
                large.roundTrips == small.roundTrips);
}

MORTISE_BENCHMARK("objects", benchmarkObjects);

} // namespace
} // namespace mortise::bench
