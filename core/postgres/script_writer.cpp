#include "core/postgres/script_writer.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/fill_checks.h"
#include "core/postgres/names/script_names.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

QString linesOf(QStringList lines) {
    lines.removeAll(QString());
    return lines.join(u'\n');
}

QString statementLines(const QStringList &statements) {
    return statements.isEmpty() ? QString() : statements.join(u";\n"_s) + u';';
}

QString blockOf(const QStringList &lines, const QString &declarations = {}) {
    return doBlock(linesOf(lines), declarations) + u';';
}

QString conflictCheck(const Step &step) {
    if (step.conflictWhen.isEmpty())
        return {};
    return u"IF %1 THEN\n    RAISE duplicate_object USING MESSAGE = 'the name that this step needs belongs to "
           u"something "
           "else';\nEND IF;"_s.arg(step.conflictWhen);
}

QString unlessDone(const Step &step, const QString &statements, const QString &otherwise = {}) {
    if (step.doneWhen.isEmpty())
        return statements;
    return u"IF (%1) IS NOT TRUE THEN\n    %2%3\nEND IF;"_s.arg(
        step.doneWhen, statements, otherwise.isEmpty() ? QString() : u"\nELSE\n    "_s + otherwise);
}

/// Removes what a step with no transaction left half-made.
QString leftoverRemoval(const Step &step, std::chrono::milliseconds lockWait) {
    if (step.cleanup.isEmpty())
        return {};
    QStringList statements;
    for (const QString &sql : step.cleanup)
        statements << withoutConcurrently(sql);
    return u"SET LOCAL lock_timeout = %1; %2; SET LOCAL lock_timeout = 0;"_s.arg(QString::number(lockWait.count()),
                                                                                 statements.join(u"; "_s));
}

class ScriptWriter {
public:
    ScriptWriter(const Plan &plan, const QStringList &comments)
        : m_plan(plan), m_steps(plan.steps), m_comments(comments), m_lockWait(plan.options.lockWait) {
        protectOpenBackfills(m_steps);
    }

    QString write() const {
        QStringList sections{opening()};
        for (const StepGroup &group : groupSteps(m_steps)) {
            const Step &first = m_steps[group.first];
            if (first.backfill)
                sections << batches(group);
            else if (!group.transactional)
                sections << outsideTransaction(group);
            else if (first.transaction == Transaction::Own && !first.cleanup.isEmpty())
                sections << undoneOnFailure(group);
            else
                sections << transaction(group);
        }
        return withConfinedDrops((sections << closing()).join(u"\n\n"_s));
    }

private:
    static QString succeeded(qsizetype steps) { return u"SET mortise.step = %1;"_s.arg(steps); }

    static QString gate(const StepGroup &group) {
        return u"IF current_setting('mortise.step', true) <> '%1' THEN RAISE 'step %2 is not run, since something "
               "before it failed'; END IF;"_s.arg(QString::number(group.first), QString::number(group.first + 1));
    }

    QString opening() const {
        const QString nameCheck = scriptNameCheck(m_plan);
        return linesOf(
            {sqlComment(Tr::tr("After a failure nothing more is run. If you remove a part, keep its line that sets "
                               "mortise.step.")),
             u"SET default_transaction_isolation = 'read committed';\nSET mortise.step = none;"_s,
             blockOf(
                 {u"IF current_setting('transaction_read_only') = 'on' THEN RAISE 'this session is read-only'; END IF;"_s,
                  u"PERFORM set_config(name, '0', false) FROM pg_settings WHERE name = 'transaction_timeout';"_s,
                  nameCheck.isEmpty() ? QString() : nameCheck + u';', succeeded(0)})});
    }

    /// Only a lost connection makes psql report a failure without ON_ERROR_STOP.
    QString closing() const {
        return blockOf(
            {u"IF current_setting('mortise.step', true) <> '%1' THEN\n"
             "    RAISE WARNING 'The script failed. Last step applied: %. Mend the cause of the first error, "
             "then run all of it again.',\n        current_setting('mortise.step');\n"
             "    PERFORM pg_terminate_backend(pg_backend_pid());\n"
             "END IF;"_s.arg(m_steps.size())});
    }

    /// A failed attempt gives its locks back, so that nobody queues behind the script while it pauses.
    QString retrying(const QString &statements) const {
        return u"FOR _mortise_attempt IN 1..%1 LOOP\n"
               "    BEGIN\n"
               "        %2\n"
               "        EXIT;\n"
               "    EXCEPTION WHEN lock_not_available OR deadlock_detected THEN\n"
               "        IF _mortise_attempt = %1 THEN RAISE; END IF;\n"
               "        PERFORM pg_sleep(least(2, 0.1 * 2 ^ least(_mortise_attempt, 5)) * (1 + random()) / 2);\n"
               "    END;\n"
               "END LOOP;"_s.arg(QString::number(m_plan.options.lockAttempts), statements);
    }

    /// All tables share one wait. The weak locks before it hold up nobody, and are awaited for long enough that
    /// autovacuum gives way. A table that cannot be locked by name is left to the statement that needs it.
    QString lockTaking(const QList<Lock> &locks) const {
        QStringList wanted;
        for (const Lock &lock : locks)
            wanted << u"(%1, %2, '%3')"_s.arg(QString::number(wanted.size() + 1), regclassOf(lock.table),
                                              lockName(lock.mode));
        const QString wait = QString::number(m_lockWait.count());
        // LOCK on a view would take its tables too. Giving it to its owner changes nothing, and locks only the view.
        const bool hasViews =
            std::ranges::any_of(locks, [&](const Lock &lock) { return !m_plan.renamed.table(lock.table); });
        const QString orViews =
            hasViews ? u" OR relkind IN ('v', 'm') AND mode = 'ACCESS EXCLUSIVE' AND NOT weak"_s : QString();
        const QString viewLocking = hasViews ? u"            IF _mortise_lock.relkind IN ('v', 'm') THEN\n"
                                               "                EXECUTE format('ALTER TABLE %s OWNER TO %s', "
                                               "_mortise_lock.name, _mortise_lock.relowner::regrole);\n"
                                               "                CONTINUE;\n            END IF;\n"_s
                                             : QString();
        return retrying(
                   u"_mortise_end := NULL;\n"
                   "        FOR _mortise_lock IN SELECT name, mode, weak, relkind, relowner FROM (VALUES %1) AS wanted "
                   "(place, name, "
                   "mode)\n"
                   "            JOIN pg_class ON oid = name, (VALUES (true), (false)) AS pass (weak)\n"
                   "            WHERE relkind IN ('r', 'p') AND has_table_privilege(oid, 'UPDATE, DELETE')%3 ORDER "
                   "BY weak DESC, place\n"
                   "        LOOP\n"
                   "            IF NOT _mortise_lock.weak THEN _mortise_end := coalesce(_mortise_end, "
                   "clock_timestamp() + '%2 ms'); END IF;\n"
                   "            PERFORM set_config('lock_timeout', greatest(1, coalesce(\n"
                   "                extract(epoch FROM _mortise_end - clock_timestamp()) * 1000, "
                   "2000))::bigint::text, true);\n"
                   "%4"
                   "            EXECUTE format('LOCK ONLY %s IN %s MODE', _mortise_lock.name, CASE WHEN "
                   "_mortise_lock.weak AND\n"
                   "                _mortise_lock.mode <> 'ROW EXCLUSIVE' THEN 'SHARE UPDATE EXCLUSIVE' ELSE "
                   "_mortise_lock.mode END);\n"
                   "        END LOOP;"_s.arg(wanted.join(u",\n                "_s), wait, orViews, viewLocking)) +
               u"\nSET LOCAL lock_timeout = %1; SET LOCAL idle_in_transaction_session_timeout = '3s';"_s.arg(wait);
    }

    /// The steps for a table that was taken to be empty fill nothing, and need not fail on rows by themselves.
    QString emptinessCheck(const Step &step) const {
        const QualifiedName &table = step.lock.table;
        if (step.doneWhen.isEmpty() || !m_plan.emptyTables.contains(table))
            return {};
        const QString message = Tr::tr("%1 has rows, and this change was planned for an empty table. Export the plan "
                                       "from this database.")
                                    .arg(table.toString());
        return blockOf({u"IF %1 IS NOT NULL AND (%2) IS NOT TRUE THEN\n"
                        "    IF EXISTS (SELECT FROM %3) THEN RAISE USING MESSAGE = %4; END IF;\n"
                        "END IF;"_s.arg(regclassOf(table), step.doneWhen, quoted(table), literal(message))});
    }

    QString transaction(const StepGroup &group) const {
        const QList<Lock> locks = locksOf(m_steps.mid(group.first, group.end - group.first));
        const QString start =
            std::ranges::any_of(locks, &Lock::blocksWrites)
                ? blockOf({gate(group), lockTaking(locks)}, u"_mortise_lock record; _mortise_end timestamptz;"_s)
                : blockOf({gate(group)});
        QStringList parts{u"BEGIN;\n"_s + start};
        for (qsizetype at = group.first; at < group.end; ++at)
            parts << m_comments[at] + linesOf({emptinessCheck(m_steps[at]), guardedStatements(m_steps[at])});
        return (parts << succeeded(group.end) + u"\nCOMMIT;"_s).join(u"\n\n"_s);
    }

    QString batches(const StepGroup &group) const {
        const Step &step = m_steps[group.first];
        return m_comments[group.first] +
               blockOf({gate(group), unlessDone(step, step.sql + u';'), succeeded(group.end)});
    }

    /// A client that stops at an error runs nothing after it, so the cleanup is committed before the error is passed
    /// on.
    QString undoneOnFailure(const StepGroup &group) const {
        const Step &step = m_steps[group.first];
        const QString cleanup =
            u"SET LOCAL lock_timeout = %1; %2"_s.arg(QString::number(m_lockWait.count()), statementLines(step.cleanup));
        return m_comments[group.first] +
               blockOf({gate(group), conflictCheck(step), u"BEGIN"_s, statementLines(step.before),
                        unlessDone(step, step.sql + u';'), statementLines(step.after),
                        u"EXCEPTION WHEN OTHERS OR query_canceled THEN"_s, retrying(cleanup),
                        u"COMMIT;\nRAISE;\nEND;"_s, succeeded(group.end)});
    }

    /// Such a statement cannot stand in a block that checks anything. A read-only session is what stops it.
    QString outsideTransaction(const StepGroup &group) const {
        const Step &step = m_steps[group.first];
        const QString removal = leftoverRemoval(step, m_lockWait);
        const QString failure =
            linesOf({removal, statementLines(step.after), u"COMMIT; RAISE 'step %1 had no effect';"_s.arg(group.end)});
        return m_comments[group.first] +
               linesOf(
                   {u"SET default_transaction_read_only = on;\nBEGIN READ WRITE;"_s,
                    blockOf({gate(group), conflictCheck(step),
                             removal.isEmpty() ? QString() : unlessDone(step, removal), statementLines(step.before)}),
                    u"SET default_transaction_read_only = off;\nCOMMIT;"_s, step.sql + u';',
                    blockOf({gate(group), conflictCheck(step),
                             step.doneWhen.isEmpty() ? QString() : unlessDone(step, failure),
                             statementLines(step.after), succeeded(group.end)})});
    }

    const Plan &m_plan;
    QList<Step> m_steps;
    const QStringList &m_comments;
    std::chrono::milliseconds m_lockWait;
};

} // namespace

QString scriptSteps(const Plan &plan, const QStringList &comments) {
    return ScriptWriter(plan, comments).write();
}

QString guardedStatements(const Step &step) {
    const QString sql = step.sql + u';';
    if (step.transaction == Transaction::None && !step.backfill) {
        // IF NOT EXISTS guards the build itself, but would accept the invalid index of a failed one.
        const QString removal = step.doneWhen.isEmpty() ? QString() : leftoverRemoval(step, PlanOptions().lockWait);
        const QString checks =
            linesOf({conflictCheck(step), removal.isEmpty() ? QString() : unlessDone(step, removal)});
        return linesOf({checks.isEmpty() ? QString() : blockOf({checks}), statementLines(step.before), sql,
                        statementLines(step.after)});
    }
    // A validation's cleanup drops the constraint itself. Read from a migration file, it is known only by its lock.
    const bool validates = step.transaction == Transaction::Own || step.lock.mode == LockMode::ShareUpdateExclusive;
    const QString copyRemoval = validates ? QString() : statementLines(step.cleanup);
    return linesOf({statementLines(step.before),
                    step.doneWhen.isEmpty() && step.conflictWhen.isEmpty()
                        ? sql
                        : blockOf({conflictCheck(step), unlessDone(step, sql, copyRemoval)}),
                    statementLines(step.after)});
}

} // namespace mortise::postgres
