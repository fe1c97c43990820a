#include "core/plan/step.h"

#include "core/base/tr.h"

#include <QHash>
#include <QLocale>

namespace mortise {
namespace {

QString tableWithSize(const Step &step) {
    const QString name = step.lock.table.toString();
    QStringList size;
    if (step.tableRows > 0)
        size << counted(step.tableRows, Tr::tr("about %1 row"), Tr::tr("about %1 rows"));
    if (step.tableBytes > 0)
        size << QLocale().formattedDataSize(step.tableBytes, 1, QLocale::DataSizeTraditionalFormat);
    return size.isEmpty() ? name : u"%1 (%2)"_s.arg(name, size.join(u", "_s));
}

QString lockSentence(const Step &step) {
    const bool rewrites = step.hazards.contains(Hazard::RewritesTable);
    const bool scans = step.hazards.contains(Hazard::ScansTable);
    if (step.backfill)
        return Tr::tr("Updates %1 in short batches; reads and writes continue.");
    if (step.lock.blocksReads()) {
        if (rewrites)
            return Tr::tr("Blocks reads and writes while it rewrites %1.");
        return scans ? Tr::tr("Blocks reads and writes while it scans %1.")
                     : Tr::tr("Blocks reads and writes of %1 for a moment.");
    }
    if (step.lock.blocksWrites()) {
        if (rewrites)
            return Tr::tr("Blocks writes while it rewrites %1.");
        return scans ? Tr::tr("Blocks writes while it scans %1.") : Tr::tr("Blocks writes to %1 for a moment.");
    }
    return scans ? Tr::tr("Scans %1; reads and writes continue.") : Tr::tr("Reads and writes of %1 continue.");
}

QString namesInBrief(const QStringList &names) {
    constexpr qsizetype mostShown = 4;
    if (names.size() <= mostShown)
        return names.join(u", "_s);
    return Tr::tr("%1 and %2 more")
        .arg(names.first(mostShown - 1).join(u", "_s), QString::number(names.size() - mostShown + 1));
}

QStringList otherLockSentences(const Step &step) {
    QStringList unreadable;
    QStringList unwritable;
    for (const Lock &lock : locksOf(step)) {
        if (lock.table != step.lock.table && lock.blocksWrites())
            (lock.blocksReads() ? unreadable : unwritable) << lock.table.toString();
    }
    QStringList sentences;
    if (!unreadable.isEmpty())
        sentences << Tr::tr("Also blocks reads and writes of %1.").arg(namesInBrief(unreadable));
    if (!unwritable.isEmpty())
        sentences << Tr::tr("Also blocks writes to %1.").arg(namesInBrief(unwritable));
    return sentences;
}

} // namespace

bool Lock::blocksReads() const {
    return mode == LockMode::AccessExclusive;
}

bool Lock::blocksWrites() const {
    return mode >= LockMode::Share;
}

QList<Lock> locksOf(const Step &step) {
    return locksOf(QList{step});
}

QList<Lock> locksOf(const QList<Step> &steps) {
    QList<Lock> locks;
    QHash<QualifiedName, qsizetype> positions;
    for (const Step &step : steps) {
        for (const Lock &lock : QList{step.lock} + step.otherLocks) {
            if (lock.mode == LockMode::None || lock.table.name.isEmpty())
                continue;
            if (!positions.contains(lock.table)) {
                positions.insert(lock.table, locks.size());
                locks << lock;
            }
            LockMode &strongest = locks[positions.value(lock.table)].mode;
            strongest = std::max(strongest, lock.mode);
        }
    }
    return locks;
}

QList<StepGroup> groupSteps(const QList<Step> &steps) {
    QList<StepGroup> groups;
    bool open = false;
    for (qsizetype position = 0; position < steps.size(); ++position) {
        const Transaction transaction = steps[position].transaction;
        if (open && transaction == Transaction::Shared)
            ++groups.last().end;
        else
            groups << StepGroup{position, position + 1, transaction != Transaction::None};
        open = transaction == Transaction::Shared || transaction == Transaction::Begins;
    }
    return groups;
}

QString lockName(LockMode mode) {
    switch (mode) {
    case LockMode::AccessShare:
        return u"ACCESS SHARE"_s;
    case LockMode::RowShare:
        return u"ROW SHARE"_s;
    case LockMode::RowExclusive:
        return u"ROW EXCLUSIVE"_s;
    case LockMode::ShareUpdateExclusive:
        return u"SHARE UPDATE EXCLUSIVE"_s;
    case LockMode::Share:
        return u"SHARE"_s;
    case LockMode::ShareRowExclusive:
        return u"SHARE ROW EXCLUSIVE"_s;
    case LockMode::Exclusive:
        return u"EXCLUSIVE"_s;
    case LockMode::AccessExclusive:
        return u"ACCESS EXCLUSIVE"_s;
    case LockMode::DatabaseWrite:
        return u"DATABASE WRITE"_s;
    case LockMode::None:
        break;
    }
    return u"NONE"_s;
}

const QList<Hazard> &allHazards() {
    using enum Hazard;
    static const QList hazards{ScansTable,    RewritesTable, UpdatesRows,  MayRejectExistingRows,
                               FiresTriggers, BreaksClients, DestroysData, WidensAccess,
                               Unknown};
    return hazards;
}

QString hazardName(Hazard hazard) {
    switch (hazard) {
    case Hazard::ScansTable:
        return u"scans_table"_s;
    case Hazard::RewritesTable:
        return u"rewrites_table"_s;
    case Hazard::UpdatesRows:
        return u"updates_rows"_s;
    case Hazard::MayRejectExistingRows:
        return u"may_reject_existing_rows"_s;
    case Hazard::FiresTriggers:
        return u"fires_triggers"_s;
    case Hazard::BreaksClients:
        return u"breaks_clients"_s;
    case Hazard::WidensAccess:
        return u"widens_access"_s;
    case Hazard::Unknown:
        return u"unknown"_s;
    case Hazard::DestroysData:
        break;
    }
    return u"destroys_data"_s;
}

QString hazardLabel(Hazard hazard) {
    switch (hazard) {
    case Hazard::ScansTable:
        return Tr::tr("scans table");
    case Hazard::RewritesTable:
        return Tr::tr("rewrites table");
    case Hazard::UpdatesRows:
        return Tr::tr("updates rows");
    case Hazard::MayRejectExistingRows:
        return Tr::tr("checks rows");
    case Hazard::FiresTriggers:
        return Tr::tr("fires triggers");
    case Hazard::BreaksClients:
        return Tr::tr("breaks old code");
    case Hazard::WidensAccess:
        return Tr::tr("widens access");
    case Hazard::Unknown:
        return Tr::tr("effect unknown");
    case Hazard::DestroysData:
        break;
    }
    return Tr::tr("destroys data");
}

QString costSentence(const Step &step) {
    if (step.hazards.contains(Hazard::Unknown) && (step.lock.mode == LockMode::None || step.lock.table.name.isEmpty()))
        return Tr::tr("What it locks cannot be told beforehand.");
    if (step.lock.mode == LockMode::None)
        return Tr::tr("Locks no table that is in use.");
    if (step.lock.table.name.isEmpty())
        return Tr::tr("Blocks other writers until its transaction ends.");
    const QString cost =
        (QStringList{lockSentence(step).arg(tableWithSize(step))} + otherLockSentences(step)).join(u' ');
    return step.hazards.contains(Hazard::Unknown) ? Tr::tr("Possibly: %1").arg(cost) : cost;
}

} // namespace mortise
