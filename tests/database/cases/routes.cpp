#include "tests/database/cases/routes.h"

#include "core/base/tr.h"
#include "core/plan/planner.h"
#include "tests/database/cases/case_lines.h"
#include "tests/database/cases/lock_witness.h"
#include "tests/database/cases/require.h"
#include "tests/support/project_folder.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QScopeGuard>

namespace mortise::test {
namespace {

constexpr int refusedStatus = 3;

/// With no ON_ERROR_STOP, psql's status is 0 whatever happens.
bool hasFailed(const ProgramResult &script) {
    return script.status != 0 || script.err.contains(u"ERROR:");
}

class CellRun {
public:
    CellRun(const Cell &cell, const Stage &stage) : m_given(cell), m_stage(stage), m_database(stage.copyOfStart()) {
        const QJsonObject project{{u"ignore"_s, QJsonArray::fromStringList(stage.options().diff.ignore)}};
        m_project.write(u"mortise.json"_s, QString::fromUtf8(QJsonDocument(project).toJson()));
        m_project.write(u"schema.ts"_s, stage.schema());
    }

    void follow(const QString &route) {
        const auto leave = qScopeGuard([&] { m_stage.surroundings().leave(); });
        m_stage.surroundings().enter(*m_database);
        if (route == u"apply")
            byApply();
        else if (route == u"script")
            byScript(*m_database, OnError::Stop, OnError::CarryOn);
        else if (route == u"twin")
            byScript(*m_stage.emptyTwin(), OnError::CarryOn, OnError::Stop);
        else if (route == u"migrate")
            byMigration();
        else
            stepByStep();
    }

private:
    void byApply() {
        const Plan plan = planFor(*m_database, m_stage.schema(), m_stage.options());
        checkPlanLines(m_given, plan);
        Session session(m_database->url());
        if (m_given.isRefused()) {
            checkBlockerLines(m_given, plan, *m_database);
            const Plan unchecked = session.plan(plan.source, m_stage.options());
            const Outcome outcome = session.apply(unchecked, {.confirmDestroy = true});
            require(outcome.status == Outcome::Status::Refused, u"Not refused. "_s + outcome.report(unchecked.steps));
            m_stage.requireUntouched(*m_database);
            return;
        }
        require(plan.blockers.isEmpty(), plan.blockers.value(0).message);
        require(plan.isEmpty() == m_given.has(u"unchanged"_s), u"The plan is:\n"_s + sqlOf(plan));
        const Outcome outcome = session.apply(plan, {.pace = plan.options.pace, .confirmDestroy = true});
        require(outcome.ok(), outcome.report(plan.steps));
        checkEnd();
        if (plan.isEmpty())
            checkStatementLines(m_given, *m_database);
        else if (!m_given.has(u"one-way"_s))
            goBack(session, plan);
    }

    void goBack(Session &session, const Plan &plan) {
        const Plan reverse = reversePlan(session.dialect(), plan);
        require(reverse.blockers.isEmpty(), u"The way back: "_s + reverse.blockers.value(0).message);
        const Outcome undone = runSteps(session.connection(), reverse.steps, {}, {});
        require(undone.ok(), u"The way back: "_s + undone.report(reverse.steps));
        m_stage.requireStartingSchema(*m_database);
    }

    void byScript(const ScratchDatabase &source, OnError firstRun, OnError secondRun) {
        const ProgramResult exported = command(source, QStringList{u"plan"_s, u"--format=sql"_s} + m_given.arguments());
        if (m_given.isRefused() && exported.status == refusedStatus)
            return;
        require(exported.status == 0, u"The export: "_s + exported.err + exported.out);
        const ProgramResult first = m_database->runScript(exported.out, firstRun);
        if (m_given.isRefused()) {
            m_stage.requireUnharmed(*m_database);
            require(hasFailed(first), u"The script ran on rows that block the plan."_s);
            return;
        }
        require(!hasFailed(first), u"The first run: "_s + first.err);
        checkEnd();

        Inspector inspector(*m_database);
        const QStringList before = inspector.catalog() + inspector.rows();
        const ProgramResult second = m_database->runScript(exported.out, secondRun);
        // SQLite has no conditional DDL, so there a second run may stop instead.
        require(!hasFailed(second) || m_database->engine() == Engine::Sqlite, u"The second run: "_s + second.err);
        requireSame(u"After the second run"_s, inspector.catalog() + inspector.rows(), before);
        m_stage.surroundings().check(*m_database);
        checkStatementLines(m_given, *m_database);
    }

    void byMigration() {
        const ProgramResult written = command(*m_database, QStringList{u"new"_s, u"change"_s} + m_given.arguments());
        if (m_given.isRefused()) {
            require(written.status == refusedStatus, u"Not refused. "_s + written.err + written.out);
            for (const QString &text : m_given.values(u"refused"_s))
                require((written.err + written.out).contains(text),
                        text + u" is not in:\n"_s + written.err + written.out);
            m_stage.requireUntouched(*m_database);
            return;
        }
        require(written.status == 0, u"new: "_s + written.err + written.out);
        succeed({u"migrate"_s, u"--confirm-destroy"_s});
        checkEnd(true);
        succeed({u"check"_s});
        if (m_given.has(u"one-way"_s))
            return;
        succeed({u"rollback"_s, u"--confirm-destroy"_s});
        m_stage.requireStartingSchema(*m_database, true);
    }

    void stepByStep() {
        Session session(m_database->url());
        Plan plan = session.plan(schemaFor(*m_database, m_stage.schema()), m_stage.options());
        session.preflight(plan);
        require(plan.blockers.isEmpty(), plan.blockers.value(0).message);
        LockWitness witness(*m_database, session.connection());
        for (const Step &step : std::as_const(plan.steps)) {
            witness.run(step);
            m_stage.surroundings().check(*m_database);
        }
        m_stage.requireEnd(*m_database);
    }

    void checkEnd(bool hasHistory = false) {
        m_stage.requireEnd(*m_database, hasHistory);
        m_stage.surroundings().check(*m_database);
        checkQueryLines(m_given, *m_database);
        const Plan again = planFor(*m_database, m_stage.schema(), m_stage.options());
        require(again.isEmpty(), u"Still pending:\n"_s + sqlOf(again) + again.blockers.value(0).message);
    }

    ProgramResult command(const ScratchDatabase &database, const QStringList &arguments) const {
        return m_project.run(arguments + QStringList{u"--db"_s, database.url()});
    }

    void succeed(const QStringList &arguments) const {
        const ProgramResult result = command(*m_database, arguments);
        require(result.status == 0, arguments.first() + u": "_s + result.err + result.out);
    }

    MigrationCase m_given;
    const Stage &m_stage;
    std::unique_ptr<ScratchDatabase> m_database;
    ProjectFolder m_project;
};

} // namespace

void runCell(const Cell &cell, const Stage &stage) {
    CellRun(cell, stage).follow(cell.route);
}

} // namespace mortise::test
