#include "core/review/annotated_file.h"

#include "core/base/tr.h"
#include "core/history/migration_header.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise {
namespace {

/// Each stays one line, so that no part of it can pass for a mark of Mortise or another tool.
QString commentLines(const QStringList &lines) {
    QString text;
    for (const QString &line : lines)
        text += sqlComment(line.simplified()) + u'\n';
    return text;
}

QStringList findingLines(const SqlReview &review, qsizetype file, qsizetype step) {
    QStringList lines;
    for (const Finding &finding : review.findings) {
        if (finding.file == file && finding.step == step)
            lines << u"%1: %2"_s.arg(findingLabel(finding.kind), finding.message);
    }
    return lines;
}

QString reviewHeading(SqlReview review, qsizetype file, const Review &ticks) {
    const ReviewedFile reviewed = review.files[file];
    const QList<Step> &steps = reviewed.analysis.steps;
    review.findings.removeIf([&](const Finding &finding) { return finding.file != file; });
    const auto ticked =
        std::ranges::count_if(steps, [&](const Step &step) { return ticks.reviewed.contains(reviewKey(step)); });
    QStringList lines{Tr::tr("Review of %1").arg(reviewed.file.name), Tr::tr("Verdict: %1").arg(review.verdict())};
    if (!review.target.isEmpty())
        lines << Tr::tr("Target: %1").arg(review.target);
    lines << Tr::tr("Steps reviewed: %1 of %2").arg(QString::number(ticked), QString::number(steps.size()));
    for (const QString &assumption : std::as_const(review.assumptions))
        lines << Tr::tr("Assumed: %1").arg(assumption);
    return commentLines(lines + findingLines(review, file, -1));
}

QString commentsOnStep(const SqlReview &review, qsizetype file, qsizetype position, const Review &ticks) {
    const ReviewedFile &reviewed = review.files[file];
    Step step = reviewed.analysis.steps[position];
    if (step.isHandWritten)
        step.summary = costSentence(step); // its summary only repeats the statement
    return stepComments(step, reviewed.file.stepsDone + position + 1, ticks) +
           commentLines(findingLines(review, file, position));
}

} // namespace

QString annotatedFile(const SqlReview &review, qsizetype file, const Review &ticks) {
    const ReviewedFile &reviewed = review.files[file];
    const QString &original = reviewed.file.text;
    QList<qsizetype> lineStarts{0};
    for (qsizetype end = original.indexOf(u'\n'); end >= 0; end = original.indexOf(u'\n', end + 1))
        lineStarts << end + 1;

    const qsizetype bodyStart = original.size() - parseMigrationText(original).body.size();
    QString heading = reviewHeading(review, file, ticks);
    QString body;
    qsizetype copied = bodyStart;
    qsizetype searched = bodyStart;
    for (qsizetype position = 0; position < reviewed.lines.size(); ++position) {
        const QString comments = commentsOnStep(review, file, position, ticks);
        const QString &sql = reviewed.analysis.steps[position].sql;
        const qsizetype lineStart = lineStarts.value(reviewed.lines[position] - 1, original.size());
        const qsizetype begin = original.indexOf(sql, std::max(searched, lineStart));
        if (begin < 0 || begin >= lineStarts.value(reviewed.lines[position], original.size())) {
            heading += comments; // the file spells it otherwise, as with a placeholder
            continue;
        }
        const bool beginsLine = QStringView(original).sliced(lineStart, begin - lineStart).trimmed().isEmpty();
        const qsizetype place = beginsLine ? lineStart : begin;
        body += original.sliced(copied, place - copied) + (beginsLine ? ""_L1 : "\n"_L1) + comments;
        copied = place;
        searched = begin + sql.size();
    }
    return original.first(bodyStart) + (bodyStart > 0 ? "\n"_L1 : ""_L1) + heading + u'\n' + body +
           original.sliced(copied);
}

} // namespace mortise
