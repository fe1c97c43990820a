#include "core/sqlite/analysis/analyser.h"

#include "core/base/tr.h"
#include "core/sqlite/analysis/assumptions.h"
#include "core/sqlite/analysis/file_outcome.h"
#include "core/sqlite/catalog.h"

#include <QRegularExpression>

#include <sqlite3.h>

#include <algorithm>

namespace mortise::sqlite {
namespace {

using Verb = StatementHead::Verb;

/// What is done with a PRAGMA. Some take effect as soon as they are compiled, so only known ones get that far.
enum class PragmaKind { Followed, Harmless, WritesHeader, ReadsEverything, Unknown };

PragmaKind pragmaKindOf(const QString &name) {
    const auto isAmong = [&](QStringView names) { return names.split(u' ').contains(folded(name)); };
    if (isAmong(u"foreign_keys legacy_alter_table recursive_triggers ignore_check_constraints"))
        return PragmaKind::Followed;
    if (isAmong(u"user_version application_id journal_mode auto_vacuum wal_checkpoint"))
        return PragmaKind::WritesHeader;
    if (isAmong(u"foreign_key_check integrity_check quick_check"))
        return PragmaKind::ReadsEverything;
    if (isAmong(u"defer_foreign_keys busy_timeout synchronous temp_store cache_size cache_spill mmap_size page_size "
                "encoding journal_size_limit wal_autocheckpoint secure_delete automatic_index analysis_limit threads "
                "table_info table_xinfo table_list index_info index_xinfo index_list foreign_key_list database_list "
                "page_count freelist_count"))
        return PragmaKind::Harmless;
    return PragmaKind::Unknown;
}

bool isSyntaxError(const Error &error) {
    static const QRegularExpression syntax(u": syntax error$|^incomplete input$|^unrecognized token"_s);
    return error.message.contains(syntax);
}

class SqliteAnalyser final : public Analyser {
public:
    explicit SqliteAnalyser(Connection *connection)
        : m_connection(connection), m_copy(connection), m_contents(m_copy, connection != nullptr) {
        if (!connection)
            m_assumptions.emplace(m_copy, m_contents);
    }

    Analysis follow(const QList<Step> &steps) override {
        m_copy.resetSession();
        m_contents.beginFile();
        loadFor(steps);
        Analysis analysis{.steps = steps, .before = m_copy.schema()};
        takeOnLoadedTables(analysis.before);

        QList<StatementFindings> found;
        for (const Step &step : steps) {
            const TableContents *stated = m_contents.find(step.lock.table.name);
            const qint64 statedRows = stated ? stated->estimatedRows : -1;
            found << followStep(step, found.size());
            analysis.steps[found.size() - 1].tableRows = step.isHandWritten ? found.last().tableRows : statedRows;
        }
        settleDepartures(found, m_copy);
        for (qsizetype at = 0; at < steps.size(); ++at)
            analysis.effects << applied(found[at], analysis.steps[at]);
        if (m_assumptions)
            analysis.assumptions = m_assumptions->settle(analysis.before);
        analysis.after = m_copy.schema();
        keepChanges(analysis.before, analysis.after, m_contents);
        return analysis;
    }

private:
    void loadFor(const QList<Step> &steps) {
        bool mayCascade = false;
        QSet<QString> names;
        for (const Step &step : steps) {
            const Tokens tokens(step.sql);
            const StatementHead head = statementHead(tokens, tokens.all());
            if (head.verb == Verb::Pragma && sameName(head.name, u"foreign_keys"))
                mayCascade =
                    !tokens[head.rest + 1].isAny({u"OFF", u"FALSE", u"NO"}) && tokens[head.rest + 1].text != u"0";
            const bool readsEverything =
                tokens[0].isAny({u"VACUUM", u"ANALYZE", u"REINDEX"}) ||
                (head.verb == Verb::Pragma && pragmaKindOf(head.name) == PragmaKind::ReadsEverything);
            if (readsEverything || (mayCascade && (head.writesRows() || head.verb == Verb::DropTable)))
                m_copy.loadAll();
            names += namesIn(step.sql);
            if ((head.isAlter() && head.verb != Verb::AddColumn) || head.verb == Verb::DropTable)
                m_copy.loadUsersOf(head.name);
        }
        m_copy.load(names);
        m_isInDoubt = m_isInDoubt || !m_copy.isFaithful();
    }

    void takeOnLoadedTables(const Schema &schema) {
        QList<Table> loaded = schema.tables;
        loaded.removeIf([this](const Table &table) { return m_contents.find(table.name.name) != nullptr; });
        m_contents.catchUp(Contents::Origin::Database);
        if (m_haveRowsChanged)
            m_contents.forgetRows();
        if (loaded.isEmpty() || !m_connection)
            return;
        const TransactionGuard transaction(*m_connection, Connection::Access::Read);
        estimateRows([this](const QString &sql) { return m_connection->query(sql); }, loaded);
        for (const Table &table : std::as_const(loaded))
            m_contents.find(table.name.name)->estimatedRows = table.facts.estimatedRows;
    }

    StatementFindings followStep(const Step &step, qsizetype position) {
        const Tokens tokens(step.sql);
        const StatementHead head = statementHead(tokens, tokens.all());
        if (tokens[0].isAny({u"EXPLAIN", u"SAVEPOINT", u"RELEASE"}))
            return {};
        if (tokens[0].isAny({u"ATTACH", u"DETACH"}))
            return lostTrack(step, Tr::tr("Other database files are not looked at."));
        if (tokens[0].is(u"ROLLBACK"))
            return lostTrack(step, Tr::tr("What a rollback to a savepoint undoes is not followed."));
        if (tokens[0].is(u"VACUUM"))
            return vacuum(tokens);
        if (head.verb == Verb::Pragma) {
            switch (pragmaKindOf(head.name)) {
            case PragmaKind::Harmless:
                return {};
            case PragmaKind::WritesHeader:
                return {.lockedTables = head.rest < tokens.size() ? QStringList{QString()} : QStringList()};
            case PragmaKind::Unknown: {
                const QString why = Tr::tr("The effect of PRAGMA %1 is not followed.").arg(head.name);
                return hasName({u"optimize"_s, u"incremental_vacuum"_s}, head.name) ? unknown(step, why)
                                                                                    : lostTrack(step, why);
            }
            case PragmaKind::Followed:
            case PragmaKind::ReadsEverything:
                break;
            }
        }
        return compiled(step, tokens, head, position);
    }

    StatementFindings compiled(const Step &step, const Tokens &tokens, const StatementHead &head, qsizetype position) {
        if (m_assumptions && m_assumptions->dropsUnknownObject(head))
            return {.lockedTables = {QString()}};
        QString lack;
        for (;;) {
            try {
                if (m_assumptions)
                    m_assumptions->provideFor(step.sql, tokens, head);
                StatementFindings found = StatementEffects(m_copy, m_contents, tokens, position).follow();
                if (head.verb == Verb::Pragma && pragmaKindOf(head.name) == PragmaKind::Followed)
                    m_copy.run(step.sql);
                if (m_assumptions)
                    m_assumptions->noteRemoved(head);
                if (!lack.isEmpty() || (m_isInDoubt && !m_hasFailed && head.verb != Verb::Pragma))
                    markUnknown(found, step,
                                lack.isEmpty() ? Tr::tr("It follows a statement whose effect is not known.") : lack);
                return found;
            } catch (const Error &error) {
                if (error.kind == Error::Kind::Cancelled)
                    throw;
                if (!lacksExtension(error.message))
                    return failed(step, head, error);
                lack = Tr::tr("It needs what only an application can add to SQLite (%1), so Mortise cannot run it.")
                           .arg(error.message);
                if (m_copy.supply(error))
                    continue;
                if (head.verb != Verb::CreateVirtualTable)
                    return head.changesSchema() ? lostTrack(step, lack) : withUnknownRows(step, head, lack);
                m_copy.addVirtualTable(head.name,
                                       u"CREATE VIRTUAL TABLE "_s + tokens.text({head.rest - 1, tokens.size()}));
                m_contents.catchUp(Contents::Origin::File);
                return unknown(step, lack);
            }
        }
    }

    bool isSureFailure(const Step &step, const Error &error) {
        if (isSyntaxError(error))
            return true;
        const int code = error.code.toInt();
        // The runner makes the table of its history as it goes.
        if (m_isInDoubt || (code != SQLITE_ERROR && code != SQLITE_MISUSE) ||
            error.message.endsWith(u"_mortise_migrations"))
            return false;
        return !m_assumptions ||
               (!m_assumptions->mayExplainErrorOf(step.sql) && !error.message.startsWith(u"error in "));
    }

    StatementFindings failed(const Step &step, const StatementHead &head, const Error &error) {
        if (!isSureFailure(step, error)) {
            const QString why = Tr::tr("It could not be tried on what is known of the schema: %1.").arg(error.message);
            return head.changesSchema() ? lostTrack(step, why) : withUnknownRows(step, head, why);
        }
        m_isInDoubt = m_isInDoubt || head.changesSchema();
        m_hasFailed = true;
        StatementFindings found = asStated(step);
        found.effect.blockers << Blocker{
            .kind = Blocker::Kind::Unsupported,
            .message = Tr::tr("SQLite refuses this statement: %1. Correct it, or the database.").arg(error.message),
            .subject = {ObjectRef::Kind::Table, {{}, head.name}}};
        return found;
    }

    StatementFindings vacuum(const Tokens &tokens) {
        const bool writesCopy = std::ranges::any_of(tokens, [](const Token &token) { return token.is(u"INTO"); });
        StatementFindings found{.hazards = {writesCopy ? Hazard::ScansTable : Hazard::RewritesTable}};
        for (const TableContents &table : std::as_const(m_contents.tables())) {
            if (table.holdsData)
                (writesCopy ? found.effect.scanned : found.effect.rewritten) << QualifiedName{{}, table.name};
        }
        if (writesCopy)
            found.effect.warnings << Tr::tr("It writes a copy of the whole database to another file.");
        else
            found.lockedTables << QString();
        return found;
    }

    /// What the statement's words alone say.
    static StatementFindings asStated(const Step &step) {
        return {.lockedTables = {QString()}, .hazards = step.hazards};
    }

    static void markUnknown(StatementFindings &found, const Step &step, const QString &why) {
        if (step.hazards.contains(Hazard::DestroysData))
            found.add(Hazard::DestroysData);
        found.add(Hazard::Unknown);
        found.effect.unknownBecause = why;
    }

    static StatementFindings unknown(const Step &step, const QString &why) {
        StatementFindings found = asStated(step);
        markUnknown(found, step, why);
        return found;
    }

    StatementFindings withUnknownRows(const Step &step, const StatementHead &head, const QString &why) {
        if (head.verb != Verb::Select) {
            m_haveRowsChanged = true;
            m_contents.forgetRows();
        }
        return unknown(step, why);
    }

    StatementFindings lostTrack(const Step &step, const QString &why) {
        m_isInDoubt = true;
        return withUnknownRows(step, {}, why);
    }

    /// Generated steps keep what they state.
    static StepEffect applied(StatementFindings found, Step &step) {
        StepEffect &effect = found.effect;
        if (step.isHandWritten) {
            step.hazards = allHazards();
            step.hazards.removeIf([&](Hazard hazard) { return !found.hazards.contains(hazard); });
            step.lock = {};
            step.otherLocks.clear();
            for (const QString &table : std::as_const(found.lockedTables))
                (step.lock.mode == LockMode::None ? step.lock : step.otherLocks.emplaceBack()) = {
                    {{}, table}, LockMode::DatabaseWrite};
        } else {
            effect.unknownBecause.clear();
            effect.safer.reset();
            if (!step.hazards.contains(Hazard::DestroysData)) {
                effect.destroyed.clear();
                effect.rowChecks.removeIf(
                    [](const RowCheck &check) { return check.purpose == RowCheck::Purpose::CountLoss; });
            }
            effect.warnings.clear();
        }
        for (RowCheck &check : effect.rowChecks)
            check.probe.blocker.change = step.changes.value(0);
        for (Blocker &blocker : effect.blockers)
            blocker.change = step.changes.value(0);
        return effect;
    }

    Connection *m_connection;
    EmptyCopy m_copy;
    Contents m_contents;
    std::optional<Assumptions> m_assumptions;
    bool m_isInDoubt = false;       ///< the copy may no longer be what the database would be
    bool m_hasFailed = false;       ///< a statement is sure to fail, so that nothing after it would run
    bool m_haveRowsChanged = false; ///< in ways that were not followed
};

} // namespace

std::unique_ptr<Analyser> makeAnalyser(Connection *connection) {
    return std::make_unique<SqliteAnalyser>(connection);
}

} // namespace mortise::sqlite
