#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/bench/harness.h"
#include "tests/bench/wide_schema.h"
#include "tests/support/paths.h"

#include <QDateTime>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace mortise::bench {
namespace {

void benchmarkStudio(const Options &options) {
    const int tables = options.quick ? 40 : 1000;
    printProgress(u"Driving the studio on %1 tables"_s.arg(countText(tables)));
    const postgres::LocalCluster cluster(test::testClusterOptions());
    const QTemporaryDir folder;
    writeTextFile(folder.filePath(u"schema.ts"_s), wideSchema(tables));
    measureMortise({u"apply"_s, u"--yes"_s, u"--db"_s, cluster.url()}, folder.path());
    cluster.execute(u"VACUUM ANALYZE"_s);

    const qint64 startedAt = QDateTime::currentMSecsSinceEpoch();
    const Measurement run = measure(test::programPath(u"mortise-studio-bench"_s), {folder.path(), cluster.url()});
    QJsonObject figures =
        QJsonDocument::fromJson(run.output.mid(run.output.indexOf(u"{\"")).section(u'\n', 0, 0).toUtf8()).object();
    figures[u"start"] = figures.value(u"diffShownAt").toInteger() - startedAt;

    printHeading(u"The studio"_s);
    printParagraph(
        u"The real window at 1920×1080, on PostgreSQL with %1 tables of 15 columns. Seven fields are typed at 11 keys "
        u"a second. "
        "Then a column is added to every table and applied, and the diagram is panned."_s.arg(countText(tables)));
    const auto target = [&](const QString &what, const QString &key, int limit) {
        const double measured = figures.value(key).toDouble(-1);
        printTarget(what.arg(limit), u"%1 ms"_s.arg(measured, 0, 'f', 0), measured >= 0 && measured <= limit);
    };
    target(u"The diff shows within %1 ms of starting"_s, u"start"_s, 1500);
    target(u"The diff follows the last key of an edit within %1 ms (median)"_s, u"follow"_s, 150);
    target(u"While typing, the window never stalls for more than %1 ms"_s, u"typingStall"_s, 50);
    target(u"While applying, the window never stalls for more than %1 ms"_s, u"applyStall"_s, 50);
    target(u"A frame of a pan across the diagram takes at most %1 ms (median)"_s, u"frame"_s, 16);
    target(u"No frame of that pan takes more than %1 ms"_s, u"worstFrame"_s, 50);
    printTarget(u"Memory stays under 300 MB"_s, megabytesText(run.peakBytes), run.peakBytes < 300'000'000);
}

} // namespace

MORTISE_BENCHMARK("studio", benchmarkStudio);

} // namespace mortise::bench
