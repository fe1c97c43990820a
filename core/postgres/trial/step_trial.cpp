#include "core/postgres/trial/step_trial.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/postgres/ddl.h"
#include "core/postgres/probes.h"
#include "core/postgres/trial/twins.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// More would crowd the server's lock table, which every session shares.
constexpr qsizetype mostTwins = 100;
constexpr qsizetype mostTriedSteps = 2000;

/// Whether a twin may fail like this where the real table would not: for a privilege or an event trigger's veto, for a
/// name that two namespaces share, or for an enum value that is not committed.
bool mayComeFromTrial(const Error &error) {
    static const QStringList codes{u"42501"_s, u"42P01"_s, u"42P07"_s, u"55P04"_s};
    return isServerTrouble(error) || codes.contains(error.code) || error.code.startsWith(u"P0");
}

/// Whether the server cannot do this at all, whatever the statements before it did.
bool isOutOfReach(const Error &error) {
    return error.code == u"0A000" || error.code == u"42P17" || error.code == u"42846";
}

class StepTrial {
public:
    StepTrial(Connection &connection, const Schema &live, const QList<Step> &steps)
        : m_connection(connection), m_steps(steps) {
        for (const StepStatement &statement : statementsOf(steps))
            add(statement, TwinStatement(statement, live.defaultNamespace));
    }

    TrialResult run() {
        if (m_changed.isEmpty() && m_created.isEmpty())
            return {};
        if (m_created.size() > mostTwins)
            return {.isComplete = false};
        const TransactionGuard undone(m_connection, Connection::Access::Write);
        if (!m_connection.holds(u"has_database_privilege(current_database(), 'TEMPORARY')"_s))
            return {.isComplete = false};
        m_connection.execute(
            u"SELECT set_config('lock_timeout', '2s', true), set_config('statement_timeout', '30s', true)"_s);
        // Otherwise a twin's row type would hide a type of the same name.
        m_connection.execute(
            u"SELECT set_config('search_path', concat_ws(', ', nullif(current_setting('search_path'), ''), 'pg_temp'), true)"_s);
        const Twins twins = twinsOf(m_connection, m_changed, m_referenced);
        if (twins.tables + m_created.size() > mostTwins)
            return {.isComplete = false};
        if (!twins.statements.isEmpty())
            m_connection.execute(doBlock(twins.statements.join(u";\n"_s) + u';'));
        for (const Entry &entry : std::as_const(m_entries)) {
            if (const std::optional<Objection> objection = attempt(entry))
                return {objection};
        }
        return {.isComplete = m_isComplete};
    }

private:
    struct Entry {
        qsizetype step = 0;
        bool isConditional = false;
        TwinStatement twin;
    };

    void add(const StepStatement &statement, const TwinStatement &twin) {
        const bool isUnread = statement.tree.kind.isEmpty() && !statement.isConditional;
        const bool isOwnTable = statement.tree.node[u"removeType"].toString() != u"OBJECT_INDEX" &&
                                statement.tree.node[u"renameType"].toString() != u"OBJECT_INDEX" &&
                                !twin.changed.isEmpty() && isInternalName(twin.changed.first().name);
        if (isOwnTable || (twin.sql.isEmpty() && twin.changed.isEmpty() && !isUnread))
            return;
        m_entries << Entry{statement.step, statement.isConditional, twin};
        // A namesake of a new table, further along the search path, needs no twin.
        if (twin.creates && !m_changed.contains(twin.changed.first()))
            m_created << twin.changed.first();
        const auto note = [&](QList<QualifiedName> &list, const QList<QualifiedName> &names) {
            for (const QualifiedName &name : names) {
                if (!m_created.contains(name) && !list.contains(name))
                    list << name;
            }
        };
        note(m_changed, twin.changed);
        note(m_referenced, twin.referenced);
    }

    std::optional<Error> failureOf(const QString &sql) {
        m_connection.execute(u"SAVEPOINT _mortise_trial"_s);
        try {
            m_connection.execute(sql);
        } catch (const Error &error) {
            if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData)
                throw;
            m_connection.execute(u"ROLLBACK TO _mortise_trial"_s);
            return error;
        }
        return std::nullopt;
    }

    std::optional<Objection> attempt(const Entry &entry) {
        QSet<QualifiedName> relations(entry.twin.changed.begin(), entry.twin.changed.end());
        for (const Lock &lock : locksOf(m_steps[entry.step]))
            relations << lock.table;
        const bool isInDoubt = m_doubtsAll || m_inDoubt.intersects(relations) ||
                               std::ranges::any_of(entry.twin.referenced,
                                                   [&](const QualifiedName &name) { return m_inDoubt.contains(name); });
        const std::optional<Error> error = entry.twin.sql.isEmpty() ? std::nullopt : failureOf(entry.twin.sql);
        if (error && !entry.isConditional && !mayComeFromTrial(*error) && (!isInDoubt || isOutOfReach(*error))) {
            const QString reason =
                error->detail.isEmpty() ? error->message : u"%1 (%2)"_s.arg(error->message, error->detail);
            return Objection{entry.step, reason, error->code};
        }
        // From here on these twins may differ from what the real tables would be.
        const bool isMissed = error || entry.twin.sql.isEmpty();
        if (isMissed || entry.isConditional)
            m_inDoubt += relations;
        m_doubtsAll = m_doubtsAll || (isMissed && !entry.isConditional);
        m_isComplete = m_isComplete && !isMissed;
        return std::nullopt;
    }

    Connection &m_connection;
    const QList<Step> &m_steps;
    QList<Entry> m_entries;
    QList<QualifiedName> m_changed;
    QList<QualifiedName> m_referenced;
    QSet<QualifiedName> m_created;
    QSet<QualifiedName> m_inDoubt;
    bool m_doubtsAll = false;
    bool m_isComplete = true;
};

} // namespace

TrialResult trySteps(Connection &connection, const Schema &live, const QList<Step> &steps) {
    if (steps.size() > mostTriedSteps)
        return {.isComplete = false};
    try {
        return StepTrial(connection, live, steps).run();
    } catch (const Error &error) {
        if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData && error.kind != Error::Kind::Busy)
            throw;
        return {.isComplete = false};
    }
}

} // namespace mortise::postgres
