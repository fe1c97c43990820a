#include "core/postgres/trial/broken_triggers.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/rules.h"
#include "core/postgres/ddl.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// A trigger's function, statement by statement, and the arguments by which such functions as moddatetime get a column.
class TriggerText {
public:
    TriggerText(const QString &body, const QString &arguments)
        : m_arguments(arguments.split(u"\\000"_s)), m_statements(1) {
        for (const QString &word : wordsOf(body)) {
            if (word == u";")
                m_statements.emplace_back();
            else
                m_statements.last() << (word.startsWith(u'"') ? word.mid(1, word.size() - 2) : word);
        }
    }

    bool namesOwnColumn(const QString &column) const {
        return m_arguments.contains(column) || has({u"new"_s, u"."_s, column}) || has({u"old"_s, u"."_s, column});
    }

    /// With a column, both must stand in one statement.
    bool namesTable(const QString &table, const QString &column = {}) const {
        static const QStringList beforeTable{u"from"_s, u"join"_s, u"into"_s, u"update"_s};
        return std::ranges::any_of(m_statements, [&](const QStringList &words) {
            for (qsizetype at = 1; at < words.size(); ++at) {
                const bool isTable =
                    words[at] == table && beforeTable.contains(words.value(words[at - 1] == u"." ? at - 3 : at - 1));
                if (isTable && (column.isEmpty() || namesColumn(words, column)))
                    return true;
            }
            return false;
        });
    }

private:
    /// A field of NEW or OLD belongs to the trigger's own table.
    static bool namesColumn(const QStringList &words, const QString &column) {
        for (qsizetype at = 0; at < words.size(); ++at) {
            const QString owner = words.value(at - 1) == u"." ? words.value(at - 2) : QString();
            if (words[at] == column && owner != u"new" && owner != u"old")
                return true;
        }
        return false;
    }

    bool has(const QStringList &phrase) const {
        return std::ranges::any_of(
            m_statements, [&](const QStringList &words) { return !std::ranges::search(words, phrase).empty(); });
    }

    QStringList m_arguments;
    QList<QStringList> m_statements;
};

/// The old name that the change takes away, if the trigger uses it.
QString lostName(const Plan &plan, const Change &change, const QualifiedName &filled, const TriggerText &text) {
    if (const auto *table = std::get_if<RenameTable>(&change))
        return table->from.name != table->to.name && text.namesTable(table->from.name) ? table->from.toString()
                                                                                       : QString();
    const auto *column = std::get_if<RenameColumn>(&change);
    if (!column || plan.declared.table(column->table)->column(column->from))
        return {};
    const bool isUsed = (column->table == filled && text.namesOwnColumn(column->from)) ||
                        text.namesTable(column->table.name, column->from);
    return isUsed ? column->table.toString() + u'.' + column->from : QString();
}

/// Whether a step before this one replaces or drops the trigger or its function.
bool isChangedBefore(const Plan &plan, const Step &step, const QString &trigger, const QString &function) {
    return std::ranges::any_of(plan.diff.objectChanges, [&](const ObjectChange &change) {
        const ObjectKey &key = change.from.key;
        const auto serves = [served = infoOf(change).key()](const Step &each) { return each.changes.contains(served); };
        return ((key.kind == ObjectKind::Trigger && key.member == trigger) ||
                (key.kind == ObjectKind::Function && key.name.name == function)) &&
               std::any_of(plan.steps.constData(), &step, serves);
    });
}

} // namespace

QList<Blocker> findBrokenTriggers(Connection &connection, const Plan &plan) {
    if (std::ranges::none_of(plan.diff.changes, isOneOf<RenameTable, RenameColumn>))
        return {};
    QList<Blocker> blockers;
    for (const Step &step : plan.steps) {
        if (!step.backfill || !step.hazards.contains(Hazard::FiresTriggers))
            continue;
        const ObjectRef subject{ObjectRef::Kind::Column, step.backfill->table, step.backfill->column};
        const Rows triggers = connection.query(
            u"SELECT DISTINCT tgname, prosrc, encode(tgargs, 'escape'), proname FROM pg_trigger JOIN pg_proc p "
            u"ON p.oid = tgfoid "
            "WHERE tgrelid IN %1 AND tgname = ANY (ARRAY[%2]::name[])"_s.arg(
                familyOf(plan.liveTable(subject.owner)->name),
                literalList(triggersFiredBy(*plan.renamed.table(subject.owner), subject.name))));
        for (const Row &trigger : triggers.rows) {
            if (isChangedBefore(plan, step, trigger[0].value_or(QString()), trigger[3].value_or(QString())))
                continue;
            const TriggerText text(trigger[1].value_or(QString()), trigger[2].value_or(QString()));
            for (const Change &change : plan.diff.changes) {
                if (const QString name = lostName(plan, change, subject.owner, text); !name.isEmpty())
                    blockers << Blocker{Blocker::Kind::Unsupported,
                                        Tr::tr("cannot backfill %1: it fires trigger %2, which names %3, and this plan "
                                               "renames that. Apply "
                                               "the rename and change the trigger first, or pass --suppress-triggers.")
                                            .arg(subject.toString(), trigger[0].value_or(QString()), name),
                                        subject, step.changes.value(0)};
            }
        }
    }
    return blockers;
}

} // namespace mortise::postgres
