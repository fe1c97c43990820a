#include "core/plan/script.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/plain_sql.h"
#include "core/plan/write_steps.h"

#include <QCryptographicHash>

#include <algorithm>

namespace mortise {
namespace {

constexpr int scriptFormat = 1;

QString scriptHeader(const Plan &plan, const Review &review) {
    const auto reviewed = std::count_if(plan.steps.begin(), plan.steps.end(),
                                        [&](const Step &step) { return review.reviewed.contains(reviewKey(step)); });
    QStringList lines{Tr::tr("Mortise plan for %1, format %2").arg(plan.dialect, QString::number(scriptFormat)),
                      Tr::tr("Target: %1").arg(plan.target), Tr::tr("Starting schema: %1").arg(plan.fingerprint)};
    if (!plan.steps.isEmpty() && plan.blockers.isEmpty())
        lines << Tr::tr("Steps reviewed: %1 of %2").arg(QString::number(reviewed), QString::number(plan.steps.size()));
    for (const ChangeSummary &change : plan.leftOutSummaries())
        lines << Tr::tr("Left out: %1").arg(change.description);
    for (const QString &warning : plan.warnings + unhonouredOptions(plan))
        lines << Tr::tr("Warning: %1").arg(warning);
    return sqlComment(lines.join(u'\n'));
}

QString blockerComments(const QList<Blocker> &blockers) {
    QStringList lines{Tr::tr("This plan is blocked, so this file holds no statement.")};
    for (const Blocker &blocker : blockers)
        lines << Tr::tr("Blocker: %1").arg(blocker.message);
    return sqlComment(lines.join(u'\n'));
}

/// A table whose change is only possible while it is empty keeps its steps, and stops the script if it has rows.
Plan forPopulatedTables(const Plan &plan, const Dialect &dialect) {
    if (plan.emptyTables.isEmpty() || !plan.blockers.isEmpty())
        return plan;
    QSet<QualifiedName> mustBeEmpty;
    for (;;) {
        Plan populated = plan;
        populated.emptyTables = mustBeEmpty;
        writeSteps(populated, dialect);
        populated.warnings = plan.warnings + populated.warnings;
        populated.warnings.removeDuplicates();
        if (populated.blockers.isEmpty())
            return populated;
        for (const Blocker &blocker : std::as_const(populated.blockers))
            mustBeEmpty += QSet{blocker.subject.owner} & plan.emptyTables;
        if (mustBeEmpty == populated.emptyTables)
            return plan;
    }
}

QString lockComment(const Lock &lock) {
    const QString mode = lockName(lock.mode);
    return (lock.blocksReads()    ? Tr::tr("Lock: %1, which blocks reads and writes")
            : lock.blocksWrites() ? Tr::tr("Lock: %1, which blocks writes")
                                  : Tr::tr("Lock: %1, which lets reads and writes go on"))
        .arg(lock.table.name.isEmpty() ? mode : Tr::tr("%1 on %2").arg(mode, lock.table.toString()));
}

} // namespace

QStringList unhonouredOptions(const Plan &plan) {
    if (std::ranges::none_of(plan.steps, [](const Step &step) { return step.backfill.has_value(); }))
        return {};
    const Pace &pace = plan.options.pace;
    QStringList sentences;
    if (pace.maxReplicaLag.count() > 0)
        sentences << Tr::tr("A script does not watch replica lag, so --max-replica-lag has no effect on it. Slow it "
                            "with --batch-pause, or use 'mortise apply'.");
    if (pace.jobs > 1 && pace.jobs != Pace().jobs)
        sentences << Tr::tr("A script runs on one connection, so --jobs has no effect on it.");
    return sentences;
}

QString reviewKey(const Step &step) {
    return QString::fromLatin1(
        QCryptographicHash::hash(step.sql.toUtf8(), QCryptographicHash::Sha256).toHex().left(32));
}

QString stepComments(const Step &step, qsizetype number, const Review &review) {
    QStringList lines{Tr::tr("Step %1: %2").arg(QString::number(number), step.summary)};
    if (isScaffolding(step))
        lines << Tr::tr("Scaffolding: it only serves other steps");
    else if (!step.gist.isEmpty())
        lines << Tr::tr("In short: %1").arg(plainSql(step).simplified());
    for (const Lock &lock : QList{step.lock} + step.otherLocks) {
        if (lock.mode != LockMode::None)
            lines << lockComment(lock);
    }
    QStringList hazards;
    for (const Hazard hazard : step.hazards)
        hazards << hazardName(hazard);
    if (!hazards.isEmpty())
        lines << Tr::tr("Hazards: %1").arg(hazards.join(u", "));
    const QString key = reviewKey(step);
    if (review.reviewed.contains(key))
        lines << Tr::tr("Reviewed");
    if (const QString note = review.notes.value(key).trimmed(); !note.isEmpty())
        lines << Tr::tr("Note: %1").arg(note);
    // Later lines of a text are indented, so that none can pass for a comment of ours.
    for (QString &line : lines)
        line.replace(u'\n', u"\n  "_s);
    return sqlComment(lines.join(u'\n')) + u'\n';
}

QString exportScript(const Plan &planned, const Dialect &dialect, const Review &review) {
    const Plan plan = forPopulatedTables(planned, dialect);
    QStringList sections{scriptHeader(plan, review)};
    if (!plan.blockers.isEmpty()) {
        sections << blockerComments(plan.blockers);
    } else if (plan.steps.isEmpty()) {
        sections << sqlComment(plan.diff.uncompared.isEmpty()
                                   ? Tr::tr("There is nothing to change.")
                                   : Tr::tr("No changes were found in what could be compared."));
    } else {
        QStringList comments;
        for (const Step &step : plan.steps)
            comments << stepComments(step, comments.size() + 1, review);
        sections << commentInShort(plan.steps) << dialect.scriptBody(plan, comments);
    }
    sections.removeAll(QString());
    return sections.join(u"\n\n") + u'\n';
}

} // namespace mortise
