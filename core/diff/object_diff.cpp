#include "core/diff/object_diff.h"

#include "core/diff/hosts.h"
#include "core/diff/ignore_list.h"

#include <algorithm>

namespace mortise {
namespace {

class ObjectDiffer {
public:
    ObjectDiffer(const Schema &live, const Schema &declared, const DiffOptions &options, Diff &diff)
        : m_live(live), m_declared(declared), m_options(options), m_diff(diff), m_ignored(options.ignore) {}

    void run() {
        for (qsizetype position = 0; position < m_live.objects.size(); ++position)
            m_unpaired.insert(nodeOf(m_live.objects[position].key), position);
        for (qsizetype position = 0; position < m_declared.objects.size(); ++position)
            compare(position);
        if (!m_declared.managed.isEmpty())
            listUndeclared();
    }

private:
    void compare(qsizetype position) {
        const SchemaObject &wanted = m_declared.objects[position];
        const Pair pair{m_unpaired.value(nodeOf(wanted.key), -1), position};
        m_unpaired.remove(nodeOf(wanted.key));
        m_diff.objects << pair;
        if (pair.live < 0) {
            if (!isImplied(wanted))
                m_diff.objectChanges << ObjectChange{.to = wanted};
        } else if (!wanted.uncompared.isEmpty()) {
            m_diff.uncompared << refOf(wanted.key);
        } else if (const SchemaObject &found = m_live.objects[pair.live]; found.meaning() != wanted.meaning()) {
            m_diff.objectChanges << ObjectChange{ObjectChange::Action::Replace, found, wanted};
        }
    }

    /// A namespace that exists, or that is created for what is in it.
    bool isImplied(const SchemaObject &wanted) const {
        const QString &name = wanted.key.name.name;
        return wanted.key.kind == ObjectKind::Namespace &&
               (m_live.namespaces.contains(name) || std::ranges::any_of(m_diff.changes, [&](const Change &change) {
                    const auto *created = std::get_if<CreateNamespace>(&change);
                    return created && created->name == name;
                }));
    }

    void findUsedNamespaces() {
        for (const Table &table : m_declared.tables)
            m_used << table.name.schema;
        for (const Enum &type : m_declared.enums)
            m_used << type.name.schema;
        for (const QString &name : namespacesOfObjects(m_declared))
            m_used << name;
        for (const SchemaObject &object : m_declared.objects) {
            if (object.key.kind == ObjectKind::Namespace)
                m_used << namespaceOf(object, m_live);
        }
    }

    bool isEmptyNamespace(const QString &name) const {
        const auto isIn = [&](const auto &each) { return each.name.schema == name; };
        return std::ranges::none_of(m_live.tables, isIn) && std::ranges::none_of(m_live.enums, isIn) &&
               std::ranges::none_of(m_live.unmanaged, isIn) &&
               std::ranges::none_of(m_live.objects, isIn, &SchemaObject::key);
    }

    bool isInScope(const SchemaObject &object) const {
        const QString home = namespaceOf(object, m_live);
        if (!m_declared.managed.contains(object.key.kind) || m_ignored.has(object.key))
            return false;
        const bool isManaged = m_options.allNamespaces || isManagedNamespace(home, m_used, m_live, m_declared);
        if (object.key.kind != ObjectKind::Namespace)
            return isManaged;
        const std::optional<QStringList> &listed = m_declared.managedNamespaces;
        const auto needsIt = [&](const SchemaObject &each) { return namespaceOf(each, m_live) == home; };
        if (m_used.contains(home) || std::ranges::any_of(m_declared.objects, needsIt))
            return false;
        return listed ? listed->isEmpty() : isManaged || isEmptyNamespace(home);
    }

    /// What belongs to something undeclared goes or stays with that, and so is not listed itself.
    void listUndeclared() {
        findUsedNamespaces();
        QSet<ObjectKey> foreign;
        for (const Table &table : m_live.tables + m_live.heirs)
            foreign << ObjectKey{ObjectKind::Table, table.name};
        for (const Table &table : m_declared.tables) {
            if (!table.extendsOnly)
                foreign.remove({ObjectKind::Table, table.name});
        }
        for (const SchemaObject &object : m_declared.objects) {
            if (object.key.kind == ObjectKind::Partition)
                foreign.remove(nodeOf(object.key));
        }
        for (const Undeclared &each : std::as_const(m_diff.undeclared))
            foreign << nodeOf(keyOf(each.object));
        QList<qsizetype> positions = m_unpaired.values();
        positions.removeIf([&](qsizetype position) { return !isInScope(m_live.objects[position]); });
        std::ranges::sort(positions);
        for (const qsizetype position : std::as_const(positions))
            foreign << nodeOf(m_live.objects[position].key);

        const Hosts hosts(m_live);
        for (const qsizetype position : std::as_const(positions)) {
            const SchemaObject &object = m_live.objects[position];
            if (std::ranges::any_of(hosts.of(object.key),
                                    [&](const ObjectKey &host) { return foreign.contains(host); }))
                continue;
            const ObjectRef ref = refOf(object.key);
            const bool pruned = m_options.prune || m_options.pruneObjects.contains(ref);
            m_diff.objects << Pair{position, -1};
            m_diff.undeclared << Undeclared{ref, pruned};
            if (pruned)
                m_diff.objectChanges << ObjectChange{ObjectChange::Action::Drop, object};
        }
    }

    const Schema &m_live;
    const Schema &m_declared;
    const DiffOptions &m_options;
    Diff &m_diff;
    IgnoreList m_ignored;
    QHash<ObjectKey, qsizetype> m_unpaired;
    QSet<QString> m_used{QString()};
};

bool isNamedAsRelation(const ObjectKey &key) {
    const NameSpace space = factsOf(key.subjectKind.value_or(key.kind)).space;
    return space == NameSpace::Relation || space == NameSpace::Member;
}

} // namespace

bool concernsObjects(const Schema &declared) {
    return !declared.objects.isEmpty() || !declared.sqlBlocks.isEmpty() || !declared.managed.isEmpty() ||
           !std::ranges::all_of(declared.tables, &QList<QualifiedName>::isEmpty, &Table::inherits);
}

QString namespaceOf(const SchemaObject &object, const Schema &live) {
    QString name = object.key.name.schema;
    const NameSpace space = factsOf(object.key.subjectKind.value_or(object.key.kind)).space;
    if (space == NameSpace::Namespace) {
        name = object.key.name.name;
    } else if (space == NameSpace::Extension || space == NameSpace::Role) {
        const auto home = std::ranges::find(object.dependsOn, ObjectKind::Namespace, &ObjectKey::kind);
        name = home == object.dependsOn.end() ? name : home->name.name;
    }
    return name == live.defaultNamespace ? QString() : name;
}

QStringList namespacesOfObjects(const Schema &declared) {
    QStringList names;
    for (const SchemaObject &object : declared.objects) {
        if (!object.key.subject() && !names.contains(object.key.name.schema))
            names << object.key.name.schema;
    }
    return names;
}

bool isManagedNamespace(const QString &name, const QSet<QString> &used, const Schema &live, const Schema &declared) {
    const std::optional<QStringList> &listed = declared.managedNamespaces;
    return listed ? listed->isEmpty() || listed->contains(name.isEmpty() ? live.defaultNamespace : name)
                  : used.contains(name);
}

void diffObjects(const Schema &live, const Schema &declared, const DiffOptions &options, Diff &diff) {
    if (concernsObjects(declared))
        ObjectDiffer(live, declared, options, diff).run();
}

void followRenames(Schema &live, const QList<Change> &changes) {
    const auto forEachKey = [&](const auto &visit) {
        for (SchemaObject &object : live.objects) {
            visit(object.key);
            std::ranges::for_each(object.dependsOn, visit);
        }
        for (auto &[user, used] : live.dependencies) {
            visit(user);
            visit(used);
        }
    };
    for (const Change &change : changes) {
        if (const auto *table = std::get_if<RenameTable>(&change))
            forEachKey([&](ObjectKey &key) {
                if (key.name == table->from && isNamedAsRelation(key))
                    key.name = table->to;
            });
        else if (const auto *column = std::get_if<RenameColumn>(&change))
            forEachKey([&](ObjectKey &key) {
                if (key.name == column->table && key.member == column->from &&
                    key.subjectKind.value_or(key.kind) == ObjectKind::Column)
                    key.member = column->to;
            });
    }
}

void applyObjectChanges(Schema &schema, const QList<Change> &changes, const QList<ObjectChange> &objectChanges) {
    QSet<ObjectKey> gone;
    for (const Change &change : changes) {
        if (isDrop(change))
            gone << nodeOf(keyOf(infoOf(change).subject));
        const auto *dropped = std::get_if<DropTable>(&change);
        for (const Partition &partition : dropped ? dropped->table.facts.partitions : QList<Partition>())
            gone << ObjectKey{ObjectKind::Table, partition.name};
    }
    QSet<ObjectKey> replaced;
    for (const ObjectChange &change : objectChanges) {
        if (change.action != ObjectChange::Action::Create)
            (change.action == ObjectChange::Action::Drop ? gone : replaced) << nodeOf(change.from.key);
    }
    const Hosts hosts(schema);
    const auto isGone = [&](const ObjectKey &node) { return gone.contains(node); };
    schema.objects.removeIf([&](const SchemaObject &object) {
        const ObjectKey node = nodeOf(object.key);
        return isGone(node) || replaced.contains(node) || std::ranges::any_of(hosts.of(node), isGone);
    });
    schema.dependencies.removeIf([&](const Dependency &each) { return isGone(nodeOf(each.user)); });
    schema.namespaces.removeIf([&](const QString &name) { return isGone({ObjectKind::Namespace, {{}, name}}); });
    for (const ObjectChange &change : objectChanges) {
        if (change.action != ObjectChange::Action::Drop && change.to.key.kind != ObjectKind::Enum)
            schema.objects << change.to;
    }
}

} // namespace mortise
