#include "app/cli/plan_json.h"

#include "core/base/tr.h"

#include <QJsonDocument>

namespace mortise::cli {
namespace {

QJsonValue estimateOrNull(qint64 estimate) {
    return estimate < 0 ? QJsonValue() : QJsonValue(estimate);
}

QJsonObject changeJson(const ChangeSummary &change) {
    const ChangeInfo &info = change.info;
    const SourceRange &range = info.origin.range;
    const QJsonObject source{{u"file"_s, range.file}, {u"line"_s, range.line}, {u"column"_s, range.column}};
    return {
        {u"key"_s, info.key()},
        {u"kind"_s, info.kind},
        {u"object"_s, info.subject.toString()},
        {u"description"_s, change.description},
        {u"destroysData"_s, info.destroysData},
        {u"note"_s, textOrNull(info.origin.note)},
        {u"source"_s, range.isValid() ? QJsonValue(source) : QJsonValue()},
    };
}

QJsonObject undeclaredJson(const Undeclared &undeclared) {
    return {{u"kind"_s, kindName(undeclared.object)},
            {u"object"_s, undeclared.object.toString()},
            {u"pruned"_s, undeclared.pruned}};
}

QJsonObject objectJson(const ObjectRef &object) {
    return {{u"kind"_s, kindName(object)}, {u"object"_s, object.toString()}};
}

QString blockerKindName(Blocker::Kind kind) {
    switch (kind) {
    case Blocker::Kind::NeedsValue:
        return u"needs_value"_s;
    case Blocker::Kind::Rows:
        return u"rows"_s;
    case Blocker::Kind::Access:
        return u"access"_s;
    case Blocker::Kind::Unsupported:
        break;
    }
    return u"unsupported"_s;
}

QJsonObject stepJson(const Step &step, const QJsonValue &transaction) {
    return {
        {u"sql"_s, step.sql},
        {u"gist"_s, textOrNull(step.gist)},
        {u"before"_s, QJsonArray::fromStringList(step.before)},
        {u"after"_s, QJsonArray::fromStringList(step.after)},
        {u"summary"_s, step.summary},
        {u"transaction"_s, transaction},
        {u"table"_s, textOrNull(step.lock.table.toString())},
        {u"lock"_s, step.lock.mode == LockMode::None ? QJsonValue() : QJsonValue(lockName(step.lock.mode))},
        {u"locks"_s, jsonArray(locksOf(step), lockJson)},
        {u"blocksReads"_s, step.lock.blocksReads()},
        {u"blocksWrites"_s, step.lock.blocksWrites()},
        {u"hazards"_s, jsonArray(step.hazards, hazardName)},
        {u"tableRows"_s, estimateOrNull(step.tableRows)},
        {u"tableBytes"_s, estimateOrNull(step.tableBytes)},
        {u"changes"_s, QJsonArray::fromStringList(step.changes)},
    };
}

} // namespace

QJsonValue textOrNull(const QString &text) {
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonObject blockerJson(const Blocker &blocker) {
    const auto rowJson = [&](const Row &row) {
        QJsonObject object;
        for (qsizetype i = 0; i < row.size(); ++i)
            object.insert(blocker.sample.columns.value(i), row[i] ? QJsonValue(*row[i]) : QJsonValue());
        return object;
    };
    return {
        {u"kind"_s, blockerKindName(blocker.kind)},
        {u"message"_s, blocker.message},
        {u"object"_s, blocker.subject.toString()},
        {u"change"_s, textOrNull(blocker.change)},
        {u"count"_s, blocker.count},
        {u"columns"_s, QJsonArray::fromStringList(blocker.sample.columns)},
        {u"rows"_s, jsonArray(blocker.sample.rows, rowJson)},
        {u"query"_s, textOrNull(blocker.query)},
    };
}

QJsonObject lossJson(const Loss &loss) {
    return {{u"change"_s, loss.change},
            {u"kind"_s, kindName(loss.subject)},
            {u"object"_s, loss.subject.toString()},
            {u"count"_s, loss.count}};
}

QJsonObject lockJson(const Lock &lock) {
    return {{u"table"_s, lock.table.toString()}, {u"lock"_s, lockName(lock.mode)}};
}

QJsonArray stepsJson(const QList<Step> &steps, int earlierTransactions) {
    QJsonArray array;
    int transactions = earlierTransactions;
    for (const StepGroup &group : groupSteps(steps)) {
        const QJsonValue transaction = group.transactional ? QJsonValue(++transactions) : QJsonValue();
        for (qsizetype i = group.first; i < group.end; ++i)
            array.append(stepJson(steps[i], transaction));
    }
    return array;
}

QString jsonText(const QJsonObject &root) {
    return QString::fromUtf8(QJsonDocument(root).toJson());
}

QJsonObject planObject(const Plan &plan) {
    return {
        {u"format"_s, 1},
        {u"dialect"_s, plan.dialect},
        {u"target"_s, plan.target},
        {u"fingerprint"_s, plan.fingerprint},
        {u"preflighted"_s, plan.preflighted},
        {u"destroysData"_s, plan.destroysData()},
        {u"needsConfirmDestroy"_s, plan.needsConfirmDestroy()},
        {u"changes"_s, jsonArray(plan.changeSummaries(), changeJson)},
        {u"leftOut"_s, jsonArray(plan.leftOutSummaries(), changeJson)},
        {u"undeclared"_s, jsonArray(plan.diff.undeclared, undeclaredJson)},
        {u"uncompared"_s, jsonArray(plan.diff.uncompared, objectJson)},
        {u"suggestedRenames"_s,
         jsonArray(plan.diff.suggestions, [](const Rename &rename) { return rename.toString(); })},
        {u"warnings"_s, QJsonArray::fromStringList(plan.warnings)},
        {u"losses"_s, jsonArray(plan.losses, lossJson)},
        {u"blockers"_s, jsonArray(plan.blockers, blockerJson)},
        {u"steps"_s, stepsJson(plan.steps)},
    };
}

} // namespace mortise::cli
