#include "core/base/error.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/bench/harness.h"
#include "tests/support/busy_client.h"

#include <QTemporaryDir>

#include <algorithm>

// Changes to one big table while a client updates random rows of it, on a server with its default settings.

namespace mortise::bench {
namespace {

using namespace std::chrono_literals;

enum class KeyKind { Bigint, RandomText };

struct LiveRun {
    Measurement work;
    test::BusyClient::Report client;
};

QString keyOfRow(KeyKind key, const QString &number) {
    return key == KeyKind::Bigint ? number : u"md5(%1::text)"_s.arg(number);
}

QString ordersSchema(KeyKind key, const QString &members) {
    return u"interface Shop {\n  id: number // @noDefault\n}\n"
           "interface Order {\n  id: %1 // @noDefault\n  code: string\n  total: number\n%2\n}\n"_s.arg(
               key == KeyKind::Bigint ? u"number"_s : u"string"_s, members);
}

class LiveTable {
public:
    LiveTable(KeyKind key, qint64 rows) : m_key(key), m_rows(rows), m_cluster(durableOptions()) {
        m_cluster.execute(u"CREATE DATABASE original"_s);
        m_cluster.execute(
            u"CREATE TABLE shops (id bigint PRIMARY KEY); INSERT INTO shops SELECT generate_series(0, 99); "
            "CREATE TABLE orders AS SELECT %1 AS id, md5((-i)::text) AS code, i % 1000 AS total, i % 100 AS shop_id "
            "FROM generate_series(1, %2::bigint) i; "
            "ALTER TABLE orders ADD PRIMARY KEY (id), ALTER code SET NOT NULL, ALTER total SET NOT NULL"_s.arg(
                keyOfRow(key, u"i"_s), QString::number(rows)),
            u"original"_s);
        m_cluster.execute(u"VACUUM ANALYZE"_s, u"original"_s);
    }

    /// `setUp` is not timed.
    LiveRun bySql(const QString &setUp, const QString &sql) {
        return onFreshCopy(
            [&](const QString &) { return Measurement{secondsOf([&] { m_cluster.execute(sql, u"copy"_s); })}; }, setUp);
    }

    /// `proof` is a query that must give true afterwards.
    LiveRun byMortise(const QString &members, const QString &proof) {
        const QTemporaryDir folder;
        writeTextFile(folder.filePath(u"schema.ts"_s), ordersSchema(m_key, members));
        const LiveRun run = onFreshCopy(
            [&](const QString &url) { return measureMortise({u"apply"_s, u"--yes"_s, u"--db"_s, url}, folder.path()); },
            {});
        if (test::postgresLink(m_cluster.url(u"copy"_s))->query(proof) != QList<QStringList>{{u"t"_s}})
            throw Error(u"The apply ended, but this does not hold: "_s + proof);
        return run;
    }

private:
    static postgres::ClusterOptions durableOptions() {
        postgres::ClusterOptions options = test::testClusterOptions();
        options.durable = true;
        return options;
    }

    LiveRun onFreshCopy(const std::function<Measurement(const QString &)> &work, const QString &setUp) {
        for (const QString &sql : {u"DROP DATABASE IF EXISTS copy WITH (FORCE)"_s,
                                   u"CREATE DATABASE copy TEMPLATE original"_s, u"CHECKPOINT"_s})
            m_cluster.execute(sql);
        if (!setUp.isEmpty())
            m_cluster.execute(setUp, u"copy"_s);
        const QString url = m_cluster.url(u"copy"_s);
        test::BusyClient client(
            url,
            [&](qint64 turn) {
                constexpr qint64 stride = 1'000'003; // a prime, so the rows are spread over the table
                return u"UPDATE orders SET total = total + 1 WHERE id = "_s +
                       keyOfRow(m_key, QString::number(1 + turn * stride * 7919 % m_rows));
            },
            5ms);
        const Measurement measured = work(url);
        return {measured, client.stop()};
    }

    KeyKind m_key;
    qint64 m_rows;
    postgres::LocalCluster m_cluster;
};

/// The run of median time, with the worst wait and every failure of them all.
LiveRun summarised(QList<LiveRun> runs) {
    std::ranges::sort(runs, {}, [](const LiveRun &run) { return run.work.seconds; });
    LiveRun result{runs[runs.size() / 2].work};
    for (const LiveRun &run : runs) {
        result.client.worstWait = std::max(result.client.worstWait, run.client.worstWait);
        result.client.failures += run.client.failures;
        result.work.peakBytes = std::max(result.work.peakBytes, run.work.peakBytes);
    }
    return result;
}

QString waitText(const LiveRun &run) {
    return countText(qRound64(run.client.worstWait.count() * 1000)) + u" ms"_s;
}

void printWriterTarget(const QString &label, const LiveRun &run, std::chrono::milliseconds limit) {
    printTarget(u"%1: no write fails, and none waits %2 ms"_s.arg(label, QString::number(limit.count())),
                u"%1 failed, worst wait %2"_s.arg(countText(run.client.failures.size()), waitText(run)),
                run.client.failures.isEmpty() && run.client.worstWait < limit);
}

struct BackfillFigures {
    QString label;
    LiveRun update;
    LiveRun mortise;
    double ratio() const { return mortise.work.seconds / update.work.seconds; }
};

BackfillFigures measureBackfill(KeyKind key, qint64 rows, int runs) {
    const QString label =
        u"%1 rows, %2 key"_s.arg(countText(rows), key == KeyKind::Bigint ? u"bigint"_s : u"random text"_s);
    printProgress(u"Filling "_s + label);
    LiveTable table(key, rows);
    QList<LiveRun> updates;
    QList<LiveRun> fills;
    for (int run = 0; run < runs; ++run) {
        updates << table.bySql(u"ALTER TABLE orders ADD region text"_s,
                               u"UPDATE orders SET region = upper(left(code, 2))"_s);
        fills << table.byMortise(u"  shopId?: number\n  region: string // @backfill(upper(left(code, 2)))"_s,
                                 u"SELECT count(*) = %1 FROM orders WHERE region = upper(left(code, 2))"_s.arg(rows));
    }
    return {label, summarised(updates), summarised(fills)};
}

void benchmarkBackfill(const Options &options) {
    const qint64 rows = options.quick ? 20'000 : 1'000'000;
    const int runs = options.quick ? 1 : 3;
    const QList<BackfillFigures> figures{measureBackfill(KeyKind::Bigint, rows, runs),
                                         measureBackfill(KeyKind::RandomText, rows, runs),
                                         measureBackfill(KeyKind::Bigint, 10 * rows, 1)};
    printHeading(u"Backfill"_s);
    QList<QStringList> table{{u"Table"_s, u"One `UPDATE`"_s, u"Writer's worst wait"_s, u"`mortise apply`"_s, u"Ratio"_s,
                              u"Writer's worst wait"_s, u"Memory"_s}};
    for (const BackfillFigures &each : figures)
        table << QStringList{each.label,
                             secondsText(each.update.work.seconds),
                             waitText(each.update),
                             secondsText(each.mortise.work.seconds),
                             ratioText(each.ratio()),
                             waitText(each.mortise),
                             megabytesText(each.mortise.work.peakBytes)};
    printTable(table);
    for (const BackfillFigures &each : figures.first(2)) {
        printTarget(each.label + u": no slower than one `UPDATE`"_s, ratioText(each.ratio()), each.ratio() <= 1);
        printWriterTarget(each.label, each.mortise, 250ms);
    }
    const Measurement &large = figures.last().mortise.work;
    const double growth = large.seconds / figures.first().mortise.work.seconds;
    printTarget(u"Ten times the rows take at most 13× the time"_s, ratioText(growth), growth <= 13);
    printTarget(u"Memory stays under 100 MB"_s, megabytesText(large.peakBytes), large.peakBytes < 100'000'000);
}

void benchmarkOnlineDdl(const Options &options) {
    const qint64 rows = options.quick ? 20'000 : 1'000'000;
    printProgress(u"Constraining %1 rows"_s.arg(countText(rows)));
    LiveTable table(KeyKind::Bigint, rows);
    QList<LiveRun> plain;
    QList<LiveRun> online;
    for (int run = 0; run < (options.quick ? 1 : 3); ++run) {
        plain << table.bySql({}, u"CREATE INDEX ON orders (code); ALTER TABLE orders ADD CHECK (total >= 0), "
                                 "ADD FOREIGN KEY (shop_id) REFERENCES shops, ALTER shop_id SET NOT NULL"_s);
        online << table.byMortise(
            u"  shopId: number // @references(Shop)\n  // @@index([code])\n  // @@check(total >= 0)"_s,
            u"SELECT count(*) = 2 FROM pg_constraint WHERE conrelid = 'orders'::regclass AND contype IN ('c', 'f') AND convalidated"_s);
    }
    printHeading(u"Online changes"_s);
    printTable({{u"An index, a check, a foreign key and NOT NULL on %1 rows"_s.arg(countText(rows)), u"Time"_s,
                 u"Writer's worst wait"_s},
                {u"Plain DDL"_s, secondsText(summarised(plain).work.seconds), waitText(summarised(plain))},
                {u"`mortise apply`"_s, secondsText(summarised(online).work.seconds), waitText(summarised(online))}});
    printWriterTarget(u"Online changes"_s, summarised(online), 300ms);
}

} // namespace

MORTISE_BENCHMARK("backfill", benchmarkBackfill);
MORTISE_BENCHMARK("online", benchmarkOnlineDdl);

} // namespace mortise::bench
