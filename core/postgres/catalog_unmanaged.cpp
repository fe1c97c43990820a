#include "core/postgres/catalog_unmanaged.h"

#include "core/base/tr.h"
#include "core/postgres/catalog_contents.h"
#include "core/postgres/internal_names.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

UnmanagedObject unmanagedRelation(const CatalogRelation &relation) {
    const auto listedAs = [&](const QString &label, std::optional<ObjectKind> kind) {
        return UnmanagedObject{label, relation.name, {}, {}, kind};
    };
    if (relation.belongsToExtension())
        return listedAs(u"extension object"_s,
                        relation.isExtensionMember ? std::optional(ObjectKind::Extension) : std::nullopt);
    if (relation.inherits())
        return listedAs(u"inheriting table"_s, ObjectKind::Inheritance);
    if (relation.kind == 'f')
        return listedAs(relation.isPartition ? u"foreign partition"_s : u"foreign table"_s, std::nullopt);
    if (relation.isPartition)
        return listedAs(u"partition"_s, ObjectKind::Partition);
    return relation.kind == 'v' ? listedAs(u"view"_s, ObjectKind::View)
                                : listedAs(u"materialized view"_s, ObjectKind::MaterializedView);
}

void attachPartitions(CatalogContents &catalog, const QHash<ObjectId, QList<ObjectId>> &children) {
    for (auto parent = children.cbegin(); parent != children.cend(); ++parent) {
        Table *root = catalog.table(parent.key());
        if (!root)
            continue;
        root->facts.estimatedRows = root->facts.bytes = 0;
        QList<ObjectId> pending = parent.value();
        while (!pending.isEmpty()) {
            const CatalogRelation &child = *catalog.relation(pending.takeFirst());
            const bool isPartitioned = child.kind == 'p';
            root->facts.partitions << Partition{child.name, catalog.relation(child.parent)->name, isPartitioned};
            root->facts.estimatedRows += isPartitioned ? 0 : std::max<qint64>(0, child.rows);
            root->facts.bytes += std::max<qint64>(0, child.bytes);
            pending += children.value(child.id);
        }
    }
}

class TableUserReader {
public:
    explicit TableUserReader(CatalogContents &catalog) : m_catalog(catalog) {}

    void read() {
        m_catalog.forEach(CatalogPart::Triggers, std::bind_front(&TableUserReader::readTrigger, this));
        m_catalog.forEach(CatalogPart::Dependents, std::bind_front(&TableUserReader::readViewOn, this));
        m_catalog.forEach(CatalogPart::Dependents, std::bind_front(&TableUserReader::readDependent, this));
    }

private:
    /// A partition or an heir that is no table of the schema counts as part of its parent.
    ObjectId rootOf(ObjectId id) {
        while (!m_catalog.table(id) && m_catalog.relation(id) && m_catalog.relation(id)->parent != 0)
            id = m_catalog.relation(id)->parent;
        return id;
    }

    void readTrigger(const CatalogRow &row) {
        const ObjectId root = rootOf(row.number(0));
        Table *owner = m_catalog.table(root);
        if (!owner || isMortises(row.text(1)))
            return;
        owner->facts.triggers << Trigger{
            row.text(1), row.flag(2),
            root == row.number(0) ? m_catalog.columnNames(root, row.numbers(3)) : QStringList(), row.text(4)};
        if (!m_catalog.relation(row.number(0))->inherits())
            m_catalog.schema.unmanaged << UnmanagedObject{u"trigger"_s,
                                                          {owner->name.schema, row.text(1)},
                                                          m_catalog.relation(row.number(0))->name,
                                                          {},
                                                          ObjectKind::Trigger};
    }

    void readViewOn(const CatalogRow &row) {
        if (!row.flag(0) && row.number(5) != 0)
            m_viewsOn[row.number(1)].emplace_back(row.text(3), row.number(5));
    }

    void readDependent(const CatalogRow &row) {
        const auto note = [&](QStringList &dependents) {
            QList<std::pair<QString, ObjectId>> pending{{row.text(3), row.number(5)}};
            while (!pending.isEmpty()) {
                const auto [description, view] = pending.takeFirst();
                if (dependents.contains(description))
                    continue;
                dependents << description;
                if (!m_catalog.table(view))
                    pending += m_viewsOn.value(view);
            }
        };
        const ObjectId id = row.number(1);
        if (row.flag(0)) {
            if (Enum *type = m_catalog.enumType(id))
                note(type->dependents);
            return;
        }
        Table *root = m_catalog.table(rootOf(id));
        if (!root)
            return;
        for (const QString &name : m_catalog.columnNames(id, row.numbers(2)) + row.texts(6)) {
            if (Column *used = root->column(name))
                note(used->dependents);
        }
        if (!row.flag(4))
            note(root->facts.dependents);
    }

    CatalogContents &m_catalog;
    QHash<ObjectId, QList<std::pair<QString, ObjectId>>> m_viewsOn; ///< each view's description and id
};

} // namespace

void listUnmanagedRelations(CatalogContents &catalog) {
    QHash<ObjectId, QList<ObjectId>> partitions;
    for (const CatalogRelation &relation : catalog.relations()) {
        const bool isOrdinary = relation.parent == 0 && (relation.kind == 'r' || relation.kind == 'p');
        if (isInternalName(relation.name.name) || (isOrdinary && !relation.belongsToExtension()))
            continue;
        UnmanagedObject &listed = catalog.schema.unmanaged.emplace_back(unmanagedRelation(relation));
        if (relation.isPartition && relation.kind != 'f') {
            partitions[relation.parent] << relation.id;
        } else if (const CatalogRelation *parent = catalog.relation(relation.parent)) {
            listed.table = parent->name;
            if (Table *owner = catalog.table(relation.parent))
                owner->facts.dependents << u"table "_s + relation.name.toString();
        }
    }
    attachPartitions(catalog, partitions);
}

void readTableUsers(CatalogContents &catalog) {
    TableUserReader(catalog).read();
}

void listOtherUnmanaged(CatalogContents &catalog) {
    catalog.forEach(CatalogPart::Others, [&](const CatalogRow &row) {
        const auto &[kind, label] = otherUnmanagedKinds.at(size_t(row.number(0)));
        const std::optional<QString> home = catalog.namespaceName(row.number(1));
        const Table *owner = catalog.table(row.number(3));
        if (!isInternalName(row.text(2)) && (owner || home))
            catalog.schema.unmanaged << UnmanagedObject{label.toString(),
                                                        {home.value_or(QString()), row.text(2)},
                                                        owner ? owner->name : QualifiedName(),
                                                        row.text(4),
                                                        kind};
    });
}

} // namespace mortise::postgres
