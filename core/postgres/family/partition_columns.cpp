#include "core/postgres/family/partition_changes.h"
#include "core/postgres/family/partition_steps.h"
#include "core/postgres/family/server_names.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/steps/phases.h"

#include <algorithm>

// What the columns of a partition that stays have of their own.

namespace mortise::postgres {
namespace {

/// Goes down each table's declared partitions, and knows which columns a step above has reached.
class OwnColumns {
public:
    enum class Aspect { Default, Requirement };

    OwnColumns(StepWriter &writer, Aspect aspect)
        : m_writer(writer), m_plan(writer.plan()), m_aspect(aspect),
          m_tree(m_plan.declared, m_plan.live.defaultNamespace) {
        for (const SchemaObject &object : m_plan.renamed.objects) {
            if (object.key.kind == ObjectKind::Partition)
                m_live.insert(object.key, &object);
        }
        for (const SchemaObject &object : m_plan.declared.objects) {
            if (object.key.kind == ObjectKind::Partition)
                m_declared.insert(object.key, &object);
        }
        for (const ObjectChange &change : m_plan.objectsLeftOut)
            m_declared.remove(change.to.key);
    }

    void write() {
        for (const QualifiedName &name : m_tree.roots()) {
            m_root = m_plan.declared.table(name);
            if (m_root && m_writer.table(name) && !m_writer.removerOf({ObjectRef::Kind::Table, name, {}}))
                descend(name, reachedByTable());
        }
    }

private:
    using Reached = QHash<QString, QString>; ///< columns, with the key of the change that has reached them

    Reached reachedByTable() const {
        Reached reached;
        for (const Change &change : m_plan.diff.changes) {
            const auto *altered = std::get_if<AlterColumn>(&change);
            if (altered && altered->table == m_root->name &&
                (m_aspect == Aspect::Default
                     ? altered->changesDefault() || altered->changesType() || altered->changesIdentity()
                     : altered->becomesOptional()))
                reached.insert(altered->to.name, infoOf(change).key());
        }
        return reached;
    }

    void descend(const QualifiedName &parent, const Reached &reached) {
        for (const QualifiedName &name : m_tree.childrenOf(parent)) {
            const ObjectKey key{ObjectKind::Partition, name};
            const SchemaObject *live = m_live.value(key);
            const SchemaObject *declared = m_declared.value(key);
            const ObjectChange *change = m_writer.objects->stock().pending(nodeOf(key));
            Reached below = reached;
            if (live && declared && (change ? change->action == ObjectChange::Action::Replace : !reached.isEmpty())) {
                if (const PartitionChange sides(m_plan, *live, *declared); !sides.isRemade())
                    alignAll(sides, change ? infoOf(*change).key() : QString(), below);
            }
            descend(name, below);
        }
    }

    void alignAll(const PartitionChange &sides, const QString &ownKey, Reached &reached) {
        for (const Column &column : m_root->columns) {
            const QString key = reached.value(column.name, ownKey);
            const qsizetype steps = m_plan.steps.size();
            if (key.isEmpty())
                continue;
            m_writer.serveKeys(ownKey.isEmpty() ? QStringList{key} : QStringList{ownKey});
            if (m_aspect == Aspect::Default)
                alignDefault(sides, column, reached.contains(column.name));
            else
                alignRequirement(sides, column, reached.contains(column.name));
            if (steps < m_plan.steps.size())
                reached.insert(column.name, key);
        }
    }

    QString defaultAbove(const QualifiedName &partition, const Column &column) const {
        for (const QualifiedName &name : m_tree.above(partition)) {
            if (const PartitionShape *level = m_tree.shapeOf(name); level && level->defaults.contains(column.name))
                return level->defaults.value(column.name);
        }
        if (column.identity == Identity::Serial)
            return serialDefaultOf(m_root->name, column.name).sql;
        return column.defaultValue.isEmpty() ? u"NULL"_s : defaultSql(column.defaultValue);
    }

    void alignDefault(const PartitionChange &sides, const Column &column, bool isOverwritten) {
        const QString had = sides.from.defaults.value(column.name);
        const QString wanted = sides.to.defaults.value(column.name);
        if ((!isOverwritten || wanted.isEmpty()) && haveSameWords(had, sides.spelled.defaults.value(column.name)))
            return;
        const QString value = wanted.isEmpty() ? defaultAbove(sides.to.name, column) : wanted;
        m_writer.alter(sides.to.name, u"ALTER COLUMN %1 SET DEFAULT %2"_s.arg(quoted(column.name), value),
                       Tr::tr("Set the default of %1").arg(sides.to.name.toString() + u'.' + column.name));
    }

    void alignRequirement(const PartitionChange &sides, const Column &column, bool isRelaxed) {
        const bool isRequiredAbove =
            !column.nullable || std::ranges::any_of(m_tree.above(sides.to.name), [&](const QualifiedName &name) {
                return m_tree.shapeOf(name) && m_tree.shapeOf(name)->required.contains(column.name);
            });
        if (isRequiredAbove)
            return;
        AlterColumn change{sides.to.name, column, column};
        change.from.nullable =
            !sides.from.required.contains(column.name) || (isRelaxed && sides.to.required.contains(column.name));
        change.to.nullable = !sides.to.required.contains(column.name);
        changeRequirement(m_writer, change);
    }

    StepWriter &m_writer;
    const Plan &m_plan;
    Aspect m_aspect;
    PartitionTree m_tree;
    QHash<ObjectKey, const SchemaObject *> m_live;
    QHash<ObjectKey, const SchemaObject *> m_declared;
    const Table *m_root = nullptr;
};

} // namespace

void changePartitionDefaults(StepWriter &writer) {
    if (!writer.plan().isEmpty())
        OwnColumns(writer, OwnColumns::Aspect::Default).write();
}

void changePartitionRequirements(StepWriter &writer) {
    if (!writer.plan().isEmpty())
        OwnColumns(writer, OwnColumns::Aspect::Requirement).write();
}

} // namespace mortise::postgres
