#include "core/postgres/trial/step_trial.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/model/words.h"
#include "core/postgres/ddl.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/remaking.h"
#include "core/postgres/probes.h"
#include "core/postgres/trial/object_trial_statement.h"
#include "core/postgres/trial/trial_doubts.h"
#include "core/postgres/trial/twins.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise::postgres {
namespace {

/// More would crowd the server's lock table, which every session shares.
constexpr qsizetype mostTwins = 100;
constexpr qsizetype mostViews = 300;
constexpr qsizetype mostTriedSteps = 2000;

/// Whether a twin may fail like this where the real table would not: for a privilege or an event trigger's veto, for a
/// name that two namespaces share, for an enum value that is not committed, for a table in place of a view, or for want
/// of any twin.
bool mayComeFromTrial(const Error &error) {
    static const QStringList codes{u"42501"_s, u"42P01"_s, u"42P07"_s, u"55P04"_s, u"42809"_s, u"3F000"_s};
    return isServerTrouble(error) || codes.contains(error.code) || error.code.startsWith(u"P0");
}

/// Whether the server cannot do this at all, whatever the statements before it did.
bool isOutOfReach(const Error &error) {
    return error.code == u"0A000" || error.code == u"42P17" || error.code == u"42846";
}

/// The same for a statement about another object. A missing relation counts here, since every name has been seen to.
bool mayComeFromObjectTrial(const Error &error, bool isReworded) {
    const bool existsAlready = error.code == u"42710" || error.code == u"42723";
    return (mayComeFromTrial(error) && error.code != u"42P01") || existsAlready ||
           (isReworded && error.code == u"42601");
}

/// The name that a statement takes from a relation, a column, a type or a value of an enum; empty for none.
QString oldNameIn(const ParseTree &tree) {
    const QJsonObject &node = tree.node;
    if (tree.kind != u"RenameStmt" && tree.kind != u"AlterObjectSchemaStmt")
        return node[u"oldVal"].toString();
    const QString name = node[u"subname"].toString(node[u"relation"][u"relname"].toString());
    return isInternalName(node[u"newname"].toString()) ? QString() : name + dottedNameOf(node[u"object"]).name;
}

/// The statement that takes back the rename of a twin or of its column; empty for any other.
QString renamingBack(const ParseTree &tree, const TwinStatement &twin) {
    if (tree.node[u"renameType"].toString() == u"OBJECT_COLUMN")
        return u"ALTER TABLE %1 RENAME COLUMN %2 TO %3"_s.arg(twinSql(twin.changed.first()),
                                                              quoted(tree.node[u"newname"].toString()),
                                                              quoted(tree.node[u"subname"].toString()));
    return twin.changed.size() == 2 ? u"ALTER TABLE %1 RENAME TO %2"_s.arg(twinSql(twin.changed.last()),
                                                                           quoted(twin.changed.first().toString()))
                                    : QString();
}

QString reasonOf(const Error &error) {
    return error.detail.isEmpty() ? error.message : u"%1 (%2)"_s.arg(error.message, error.detail);
}

/// An undeclared object comes back from the text that the database has as the step runs. The trial takes today's.
QList<Step> withRemakesSpeltOut(Connection &connection, Schema live, QList<Step> steps) {
    QHash<QString, QString> definitions;
    for (Step &step : steps) {
        if (!step.sql.contains(u"EXECUTE current_setting("))
            continue;
        if (definitions.isEmpty()) {
            connection.readObjects(live);
            for (const SchemaObject &object : std::as_const(live.objects)) {
                if (const KindRules *rules = rulesFor(object.key.kind); rules && rules->canStepAside())
                    definitions.insert(remakingSql(object.key), object.definition);
            }
        }
        step.sql = definitions.value(step.sql, step.sql);
    }
    return steps;
}

class StepTrial {
public:
    StepTrial(Connection &connection, const Schema &live, const QList<Step> &steps)
        : m_connection(connection), m_live(live), m_steps(steps) {
        for (const StepStatement &statement : statementsOf(withRemakesSpeltOut(connection, live, steps)))
            add(statement, TwinStatement(statement, live.defaultNamespace));
    }

    TrialResult run() {
        if (m_changed.isEmpty() && m_created.isEmpty() && !m_hasObjects)
            return {};
        if (m_created.size() > mostTwins || m_views > mostViews)
            return {.isComplete = false};
        const TransactionGuard undone(m_connection, Connection::Access::Write);
        if (!m_connection.holds(u"has_database_privilege(current_database(), 'TEMPORARY')"_s))
            return {.isComplete = false};
        m_connection.execute(
            u"SELECT set_config('lock_timeout', '2s', true), set_config('statement_timeout', '30s', true)"_s);
        m_path = m_connection.query(u"SELECT current_setting('search_path')"_s).scalar();
        putTwinsFirst(false);
        const Twins twins = twinsOf(m_connection, m_changed, m_referenced);
        if (twins.tables + m_created.size() > mostTwins)
            return {.isComplete = false};
        if (!twins.statements.isEmpty())
            m_connection.execute(doBlock(twins.statements.join(u";\n"_s) + u';'));
        if (m_hasObjects) {
            m_twinned = m_created + QSet(m_changed.cbegin(), m_changed.cend());
            m_doubts.noteTwins(m_connection, m_live, m_twinned);
        }
        for (const Entry &entry : std::as_const(m_entries)) {
            if (m_lacksNames || (entry.object && !canBeTried(entry)))
                return {.isComplete = false};
            if (const std::optional<Objection> objection =
                    entry.object ? attempt(entry, *entry.object) : attempt(entry))
                return {objection};
        }
        return {.isComplete = m_isComplete};
    }

private:
    using Way = ObjectTrialStatement::Way;

    struct Entry {
        StepStatement statement;
        TwinStatement twin;
        std::optional<ObjectTrialStatement> object; ///< for a statement that is about no table
    };

    struct Renaming {
        QString oldName;
        QString sql;
        QString back;
    };

    void addObject(const StepStatement &statement, const TwinStatement &twin) {
        const ObjectTrialStatement object(statement, m_live.defaultNamespace);
        if (object.way == Way::PassedOver)
            return;
        m_entries << Entry{statement, twin, object};
        m_hasObjects = m_hasObjects || object.way == Way::OnTwins || object.way == Way::AsItIs;
        const QualifiedName &name = object.object.name;
        if (object.way != Way::OnTwins || m_created.contains(name) || m_changed.contains(name))
            return;
        m_changed << name;
        m_views += object.object.member.isEmpty() ? 1 : 0;
    }

    void add(const StepStatement &statement, const TwinStatement &twin) {
        const bool isUnread = statement.tree.kind.isEmpty() && !statement.isConditional;
        const bool isOwnTable = statement.tree.node[u"removeType"].toString() != u"OBJECT_INDEX" &&
                                statement.tree.node[u"renameType"].toString() != u"OBJECT_INDEX" &&
                                !twin.changed.isEmpty() && isInternalName(twin.changed.first().name);
        if (twin.sql.isEmpty() && twin.changed.isEmpty() && !isUnread) {
            addObject(statement, twin);
            return;
        }
        if (isOwnTable)
            return;
        m_entries << Entry{statement, twin};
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

    /// A view's query must find the twins by their bare names. In a table's definition, a twin's row type would hide a
    /// type of the same name.
    void putTwinsFirst(bool first) {
        if (std::exchange(m_hasTwinsFirst, first) != first)
            m_connection.query(
                u"SELECT set_config('search_path', concat_ws(', ', nullif($1, ''), nullif($2, '')), true)"_s,
                {m_path, first ? u""_s : u"pg_temp"_s});
    }

    /// An extension that is not trusted may do what no rollback undoes.
    bool canBeTried(const Entry &entry) {
        const ParseTree &tree = entry.statement.tree;
        if (tree.kind == u"CreateExtensionStmt")
            return m_connection.holds(
                u"(SELECT bool_and(trusted) FROM pg_available_extension_versions WHERE name = %1)"_s.arg(
                    literal(tree.node[u"extname"].toString())));
        return entry.object && entry.object->way != Way::EndsTrial;
    }

    std::optional<Objection> attempt(const Entry &entry, const ObjectTrialStatement &object) {
        const ObjectKey &key = object.object;
        const Step &step = m_steps[entry.statement.step];
        // By the time of the step, the server has put the new names in such a definition. Here it meets the old ones.
        const auto isNamed = [&](const Renaming &renaming) { return hasWord(entry.statement.sql, renaming.oldName); };
        const bool isOutdated = step.sql != entry.statement.sql && std::ranges::any_of(m_renamings, isNamed);
        const bool hasOldNames = isOutdated && object.way == Way::OnTwins && takeRenamesBack(isNamed);
        const QString sql =
            object.way == Way::Unknown || (isOutdated && !hasOldNames) ? QString() : object.sql(m_twinned);
        const bool isInDoubt =
            m_doubtsAll || sql.isEmpty() || entry.statement.isConditional || m_doubts.concernReader(sql, key) ||
            std::ranges::any_of(m_inDoubt, [&](const QualifiedName &name) { return hasWord(sql, name.name); });
        putTwinsFirst(true);
        const auto runSettings = [&](const QStringList &statements) {
            for (const QString &setting : statements.filter(QRegularExpression(u"^SET LOCAL check_function_bodies"_s)))
                m_connection.execute(setting);
        };
        runSettings(step.before);
        const std::optional<Error> error = sql.isEmpty() ? std::nullopt : failureOf(sql);
        runSettings(step.after);
        for (const Renaming &renaming : hasOldNames ? m_renamings : QList<Renaming>()) {
            if (!renaming.back.isEmpty())
                m_connection.execute(renaming.sql);
        }
        // A drop that fails here lacks its object, or is findDependents' to report.
        const bool drops = entry.statement.tree.kind == u"DropStmt";
        if (error && !isInDoubt && !drops && !mayComeFromObjectTrial(*error, object.way == Way::OnTwins))
            return Objection{entry.statement.step, reasonOf(*error), error->code, key};
        if ((error || isInDoubt) && key.member.isEmpty())
            m_doubts.add(key.name.name);
        m_lacksNames = m_lacksNames || (error && entry.statement.tree.kind == u"CreateExtensionStmt");
        m_isComplete = m_isComplete && !error;
        return std::nullopt;
    }

    /// Returns false, with nothing changed, where a rename that matters cannot be taken back.
    bool takeRenamesBack(const std::function<bool(const Renaming &)> &matters) {
        QStringList statements;
        for (const Renaming &renaming : std::as_const(m_renamings)) {
            if (!renaming.back.isEmpty())
                statements.prepend(renaming.back);
            else if (matters(renaming))
                return false;
        }
        return !failureOf(doBlock(statements.join(u";\n"_s) + u';'));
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
        for (const Lock &lock : locksOf(m_steps[entry.statement.step]))
            relations << lock.table;
        const bool isInDoubt = m_doubtsAll || m_inDoubt.intersects(relations) ||
                               std::ranges::any_of(entry.twin.referenced,
                                                   [&](const QualifiedName &name) { return m_inDoubt.contains(name); });
        if (const QString name = oldNameIn(entry.statement.tree); !name.isEmpty())
            m_renamings << Renaming{name, entry.twin.sql, renamingBack(entry.statement.tree, entry.twin)};
        const bool usesDoubted = m_doubts.concern(entry.twin.sql);
        putTwinsFirst(false);
        const std::optional<Error> error = entry.twin.sql.isEmpty() ? std::nullopt : failureOf(entry.twin.sql);
        if (error && !usesDoubted && !entry.statement.isConditional && !mayComeFromTrial(*error) &&
            (!isInDoubt || isOutOfReach(*error)))
            return Objection{entry.statement.step, reasonOf(*error), error->code};
        // From here on these twins may differ from what the real tables would be.
        const bool isMissed = error || entry.twin.sql.isEmpty();
        if (isMissed || usesDoubted || entry.statement.isConditional)
            m_inDoubt += relations;
        m_doubtsAll = m_doubtsAll || (isMissed && !entry.statement.isConditional);
        m_isComplete = m_isComplete && !isMissed;
        return std::nullopt;
    }

    Connection &m_connection;
    const Schema &m_live;
    const QList<Step> &m_steps;
    QList<Entry> m_entries;
    QList<QualifiedName> m_changed;
    QList<QualifiedName> m_referenced;
    QSet<QualifiedName> m_created;
    QSet<QualifiedName> m_inDoubt;
    QSet<QualifiedName> m_twinned;
    TrialDoubts m_doubts;
    QList<Renaming> m_renamings;
    QString m_path;
    qsizetype m_views = 0;
    bool m_hasObjects = false;
    bool m_hasTwinsFirst = true;
    bool m_lacksNames = false; ///< those of an extension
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
