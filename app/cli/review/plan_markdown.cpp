#include "app/cli/review/plan_markdown.h"

#include "app/cli/review/markdown.h"
#include "app/cli/text.h"
#include "core/base/tr.h"
#include "core/plan/plain_sql.h"

namespace mortise::cli {
namespace {

QString locksCell(const Step &step) {
    constexpr qsizetype mostShown = 5;
    const QList<Lock> locks = locksOf(step);
    QStringList lines;
    for (const Lock &lock : locks.mid(0, mostShown))
        lines << Tr::tr("%1 on %2").arg(lockName(lock.mode), markdown::code(lock.table.toString()));
    if (locks.size() > mostShown)
        lines << Tr::tr("%1 more").arg(locks.size() - mostShown);
    if (locks.isEmpty() && step.lock.mode != LockMode::None)
        lines << lockName(step.lock.mode);
    return lines.join(u", "_s);
}

QString sizeCell(const Step &step) {
    QStringList parts;
    if (step.tableRows > 0)
        parts << counted(step.tableRows, Tr::tr("about %1 row"), Tr::tr("about %1 rows"));
    if (step.tableBytes > 0)
        parts << sizeText(step.tableBytes);
    return parts.join(u", "_s);
}

} // namespace

QString offendersMarkdown(const Blocker &blocker) {
    if (blocker.count == 0)
        return {};
    const QString query =
        blocker.query.isEmpty()
            ? QString()
            : QString(markdown::paragraph(Tr::tr("To list them all:")) + markdown::codeBlock(blocker.query + u';'));
    return markdown::folded(counted(blocker.count, Tr::tr("%1 row is in the way"), Tr::tr("%1 rows are in the way")),
                            markdown::table(blocker.sample) + query);
}

QString statementsMarkdown(const QList<Step> &steps) {
    QStringList statements;
    for (const Step &step : steps)
        statements << (isScaffolding(step) ? step.gist : plainSql(step));
    return markdown::codeBlock(statements.join(u'\n'));
}

QString stepsMarkdown(const QList<Step> &steps, const QList<QStringList> &more) {
    QList<QStringList> rows{{Tr::tr("Step"), Tr::tr("What"), Tr::tr("Locks"), Tr::tr("Table size"), Tr::tr("Hazards")}};
    for (const Step &step : steps) {
        QStringList hazards;
        for (const Hazard hazard : step.hazards)
            hazards << hazardLabel(hazard);
        rows << QStringList{QString::number(rows.size()), markdown::text(step.summary), locksCell(step), sizeCell(step),
                            hazards.join(u", "_s)};
    }
    for (qsizetype row = 0; row < more.size(); ++row)
        rows[row] += more[row];
    return markdown::table(rows);
}

} // namespace mortise::cli
