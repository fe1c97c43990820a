#include "app/cli/review/review_output.h"

#include "app/cli/plan_text.h"
#include "app/cli/text.h"
#include "core/analysis/holding.h"
#include "core/base/tr.h"

namespace mortise::cli {
namespace {

Tone toneOf(std::optional<Finding::Kind> kind) {
    if (!kind)
        return Tone::Good;
    return kind == Finding::Kind::Blocker || kind == Finding::Kind::Destroys ? Tone::Bad : Tone::Caution;
}

QString fileText(const ReviewedFile &file, const Palette &paint) {
    const QList<Step> &steps = file.analysis.steps;
    const QList<Hold> holds = holdsOf(steps);
    QStringList remarks;
    for (qsizetype at = 0; at < steps.size(); ++at)
        remarks << Tr::tr("Line %1. %2").arg(QString::number(file.lines[at]), holdSentence(holds, at)).trimmed();
    const QString text = stepsText(steps, paint, remarks).trimmed();
    return sectionText(oneLine(file.file.name), {text.isEmpty() ? Tr::tr("It holds no statement.") : text}, paint);
}

QString groupText(const SqlReview &review, const FindingGroup &group, const Palette &paint) {
    const Finding &first = group.first();
    const Analysis &analysis = review.files[first.file].analysis;
    QStringList lines;
    for (const Finding &finding : group) {
        const QString label = paint(toneOf(finding.kind), findingLabel(finding.kind) + u':');
        lines << (finding.blocker ? blockerText(*finding.blocker, paint) : hanging(label, printable(finding.message)));
    }
    QString title = paint(Tone::Strong, oneLine(review.placeOf(first)));
    if (first.step >= 0) {
        title += u"  "_s + oneLine(analysis.steps[first.step].summary);
        if (const std::optional<SaferForm> &safer = analysis.effects[first.step].safer) {
            lines << hanging(paint(Tone::Good, Tr::tr("Safer:")), printable(safer->reason));
            if (!safer->sql.isEmpty())
                lines << indented(paint(Tone::Accent, printable(safer->sql.trimmed())), 2);
        }
    }
    return title + u'\n' + indented(lines.join(u'\n'), 2);
}

} // namespace

QList<FindingGroup> groupedFindings(const SqlReview &review) {
    QList<FindingGroup> groups;
    QHash<std::pair<qsizetype, qsizetype>, qsizetype> positions;
    for (const Finding &finding : review.findings) {
        const std::pair place(finding.file, finding.step);
        if (!positions.contains(place)) {
            positions.insert(place, groups.size());
            groups.emplaceBack();
        }
        groups[positions.value(place)] << finding;
    }
    return groups;
}

QString scopeSentence(const SqlReview &review) {
    qsizetype steps = 0;
    for (const ReviewedFile &file : review.files)
        steps += file.analysis.steps.size();
    const QString what = Tr::tr("%1 in %2")
                             .arg(counted(steps, Tr::tr("%1 statement"), Tr::tr("%1 statements")),
                                  counted(review.files.size(), Tr::tr("%1 file"), Tr::tr("%1 files")));
    if (review.target.isEmpty())
        return Tr::tr("Reviewed %1 for %2, with no database.").arg(what, review.dialect);
    return (review.rowsChecked ? Tr::tr("Reviewed %1 against %2 and its rows.")
                               : Tr::tr("Reviewed %1 against %2 without checking its rows."))
        .arg(what, review.target);
}

QString reviewText(const SqlReview &review, const Palette &paint) {
    QStringList sections;
    for (const ReviewedFile &file : review.files)
        sections << fileText(file, paint);
    QStringList findings;
    for (const FindingGroup &group : groupedFindings(review))
        findings << (findings.isEmpty() ? QString() : u"\n"_s) + groupText(review, group, paint);
    sections << sectionText(Tr::tr("Findings"), findings, paint)
             << sectionText(Tr::tr("Notes"), markedLines(paint(Tone::Caution, u"!"_s), review.notes), paint)
             << sectionText(Tr::tr("Assumed"), markedLines(u"?"_s, review.assumptions), paint);
    sections.removeAll(QString());
    const QString scope = review.files.isEmpty() ? QString() : QString(oneLine(scopeSentence(review)) + u'\n');
    sections << scope + paint(toneOf(review.worst()), review.verdict()) + u'\n';
    return sections.join(u'\n');
}

} // namespace mortise::cli
