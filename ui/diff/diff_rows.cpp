#include "ui/diff/diff_rows.h"

#include "core/base/tr.h"
#include "ui/diff/definitions.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/quantities.h"

#include <array>

namespace mortise::ui {
namespace {

using RowKind = DiffRow::Kind;
using RowState = DiffRow::State;

constexpr qsizetype shortestFoldedRun = 8;
constexpr qsizetype fewestFoldedMembers = 4;

QString idOf(const ObjectRef &object) {
    return QStringList{kindName(object.kind), object.owner.schema, object.owner.name, object.name}.join(QChar(0));
}

ObjectRef refOf(const QualifiedName &table, const Column &column) {
    return {ObjectRef::Kind::Column, table, column.name};
}

/// Takes the database's spelling where the meaning is the same, so that only real changes are marked.
Column respelt(Column declared, const Column &live) {
    declared.type.sql = declared.type.meaning() == live.type.meaning() ? live.type.sql : declared.type.meaning();
    if (declared.defaultValue.meaning() == live.defaultValue.meaning())
        declared.defaultValue.sql = live.defaultValue.sql;
    return declared;
}

template <typename Member>
Member respelt(Member declared, const Member & /*live*/) {
    return declared;
}

template <typename Member>
DiffSide sideOf(const Member &member) {
    return {true, member.name, definitionOf(member)};
}

class DiffRowBuilder {
public:
    DiffRowBuilder(const Plan &plan, const DiffFilter &filter) : m_plan(plan), m_filter(filter) {
        for (const Change &change : plan.diff.changes)
            noteChange(infoOf(change), false);
        for (const Change &change : plan.leftOut)
            noteChange(infoOf(change), true);
        for (const Undeclared &undeclared : plan.diff.undeclared) {
            m_undeclared << idOf(undeclared.object);
            m_touched << undeclared.object.owner;
        }
        for (const Loss &loss : plan.losses)
            m_losses.insert(loss.change, loss);
        for (qsizetype position = 0; position < plan.blockers.size(); ++position)
            noteBlocker(position);
        for (qsizetype position = 0; position < plan.diff.suggestions.size(); ++position)
            noteSuggestion(position);
    }

    QList<DiffRow> build() {
        for (const Change &change : m_plan.diff.changes + m_plan.leftOut) {
            if (const auto *created = std::get_if<CreateNamespace>(&change)) {
                DiffRow row{.kind = RowKind::Heading, .icon = u"folder"_s, .declared = {true, created->name}};
                classify(row, infoOf(change).subject);
                addGroup(row, [] { return QList<DiffRow>(); });
            }
        }
        for (const Pair &pair : m_plan.diff.enums)
            addEnum(pair);
        for (const TablePair &pair : m_plan.diff.tables)
            addTable(pair);
        flushUnchanged();
        return m_rows;
    }

private:
    struct Pending {
        QStringList keys;
        bool leftOut = true;
        QString note;
    };

    void noteChange(const ChangeInfo &info, bool leftOut) {
        Pending &pending = m_pending[idOf(info.subject)];
        pending.keys << info.key();
        pending.leftOut = pending.leftOut && leftOut;
        pending.note = info.origin.note;
        m_touched << info.subject.owner;
    }

    void noteBlocker(qsizetype position) {
        const Blocker &blocker = m_plan.blockers[position];
        const bool needsValue = blocker.kind == Blocker::Kind::NeedsValue;
        m_notices[blocker.subject.owner] << DiffRow{.kind = RowKind::Blocker,
                                                    .id = "blocker:"_L1 + idOf(blocker.subject) + blocker.message,
                                                    .icon = u"blocked"_s,
                                                    .message = asSentence(blocker.message, blocker.subject.toString()),
                                                    .actionText = needsValue          ? Tr::tr("Resolve…")
                                                                  : blocker.count > 0 ? Tr::tr("Show rows")
                                                                                      : Tr::tr("Details"),
                                                    .object = blocker.subject,
                                                    .position = position};
        m_touched << blocker.subject.owner;
    }

    void noteSuggestion(qsizetype position) {
        const Rename &rename = m_plan.diff.suggestions[position];
        ObjectRef object{ObjectRef::Kind::Column, rename.table, rename.to};
        if (rename.table.name.isEmpty()) {
            const auto table = std::ranges::find(m_plan.declared.tables, rename.to,
                                                 [](const Table &declared) { return declared.name.toString(); });
            object = {ObjectRef::Kind::Table, table == m_plan.declared.tables.end() ? QualifiedName() : table->name};
        }
        m_notices[object.owner] << DiffRow{
            .kind = RowKind::Suggestion,
            .id = "rename:"_L1 + rename.toString(),
            .icon = u"question"_s,
            .message = Tr::tr("Is “%1” the new name of “%2”? A rename keeps the data.").arg(rename.to, rename.from),
            .actionText = Tr::tr("Rename"),
            .object = object,
            .position = position};
    }

    /// `liveObject` is the live side under its new names, where that may differ from `object`.
    void classify(DiffRow &row, const ObjectRef &object, const std::optional<ObjectRef> &liveObject = {}) const {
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
            row.state = row.changes.isEmpty() ? RowState::Undeclared : RowState::Dropped;
            row.id += ":live"_L1;
        } else if (!row.live.present) {
            row.state = RowState::Added;
        } else if (!row.changes.isEmpty()) {
            row.state = RowState::Changed;
            std::tie(row.live.changedWords, row.declared.changedWords) =
                changedWords(row.live.definition, row.declared.definition);
        }
        if (!row.changes.isEmpty() && pending->leftOut)
            row.state = RowState::LeftOut;
        for (const QString &key : std::as_const(row.changes)) {
            if (const auto loss = m_losses.constFind(key); loss != m_losses.cend())
                row.message = row.kind == RowKind::Heading
                                  ? counted(loss->count, Tr::tr("loses %1 row"), Tr::tr("loses %1 rows"))
                                  : counted(loss->count, Tr::tr("loses %1 value"), Tr::tr("loses %1 values"));
        }
    }

    template <typename Member>
    void addMembers(QList<DiffRow> &rows, const DiffRow &heading, const Pair &tables, QList<Member> Table::*list,
                    QList<Pair> pairs) const {
        const auto membersIn = [&](const Schema &schema, qsizetype table) {
            return table < 0 ? QList<Member>() : schema.tables[table].*list;
        };
        const QList<Member> live = membersIn(m_plan.live, tables.live);
        const QList<Member> renamed = membersIn(m_plan.renamed, tables.live);
        const QList<Member> declared = membersIn(m_plan.declared, tables.declared);
        const bool oneSided = tables.live < 0 || tables.declared < 0;
        for (qsizetype at = 0; oneSided && at < live.size() + declared.size(); ++at)
            pairs << (tables.live < 0 ? Pair{-1, at} : Pair{at, -1});

        for (const Pair &pair : std::as_const(pairs)) {
            const Member &shown = pair.declared >= 0 ? declared[pair.declared] : renamed[pair.live];
            DiffRow row{.icon = iconOf(shown), .source = shown.origin.range, .liveTable = heading.liveTable};
            std::optional<ObjectRef> liveObject;
            if (pair.live >= 0) {
                row.live = sideOf(live[pair.live]);
                liveObject = refOf(heading.object.owner, renamed[pair.live]);
            }
            if (pair.declared >= 0)
                row.declared = sideOf(pair.live >= 0 ? respelt(shown, renamed[pair.live]) : shown);
            classify(row, refOf(heading.object.owner, shown), liveObject);
            if (oneSided && row.changes.isEmpty())
                row.state = heading.state;
            rows << row;
        }
    }

    void addTable(const TablePair &pair) {
        DiffRow heading{.kind = RowKind::Heading, .icon = u"table"_s};
        QualifiedName name;
        if (pair.table.live >= 0) {
            const Table &live = m_plan.live.tables[pair.table.live];
            heading.live = {true, live.name.toString(), formatTableSize(live.facts.estimatedRows)};
            heading.liveTable = live.name;
            name = m_plan.renamed.tables[pair.table.live].name;
        }
        if (pair.table.declared >= 0) {
            const Table &declared = m_plan.declared.tables[pair.table.declared];
            heading.declared = {true, declared.name.toString(), declared.model};
            heading.source = declared.origin.range;
            name = declared.name;
        }
        classify(heading, {ObjectRef::Kind::Table, name});
        addGroup(heading, [this, heading, &pair] {
            QList<DiffRow> rows;
            addMembers(rows, heading, pair.table, &Table::columns, pair.columns);
            addMembers(rows, heading, pair.table, &Table::constraints, pair.constraints);
            addMembers(rows, heading, pair.table, &Table::indexes, pair.indexes);
            return rows;
        });
    }

    void addEnum(const Pair &pair) {
        const Enum live = m_plan.live.enums.value(pair.live);
        const Enum renamed = m_plan.renamed.enums.value(pair.live);
        const Enum declared = m_plan.declared.enums.value(pair.declared);
        DiffRow heading{.kind = RowKind::Heading,
                        .icon = u"enum"_s,
                        .live = {pair.live >= 0, live.name.toString()},
                        .declared = {pair.declared >= 0, declared.name.toString(), declared.typeName},
                        .source = declared.origin.range};
        classify(heading, {ObjectRef::Kind::Enum, pair.declared >= 0 ? declared.name : renamed.name});
        addGroup(heading, [=, this] {
            const QStringList liveLabels = renamed.labels();
            QStringList labels = declared.labels() + liveLabels;
            labels.removeDuplicates();
            QList<DiffRow> rows;
            for (const QString &label : std::as_const(labels)) {
                const qsizetype position = liveLabels.indexOf(label);
                DiffRow row{.live = {position >= 0, live.values.value(position).label},
                            .declared = {rows.size() < declared.values.size(), label},
                            .source = heading.source};
                classify(row, {ObjectRef::Kind::Enum, heading.object.owner, label});
                if (row.state == RowState::Unchanged && row.live.name != label)
                    row.state = RowState::Changed;
                if (!row.declared.present)
                    row.state = heading.state == RowState::Changed ? RowState::Dropped : heading.state;
                rows << row;
            }
            return rows;
        });
    }

    bool isShown(const DiffRow &row) const {
        if (m_filter.show == DiffFilter::Show::Undeclared)
            return row.state == RowState::Undeclared || row.canDrop;
        return m_filter.show == DiffFilter::Show::Everything ||
               (row.state != RowState::Unchanged && row.state != RowState::Undeclared);
    }

    bool isFound(const DiffRow &row) const {
        return std::ranges::any_of(
            std::array{&row.live.name, &row.declared.name, &row.live.definition, &row.declared.definition},
            [&](const QString *text) { return text->contains(m_filter.search, Qt::CaseInsensitive); });
    }

    void addGroup(DiffRow heading, const std::function<QList<DiffRow>()> &members) {
        heading.live.changedWords.clear();
        heading.declared.changedWords.clear();
        const bool touched = m_touched.contains(heading.object.owner) || heading.state != RowState::Unchanged;
        const bool searching = !m_filter.search.isEmpty();
        const bool everything = m_filter.show == DiffFilter::Show::Everything;
        if (!touched && !everything)
            return;
        const bool headingFound = !searching || isFound(heading);
        const bool opensItself = !headingFound || (touched && heading.state != RowState::Undeclared);
        heading.expanded = m_filter.expanded.value(heading.id, opensItself);

        QList<DiffRow> rows = heading.expanded || !headingFound || !everything ? members() : QList<DiffRow>();
        rows.removeIf([&](const DiffRow &row) { return !isShown(row) || !(headingFound || isFound(row)); });
        const QList<DiffRow> notices = m_notices.value(heading.object.owner);
        if (rows.isEmpty() && !(headingFound && isShown(heading)))
            return;
        if (!heading.expanded)
            rows.clear();
        else if (everything && !searching && touched)
            foldUnchangedMembers(rows, heading);
        for (const DiffRow &notice : notices) {
            const auto subject = std::ranges::find(std::as_const(rows), notice.object, &DiffRow::object);
            DiffRow placed = notice;
            placed.source = subject == rows.cend() ? heading.source : subject->source;
            rows.insert(subject == rows.cend() ? rows.cbegin() : subject + 1, placed);
        }
        rows.prepend(heading);

        if (!touched && !searching && !heading.expanded) {
            m_unchanged += rows;
        } else {
            flushUnchanged();
            m_rows += rows;
        }
    }

    /// Keeps what differs, each with the row above it, so that several tables' changes fit on a screen.
    void foldUnchangedMembers(QList<DiffRow> &rows, const DiffRow &heading) const {
        const QString id = "members:"_L1 + heading.id;
        const auto differs = [&](qsizetype at) { return at < rows.size() && rows.at(at).state != RowState::Unchanged; };
        QList<DiffRow> kept;
        for (qsizetype at = 0; at < rows.size(); ++at) {
            if (differs(at) || differs(at + 1))
                kept << rows.at(at);
        }
        const qsizetype hidden = rows.size() - kept.size();
        if (hidden < fewestFoldedMembers || m_filter.expanded.contains(id))
            return;
        rows = kept << DiffRow{.kind = RowKind::Fold,
                               .id = id,
                               .icon = u"more"_s,
                               .message = Tr::tr("%1 more, unchanged").arg(formatCount(hidden))};
    }

    void flushUnchanged() {
        const QList<DiffRow> run = std::exchange(m_unchanged, {});
        // A database that is in sync has nothing else to show.
        const bool foldable = !m_touched.isEmpty() && run.size() >= shortestFoldedRun;
        const auto wasOpened = [&](const DiffRow &row) { return m_filter.expanded.contains(row.id); };
        if (!foldable || std::ranges::any_of(run, wasOpened) || m_filter.expanded.contains(foldId(run.first()))) {
            m_rows += run;
            return;
        }
        m_rows << DiffRow{.kind = RowKind::Fold,
                          .id = foldId(run.first()),
                          .icon = u"more"_s,
                          .message = Tr::tr("%1 unchanged, from %2 to %3")
                                         .arg(formatCount(run.size()), run.first().live.name, run.last().live.name)};
    }

    static QString foldId(const DiffRow &first) { return "fold:"_L1 + first.id; }

    const Plan &m_plan;
    const DiffFilter &m_filter;
    QHash<QString, Pending> m_pending; ///< by the id of the subject
    QSet<QString> m_undeclared;
    QHash<QString, Loss> m_losses;
    QHash<QualifiedName, QList<DiffRow>> m_notices;
    QSet<QualifiedName> m_touched;
    QList<DiffRow> m_rows;
    QList<DiffRow> m_unchanged;
};

} // namespace

DiffRows buildDiffRows(const std::shared_ptr<const Plan> &plan, const DiffFilter &filter) {
    DiffRows result{plan, DiffRowBuilder(*plan, filter).build()};
    for (int position = 0; position < result.rows.size(); ++position) {
        const DiffRow &row = result.rows.at(position);
        result.rowOfId.insert(row.id, position);
        for (const QString &key : row.changes)
            result.rowOfChange.insert(key, position);
        if (row.isDifference())
            result.differences << position;
    }
    return result;
}

} // namespace mortise::ui
