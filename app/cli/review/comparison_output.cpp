#include "app/cli/review/comparison_output.h"

#include "app/cli/plan_json.h"
#include "app/cli/plan_text.h"
#include "app/cli/review/markdown.h"
#include "app/cli/review/plan_markdown.h"
#include "app/cli/text.h"
#include "core/base/tr.h"

namespace mortise::cli {
namespace {

QString summaryOf(const Plan &plan) {
    const qsizetype changes = plan.changeSummaries().size();
    QStringList sentences{changes > 0      ? counted(changes, Tr::tr("%1 change."), Tr::tr("%1 changes."))
                          : plan.isEmpty() ? Tr::tr("No changes.")
                                           : Tr::tr("They differ in a way that no change describes.")};
    if (const qsizetype count = plan.diff.uncompared.size(); count > 0)
        sentences << counted(count, Tr::tr("%1 object could not be compared."),
                             Tr::tr("%1 objects could not be compared."));
    if (plan.destroysData())
        sentences << Tr::tr("Going from the first to the second destroys data.");
    if (!plan.blockers.isEmpty())
        sentences << Tr::tr("There is no SQL for it until its blockers are dealt with.");
    return sentences.join(u' ');
}

QString keptTitle() {
    return Tr::tr("Only in the database, of kinds that the schema file does not manage");
}

QStringList renameOffers(const Plan &plan) {
    QStringList offers;
    for (const Rename &rename : plan.diff.suggestions)
        offers << Tr::tr("If %1 is now called %2, pass --rename %3").arg(rename.from, rename.to, rename.toString());
    return offers;
}

} // namespace

QString comparisonText(const Plan &plan, const QString &to, const Palette &paint) {
    const bool isSame = plan.isEmpty() && plan.diff.uncompared.isEmpty();
    QStringList sections{
        paint(Tone::Strong, oneLine(Tr::tr("From %1 to %2").arg(plan.target, to))) + u'\n',
        sectionText(Tr::tr("Changes"), changeLines(plan.diff.changes, plan.diff.objectChanges, paint), paint),
        sectionText(keptTitle(), undeclaredLines(plan), paint),
        sectionText(Tr::tr("Possible renames"), markedLines(u"?"_s, renameOffers(plan)), paint),
        sectionText(Tr::tr("Warnings"), markedLines(paint(Tone::Caution, u"!"_s), plan.warnings), paint),
        blockersText(plan.blockers, paint),
        paint(isSame ? Tone::Good : Tone::Strong, summaryOf(plan)) + u'\n',
    };
    sections.removeAll(QString());
    return sections.join(u'\n');
}

QString comparisonMarkdown(const Plan &plan, const QString &to) {
    markdown::Comment comment;
    comment.add(markdown::paragraph(u"## "_s + Tr::tr("Schema comparison")));
    comment.add(markdown::paragraph(u"**%1**"_s.arg(summaryOf(plan))));
    comment.add(markdown::paragraph(Tr::tr("From %1 to %2").arg(markdown::code(plan.target), markdown::code(to))));
    if (const QStringList lines = changeLines(plan.diff.changes, plan.diff.objectChanges, {}); !lines.isEmpty())
        comment.add(markdown::codeBlock(lines.join(u'\n'), u"diff"_s));
    QStringList remarks;
    for (const Blocker &blocker : plan.blockers)
        remarks << Tr::tr("Blocker: %1").arg(blocker.message);
    comment.add(markdown::list(remarks + plan.warnings + renameOffers(plan)));
    comment.add(markdown::folded(keptTitle(), markdown::list(undeclaredLines(plan))));
    comment.add(markdown::folded(Tr::tr("The steps, with their locks"), stepsMarkdown(plan.steps)));
    if (!plan.steps.isEmpty())
        comment.add(markdown::folded(Tr::tr("The plain statements"), statementsMarkdown(plan.steps)));
    return comment.text();
}

QString comparisonJson(const Plan &plan, const QString &to) {
    QJsonObject root = planObject(plan);
    root[u"from"] = plan.target;
    root[u"to"] = to;
    return jsonText(root);
}

} // namespace mortise::cli
