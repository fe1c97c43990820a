#include "core/postgres/analysis/analyser.h"

#include "core/analysis/holding.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/rows.h"
#include "core/postgres/analysis/shapes.h"
#include "core/postgres/parser.h"
#include "core/postgres/statement_kinds.h"

#include <algorithm>

namespace mortise::postgres::analysis {
namespace {

/// The lock that a step is known by: on the table whose size decides how long it takes.
qsizetype mainLockOf(const Catalog &catalog, const Findings &findings) {
    const auto covers = [&](const Findings::Held &held, const QList<QualifiedName> &tables) {
        auto *relation = held.entry->as<Relation>();
        return tables.contains(held.lock.table) ||
               (relation && !tables.isEmpty() && std::ranges::any_of(relation->family(), [&](const Relation *each) {
                    return tables.contains(catalog.nameOf(*each));
                }));
    };
    const auto weightOf = [&](const Findings::Held &held) {
        return std::tuple(held.lock.blocksWrites(), covers(held, findings.effect.rewritten),
                          covers(held, findings.effect.scanned), held.lock.mode >= LockMode::RowExclusive);
    };
    return std::ranges::max_element(findings.locks, {}, weightOf) - findings.locks.begin();
}

void stateSize(Entry &entry, Step &step) {
    step.tableRows = step.tableBytes = -1;
    auto *relation = entry.as<Relation>();
    for (const Relation *each : relation ? relation->family() : QList<Relation *>()) {
        if (each->hasStorage() && each->rows >= 0)
            step.tableRows = std::max<qint64>(step.tableRows, 0) + each->rows;
        if (each->hasStorage() && each->bytes >= 0)
            step.tableBytes = std::max<qint64>(step.tableBytes, 0) + each->bytes;
    }
}

class PostgresAnalyser final : public Analyser {
public:
    explicit PostgresAnalyser(Connection *connection) : m_connection(connection), m_catalog(connection) {}

    Analysis follow(const QList<Step> &steps) override {
        Shapes shapes(m_catalog);
        Analysis analysis{.steps = steps};
        if (!m_connection)
            analysis.assumptions << Tr::tr(
                "There is no database to ask, so no rows, rights or dependents were checked.");
        if (m_catalog.hasEventTriggers)
            analysis.assumptions << Tr::tr("The database's event triggers are taken to lock and change nothing.");
        for (const StepGroup &group : groupSteps(steps)) {
            for (qsizetype at = group.first; at < group.end; ++at) {
                Findings findings = followStep(shapes, steps[at]);
                state(findings, analysis.steps[at]);
                m_catalog.hasChangedTables = m_catalog.hasChangedTables || !findings.locks.isEmpty();
                analysis.effects << findings.effect;
                analysis.assumptions += findings.assumptions;
            }
            m_catalog.commit();
        }
        offerCommits(analysis);
        analysis.assumptions.removeDuplicates();
        shapes.finish(m_connection, analysis);
        m_catalog.endFile();
        return analysis;
    }

private:
    Findings followStep(Shapes &shapes, const Step &step) {
        Findings findings;
        Walk walk(m_catalog, shapes, findings, step.sql,
                  {.isGenerated = !step.isHandWritten, .isInTransaction = step.transaction != Transaction::None});
        try {
            step.backfill ? followBackfill(walk, *step.backfill) : followStatement(walk);
        } catch (const Error &error) {
            // The runner passes over a step of Mortise's whose work it finds done, and says itself what is in its way.
            const bool fails =
                step.isHandWritten || (step.doneWhen.isEmpty() && step.before.isEmpty() && !step.backfill);
            if (fails)
                findings.effect.blockers << Blocker{Blocker::Kind::Unsupported,
                                                    error.message,
                                                    {ObjectRef::Kind::Table, findings.locks.isEmpty()
                                                                                 ? QualifiedName()
                                                                                 : findings.locks.first().lock.table}};
            // What it would have made is not missed a second time.
            for (const QString &name : syntax().namesIn(step.sql)) {
                if (!fails || syntax().tokens(name).value(0).kind != SqlToken::Kind::Keyword)
                    m_catalog.doubtedNames << name;
            }
            findings.effect.rowChecks.clear();
        }
        return findings;
    }

    /// Mortise's own blocks make no column unseen, so this holds after them too.
    static void refuseMissingSources(Walk &walk, const Relation &table, const QString &expression) {
        static const QStringList systemColumns{u"ctid"_s, u"tableoid"_s, u"xmin"_s, u"xmax"_s, u"cmin"_s, u"cmax"_s};
        if (walk.catalog.version == 0 || !walk.catalog.areRowsKnown || table.isAssumed)
            return;
        for (const QString &name : syntax().columnsIn(expression)) {
            if (!table.column(name) && name != table.name && !systemColumns.contains(name))
                walk.findings.effect.blockers << Blocker{
                    Blocker::Kind::Unsupported,
                    Tr::tr("the backfill reads the column %1.%2, which does not exist at that point. If two branches "
                           "were merged, remove this migration and write it again with 'mortise new'.")
                        .arg(walk.shown(table), name),
                    {ObjectRef::Kind::Column, walk.catalog.nameOf(table), name}};
        }
    }

    static void followBackfill(Walk &walk, const Backfill &backfill) {
        auto *table = walk.findRelation(backfill.table, false)->as<Relation>();
        if (!table)
            return;
        Attribute &column = walk.column(*table, backfill.column);
        walk.lock(table->family(), LockMode::RowExclusive);
        refuseMissingSources(walk, *table, backfill.expression);
        forgetRelatives(*table);
        assignRows(walk, *table, {{&column, storedValue(walk, column, backfill.expression).value_or(QString())}},
                   quoted(column.name) + u" IS NULL"_s);
    }

    void state(const Findings &findings, Step &step) const {
        if (step.isHandWritten) {
            // A file may ask for confirmation for another reason than its statement, such as an edit.
            const bool isHarmless =
                m_catalog.isWhole && findings.effect.destroyed.isEmpty() && classified({step.sql}).destroysData;
            if (isHarmless)
                step.hazards.removeAll(Hazard::DestroysData);
            step.lock = {};
            step.otherLocks.clear();
            step.hazards += findings.hazards;
        } else {
            for (const Hazard hazard : {Hazard::ScansTable, Hazard::RewritesTable}) {
                if (findings.hazards.contains(hazard) && !step.hazards.contains(Hazard::RewritesTable))
                    step.hazards << hazard;
            }
        }
        std::ranges::sort(step.hazards);
        step.hazards.erase(std::unique(step.hazards.begin(), step.hazards.end()), step.hazards.end());

        if (step.lock.table.name.isEmpty() && !findings.locks.isEmpty())
            step.lock = findings.locks[mainLockOf(m_catalog, findings)].lock;
        for (const Findings::Held &held : findings.locks) {
            if (held.lock.table != step.lock.table) {
                step.otherLocks << held.lock;
                continue;
            }
            step.lock.mode = std::max(step.lock.mode, held.lock.mode);
            stateSize(*held.entry, step);
        }
        step.otherLocks = locksOf(Step{.otherLocks = step.otherLocks});
    }

    /// A step that would hold up nobody by itself does so behind an earlier one's lock.
    static void offerCommits(Analysis &analysis) {
        const QList<Hold> holds = holdsOf(analysis.steps);
        for (qsizetype at = 0; at < analysis.steps.size(); ++at) {
            const Step &step = analysis.steps[at];
            if (step.isHandWritten && !analysis.effects[at].safer &&
                std::ranges::none_of(locksOf(step), &Lock::blocksWrites) &&
                !stallingLocks(analysis.steps, holds, at).isEmpty())
                analysis.effects[at].safer = SaferForm{
                    Tr::tr("In a transaction of its own, it no longer runs under the locks of earlier statements."),
                    u"-- mortise:new-transaction\n%1;"_s.arg(step.sql)};
        }
    }

    Connection *m_connection;
    Catalog m_catalog;
};

} // namespace
} // namespace mortise::postgres::analysis

std::unique_ptr<mortise::Analyser> mortise::postgres::makeAnalyser(Connection *connection) {
    return std::make_unique<analysis::PostgresAnalyser>(connection);
}
