#include "core/postgres/names/name_binder.h"

#include "core/base/tr.h"
#include "core/plan/rules.h"
#include "core/postgres/names/bound_sql.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// Up to a step that sets the path, after which the file has said where it means its tables to go.
QStringList namesCreatedBy(const QList<Step> &steps) {
    QStringList names;
    for (const Step &step : steps) {
        if (step.isHandWritten && setsPath(step.sql))
            break;
        for (const BareTarget &target : bareTargetsIn(step.sql)) {
            if (target.verb == u"create" && !target.name.startsWith(u"_mortise_"))
                names << target.name;
        }
    }
    names.removeDuplicates();
    return names;
}

} // namespace

QList<Blocker> NameBinder::blockers(const Plan &plan) {
    QList<Blocker> found;
    for (const Shadow &shadow : m_path.homeIsIncidental() ? shadowsOf(plan) : QList<Shadow>()) {
        if (isAccident(shadow, &plan))
            found << blockerFor(*std::ranges::find(plan.diff.changes, shadow.name, nameIntroducedBy),
                                Blocker::Kind::Unsupported, accidentText(shadow));
    }
    return found;
}

QStringList NameBinder::warnings(const Plan &plan) {
    QStringList found = shadowWarnings(shadowsOf(plan), &plan);
    if (const QString displacement = m_path.displacementWarning(); !displacement.isEmpty() && !plan.steps.isEmpty())
        found << displacement;
    return found;
}

QStringList NameBinder::bindMigration(const QString &checksum, QList<Step> &steps) {
    m_replay.reset();
    m_path.keep();
    // The conditions of an earlier release follow the search path.
    for (Step &step : steps)
        step.doneWhen = boundCondition(step.doneWhen);
    if (m_path.namespaces().size() < 2)
        return {};

    const QList<Shadow> shadows = findShadows(m_link, namesCreatedBy(steps));
    for (const Shadow &shadow : shadows) {
        if (isAccident(shadow, nullptr))
            throw Error(Tr::tr("Nothing of this migration was run: %1").arg(accidentText(shadow)), {},
                        Error::Kind::Refused);
    }
    QStringList found = shadowWarnings(shadows, nullptr);
    if (const QString displacement = m_path.displacementWarning();
        !displacement.isEmpty() && !std::exchange(m_toldDisplacement, true))
        found << displacement;

    QList<OwnTableOnPath> others = ownTablesOnPath(m_link);
    others.removeIf([](const OwnTableOnPath &table) { return !table.isHistory; });
    const bool isFirst =
        others.removeIf([&](const OwnTableOnPath &table) { return table.space == m_path.home(); }) == 0;
    QStringList replayed;
    for (const OwnTableOnPath &history : std::as_const(others)) {
        if (filesRunBy(m_link, history).contains(checksum))
            replayed << history.space;
        if (isFirst)
            found << Tr::tr("A new history begins in %1, though %2 has one and is on the search path too. If that is "
                            "the one you mean, put %2 first on the path.")
                         .arg(m_path.home(), history.space);
    }
    if (!replayed.isEmpty())
        m_replay.emplace(m_link, replayed, steps);
    return found;
}

void NameBinder::runStep(const Step &step, const std::function<void(const Step &)> &run) {
    if (!m_link.inTransaction())
        m_path.keep();
    Step bound = step;
    const QString current = m_path.namespaces().value(0);
    if (m_path.namespaces().size() > 1 && !step.isHandWritten)
        bound.sql = boundStatement(step.sql, current);
    else if (m_replay && step.isHandWritten)
        bound.sql = m_replay->admit(step.sql, current);
    run(bound);
    if (mayChangePath(step.sql))
        m_path.keep();
}

void NameBinder::beforeCommit() {
    if (m_replay)
        m_replay->checkTransaction();
}

void NameBinder::afterRollback() {
    if (m_replay)
        m_replay->forgetTransaction();
}

void NameBinder::afterReset() {
    m_replay.reset();
    m_path.keep();
}

QList<Shadow> NameBinder::shadowsOf(const Plan &plan) {
    if (m_path.namespaces().size() < 2)
        return {};
    QStringList names;
    for (const Change &change : plan.diff.changes)
        names << nameIntroducedBy(change);
    names.removeAll(QString());
    return findShadows(m_link, names);
}

// A project that has a table or its history in the role's namespace lives there on purpose.
bool NameBinder::isAccident(const Shadow &shadow, const Plan *plan) {
    const auto isAtHome = [&](const Table &table) {
        return table.name.schema.isEmpty() && plan->live.table(table.name);
    };
    const auto isHistoryAtHome = [&](const OwnTableOnPath &table) {
        return table.isHistory && table.space == m_path.home();
    };
    return m_path.homeIsIncidental() && !standsInFor(m_link, shadow.hiddenIn) &&
           !(plan && std::ranges::any_of(plan->declared.tables, isAtHome)) &&
           std::ranges::none_of(ownTablesOnPath(m_link), isHistoryAtHome);
}

QString NameBinder::accidentText(const Shadow &shadow) const {
    return Tr::tr("a new %1.%2 would hide %3.%2, since a namespace named after the role comes first on the search "
                  "path. Set search_path to begin with the one that you mean, %3 or %1.")
        .arg(m_path.home(), shadow.name, shadow.hiddenIn);
}

QStringList NameBinder::shadowWarnings(const QList<Shadow> &shadows, const Plan *plan) {
    QStringList found;
    for (const Shadow &shadow : shadows) {
        if (!isAccident(shadow, plan))
            found << Tr::tr("The new %1.%2 will hide %3.%2 from clients with this search path. If that is the one you "
                            "mean, put %3 first on the path.")
                         .arg(m_path.home(), shadow.name, shadow.hiddenIn);
    }
    return found;
}

} // namespace mortise::postgres
