#include "ui/diagram/layout/describe_schema.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/diagram/layout/describe_views.h"
#include "ui/diagram/layout/type_label.h"
#include "ui/widgets/messages.h"

namespace mortise::ui::diagram {
namespace {

/// Whether no two rows can agree in these columns.
bool areUnique(const Table &table, const QStringList &columns) {
    const auto among = [&](const QString &column) { return columns.contains(column); };
    if (const Constraint *key = table.primaryKey(); key && std::ranges::all_of(key->columns, among))
        return true;
    return std::ranges::any_of(table.indexes, [&](const Index &index) {
        return index.unique && index.predicate.isEmpty() && std::ranges::all_of(index.keys, among, &IndexKey::column);
    });
}

Row rowFor(const Table &table, const Column &column) {
    Row row{.column = column.name, .type = typeLabel(column.type), .nullable = column.nullable};
    for (const Constraint &constraint : table.constraints) {
        const bool holds = constraint.columns.contains(column.name);
        row.primary |= holds && constraint.kind == Constraint::Kind::PrimaryKey;
        row.foreign |= holds && constraint.kind == Constraint::Kind::ForeignKey;
    }
    row.unique = areUnique(table, {column.name});
    row.indexed = std::ranges::any_of(table.indexes,
                                      [&](const Index &index) { return index.keys.value(0).column == column.name; });
    return row;
}

class PictureBuilder {
public:
    Picture build(const Schema &declared, const Plan *plan) {
        for (const Table &table : declared.tables)
            addCard(table, Pending::None);
        if (plan)
            addUndeclared(*plan);
        addViews(m_picture, declared, plan);
        for (qsizetype position = 0; position < m_picture.cards.size(); ++position)
            m_positions[m_picture.cards.at(position).name] = position;
        if (plan) {
            for (const Change &change : plan->diff.changes)
                mark(change);
            for (const ObjectChange &change : plan->diff.objectChanges)
                mark(change);
            for (const Blocker &blocker : plan->blockers)
                markBlocked(blocker);
        }
        for (const ForeignKey &key : std::as_const(m_keys))
            addRelation(key);
        for (Relation &relation : m_picture.relations) {
            if (relation.reads && m_picture.cards.at(relation.from).pending == Pending::Added)
                relation.pending = Pending::Added;
        }
        return m_picture;
    }

private:
    struct ForeignKey {
        const Table *table;
        const Constraint *constraint;
        Pending pending;
    };

    Card *cardNamed(const QualifiedName &name) {
        const qsizetype position = m_positions.value(name, -1);
        return position < 0 ? nullptr : &m_picture.cards[position];
    }

    void addCard(const Table &table, Pending pending) {
        Card card{.name = table.name, .formerNames = table.formerNames, .pending = pending};
        for (const Column &column : table.columns)
            card.rows << rowFor(table, column);
        for (const Constraint &constraint : table.constraints) {
            if (constraint.kind == Constraint::Kind::ForeignKey)
                m_keys.append({&table, &constraint, pending});
        }
        m_positions[table.name] = m_picture.cards.size();
        m_picture.cards << card;
    }

    void addUndeclared(const Plan &plan) {
        QHash<QualifiedName, const Table *> live;
        for (const Table &table : plan.renamed.tables)
            live[table.name] = &table;
        for (const Undeclared &undeclared : plan.diff.undeclared) {
            if (const Table *table = live.value(undeclared.object.owner))
                addUndeclared(*table, undeclared.object, undeclared.pruned ? Pending::Dropped : Pending::Undeclared);
        }
    }

    // The plan may be a moment older than the text, so the card or the row may be there already.
    void addUndeclared(const Table &table, const ObjectRef &object, Pending pending) {
        const QString note = Tr::tr("Only the database has it. It is kept.");
        const QStringList notes = pending == Pending::Undeclared ? QStringList{note} : QStringList();
        Card *card = cardNamed(table.name);
        if (!card) {
            if (object.kind == ObjectRef::Kind::Table) {
                addCard(table, pending);
                m_picture.cards.last().notes = notes;
            }
        } else if (object.kind == ObjectRef::Kind::Column) {
            if (const Column *column = table.column(object.name); column && card->rowOf(object.name) < 0) {
                card->rows << rowFor(table, *column);
                card->rows.last().pending = pending;
                card->rows.last().notes = notes;
            }
        } else if (object.kind == ObjectRef::Kind::Constraint) {
            for (const Constraint &constraint : table.constraints) {
                if (constraint.kind == Constraint::Kind::ForeignKey && refOf(table.name, constraint) == object)
                    m_keys.append({&table, &constraint, pending});
            }
        }
    }

    void mark(const Change &change) {
        const ObjectRef subject = infoOf(change).subject;
        const auto *renamedTable = std::get_if<RenameTable>(&change);
        Card *card = cardNamed(renamedTable ? renamedTable->to : subject.owner);
        if (!card || subject.kind == ObjectRef::Kind::Enum || subject.kind == ObjectRef::Kind::Namespace)
            return;
        card->notes << describe(change);
        if (std::holds_alternative<CreateTable>(change))
            card->pending = Pending::Added;
        else if (card->pending == Pending::None)
            card->pending = Pending::Changed;

        if (const auto *added = std::get_if<AddConstraint>(&change))
            markKey(subject.owner, added->constraint, Pending::Added);
        if (const auto *replaced = std::get_if<ReplaceConstraint>(&change))
            markKey(subject.owner, replaced->to, Pending::Changed);

        const auto *renamedColumn = std::get_if<RenameColumn>(&change);
        const int position = card->rowOf(renamedColumn ? renamedColumn->to : subject.name);
        if (subject.kind != ObjectRef::Kind::Column || position < 0)
            return;
        Row &row = card->rows[position];
        row.notes << describe(change);
        if (row.pending == Pending::None)
            row.pending = std::holds_alternative<AddColumn>(change) ? Pending::Added : Pending::Changed;
    }

    /// Also a change to what belongs to a card, such as a trigger or a grant.
    void mark(const ObjectChange &change) {
        const ObjectKey &key = change.object().key;
        const NameSpace space = factsOf(key.subjectKind.value_or(key.kind)).space;
        Card *card = space == NameSpace::Relation || space == NameSpace::Member ? cardNamed(key.name) : nullptr;
        if (!card)
            return;
        card->notes << describe(change);
        if (key.kind == card->kind && change.action == ObjectChange::Action::Create)
            card->pending = Pending::Added;
        else if (card->pending == Pending::None)
            card->pending = Pending::Changed;
    }

    void markKey(const QualifiedName &table, const Constraint &constraint, Pending pending) {
        if (constraint.kind == Constraint::Kind::ForeignKey)
            m_changedKeys[{table, constraint.columns}] = pending;
    }

    void markBlocked(const Blocker &blocker) {
        Card *card = cardNamed(blocker.subject.owner);
        if (!card)
            return;
        card->notes << asSentence(blocker.message, blocker.subject.toString());
        if (const int row = card->rowOf(blocker.subject.name); row >= 0) {
            card->rows[row].blocked = true;
            card->rows[row].notes << card->notes.last();
        }
    }

    void addRelation(const ForeignKey &key) {
        const Constraint &constraint = *key.constraint;
        Relation relation{.from = m_positions[key.table->name],
                          .to = m_positions.value(constraint.reference.table, -1)};
        if (relation.to < 0)
            return;
        const Card &from = m_picture.cards[relation.from];
        relation.fromRow = from.rowOf(constraint.columns.value(0));
        relation.toRow = m_picture.cards[relation.to].rowOf(constraint.reference.columns.value(0));
        relation.optional = std::ranges::any_of(
            constraint.columns, [&](const QString &column) { return from.rows.value(from.rowOf(column)).nullable; });
        relation.toOne = areUnique(*key.table, constraint.columns);
        if (from.pending == Pending::Added)
            relation.pending = Pending::Added;
        else if (key.pending != Pending::None)
            relation.pending = key.pending;
        else
            relation.pending = m_changedKeys.value({from.name, constraint.columns}, Pending::None);
        m_picture.relations << relation;
    }

    Picture m_picture;
    QHash<QualifiedName, qsizetype> m_positions;
    QList<ForeignKey> m_keys;
    QHash<std::pair<QualifiedName, QStringList>, Pending> m_changedKeys;
};

} // namespace

Picture describeSchema(const Schema &declared, const Plan *plan) {
    return PictureBuilder().build(plan ? dialectNamed(plan->dialect).resolve(declared, plan->live) : declared, plan);
}

} // namespace mortise::ui::diagram
