#include "core/diff/heirs.h"

#include "core/base/tr.h"

#include <QHash>
#include <QSet>

#include <algorithm>

namespace mortise {
namespace {

class HeirTaker {
public:
    HeirTaker(Schema &live, const Schema &declared) : m_live(live), m_declared(declared) {
        for (const Table &table : declared.tables) {
            for (const QualifiedName &name : table.formerNames)
                m_wanted.insert(bare(name), &table);
        }
        for (const Table &table : declared.tables)
            m_wanted.insert(bare(table.name), &table);
        for (const UnmanagedObject &object : std::as_const(live.unmanaged)) {
            if (object.objectKind == ObjectKind::Partition)
                m_partitions << object.name;
        }
    }

    void run() {
        const Schema before{.tables = m_live.tables + m_live.heirs};
        for (const Table &heir : QList(m_live.heirs)) {
            if (!m_partitions.contains(heir.name))
                takeInheriting(heir, before);
            else if (const Table *wanted = m_wanted.value(heir.name); wanted && mayDetach(*wanted))
                takePartition(heir);
        }
    }

private:
    QualifiedName bare(const QualifiedName &name) const {
        return name.schema == m_live.defaultNamespace ? QualifiedName{{}, name.name} : name;
    }

    /// A model that only happens to bear a partition's name must not take rows out of its table.
    bool mayDetach(const Table &wanted) const {
        return m_declared.managed.contains(ObjectKind::Partition) ||
               std::ranges::any_of(m_declared.objects, [&](const SchemaObject &object) {
                   return isAttachmentKey(object.key) && object.key.name == wanted.name;
               });
    }

    bool keepsParent(const Table *wanted, const QualifiedName &parent) const {
        const Table *renamed = m_wanted.value(parent);
        return !wanted || wanted->inherits.contains(renamed ? renamed->name : parent);
    }

    void take(const Table &heir) {
        m_live.tables << heir;
        m_live.heirs.removeIf([&](const Table &each) { return each.name == heir.name; });
        m_live.unmanaged.removeIf([&](const UnmanagedObject &object) {
            return object.name == heir.name &&
                   (object.objectKind == ObjectKind::Partition || object.objectKind == ObjectKind::Inheritance);
        });
    }

    void takeInheriting(Table heir, const Schema &before) {
        const Table *wanted = m_wanted.value(heir.name);
        if (!m_declared.managed.contains(ObjectKind::Inheritance) && (!wanted || wanted->inherits.isEmpty()))
            return;
        for (const QualifiedName &name : std::as_const(heir.inherits)) {
            const Table *parent = before.table(name);
            if (!parent)
                return;
            // A check that it has from a parent becomes its own only when it leaves that parent.
            if (keepsParent(wanted, name))
                heir.constraints.removeIf([&](const Constraint &own) {
                    return std::ranges::any_of(parent->constraints, [&](const Constraint &check) {
                        return check.kind == Constraint::Kind::Check && !check.noInherit && check.name == own.name;
                    });
                });
        }
        for (Table &table : m_live.tables)
            table.facts.dependents.removeAll(u"table "_s + heir.name.toString());
        take(heir);
    }

    void takePartition(Table heir) {
        const QualifiedName parent = std::exchange(heir.inherits, {}).value(0);
        for (Column &column : heir.columns)
            column.isInherited = false;
        const auto leaves = [&](const Partition &each) {
            return each.name == heir.name || std::ranges::find(std::as_const(heir.facts.partitions), each.name,
                                                               &Partition::name) != heir.facts.partitions.cend();
        };
        for (QList<Table> *tables : {&m_live.tables, &m_live.heirs}) {
            for (Table &table : *tables)
                table.facts.partitions.removeIf(leaves);
        }
        m_live.objects.removeIf([&](const SchemaObject &object) {
            const ObjectKey &key = object.key;
            return key.name == heir.name && (key.kind == ObjectKind::Index || key.kind == ObjectKind::Constraint);
        });
        for (SchemaObject &object : m_live.objects) {
            if (object.key == ObjectKey{ObjectKind::Partition, heir.name}) {
                object.key = attachmentKey(heir.name, parent);
                object.dependsOn = {{ObjectKind::Table, parent}, {ObjectKind::Table, heir.name}};
            }
        }
        take(heir);
    }

    Schema &m_live;
    const Schema &m_declared;
    QHash<QualifiedName, const Table *> m_wanted; ///< by every name that it may have in the database
    QSet<QualifiedName> m_partitions;
};

} // namespace

QList<QualifiedName> heirsOf(const Schema &schema, const QualifiedName &parent) {
    QList<QualifiedName> heirs;
    for (const UnmanagedObject &object : schema.unmanaged) {
        if (object.objectKind == ObjectKind::Inheritance && object.table == parent)
            heirs << object.name;
    }
    for (const Table &table : schema.tables) {
        if (table.inherits.contains(parent))
            heirs << table.name;
    }
    return heirs;
}

void takeHeirs(Schema &live, const Schema &declared) {
    if (!live.heirs.isEmpty())
        HeirTaker(live, declared).run();
}

ObjectKey attachmentKey(const QualifiedName &table, const QualifiedName &parent) {
    return {ObjectKind::Partition, table, parent.toString()};
}

bool isAttachmentKey(const ObjectKey &key) {
    return key.kind == ObjectKind::Partition && !key.member.isEmpty();
}

} // namespace mortise
