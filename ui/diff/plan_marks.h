#pragma once

#include "ui/diff/diff_rows.h"
#include "ui/diff/object_groups.h"

namespace mortise::ui {

/// What a plan says of each row of the diff, and of each group of rows.
class PlanMarks {
public:
    PlanMarks(const Plan &plan, const ObjectGroups &groups);

    /// Gives a row that has its sides an id, a state and its changes. `liveObject` is the live side under its new
    /// names, where that may differ from `object`.
    void classify(DiffRow &row, const ObjectRef &object, const std::optional<ObjectRef> &liveObject = {}) const;
    bool touches(const ObjectKey &group) const { return m_touched.contains(group); }
    bool touchesAny() const { return !m_touched.isEmpty(); }
    /// Its blockers and suggestions. Of two headings with one name, the first gets them.
    QList<DiffRow> takeNotices(const ObjectKey &group) { return m_notices.take(group); }

private:
    struct Pending {
        QStringList keys;
        bool leftOut = true;
        QString note;
    };

    void noteChange(const ChangeInfo &info, bool leftOut);
    void noteBlocker(qsizetype position);
    void noteSuggestion(qsizetype position);

    const Plan &m_plan;
    const ObjectGroups &m_groups;
    QHash<QString, Pending> m_pending; ///< by the id of the subject
    QSet<QString> m_undeclared;
    QSet<QString> m_uncompared;
    QHash<QString, Loss> m_losses;
    QHash<ObjectKey, QList<DiffRow>> m_notices;
    QSet<ObjectKey> m_touched;
};

} // namespace mortise::ui
