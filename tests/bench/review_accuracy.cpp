#include "core/analysis/holding.h"
#include "core/base/error.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/foreign/foreign_folder.h"
#include "core/history/migration_script.h"
#include "core/project/analysers.h"
#include "core/project/session.h"
#include "tests/bench/harness.h"
#include "tests/support/observed_effects.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

// Each migration of real applications is reviewed, and then run while the server is watched.

namespace mortise::bench {
namespace {

struct Application {
    QString package;
    QString folder;
    QString setup; ///< what its own runner makes first
};

QList<Application> reviewedApplications() {
    return {
        {u"@paperclipai/db"_s, u"dist/migrations"_s},
        {u"@inkeep/agents-core"_s, u"drizzle/runtime"_s},
        {u"@inkeep/agents-core"_s, u"drizzle/manage"_s},
        {u"@supabase/stripe-sync-engine"_s, u"dist/migrations"_s, u"CREATE SCHEMA stripe"_s},
        {u"@workflow/world-postgres"_s, u"src/drizzle/migrations"_s},
        {u"graphile-worker"_s, u"sql"_s,
         u"CREATE SCHEMA worker; CREATE TABLE worker.migrations (id integer PRIMARY KEY, ts timestamptz, breaking boolean)"_s}};
}

/// What a file does to the tables that were there before it.
struct FileEffect {
    QSet<QString> blocked;
    QSet<QString> rewritten;
    bool stalls = false; ///< writers wait for a scan or a rewrite
};

struct Tally {
    int files = 0;
    int exact = 0;
    int understated = 0;
    int refused = 0;
    int stalling = 0;
    int rewriting = 0;
    struct Errors {
        int missedStalls = 0;
        int falseStalls = 0;
        int missedRewrites = 0;
        int falseRewrites = 0;
        void add(const FileEffect &truth, bool stalls, bool rewrites) {
            missedStalls += truth.stalls && !stalls;
            falseStalls += !truth.stalls && stalls;
            missedRewrites += !truth.rewritten.isEmpty() && !rewrites;
            falseRewrites += truth.rewritten.isEmpty() && rewrites;
        }
    } ours, squawk;
};

FileEffect statedEffect(const Analysis &analysis) {
    FileEffect effect;
    const QList<Hold> holds = holdsOf(analysis.steps);
    for (qsizetype at = 0; at < analysis.steps.size(); ++at) {
        for (const Lock &lock : locksOf(analysis.steps[at])) {
            if (lock.blocksWrites())
                effect.blocked << lock.table.toString();
        }
        for (const QualifiedName &table : analysis.effects[at].rewritten)
            effect.rewritten << table.toString();
        effect.stalls = effect.stalls || !stallingLocks(analysis.steps, holds, at).isEmpty();
    }
    return effect;
}

FileEffect runAndWatch(test::ScratchDatabase &database, const QList<Step> &steps) {
    FileEffect effect;
    test::Observer observer(database);
    for (const StepGroup &group : groupSteps(steps)) {
        bool blocks = false;
        if (group.transactional)
            observer.begin();
        for (const Step &step : steps.mid(group.first, group.end - group.first)) {
            const test::Observed observed = group.transactional ? observer.run(step.sql) : observer.runAlone(step.sql);
            if (!observed.error.isEmpty())
                throw Error(observed.error);
            for (auto lock = observed.locks.begin(); lock != observed.locks.end(); ++lock) {
                if (*lock >= LockMode::Share)
                    effect.blocked << lock.key();
                blocks = blocks || *lock >= LockMode::Share;
            }
            effect.rewritten += observed.rewritten;
            effect.stalls = effect.stalls || (blocks && !(observed.scanned + observed.rewritten).isEmpty());
        }
        if (group.transactional)
            database.execute(u"COMMIT"_s);
    }
    return effect;
}

QSet<QString> squawkRules(const QString &sql, const QString &version) {
    const QString program = qEnvironmentVariable("MORTISE_BENCH_NODE_MODULES") + u"/.bin/squawk"_s;
    const test::ProgramResult result =
        test::runToEnd(program, {u"--reporter"_s, u"json"_s, u"--assume-in-transaction"_s, u"--pg-version"_s, version},
                       {}, sql.toUtf8());
    const QJsonDocument report = QJsonDocument::fromJson(result.out.toUtf8());
    if (!report.isArray())
        throw Error(u"Squawk gave no report: "_s + result.err);
    QSet<QString> rules;
    for (const QJsonValue finding : report.array())
        rules << finding[u"rule_name"].toString();
    return rules;
}

void tallyApplication(const Application &application, Tally &tally) {
    static const QSet<QString> rewriteRules{u"changing-column-type"_s, u"adding-field-with-default"_s};
    static const QSet<QString> scanRules{u"require-concurrent-index-creation"_s,
                                         u"constraint-missing-not-valid"_s,
                                         u"adding-foreign-key-constraint"_s,
                                         u"adding-not-nullable-field"_s,
                                         u"disallowed-unique-constraint"_s,
                                         u"adding-serial-primary-key-field"_s,
                                         u"adding-required-field"_s};
    const QDir folder(
        u"%1/%2/%3"_s.arg(qEnvironmentVariable("MORTISE_BENCH_PACKAGES"), application.package, application.folder));
    QStringList files = folder.entryList({u"*.sql"_s}, QDir::Files, QDir::Name);
    // A journal may leave a file out.
    if (const std::optional<ForeignFolder> journal =
            folder.exists(u"meta"_s) ? readForeignFolder(folder.path()) : std::nullopt) {
        files.clear();
        for (const ForeignMigration &migration : journal->migrations)
            files << migration.file;
    }
    if (files.isEmpty())
        throw Error(u"%1 has no migrations. Use tests/bench/run.sh."_s.arg(folder.path()));
    printProgress(u"Reviewing %1 files of %2"_s.arg(countText(files.size()), application.package));
    test::ScratchDatabase database(test::Engine::Postgres, application.setup);
    Session session(database.url(), {.readOnly = true});
    const QString version = database.value(u"SHOW server_version"_s).section(u' ', 0, 0);
    for (const QString &file : files) {
        const QString sql = readTextFile(folder.filePath(file)).text.replace(u":GRAPHILE_WORKER_SCHEMA"_s, u"worker"_s);
        const QList<Step> steps = parseMigrationScript(sql, session.dialect()).steps;
        Analysis analysis = analyserFor(session.connection())->follow(steps);
        checkRows(session.connection(), analysis);
        const FileEffect stated = statedEffect(analysis);
        const FileEffect truth = runAndWatch(database, steps);
        const QSet<QString> rules = squawkRules(sql, version);

        const bool isExact = stated.blocked == truth.blocked && stated.rewritten == truth.rewritten;
        ++tally.files;
        tally.exact += isExact;
        tally.understated += !stated.blocked.contains(truth.blocked) || !stated.rewritten.contains(truth.rewritten);
        tally.stalling += truth.stalls;
        tally.rewriting += !truth.rewritten.isEmpty();
        tally.ours.add(truth, stated.stalls, !stated.rewritten.isEmpty());
        tally.squawk.add(truth, rules.intersects(scanRules + rewriteRules), rules.intersects(rewriteRules));
        const auto refusal =
            std::ranges::find_if(analysis.effects, [](const StepEffect &effect) { return !effect.blockers.isEmpty(); });
        tally.refused += refusal != analysis.effects.end();
        if (refusal != analysis.effects.end())
            printProgress(u"%1 is refused: %2"_s.arg(file, refusal->blockers.first().message));
        const auto listed = [](const QSet<QString> &tables) { return tables.values().join(u' '); };
        if (!isExact || stated.stalls != truth.stalls)
            printProgress(u"%1 differs: too much [%2], too little [%3], stalls %4"_s.arg(
                file, listed((stated.blocked - truth.blocked) + (stated.rewritten - truth.rewritten)),
                listed((truth.blocked - stated.blocked) + (truth.rewritten - stated.rewritten)),
                truth.stalls ? u"yes"_s : u"no"_s));
    }
}

void benchmarkReviewAccuracy(const Options &options) {
    Tally tally;
    for (const Application &application : reviewedApplications().mid(options.quick ? 4 : 0))
        tallyApplication(application, tally);

    printHeading(u"Reviews of real migrations"_s);
    const auto row = [](const QString &label, int ours, int theirs) {
        return QStringList{label, countText(ours), countText(theirs)};
    };
    printTable({{u"Of %1 files"_s.arg(countText(tally.files)), u"Mortise"_s, u"Squawk"_s},
                {u"Blocked and rewritten tables exact"_s, countText(tally.exact), u"names no tables"_s},
                {u"A blocked or rewritten table left out"_s, countText(tally.understated), u"names no tables"_s},
                row(u"Missed, of %1 that stall writers"_s.arg(tally.stalling), tally.ours.missedStalls,
                    tally.squawk.missedStalls),
                row(u"False alarm of a stall"_s, tally.ours.falseStalls, tally.squawk.falseStalls),
                row(u"Missed, of %1 that rewrite"_s.arg(tally.rewriting), tally.ours.missedRewrites,
                    tally.squawk.missedRewrites),
                row(u"False alarm of a rewrite"_s, tally.ours.falseRewrites, tally.squawk.falseRewrites)});
    const double share = 100.0 * tally.exact / tally.files;
    printTarget(u"Files with exact tables, at least 95%"_s, QString::number(share, 'f', 1) + u'%', share >= 95);
    printTarget(u"Files that run and are refused, none"_s, countText(tally.refused), tally.refused == 0);
}

MORTISE_BENCHMARK("review-accuracy", benchmarkReviewAccuracy);

} // namespace
} // namespace mortise::bench
