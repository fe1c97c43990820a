#pragma once

#include "core/plan/plan.h"

#include <QJsonArray>
#include <QJsonObject>

// A plan and its parts for programs. Within a format, keys are only ever added.

namespace mortise::cli {

QJsonObject planObject(const Plan &plan);
QString jsonText(const QJsonObject &root);

/// Their transactions are numbered on from `earlierTransactions`.
QJsonArray stepsJson(const QList<Step> &steps, int earlierTransactions = 0);
QJsonObject blockerJson(const Blocker &blocker);
QJsonObject lossJson(const Loss &loss);
QJsonObject lockJson(const Lock &lock);
QJsonValue textOrNull(const QString &text);

template <typename Items, typename Convert>
QJsonArray jsonArray(const Items &items, Convert convert) {
    QJsonArray array;
    for (const auto &item : items)
        array.append(std::invoke(convert, item));
    return array;
}

} // namespace mortise::cli
