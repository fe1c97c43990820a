#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/language/reader.h"
#include "core/project/engines.h"
#include "core/project/session.h"
#include "tests/support/paths.h"
#include "tests/support/scratch_database.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

class ImportTest : public QObject {
    Q_OBJECT

    static QString fixture(const QString &name) {
        return readTextFile(sourcePath(u"tests/database/import/"_s + name)).text;
    }
    static Engine engineOf(const QString &name) {
        return name.startsWith(u"sqlite") ? Engine::Sqlite : Engine::Postgres;
    }

    static Schema declaredBy(const QString &text, const ScratchDatabase &database) {
        const ReadResult result = readSchema(text, u"schema.ts"_s, {.syntaxes = syntaxesFor(database.url())});
        QStringList lines{text};
        for (const Diagnostic &diagnostic : result.diagnostics)
            lines << diagnostic.toString();
        if (!result.schema)
            throw Error(lines.join(u'\n'));
        return *result.schema;
    }

    /// Each change of a plan that prunes, starred if it has a label, and then all else that the plan holds.
    static QStringList pending(const ScratchDatabase &database, const Schema &declared, bool prune = true) {
        const Plan plan = Session(database.url()).plan(declared, {.diff = {.prune = prune}});
        QStringList lines;
        for (const Change &change : plan.diff.changes)
            lines << infoOf(change).subject.toString() + (infoOf(change).origin.note.isEmpty() ? QString() : u" *"_s);
        for (const Undeclared &undeclared : plan.diff.undeclared)
            lines << u"undeclared "_s + undeclared.object.toString();
        for (const Blocker &blocker : plan.blockers)
            lines << blocker.message;
        if (lines.isEmpty() && !plan.isEmpty())
            lines << u"steps with no change"_s;
        lines.sort();
        return lines;
    }

    static void apply(const ScratchDatabase &database, const Schema &declared) {
        Session session(database.url());
        const Plan plan = session.plan(declared);
        const Outcome outcome = session.apply(plan);
        if (!outcome.ok())
            throw Error(outcome.report(plan.steps));
    }

private slots:
    void planIsEmpty_data() {
        QTest::addColumn<QString>("name");
        for (const char *name : {"postgres_plain", "postgres_unmanaged", "sqlite_plain", "sqlite_unmanaged"})
            QTest::newRow(name) << QString::fromLatin1(name);
    }
    void planIsEmpty() {
        QFETCH(QString, name);
        const ScratchDatabase database(engineOf(name), fixture(name + u".sql"_s));
        const Schema declared = declaredBy(Session(database.url()).importSchema(), database);
        QCOMPARE(pending(database, declared, false).join(u'\n'), QString());
        QCOMPARE(pending(database, declared).join(u'\n'), QString());
    }

    void buildsTheSameCatalog_data() {
        QTest::addColumn<QString>("name");
        for (const char *name : {"postgres_plain", "sqlite_plain"})
            QTest::newRow(name) << QString::fromLatin1(name);
    }
    void buildsTheSameCatalog() {
        QFETCH(QString, name);
        ScratchDatabase original(engineOf(name), fixture(name + u".sql"_s));
        ScratchDatabase copy(engineOf(name));
        const Schema declared = declaredBy(Session(original.url()).importSchema(), original);
        apply(copy, declared);
        // A key is required whether or not its definition on SQLite says so.
        const auto catalogOf = [](ScratchDatabase &database) {
            return database.catalog().replaceInStrings(u" not null primary key"_s, u" primary key"_s);
        };
        const QStringList expected = catalogOf(original);
        QStringList surplus = catalogOf(copy);
        QStringList missing;
        for (const QString &line : expected) {
            if (!surplus.removeOne(line))
                missing << line;
        }
        QVERIFY2(missing.isEmpty() && surplus.isEmpty(),
                 qPrintable((missing + QStringList{u"became"_s} + surplus).join(u'\n')));
        QCOMPARE(pending(copy, declared).join(u'\n'), QString());
    }

    void headerListsWhatItCannotSay() {
        const ScratchDatabase database(Engine::Postgres, fixture(u"postgres_unmanaged.sql"_s));
        const QString header = Session(database.url()).importSchema().section(u"\n\n"_s, 0, 0);
        for (const char *name :
             {"rooms_booked_excl", "touched", "everyone", "totals", "events_2020_0", "positive", "shared_ids", "twice"})
            QVERIFY2(header.contains(QLatin1StringView(name)), name);
    }

    void atomoDatabaseLacksOnlyWhatIsLabelled_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QStringList>("expected");
        QTest::newRow("interfaces") << u"atomo"_s << QStringList{u"loans.idx_loans_shelf_id_days_"_s};
        QTest::newRow("builder") << u"atomo_builder"_s
                                 << QStringList{u"bins.emptied_at"_s, u"bins.load"_s, u"bins.uq_bins_code_"_s};
    }
    void atomoDatabaseLacksOnlyWhatIsLabelled() {
        QFETCH(QString, name);
        QFETCH(QStringList, expected);
        const ScratchDatabase database(Engine::Postgres, fixture(name + u".sql"_s));
        const Schema declared = declaredBy(fixture(name + u".ts"_s), database);
        const QStringList changes = pending(database, declared);
        QVERIFY2(changes.size() == expected.size(), qPrintable(changes.join(u'\n')));
        for (qsizetype i = 0; i < changes.size(); ++i)
            QVERIFY2(changes[i].startsWith(expected[i]) && changes[i].endsWith(u" *"), qPrintable(changes[i]));
        apply(database, declared);
        QCOMPARE(pending(database, declared).join(u'\n'), QString());
    }
};

MORTISE_TEST_SUITE(ImportTest)
#include "import_test.moc"
