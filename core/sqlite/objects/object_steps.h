#pragma once

#include "core/sqlite/full_text.h"
#include "core/sqlite/objects/remaking.h"

namespace mortise::sqlite {

class Reshaper;

/// The steps of a plan's objects. Those that leave and those that arrive must share a transaction.
class ObjectSteps {
public:
    ObjectSteps(const Plan &plan, const QList<Step> &renames);

    bool dropsAnything() const { return !m_work.leaving.isEmpty(); }
    /// The tables and columns that the plan adds, and that must be there before the objects arrive.
    QList<ObjectRef> neededAdditions() const;

    void drop(StepList &steps) const;
    /// Keeps the reshaper from restoring the triggers and from rebuilding the full-text indexes that are seen to here.
    void takeOverFrom(Reshaper &reshaper) const;
    void create(StepList &steps, Reshaper &reshaper) const;
    /// Those that are new, or whose text comes through a view that was made anew.
    void rebuildFullText(StepList &steps) const;

private:
    const Plan &m_plan;
    ObjectWork m_work;
    QList<std::pair<FullTextIndex, QString>> m_outdated; ///< each with the key of the change that it serves
};

/// The statements of `mortise sql` for the objects of a resolved schema.
QStringList guardedObjectsSql(const Schema &declared);

} // namespace mortise::sqlite
