#include "app/cli/plan_text.h"

#include "app/cli/changed_lines.h"
#include "app/cli/text.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/diff/privilege_text.h"
#include "core/plan/plain_sql.h"

#include <algorithm>

namespace mortise::cli {
namespace {

QString changeMark(const ChangeSummary &change, const Palette &paint) {
    if (change.effect == ChangeSummary::Effect::Drops || change.info.destroysData)
        return paint(Tone::Bad, u"-"_s);
    if (change.effect == ChangeSummary::Effect::Adds)
        return paint(Tone::Good, u"+"_s);
    return paint(Tone::Caution, u"~"_s);
}

/// To create a grant may take privileges away, and to drop one may give them back.
ChangeSummary::Effect effectOnPrivileges(const ObjectChange &change) {
    using enum ChangeSummary::Effect;
    const PrivilegeShift shift(change);
    if (shift.gained.isEmpty() == shift.lost.isEmpty())
        return Alters;
    return shift.lost.isEmpty() ? Adds : Drops;
}

QStringList replacedLines(const ObjectChange &change, const Palette &paint) {
    const QString before = change.from.meaning();
    const QString after = change.to.meaning();
    const bool isQuery = change.to.key.kind == ObjectKind::View || change.to.key.kind == ObjectKind::MaterializedView;
    // The server cannot spell a view that needs what the plan has yet to make.
    if (isQuery && change.to.canonical.isEmpty())
        return changedLines(clauseByClause(before), clauseByClause(after), paint);
    return changedLines(before, after, paint);
}

QString badgeLine(const Step &step, const Palette &paint) {
    QStringList badges;
    if (step.lock.mode != LockMode::None) {
        const bool blocks = step.lock.blocksReads() || step.lock.blocksWrites();
        badges << paint(blocks ? Tone::Caution : Tone::Good, u'[' + lockName(step.lock.mode) + u']');
    }
    for (const Hazard hazard : step.hazards)
        badges << paint(hazard == Hazard::DestroysData ? Tone::Bad : Tone::Caution, u'[' + hazardLabel(hazard) + u']');
    return badges.join(u' ');
}

/// The sentence on its cost, which holds the table's size, is left out where it would only repeat the last one.
QString stepText(const Step &step, const QString &number, const QString &remark, QString &lastCost,
                 const Palette &paint) {
    const QString title =
        isScaffolding(step) ? paint(Tone::Faint, u"(%1)"_s.arg(oneLine(step.summary))) : oneLine(step.summary);
    QStringList lines{QString(title + u"  "_s + badgeLine(step, paint)).trimmed()};
    const bool isSlight = isScaffolding(step) && step.hazards.isEmpty() && step.otherLocks.isEmpty();
    if (const QString cost = costSentence(step); !isSlight && std::exchange(lastCost, cost) != cost)
        lines << paint(Tone::Faint, printable(cost));
    if (!remark.isEmpty())
        lines << paint(Tone::Faint, printable(remark));
    if (!isScaffolding(step))
        lines << indented(paint(Tone::Accent, printable(plainSql(step))), 2);
    lines.removeAll(QString());
    return hanging(number + u'.', lines.join(u'\n'));
}

QStringList suggestionLines(const Plan &plan) {
    QStringList lines;
    for (const Rename &rename : plan.diff.suggestions) {
        const QString table = rename.table.name.isEmpty() ? QString() : QString(rename.table.toString() + u'.');
        lines << oneLine(Tr::tr("If %1 is now called %2, write %3 there, or pass --rename %4")
                             .arg(table + rename.from, rename.to, renameHint(rename), rename.toString()));
    }
    return lines;
}

QStringList lossLines(const Plan &plan, const Palette &paint) {
    QList<QStringList> rows;
    for (const Loss &loss : plan.losses) {
        const QString amount = loss.subject.kind == ObjectRef::Kind::Column
                                   ? counted(loss.count, Tr::tr("%1 value"), Tr::tr("%1 values"))
                                   : counted(loss.count, Tr::tr("%1 row"), Tr::tr("%1 rows"));
        rows << QStringList{paint(Tone::Bad, u"-"_s) + u' ' + oneLine(loss.subject.toString()), amount};
    }
    return aligned(rows);
}

/// None where they would be too many to take in at a glance.
QStringList shortLines(const QList<Step> &steps, const Palette &paint) {
    constexpr qsizetype mostLines = 40;
    const QString sql = sqlInShort(steps);
    return sql.isEmpty() || sql.count(u'\n') >= mostLines ? QStringList()
                                                          : QStringList{paint(Tone::Accent, printable(sql))};
}

QString foldingNote(const QList<Step> &steps, const Palette &paint) {
    if (std::ranges::all_of(steps, &QString::isEmpty, &Step::gist))
        return {};
    return paint(Tone::Faint, Tr::tr("The SQL is shown in short, and steps in parentheses are scaffolding. "
                                     "'mortise plan --format sql' prints all of it.")) +
           u'\n';
}

QString closingLines(const Plan &plan, const Palette &paint) {
    if (plan.isEmpty() && !plan.diff.uncompared.isEmpty()) {
        return paint(Tone::Caution, counted(plan.diff.uncompared.size(),
                                            Tr::tr("No changes were found, but %1 object could not be compared."),
                                            Tr::tr("No changes were found, but %1 objects could not be compared.")));
    }
    if (plan.isEmpty()) {
        return paint(Tone::Good, plan.leftOutSummaries().isEmpty()
                                     ? Tr::tr("No changes. The database is in sync with the schema.")
                                     : Tr::tr("No changes, apart from those that are left out."));
    }
    if (!plan.blockers.isEmpty()) {
        return paint(Tone::Bad, counted(plan.blockers.size(), Tr::tr("This plan cannot run: it has %1 blocker."),
                                        Tr::tr("This plan cannot run: it has %1 blockers.")));
    }
    QStringList lines{
        paint(Tone::Strong, Tr::tr("%1 in %2.")
                                .arg(counted(plan.changeSummaries().size(), Tr::tr("%1 change"), Tr::tr("%1 changes")),
                                     counted(plan.steps.size(), Tr::tr("%1 step"), Tr::tr("%1 steps"))))};
    if (plan.destroysData())
        lines << paint(Tone::Bad, Tr::tr("This plan destroys data, so applying it needs --confirm-destroy."));
    else if (plan.needsConfirmDestroy())
        lines << paint(Tone::Caution, Tr::tr("This plan drops objects, so applying it needs --confirm-destroy."));
    if (!plan.preflighted)
        lines << paint(Tone::Caution, Tr::tr("Existing rows were not checked against it."));
    return lines.join(u'\n');
}

} // namespace

QString sectionText(const QString &title, const QStringList &lines, const Palette &paint) {
    if (lines.isEmpty())
        return {};
    return paint(Tone::Strong, title) + u'\n' + indented(lines.join(u'\n'), 2) + u'\n';
}

QString hanging(const QString &mark, const QString &text) {
    const int width = displayWidth(mark) + 1;
    return mark + u' ' + indented(text, width).mid(width);
}

QString blockerText(const Blocker &blocker, const Palette &paint) {
    QStringList lines{printable(blocker.message)};
    const qsizetype shown = blocker.sample.rows.size();
    if (blocker.count > shown && shown > 0)
        lines << Tr::tr("%1 of the %2 rows:").arg(numberText(shown), numberText(blocker.count));
    else if (blocker.count > 0)
        lines << counted(blocker.count, Tr::tr("%1 row:"), Tr::tr("%1 rows:"));
    if (shown > 0)
        lines << indented(rowsText(blocker.sample, paint).chopped(1), 2);
    if (!blocker.query.isEmpty())
        lines << Tr::tr("To list them all:") << indented(paint(Tone::Accent, printable(blocker.query) + u';'), 2);
    return hanging(paint(Tone::Bad, u"x"_s), lines.join(u'\n'));
}

QStringList changeLines(const QList<Change> &changes, const QList<ObjectChange> &objectChanges, const Palette &paint) {
    QList<ChangeSummary> summaries = summariesOf(changes, objectChanges);
    for (qsizetype position = 0; position < objectChanges.size(); ++position) {
        if (holdsPrivileges(objectChanges[position].object().key))
            summaries[changes.size() + position].effect = effectOnPrivileges(objectChanges[position]);
    }
    QList<QStringList> rows;
    for (const ChangeSummary &change : std::as_const(summaries)) {
        const Origin &origin = change.info.origin;
        QStringList remarks;
        if (origin.range.isValid())
            remarks << paint(Tone::Faint,
                             oneLine(shownPath(origin.range.file)) + u':' + QString::number(origin.range.line));
        if (!origin.note.isEmpty())
            remarks << paint(Tone::Caution, oneLine(origin.note));
        rows << QStringList{changeMark(change, paint) + u' ' + oneLine(change.description), remarks.join(u"  ")};
    }
    QStringList lines = aligned(rows);
    for (qsizetype position = 0; position < objectChanges.size(); ++position) {
        const ObjectChange &change = objectChanges[position];
        if (change.action != ObjectChange::Action::Replace || holdsPrivileges(change.to.key))
            continue;
        for (const QString &line : replacedLines(change, paint))
            lines[changes.size() + position] += u'\n' + indented(line, 4);
    }
    return lines;
}

QStringList undeclaredLines(const Plan &plan) {
    QList<QStringList> rows;
    for (const Undeclared &undeclared : plan.diff.undeclared) {
        if (!undeclared.pruned)
            rows << QStringList{u"? "_s + kindName(undeclared.object).replace(u'_', u' '),
                                oneLine(undeclared.object.toString())};
    }
    return aligned(rows);
}

QStringList markedLines(const QString &mark, const QStringList &texts) {
    QStringList lines;
    for (const QString &text : texts)
        lines << hanging(mark, printable(text));
    return lines;
}

QString planText(const Plan &plan, const Palette &paint) {
    QStringList sections{
        paint(Tone::Strong, oneLine(Tr::tr("Plan for %1").arg(plan.target))) + u'\n',
        sectionText(Tr::tr("Changes"), changeLines(plan.diff.changes, plan.diff.objectChanges, paint), paint),
        sectionText(Tr::tr("Left out"), changeLines(plan.leftOut, plan.objectsLeftOut, paint), paint),
        sectionText(Tr::tr("In short"), shortLines(plan.steps, paint), paint),
        stepsText(plan.steps, paint),
        foldingNote(plan.steps, paint),
        sectionText(Tr::tr("Undeclared, and kept"), undeclaredLines(plan), paint),
        sectionText(Tr::tr("Possible renames"), suggestionLines(plan), paint),
        sectionText(Tr::tr("Warnings"), markedLines(paint(Tone::Caution, u"!"_s), plan.warnings), paint),
        sectionText(Tr::tr("Data that would be destroyed"), lossLines(plan, paint), paint),
        blockersText(plan.blockers, paint),
        closingLines(plan, paint) + u'\n',
    };
    sections.removeAll(QString());
    return sections.join(u'\n');
}

QString stepsText(const QList<Step> &steps, const Palette &paint, const QStringList &remarks) {
    const qsizetype digits = QString::number(steps.size()).size();
    QStringList sections;
    int transactions = 0;
    for (const StepGroup &group : groupSteps(steps)) {
        QStringList lines;
        QString lastCost;
        for (qsizetype i = group.first; i < group.end; ++i)
            lines << stepText(steps[i], QString::number(i + 1).rightJustified(digits), remarks.value(i), lastCost,
                              paint);
        const QString title = steps[group.first].backfill ? Tr::tr("In batches that each commit")
                              : group.transactional       ? Tr::tr("Transaction %1").arg(++transactions)
                                                          : Tr::tr("Outside a transaction");
        sections << sectionText(title, lines, paint);
    }
    return sections.join(u'\n');
}

QString blockersText(const QList<Blocker> &blockers, const Palette &paint) {
    QStringList lines;
    for (const Blocker &blocker : blockers)
        lines << (lines.isEmpty() ? QString() : u"\n"_s) + blockerText(blocker, paint);
    return sectionText(Tr::tr("Blockers"), lines, paint);
}

QString rowsText(const Rows &rows, const Palette &paint) {
    constexpr int widestValue = 48;
    QList<QStringList> grid(1);
    for (const QString &column : rows.columns)
        grid[0] << paint(Tone::Strong, oneLine(column));
    for (const Row &row : rows.rows) {
        QStringList cells;
        for (const Value &value : row) {
            if (!value || value->isEmpty())
                cells << paint(Tone::Faint, value ? u"''"_s : u"NULL"_s);
            else
                cells << elided(oneLine(*value), widestValue);
        }
        grid << cells;
    }
    return aligned(grid).join(u'\n') + u'\n';
}

void refuseBlocked(const Plan &plan, bool onScreen) {
    QStringList lines;
    for (const Blocker &blocker : onScreen ? QList<Blocker>() : plan.blockers)
        lines << blocker.message;
    lines << Tr::tr("The plan is blocked. Nothing was changed.");
    throw Error(lines.join(u'\n'), {}, Error::Kind::Refused);
}

QString renameHint(const Rename &rename) {
    return (rename.table.name.isEmpty() ? u"@@was(%1)"_s : u"@was(%1)"_s).arg(rename.from);
}

} // namespace mortise::cli
