#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/bench/harness.h"
#include "tests/bench/wide_schema.h"

#include <QTemporaryDir>

namespace mortise::bench {
namespace {

QString tenStatementsFor(int tables) {
    QString sql;
    for (int number = 1; number <= tables; ++number)
        sql += uR"(ALTER TABLE item%1 ADD COLUMN slug text;
UPDATE item%1 SET slug = lower(name) WHERE slug IS NULL;
ALTER TABLE item%1 ALTER COLUMN slug SET NOT NULL;
CREATE UNIQUE INDEX item%1_slug ON item%1 (slug);
ALTER TABLE item%1 ALTER COLUMN price TYPE numeric(14, 2);
ALTER TABLE item%1 ADD CONSTRAINT item%1_owned FOREIGN KEY (owner) REFERENCES item1;
ALTER TABLE item%1 ADD CHECK (weight > 0);
ALTER TABLE item%1 RENAME COLUMN city TO town;
ALTER TABLE item%1 DROP COLUMN rating;
CREATE VIEW open%1 AS SELECT id, town FROM item%1 WHERE active;
)"_s.arg(number);
    return sql;
}

void benchmarkReviewSpeed(const Options &options) {
    const int tables = options.quick ? 20 : 1000;
    printProgress(u"Reviewing 100 statements against %1 tables"_s.arg(countText(tables)));
    postgres::LocalCluster cluster(test::testClusterOptions());
    const QTemporaryDir folder;
    writeTextFile(folder.filePath(u"schema.ts"_s), wideSchema(tables));
    writeTextFile(folder.filePath(u"change.sql"_s), tenStatementsFor(10));
    const auto run = [&](const QStringList &arguments) {
        return measureMortise(arguments + QStringList{u"--db"_s, cluster.url()}, folder.path());
    };
    run({u"apply"_s, u"--yes"_s});
    cluster.execute(u"VACUUM ANALYZE"_s);
    const QList<Measurement> times =
        medians(options.runs, {[&] { return run({u"review"_s, u"change.sql"_s, u"--no-preflight"_s}); },
                               [&] { return run({u"plan"_s, u"--exit-code"_s}); }});

    printHeading(u"Reviewing 100 statements against %1 tables"_s.arg(countText(tables)));
    printTable({{u"Command"_s, u"Time"_s},
                {u"`mortise review --no-preflight`"_s, secondsText(times[0].seconds)},
                {u"`mortise plan`, with nothing to do"_s, secondsText(times[1].seconds)}});
    const double ratio = times[0].seconds / times[1].seconds;
    printTarget(u"The review beside the plan, at most 2×"_s, ratioText(ratio), ratio <= 2);
}

MORTISE_BENCHMARK("review-speed", benchmarkReviewSpeed);

} // namespace
} // namespace mortise::bench
