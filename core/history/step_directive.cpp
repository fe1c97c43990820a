#include "core/history/step_directive.h"

#include "core/base/tr.h"
#include "core/plan/plain_sql.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace mortise {
namespace {

QJsonArray tableJson(const QualifiedName &table) {
    return table.schema.isEmpty() ? QJsonArray{table.name} : QJsonArray{table.schema, table.name};
}

QStringList stringsOf(const QJsonValue &array) {
    return array.toVariant().toStringList();
}

QualifiedName tableOf(const QJsonValue &array) {
    const QStringList parts = stringsOf(array);
    return parts.size() == 2 ? QualifiedName{parts[0], parts[1]} : QualifiedName{{}, parts.value(0)};
}

Lock lockFromJson(const QJsonValue &table, const QJsonValue &mode) {
    const auto named = std::ranges::find(allLockModes, mode.toString(), lockName);
    return {tableOf(table), named == allLockModes.end() ? LockMode::None : *named};
}

bool holdsTableForLong(const Step &step) {
    return step.lock.blocksWrites() && step.lock.mode != LockMode::DatabaseWrite &&
           (step.hazards.contains(Hazard::ScansTable) || step.hazards.contains(Hazard::RewritesTable));
}

QJsonArray otherLocksJson(const Step &step) {
    QJsonArray locks;
    for (const Lock &lock : step.otherLocks)
        locks << QJsonObject{{u"table"_s, tableJson(lock.table)}, {u"lock"_s, lockName(lock.mode)}};
    return locks;
}

QList<Lock> otherLocksFromJson(const QJsonValue &json, const Step &step) {
    // The first release stated one lock, and let steps on other tables follow a long one. A lock with no name keeps
    // the runner from taking theirs beforehand.
    if (json.isUndefined() && holdsTableForLong(step))
        return {{{}, step.lock.mode}};
    QList<Lock> locks;
    for (const QJsonArray array = json.toArray(); const QJsonValue lock : array)
        locks << lockFromJson(lock[u"table"], lock[u"lock"]);
    return locks;
}

} // namespace

QString stepDirective(const Step &step) {
    QJsonObject json{{u"summary"_s, step.summary}};
    const auto addList = [&](const QString &key, const QStringList &values) {
        if (!values.isEmpty())
            json[key] = QJsonArray::fromStringList(values);
    };
    if (step.lock.mode != LockMode::None)
        json[u"lock"] = lockName(step.lock.mode);
    if (!step.lock.table.name.isEmpty())
        json[u"table"] = tableJson(step.lock.table);
    if (!step.otherLocks.isEmpty() || holdsTableForLong(step))
        json[u"otherLocks"] = otherLocksJson(step);
    if (isScaffolding(step))
        json[u"scaffolding"] = true;
    else if (!step.gist.isEmpty())
        json[u"gist"] = step.gist;
    if (step.mayDivide)
        json[u"mayDivide"] = true;
    if (!step.conflictWhen.isEmpty())
        json[u"conflictWhen"] = step.conflictWhen;
    QStringList hazards;
    for (const Hazard hazard : step.hazards)
        hazards << hazardName(hazard);
    addList(u"hazards"_s, hazards);
    addList(u"cleanup"_s, step.cleanup);
    addList(u"before"_s, step.before);
    addList(u"after"_s, step.after);
    if (!step.doneWhen.isEmpty())
        json[u"doneWhen"] = step.doneWhen;
    if (const std::optional<Backfill> &backfill = step.backfill)
        json[u"backfill"] = QJsonObject{{u"table"_s, tableJson(backfill->table)},
                                        {u"column"_s, backfill->column},
                                        {u"expression"_s, backfill->expression},
                                        {u"key"_s, QJsonArray::fromStringList(backfill->key)},
                                        {u"suppressTriggers"_s, backfill->suppressTriggers}};
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

std::optional<Step> stepFromDirective(const QString &json) {
    const QJsonDocument document = QJsonDocument::fromJson(json.toUtf8());
    if (!document.isObject())
        return std::nullopt;
    Step step{.summary = document[u"summary"].toString(),
              .lock = lockFromJson(document[u"table"], document[u"lock"]),
              .doneWhen = document[u"doneWhen"].toString(),
              .cleanup = stringsOf(document[u"cleanup"]),
              .mayDivide = document[u"mayDivide"].toBool(),
              .conflictWhen = document[u"conflictWhen"].toString(),
              .before = stringsOf(document[u"before"]),
              .after = stringsOf(document[u"after"]),
              .gist = document[u"gist"].toString()};
    for (const QString &name : stringsOf(document[u"hazards"])) {
        if (const auto hazard = std::ranges::find(allHazards(), name, hazardName); hazard != allHazards().end())
            step.hazards << *hazard;
    }
    step.otherLocks = otherLocksFromJson(document[u"otherLocks"], step);
    if (const QJsonValue backfill = document[u"backfill"]; backfill.isObject())
        step.backfill = Backfill{.table = tableOf(backfill[u"table"]),
                                 .column = backfill[u"column"].toString(),
                                 .expression = backfill[u"expression"].toString(),
                                 .key = stringsOf(backfill[u"key"]),
                                 .suppressTriggers = backfill[u"suppressTriggers"].toBool()};
    return document[u"scaffolding"].toBool() ? asScaffolding(step) : step;
}

} // namespace mortise
