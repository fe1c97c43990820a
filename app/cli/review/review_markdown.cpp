#include "app/cli/review/review_output.h"

#include "app/cli/review/markdown.h"
#include "app/cli/review/plan_markdown.h"
#include "core/analysis/holding.h"
#include "core/base/tr.h"

#include <algorithm>

namespace mortise::cli {
namespace {

QString saferMarkdown(const std::optional<SaferForm> &safer) {
    if (!safer)
        return {};
    return markdown::paragraph(u"**%1** %2"_s.arg(Tr::tr("Safer:"), markdown::text(safer->reason))) +
           (safer->sql.isEmpty() ? QString() : markdown::codeBlock(safer->sql));
}

QString groupMarkdown(const SqlReview &review, const FindingGroup &group) {
    const Finding &first = group.first();
    const QString title =
        markdown::paragraph(u"### %1: %2"_s.arg(findingLabel(first.kind), markdown::code(review.placeOf(first))));
    QString messages;
    for (const Finding &finding : group) {
        const QString label = finding.kind == first.kind ? QString() : u"**%1:** "_s.arg(findingLabel(finding.kind));
        messages += markdown::paragraph(label + markdown::text(finding.message)) +
                    (finding.blocker ? offendersMarkdown(*finding.blocker) : QString());
    }
    if (first.step < 0)
        return title + messages;
    const Analysis &analysis = review.files[first.file].analysis;
    const Step &step = analysis.steps[first.step];
    const QString cost = costSentence(step); // it holds the table's size
    const bool tellsCost = !step.lock.table.name.isEmpty() && std::ranges::none_of(group, [&](const Finding &each) {
        return each.message.contains(cost);
    });
    return title + statementsMarkdown({step}) + messages +
           markdown::paragraph(tellsCost ? markdown::text(cost) : QString()) +
           saferMarkdown(analysis.effects[first.step].safer);
}

QString fileMarkdown(const ReviewedFile &file) {
    const QList<Step> &steps = file.analysis.steps;
    const QList<Hold> holds = holdsOf(steps);
    QList<QStringList> more{{Tr::tr("Line"), Tr::tr("Held")}};
    for (qsizetype at = 0; at < steps.size(); ++at)
        more << QStringList{QString::number(file.lines[at]), holdSentence(holds, at)};
    return markdown::paragraph(markdown::code(file.file.name)) +
           (steps.isEmpty() ? markdown::paragraph(Tr::tr("It holds no statement.")) : stepsMarkdown(steps, more));
}

} // namespace

QString failureMarkdown(const Error &error) {
    return markdown::paragraph(u"## "_s + Tr::tr("Migration review")) +
           markdown::paragraph(markdown::text(error.message + u' ' + error.hint));
}

QString reviewMarkdown(const SqlReview &review) {
    markdown::Comment comment;
    comment.add(markdown::paragraph(u"## "_s + Tr::tr("Migration review")));
    comment.add(markdown::paragraph(u"**%1**"_s.arg(review.verdict())));
    if (!review.files.isEmpty())
        comment.add(markdown::paragraph(markdown::text(scopeSentence(review))));
    comment.add(markdown::list(review.notes));
    for (const FindingGroup &group : groupedFindings(review))
        comment.add(groupMarkdown(review, group));
    comment.add(markdown::folded(Tr::tr("What was assumed"), markdown::list(review.assumptions)));
    QString files;
    for (const ReviewedFile &file : review.files)
        files += fileMarkdown(file);
    comment.add(markdown::folded(Tr::tr("Every statement, with its locks"), files));
    return comment.text();
}

} // namespace mortise::cli
