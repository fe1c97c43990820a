#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/script.h"
#include "tests/support/planning.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>
#include <QTest>

namespace mortise::test {

/// Mixes writers with different settings, kills, aborts, edits to the file and resumes at random, and compares the
/// table with a model of the writes. MORTISE_TEST_SEEDS says how many histories, and MORTISE_TEST_FIRST_SEED where to
/// begin.
class PostgresBackfillModelTest : public QObject {
    Q_OBJECT

private slots:
    void keepsEveryWrite_data();
    void keepsEveryWrite();
};

namespace {

struct WrittenItem {
    QString name;
    std::optional<QString> ownCode;

    QString filledCode() const { return name.toUpper() + u"@1970-01-01 00:00:00+00"_s; }
    QString code() const { return ownCode.value_or(filledCode()); }
};

/// `items.code` is made from `name`, and in some histories `badge` from `code`.
class FillHistory {
public:
    explicit FillHistory(int seed) : m_random(quint32(seed)), m_shape(static_cast<Shape>(seed % 3)) {
        execute(m_shape == Shape::NoKey ? u"CREATE TABLE items (id bigint NOT NULL, name text NOT NULL)"_s
                : m_shape == Shape::Keyed
                    ? u"CREATE TABLE items (id bigint PRIMARY KEY, name text NOT NULL)"_s
                    : u"CREATE TABLE items (id bigint PRIMARY KEY, name text NOT NULL) PARTITION BY RANGE (id); "
                      "CREATE TABLE low PARTITION OF items FOR VALUES FROM (0) TO (15); "
                      "CREATE TABLE high PARTITION OF items DEFAULT"_s);
        while (m_items.size() < 12)
            insert(false);
    }

    void run() {
        for (int round = 0; round < 6 && !isClosed(); ++round) {
            if (chance(2))
                editFile();
            apply(true);
            writeSome();
            compare();
            if (chance(4) && isOpen())
                close(true);
        }
        if (!isClosed() && chance(2))
            runScript();
        else if (!isClosed())
            apply(false);
        writeSome();
        close(false);
        compare();
        if (!m_database.catalog().filter(u"mortise"_s).isEmpty() || !planFor(m_database, schema(), options()).isEmpty())
            fail(u"Work is left."_s);
    }

private:
    enum class Shape { Keyed, NoKey, Partitioned };

    bool chance(int oneIn) { return m_random.bounded(oneIn) == 0; }
    bool holds(const QString &condition) { return m_database.value(u"SELECT "_s + condition) == u"t"; }
    bool has(const QString &column) {
        return holds(
            u"EXISTS (SELECT FROM pg_attribute WHERE attrelid = 'items'::regclass AND attname = '%1')"_s.arg(column));
    }
    bool isOpen() { return holds(u"to_regclass('_mortise_backfills') IS NOT NULL"_s); }
    bool isClosed() { return has(u"code"_s) && !isOpen(); }
    QString freshText(QChar prefix) { return prefix + QString::number(++m_texts); }
    int usedId() { return m_items.keys().at(m_random.bounded(int(m_items.size()))); }

    int freeId() {
        int id = 1 + m_random.bounded(30);
        while (m_items.contains(id))
            ++id;
        return id;
    }

    [[noreturn]] void fail(const QString &problem) const { throw Error(problem + u'\n' + m_log.join(u'\n')); }

    void execute(const QString &sql) {
        m_log << sql;
        try {
            m_database.execute(sql);
        } catch (const Error &error) {
            fail(error.text());
        }
    }

    void write(const QString &sql) {
        QStringList settings{QString(), u"SET LOCAL timezone = 'Asia/Tokyo'; SET LOCAL datestyle = 'German'; "_s,
                             u"SET LOCAL search_path = ''; "_s, u"SET LOCAL session_replication_role = replica; "_s};
        if (qEnvironmentVariableIsSet("MORTISE_TEST_OWNER"))
            settings.last().clear();
        execute(u"BEGIN; %1%2; COMMIT"_s.arg(settings.at(m_random.bounded(int(settings.size()))), sql));
    }

    QString schema() const {
        // What follows the # differs each time that it is worked out.
        const QString value = u"upper(name) || '@' || to_timestamp(0)::text"_s +
                              (m_isVolatile ? u" || '#' || clock_timestamp()::text"_s : QString());
        QStringList members{
            m_shape == Shape::NoKey ? u"// @@noKey\nid: number"_s : u"id: number // @noDefault"_s,
            u"code%1: string // @backfill(%2) %3"_s.arg(m_isOptional ? u"?"_s : QString(), value,
                                                        m_hasDefault ? u"@default('none')"_s : QString())};
        if (m_shape == Shape::Partitioned)
            members.prepend(u"// @@partitionBy(RANGE (id))"_s);
        if (!m_dropsName)
            members << u"name: string"_s;
        if (m_hasBadge)
            members << u"badge: string // @backfill(coalesce(code, 'early') || '!')"_s;
        return u"interface Item {\n%1\n}"_s.arg(members.join(u'\n'));
    }

    PlanOptions options() const { return {.diff = {.prune = true}, .keepFillTrigger = m_keepsTrigger}; }

    void editFile() {
        m_isOptional = chance(2);
        // The default of a column with a kept trigger cannot change.
        if (!m_keepsTrigger || !isOpen())
            m_hasDefault = chance(2);
        m_dropsName = m_mayDropName && chance(2);
    }

    void apply(bool mayKill) {
        m_log << schema();
        Session session(m_database.url());
        const Plan plan = session.plan(schemaFor(m_database, schema()), options());
        bool killed = false;
        qint64 rowsSeen = -1;
        const RunOptions slowly{.pace = {.batchSize = 5, .pause = std::chrono::milliseconds(60)},
                                .confirmDestroy = true};
        const Outcome outcome = session.apply(plan, slowly, [&](const Progress &progress) {
            const bool filled = progress.kind == Progress::Kind::Filling &&
                                std::exchange(rowsSeen, progress.fill.rowsDone) != progress.fill.rowsDone;
            if (!killed && (filled || progress.kind == Progress::Kind::Committed))
                writeSome();
            if (mayKill && !killed && chance(filled ? 5 : 40)) {
                killed = true;
                execute(u"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE "_s + mortiseSessions());
                while (holds(u"EXISTS (SELECT FROM pg_stat_activity WHERE %1)"_s.arg(mortiseSessions())))
                    QTest::qSleep(2);
            }
        });
        if (!outcome.ok() && !killed)
            fail(outcome.report(plan.steps));
    }

    static QString mortiseSessions() { return u"datname = current_database() AND application_name = 'mortise'"_s; }

    void runScript() {
        m_log << u"-- script"_s << schema();
        Session session(m_database.url());
        const ProgramResult result = m_database.runScript(
            exportScript(session.plan(schemaFor(m_database, schema()), options()), session.dialect()));
        if (result.status != 0)
            fail(result.err);
    }

    void close(bool aborts) {
        m_log << (aborts ? u"-- abort"_s : u"-- finish"_s);
        Session session(m_database.url());
        QList<OpenBackfill> backfills = session.live().backfills;
        std::ranges::sort(backfills, {}, &OpenBackfill::column); // the badge first, since it reads the code
        for (const OpenBackfill &open : std::as_const(backfills)) {
            const Outcome outcome =
                aborts ? session.abortBackfill(open, {.confirmDestroy = true}) : session.finishBackfill(open, {});
            if (!outcome.ok())
                fail(outcome.error->text());
        }
        for (WrittenItem &item : m_items)
            item.ownCode = aborts ? std::nullopt : item.ownCode;
    }

    /// Nothing, a value of the writer's own, or the very value that the fill would give. Before the source is dropped
    /// the last counts as the fill's, so those histories leave it out.
    std::optional<QString> someCode(bool hasCode, const WrittenItem &item) {
        if (!hasCode || chance(2))
            return std::nullopt;
        return !m_mayDropName && chance(3) ? item.filledCode() : freshText(u'o');
    }

    void insert(bool hasCode) {
        const int id = freeId();
        WrittenItem &item = m_items[id] = {freshText(u'n'), {}};
        item.ownCode = someCode(hasCode, item);
        write(u"INSERT INTO public.items (id, name%1) VALUES (%2, %3)"_s.arg(
            item.ownCode ? u", code"_s : QString(), QString::number(id),
            literalList(item.ownCode ? QStringList{item.name, *item.ownCode} : QStringList{item.name})));
    }

    void update(bool hasCode, bool isUpsert) {
        const int id = usedId();
        WrittenItem item = m_items.take(id);
        QStringList settings;
        if (!chance(3)) {
            item.name = freshText(u'n');
            settings << u"name = "_s + literal(item.name);
        }
        if (const std::optional<QString> code = someCode(hasCode, item)) {
            item.ownCode = code;
            settings << u"code = "_s + literal(*code);
        } else if (hasCode && chance(6)) {
            item.ownCode.reset();
            settings << u"code = NULL"_s;
        }
        const int newId = !isUpsert && chance(3) ? freeId() : id;
        settings << u"id = %1"_s.arg(newId);
        m_items[newId] = item;
        write((isUpsert
                   ? u"INSERT INTO public.items (id, name) VALUES (%1, 'unused') ON CONFLICT (id) DO UPDATE SET %2"_s
                   : u"UPDATE public.items SET %2 WHERE id = %1"_s)
                  .arg(QString::number(id), settings.join(u", "_s)));
    }

    void writeSome() {
        if (isClosed())
            return;
        const bool hasCode = has(u"code"_s);
        const bool hasKey = m_shape != Shape::NoKey;
        for (int left = m_random.bounded(5); left > 0; --left) {
            const int kind = m_random.bounded(8);
            if (kind == 0) {
                insert(hasCode);
            } else if (kind == 1 && hasKey) {
                write(u"INSERT INTO public.items (id, name) VALUES (%1, 'ignored') ON CONFLICT DO NOTHING"_s.arg(
                    usedId()));
            } else if (kind == 2 && m_items.size() > 6) {
                const int id = usedId();
                m_items.remove(id);
                write(u"DELETE FROM public.items WHERE id = %1"_s.arg(id));
            } else {
                update(hasCode, kind == 3 && hasKey);
            }
        }
    }

    /// While the backfill is open, a row may still lack the fill's value.
    void compare() {
        if (!has(u"code"_s))
            return;
        const bool open = isOpen();
        const QStringList found = m_database.rows(
            u"SELECT id, code, %1 FROM items ORDER BY id"_s.arg(has(u"badge"_s) ? u"badge"_s : u"code || '!'"_s));
        if (found.size() != m_items.size())
            fail(u"Rows are missing."_s);
        for (const QString &line : found) {
            const QStringList values = line.split(u'|');
            const WrittenItem item = m_items.value(values[0].toInt());
            const bool hasCode =
                values[1].section(u'#', 0, 0) == item.code() || (open && !item.ownCode && values[1] == u"NULL");
            if (!hasCode || (values[2] != values[1] + u'!' && (!open || values[2] != u"NULL")))
                fail(u"The row %1 should hold %2."_s.arg(line, item.code()));
        }
    }

    QRandomGenerator m_random;
    Shape m_shape;
    const bool m_isVolatile = chance(2);
    const bool m_hasBadge = chance(2);
    const bool m_keepsTrigger = chance(4);
    const bool m_mayDropName = !m_keepsTrigger && !chance(3);
    bool m_isOptional = false;
    bool m_hasDefault = false;
    bool m_dropsName = m_mayDropName;
    int m_texts = 0;
    QMap<int, WrittenItem> m_items;
    QStringList m_log;
    ScratchDatabase m_database{Engine::Postgres};
};

} // namespace

void PostgresBackfillModelTest::keepsEveryWrite_data() {
    constexpr int usualHistories = 9;
    QTest::addColumn<int>("seed");
    const int first = std::max(1, qEnvironmentVariableIntValue("MORTISE_TEST_FIRST_SEED"));
    const int asked = qEnvironmentVariableIntValue("MORTISE_TEST_SEEDS");
    for (int seed = first; seed < first + (asked > 0 ? asked : usualHistories); ++seed)
        QTest::addRow("seed_%d", seed) << seed;
}

void PostgresBackfillModelTest::keepsEveryWrite() {
    QFETCH(int, seed);
    try {
        FillHistory(seed).run();
    } catch (const Error &error) {
        QFAIL(error.what());
    }
}

MORTISE_TEST_SUITE(PostgresBackfillModelTest)

} // namespace mortise::test

#include "postgres_backfill_model_test.moc"
