#include "core/history/authoring.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/history/migration_script.h"
#include "core/model/sql_text.h"
#include "core/plan/planner.h"

#include <algorithm>

namespace mortise {
namespace {

QString remarkLines(const QStringList &remarks) {
    QString text;
    for (const QString &remark : remarks)
        text += sqlComment(remark.simplified()) + u'\n';
    return text.isEmpty() ? text : u'\n' + text;
}

QString warningRemark(const QString &warning) {
    return remarkMark.sliced(u"-- "_s.size()).toString() + warning;
}

QString checkedScript(const QList<Step> &steps, const Dialect &dialect, const Review &review) {
    const QString text = migrationScriptText(steps, dialect, review);
    const MigrationScript read = parseMigrationScript(text, dialect);
    const QList<StepGroup> groups = groupSteps(steps);
    const QList<StepGroup> readGroups = groupSteps(read.steps);
    const auto sameGroup = [](const StepGroup &a, const StepGroup &b) {
        return a.end == b.end && a.transactional == b.transactional;
    };
    // Files are read with LF line ends, which would change a value that holds a carriage return.
    if (text.contains(u'\r'))
        throw Error(
            Tr::tr("A name or a value in this plan holds a carriage return, which a migration file cannot keep."),
            Tr::tr("Spell it with a function, such as chr(13) or char(13)."), Error::Kind::Refused);
    if (!read.isGenerated || !std::equal(groups.begin(), groups.end(), readGroups.begin(), readGroups.end(), sameGroup))
        throw Error(Tr::tr("This plan's SQL does not read back as the same steps, so no migration was written."),
                    Tr::tr("Export it with 'mortise plan --format sql' into a migration from 'mortise new --empty'."));
    return text;
}

} // namespace

QString upBody(const Plan &plan, const Dialect &dialect, const Review &review) {
    QStringList remarks;
    for (const ChangeSummary &change : plan.changeSummaries())
        remarks << u"* "_s + change.description;
    for (const QString &warning : plan.warnings)
        remarks << warningRemark(warning);
    return remarkLines(remarks) + checkedScript(plan.steps, dialect, review);
}

QString downBody(const Plan &plan, const Dialect &dialect) {
    const Plan reverse = reversePlan(dialect, plan);
    QStringList remarks;
    for (const QString &warning : reverse.warnings)
        remarks << warningRemark(warning);
    if (reverse.blockers.isEmpty())
        return remarkLines(remarks) + checkedScript(reverse.steps, dialect, {});
    for (const Blocker &blocker : reverse.blockers)
        remarks << Tr::tr("Blocker: %1").arg(blocker.message);
    remarks << Tr::tr("Mortise cannot undo this migration. Write the way back here, and remove the next line.");
    return remarkLines(remarks) + irreversibleMark.toString() + u'\n';
}

QString emptyUpBody() {
    return remarkLines(
               {Tr::tr("Write the SQL here. Statements share a transaction, except those that cannot run in one.")}) +
           u'\n';
}

QString emptyDownBody() {
    return remarkLines({Tr::tr("Write the SQL that undoes the migration here.")}) + u'\n';
}

QStringList renamesOf(const Plan &plan) {
    QStringList renames;
    for (const Change &change : plan.diff.changes) {
        if (const auto *table = std::get_if<RenameTable>(&change))
            renames << Rename{{}, table->from.toString(), table->to.toString()}.toString();
        else if (const auto *column = std::get_if<RenameColumn>(&change))
            renames << Rename{column->table, column->from, column->to}.toString();
        else if (const auto *index = std::get_if<RenameIndex>(&change))
            renames << Rename{index->table, index->from.name, index->to.name}.toString();
        else if (const auto *value = std::get_if<RenameEnumValue>(&change))
            renames << Rename{value->type, value->from, value->to}.toString();
    }
    return renames;
}

} // namespace mortise
