#include "ui/diff/plan_marks.h"

#include "core/base/tr.h"
#include "ui/widgets/messages.h"

namespace mortise::ui {

PlanMarks::PlanMarks(const Plan &plan, const ObjectGroups &groups) : m_plan(plan), m_groups(groups) {
    for (const ChangeSummary &change : plan.changeSummaries())
        noteChange(change.info, false);
    for (const ChangeSummary &change : plan.leftOutSummaries())
        noteChange(change.info, true);
    for (const Undeclared &undeclared : plan.diff.undeclared) {
        m_undeclared << idOf(undeclared.object);
        m_touched << groups.groupOf(undeclared.object);
    }
    for (const ObjectRef &object : plan.diff.uncompared) {
        m_uncompared << idOf(object);
        m_touched << groups.groupOf(object);
    }
    for (const Loss &loss : plan.losses) {
        m_losses.insert(loss.change, loss);
        m_losses.insert(idOf(loss.subject), loss); // in a file, it is a statement's and no change's
    }
    for (qsizetype position = 0; position < plan.blockers.size(); ++position)
        noteBlocker(position);
    for (qsizetype position = 0; position < plan.diff.suggestions.size(); ++position)
        noteSuggestion(position);
}

void PlanMarks::noteChange(const ChangeInfo &info, bool leftOut) {
    Pending &pending = m_pending[idOf(info.subject)];
    pending.keys << info.key();
    pending.leftOut = pending.leftOut && leftOut;
    pending.note = info.origin.note;
    m_touched << m_groups.groupOf(info.subject);
}

void PlanMarks::noteBlocker(qsizetype position) {
    const Blocker &blocker = m_plan.blockers[position];
    const bool needsValue = blocker.kind == Blocker::Kind::NeedsValue;
    m_notices[m_groups.groupOf(blocker.subject)]
        << DiffRow{.kind = DiffRow::Kind::Blocker,
                   .id = "blocker:"_L1 + idOf(blocker.subject) + blocker.message,
                   .icon = u"blocked"_s,
                   .message = asSentence(blocker.message, blocker.subject.toString()),
                   .actionText = needsValue          ? Tr::tr("Resolve…")
                                 : blocker.count > 0 ? Tr::tr("Show rows")
                                                     : Tr::tr("Details"),
                   .object = blocker.subject,
                   .position = position};
    m_touched << m_groups.groupOf(blocker.subject);
}

void PlanMarks::noteSuggestion(qsizetype position) {
    const Rename &rename = m_plan.diff.suggestions[position];
    ObjectRef object{ObjectRef::Kind::Column, rename.table, rename.to};
    if (rename.table.name.isEmpty()) {
        const auto table = std::ranges::find(m_plan.declared.tables, rename.to,
                                             [](const Table &declared) { return declared.name.toString(); });
        object = {ObjectRef::Kind::Table, table == m_plan.declared.tables.end() ? QualifiedName() : table->name};
    }
    m_notices[m_groups.groupOf(object)] << DiffRow{
        .kind = DiffRow::Kind::Suggestion,
        .id = "rename:"_L1 + rename.toString(),
        .icon = u"question"_s,
        .message = Tr::tr("Is “%1” the new name of “%2”? A rename keeps the data.").arg(rename.to, rename.from),
        .actionText = Tr::tr("Rename"),
        .object = object,
        .position = position};
}

void PlanMarks::classify(DiffRow &row, const ObjectRef &object, const std::optional<ObjectRef> &liveObject) const {
    row.object = object;
    row.id = idOf(object);
    auto pending = m_pending.constFind(row.id);
    if (pending == m_pending.cend() && liveObject)
        pending = m_pending.constFind(idOf(*liveObject));
    if (pending != m_pending.cend()) {
        row.changes = pending->keys;
        row.message = pending->note;
    }
    if (!row.declared.present) {
        row.canDrop = m_undeclared.contains(row.id);
        row.state = row.changes.isEmpty() ? DiffRow::State::Undeclared : DiffRow::State::Dropped;
        row.id += ":live"_L1;
    } else if (!row.live.present) {
        row.state = DiffRow::State::Added;
    } else if (!row.changes.isEmpty()) {
        row.state = DiffRow::State::Changed;
        std::tie(row.live.changedWords, row.declared.changedWords) =
            changedWords(row.live.definition, row.declared.definition);
    } else if (m_uncompared.contains(row.id)) {
        row.state = DiffRow::State::Uncompared;
    }
    if (!row.changes.isEmpty() && pending->leftOut)
        row.state = DiffRow::State::LeftOut;
    for (const QString &key : row.changes.isEmpty() ? QStringList() : row.changes + QStringList{idOf(object)}) {
        if (const auto loss = m_losses.constFind(key); loss != m_losses.cend())
            row.message = row.kind == DiffRow::Kind::Heading
                              ? counted(loss->count, Tr::tr("loses %1 row"), Tr::tr("loses %1 rows"))
                              : counted(loss->count, Tr::tr("loses %1 value"), Tr::tr("loses %1 values"));
    }
}

} // namespace mortise::ui
