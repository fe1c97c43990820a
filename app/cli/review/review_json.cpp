#include "app/cli/review/review_output.h"

#include "app/cli/plan_json.h"
#include "core/analysis/holding.h"
#include "core/base/tr.h"

#include <algorithm>

namespace mortise::cli {
namespace {

/// The steps of all files are numbered from 1, as they stand in `steps`.
QJsonObject holdJson(const Hold &hold, qsizetype earlierSteps) {
    const auto number = [&](qsizetype step) { return earlierSteps + step + 1; };
    QJsonObject json = lockJson(hold.lock);
    json[u"untilStep"] = number(hold.last);
    json[u"slowSteps"] = jsonArray(hold.longSteps, number);
    return json;
}

QJsonValue saferJson(const std::optional<SaferForm> &safer) {
    return safer ? QJsonObject{{u"reason"_s, safer->reason}, {u"sql"_s, textOrNull(safer->sql)}} : QJsonValue();
}

QJsonObject withPlace(QJsonObject json, const ReviewedFile &file, qsizetype step, qsizetype earlierSteps) {
    json[u"file"] = file.file.name;
    json[u"line"] = step < 0 ? QJsonValue() : QJsonValue(file.lines[step]);
    json[u"step"] = step < 0 ? QJsonValue() : QJsonValue(earlierSteps + step + 1);
    return json;
}

void addSteps(QJsonArray &array, const ReviewedFile &file, int earlierTransactions) {
    const qsizetype earlierSteps = array.size();
    const QList<Step> &steps = file.analysis.steps;
    const QList<Hold> holds = holdsOf(steps);
    const QJsonArray planned = stepsJson(steps, earlierTransactions);
    for (qsizetype at = 0; at < steps.size(); ++at) {
        const StepEffect &effect = file.analysis.effects[at];
        QJsonArray taken;
        for (const Hold &hold : holds) {
            if (hold.first == at)
                taken << holdJson(hold, earlierSteps);
        }
        QJsonObject json = withPlace(planned[at].toObject(), file, at, earlierSteps);
        json[u"scanned"] = jsonArray(effect.scanned, &QualifiedName::toString);
        json[u"rewritten"] = jsonArray(effect.rewritten, &QualifiedName::toString);
        json[u"destroyed"] = jsonArray(effect.destroyed, &ObjectRef::toString);
        json[u"holds"] = taken;
        json[u"stalls"] = jsonArray(stallingLocks(steps, holds, at), lockJson);
        json[u"unknownBecause"] = textOrNull(effect.unknownBecause);
        json[u"safer"] = saferJson(effect.safer);
        array << json;
    }
}

} // namespace

QString reviewJson(const SqlReview &review) {
    QJsonArray steps;
    QJsonArray losses;
    QList<qsizetype> earlierSteps;
    int transactions = 0;
    for (const ReviewedFile &file : review.files) {
        earlierSteps << steps.size();
        addSteps(steps, file, transactions);
        transactions += int(std::ranges::count(groupSteps(file.analysis.steps), true, &StepGroup::transactional));
        for (qsizetype at = 0; at < file.analysis.effects.size(); ++at) {
            for (const Loss &loss : file.analysis.effects[at].losses)
                losses << withPlace(lossJson(loss), file, at, earlierSteps.last());
        }
    }
    QJsonArray findings;
    QJsonArray blockers;
    for (const Finding &finding : review.findings) {
        const auto placed = [&](const QJsonObject &json) {
            return withPlace(json, review.files[finding.file], finding.step, earlierSteps[finding.file]);
        };
        findings << placed({{u"kind"_s, findingName(finding.kind)}, {u"message"_s, finding.message}});
        if (finding.blocker)
            blockers << placed(blockerJson(*finding.blocker));
    }
    const std::optional<Finding::Kind> worst = review.worst();
    return jsonText({
        {u"format"_s, 1},
        {u"dialect"_s, review.dialect},
        {u"target"_s, textOrNull(review.target)},
        {u"preflighted"_s, review.rowsChecked},
        {u"destroysData"_s, std::ranges::count(review.findings, Finding::Kind::Destroys, &Finding::kind) > 0},
        {u"verdict"_s, review.verdict()},
        {u"worst"_s, worst ? QJsonValue(findingName(*worst)) : QJsonValue()},
        {u"files"_s, jsonArray(review.files, [](const ReviewedFile &file) { return file.file.name; })},
        {u"findings"_s, findings},
        {u"assumptions"_s, QJsonArray::fromStringList(review.assumptions)},
        {u"warnings"_s, QJsonArray::fromStringList(review.warnings())},
        {u"losses"_s, losses},
        {u"blockers"_s, blockers},
        {u"steps"_s, steps},
    });
}

} // namespace mortise::cli
