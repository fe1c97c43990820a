#include "ui/diff/diff_rows.h"

#include "core/base/tr.h"
#include "ui/diff/definitions.h"
#include "ui/diff/object_rows.h"
#include "ui/diff/plan_marks.h"
#include "ui/widgets/quantities.h"

#include <array>

namespace mortise::ui {
namespace {

using RowKind = DiffRow::Kind;
using RowState = DiffRow::State;

constexpr qsizetype shortestFoldedRun = 8;
constexpr qsizetype fewestFoldedMembers = 4;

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

QString sizeOfTable(const TableFacts &facts) {
    QStringList parts{formatTableSize(facts.estimatedRows)};
    if (!facts.partitions.isEmpty())
        parts << counted(facts.partitions.size(), Tr::tr("%1 partition"), Tr::tr("%1 partitions"));
    parts.removeAll(QString());
    return parts.join(u" · "_s);
}

class DiffRowBuilder {
public:
    DiffRowBuilder(const Plan &plan, const DiffFilter &filter)
        : m_plan(plan), m_filter(filter), m_objects(plan), m_marks(plan, m_objects) {}

    QList<DiffRow> build() {
        for (const Change &change : m_plan.diff.changes + m_plan.leftOut) {
            if (const auto *created = std::get_if<CreateNamespace>(&change)) {
                DiffRow row{.kind = RowKind::Heading, .icon = u"folder"_s, .declared = {true, created->name}};
                m_marks.classify(row, infoOf(change).subject);
                m_newNamespaces << m_objects.groupOf(row.object);
                addGroup(row, {});
            }
        }
        for (const Pair &pair : m_plan.diff.enums)
            addEnum(pair);
        for (const TablePair &pair : m_plan.diff.tables)
            addTable(pair);
        for (const qsizetype position : m_objects.headings()) {
            const DiffRow heading = rowOfObject(position, RowKind::Heading);
            if (!heading.changes.isEmpty() || !m_newNamespaces.contains(m_objects.groupOf(heading.object)))
                addGroup(heading, {});
        }
        flushUnchanged();
        return m_rows;
    }

private:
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
            m_marks.classify(row, refOf(heading.object.owner, shown), liveObject);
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
            heading.live = {true, live.name.toString(), sizeOfTable(live.facts)};
            heading.liveTable = live.name;
            name = m_plan.renamed.tables[pair.table.live].name;
        }
        if (pair.table.declared >= 0) {
            const Table &declared = m_plan.declared.tables[pair.table.declared];
            heading.declared = {true, declared.name.toString(), declared.model};
            heading.source = declared.origin.range;
            name = declared.name;
        }
        m_marks.classify(heading, {ObjectRef::Kind::Table, name});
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
        m_marks.classify(heading, {ObjectRef::Kind::Enum, pair.declared >= 0 ? declared.name : renamed.name});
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
                m_marks.classify(row, {ObjectRef::Kind::Enum, heading.object.owner, label});
                if (row.state == RowState::Unchanged && row.live.name != label)
                    row.state = RowState::Changed;
                if (!row.declared.present)
                    row.state = heading.state == RowState::Changed ? RowState::Dropped : heading.state;
                rows << row;
            }
            return rows;
        });
    }

    DiffRow rowOfObject(qsizetype position, RowKind kind, RowState hostState = RowState::Unchanged) const {
        const PairedObject &paired = m_objects.at(position);
        DiffRow row = objectRow(paired, kind, m_filter);
        row.paired = position;
        row.depth = kind == RowKind::Member ? paired.depth : 0;
        m_marks.classify(row, mortise::refOf(paired.object().key));
        if (row.state == RowState::Added && row.changes.isEmpty() && hostState != RowState::Added) {
            row.state = RowState::Unchanged; // the database is that way without being told
            row.live = row.declared;
        }
        return row;
    }

    QList<DiffRow> objectsUnder(const DiffRow &heading, const ObjectKey &group) const {
        QList<DiffRow> rows;
        for (const qsizetype position : m_objects.membersOf(group)) {
            DiffRow row = rowOfObject(position, RowKind::Member, heading.state);
            // A partition's row has its bounds, which is all that most of them have to say.
            const bool isPlain = row.object.objectKind == ObjectKind::Partition && row.state != RowState::Changed &&
                                 row.state != RowState::Uncompared;
            const bool opensItself =
                (row.state != RowState::Unchanged && row.state != RowState::Undeclared && !isPlain) ||
                (!m_filter.search.isEmpty() && holdsText(m_objects.at(position), m_filter.search));
            row.expanded = row.hasLines && m_filter.expanded.value(row.id, opensItself);
            rows << row;
        }
        return rows;
    }

    QList<DiffRow> withLines(const QList<DiffRow> &rows) const {
        QList<DiffRow> all;
        for (const DiffRow &row : rows) {
            all << row;
            if (!row.hasLines || !row.expanded || !isShown(row))
                continue;
            const PairedObject &paired = m_objects.at(row.paired);
            if (row.state == RowState::Uncompared)
                all << DiffRow{.kind = RowKind::Remark,
                               .id = "remark:"_L1 + row.id,
                               .icon = u"warning"_s,
                               .message =
                                   Tr::tr("The database could not compare the two: %1").arg(paired.object().uncompared),
                               .source = row.source};
            all += lineRows(paired, row, m_filter);
        }
        return all;
    }

    bool isShown(const DiffRow &row) const {
        if (m_filter.show == DiffFilter::Show::Undeclared)
            return row.state == RowState::Undeclared || row.canDrop;
        return m_filter.show == DiffFilter::Show::Everything ||
               (row.state != RowState::Unchanged && row.state != RowState::Undeclared);
    }

    bool isFound(const DiffRow &row) const {
        return isFoundByName(row) || (row.paired >= 0 && holdsText(m_objects.at(row.paired), m_filter.search));
    }

    bool isFoundByName(const DiffRow &row) const {
        return std::ranges::any_of(
            std::array{&row.live.name, &row.declared.name, &row.live.definition, &row.declared.definition},
            [&](const QString *text) { return text->contains(m_filter.search, Qt::CaseInsensitive); });
    }

    void addGroup(DiffRow heading, const std::function<QList<DiffRow>()> &members) {
        heading.live.changedWords.clear();
        heading.declared.changedWords.clear();
        const ObjectKey group = m_objects.groupOf(heading.object);
        const bool touched = m_marks.touches(group) || heading.state != RowState::Unchanged;
        const bool searching = !m_filter.search.isEmpty();
        const bool everything = m_filter.show == DiffFilter::Show::Everything;
        if (!touched && !everything)
            return;
        const bool headingFound = !searching || isFoundByName(heading);
        const bool opensItself =
            !headingFound ||
            (touched && (heading.state != RowState::Undeclared || !m_objects.membersOf(group).isEmpty()));
        heading.expanded = m_filter.expanded.value(heading.id, opensItself);

        QList<DiffRow> rows;
        if (heading.expanded || !headingFound || !everything)
            rows = (members ? members() : QList<DiffRow>()) + objectsUnder(heading, group);
        rows.removeIf([&](const DiffRow &row) { return !isShown(row) || !(headingFound || isFound(row)); });
        if (rows.isEmpty() && !((headingFound || isFound(heading)) && isShown(heading)))
            return;
        if (!heading.expanded)
            rows.clear();
        else if (everything && !searching && touched)
            foldUnchangedMembers(rows, heading);
        for (const DiffRow &notice : m_marks.takeNotices(group)) {
            const auto subject = std::ranges::find(std::as_const(rows), notice.object, &DiffRow::object);
            DiffRow placed = notice;
            placed.source = subject == rows.cend() ? heading.source : subject->source;
            rows.insert(subject == rows.cend() ? rows.cbegin() : subject + 1, placed);
        }
        rows = withLines(QList{heading} + rows);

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
        int depthBelow = 0; // of the last row kept, whose partitions are kept with it
        for (qsizetype at = rows.size() - 1; at >= 0; --at) {
            const DiffRow &row = rows.at(at);
            if (differs(at) || row.depth < depthBelow || (differs(at + 1) && row.depth == 0)) {
                kept.prepend(row);
                depthBelow = row.depth;
            }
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
        const bool foldable = m_marks.touchesAny() && run.size() >= shortestFoldedRun;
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
    ObjectGroups m_objects;
    PlanMarks m_marks;
    QSet<ObjectKey> m_newNamespaces;
    QList<DiffRow> m_rows;
    QList<DiffRow> m_unchanged;
};

/// Takes out what only makes sense beside a schema file that is open.
void removeOffers(QList<DiffRow> &rows) {
    rows.removeIf([](const DiffRow &row) { return row.kind == RowKind::Suggestion; });
    for (DiffRow &row : rows) {
        row.canDrop = false;
        row.liveTable.reset();
        if (row.kind == RowKind::Heading && row.paired < 0)
            row.declared.definition.clear(); // the name of its model
    }
}

} // namespace

QString DiffRow::title() const {
    const DiffSide &side = declared.present ? declared : live;
    return spansSides() ? message : kind == Kind::Line ? side.shown.in(side.definition).toString() : side.name;
}

DiffRows buildDiffRows(const std::shared_ptr<const Plan> &plan, const DiffFilter &filter) {
    DiffRows result{plan, DiffRowBuilder(*plan, filter).build()};
    if (filter.use == DiffFilter::Use::Read)
        removeOffers(result.rows);
    for (int position = 0; position < result.rows.size(); ++position) {
        const DiffRow &row = result.rows.at(position);
        result.rowOfId.insert(row.id, position);
        for (const QString &key : row.kind == DiffRow::Kind::Line ? QStringList() : row.changes)
            result.rowOfChange.insert(key, position);
        if (row.isDifference())
            result.differences << position;
    }
    return result;
}

} // namespace mortise::ui
