#include "core/postgres/mentions/lost_names.h"

#include "core/base/overloaded.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"

namespace mortise::postgres {
namespace {

using LostKind = LostName::Kind;

/// Counts what a plan's changes take and give, since a name that another object takes over is not lost.
class NameLedger {
public:
    void note(const Change &change) {
        std::visit(
            Overloaded{
                [&](const CreateTable &each) { give({LostKind::Relation, each.table.name}); },
                [&](const RenameTable &each) { rename({LostKind::Relation, each.from}, each.to, {}); },
                [&](const DropTable &each) { m_taken << LostName{LostKind::Relation, each.table.name}; },
                [&](const RecreateTable &each) { noteColumns(each.to.name, each.from.columns, each.to.columns); },
                [&](const AddColumn &each) { give({LostKind::Column, each.table, each.column.name}); },
                [&](const RenameColumn &each) {
                    rename({LostKind::Column, each.table, each.from}, each.table, each.to);
                },
                [&](const DropColumn &each) { m_taken << LostName{LostKind::Column, each.table, each.column.name}; },
                [&](const CreateEnum &each) { give({LostKind::Relation, each.type.name}); },
                [&](const DropEnum &each) { m_taken << LostName{LostKind::Relation, each.type.name}; },
                [&](const RenameEnumValue &each) {
                    rename({LostKind::EnumValue, each.type, each.from}, each.type, each.to);
                },
                [&](const AlterEnum &each) {
                    for (const QString &label : each.removedLabels())
                        m_taken << LostName{LostKind::EnumValue, each.to.name, label};
                },
                [](const auto &) {},
            },
            change);
    }

    void note(const ObjectChange &change) {
        const NameSpace space = factsOf(change.object().key.kind).space;
        if (space != NameSpace::Relation && space != NameSpace::Routine)
            return;
        const LostKind kind = space == NameSpace::Routine ? LostKind::Routine : LostKind::Relation;
        if (change.action == ObjectChange::Action::Create)
            give({kind, change.to.key.name});
        else if (change.action == ObjectChange::Action::Drop)
            m_taken << LostName{kind, change.from.key.name};
        else if (change.from.key.name != change.to.key.name)
            rename({kind, change.from.key.name}, change.to.key.name, {});
        else if (!change.to.columns.isEmpty())
            noteColumns(change.to.key.name, change.from.columns, change.to.columns);
    }

    QList<LostName> lost() const {
        QList<LostName> names = m_taken;
        names.removeIf([&](const LostName &each) { return m_given.contains(identityOf(each)); });
        return names;
    }

private:
    static std::pair<int, QString> identityOf(const LostName &name) { return {int(name.kind), name.toString()}; }

    void give(const LostName &name) { m_given << identityOf(name); }

    void rename(LostName from, const QualifiedName &name, const QString &member) {
        from.isRenamed = true;
        m_taken << from;
        give({from.kind, name, member});
    }

    void noteColumns(const QualifiedName &relation, const QList<Column> &from, const QList<Column> &to) {
        for (const Column &column : from)
            m_taken << LostName{LostKind::Column, relation, column.name};
        for (const Column &column : to)
            give({LostKind::Column, relation, column.name});
    }

    QList<LostName> m_taken;
    QSet<std::pair<int, QString>> m_given;
};

} // namespace

QString LostName::toString() const {
    if (kind == Kind::EnumValue)
        return Tr::tr("the value %1 of %2").arg(literal(member), name.toString());
    return kind == Kind::Column ? name.toString() + u'.' + member : name.toString();
}

QList<LostName> namesLostBy(const Plan &plan) {
    NameLedger ledger;
    for (const Change &change : plan.diff.changes)
        ledger.note(change);
    for (const ObjectChange &change : plan.diff.objectChanges)
        ledger.note(change);
    return ledger.lost();
}

} // namespace mortise::postgres
