#include "core/postgres/catalog.h"

#include "core/base/tr.h"
#include "core/model/collation.h"
#include "core/model/names.h"
#include "core/model/settings.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/catalog_queries.h"
#include "core/postgres/operator_classes.h"
#include "core/postgres/session_settings.h"
#include "core/postgres/stored_expression.h"
#include "core/postgres/types.h"
#include "core/postgres/unfinished_work.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QScopeGuard>

#include <algorithm>

namespace mortise::postgres {
namespace {

using ObjectId = qint64;
constexpr ObjectId defaultCollation = 100;

QStringList jsonList(const QString &json) {
    QStringList items;
    if (!json.isEmpty()) {
        for (const QJsonValue item : QJsonDocument::fromJson(json.toUtf8()).array())
            items << item.toString();
    }
    return items;
}

QList<qint64> numberList(const QString &text) {
    QList<qint64> numbers;
    for (const QStringView number : text.tokenize(u' ', Qt::SkipEmptyParts))
        numbers << number.toLongLong();
    return numbers;
}

ReferentialAction actionOf(char letter) {
    switch (letter) {
    case 'r':
        return ReferentialAction::Restrict;
    case 'c':
        return ReferentialAction::Cascade;
    case 'n':
        return ReferentialAction::SetNull;
    case 'd':
        return ReferentialAction::SetDefault;
    default:
        return ReferentialAction::NoAction;
    }
}

std::optional<ObjectKind> declarableAs(QString kind) {
    if (kind == u"inheriting table")
        return ObjectKind::Inheritance;
    if (kind == u"type")
        return ObjectKind::CompositeType; // or a range type, which `@@manage` does not tell from it
    return objectKindNamed(kind.replace(u' ', u'_'));
}

class CatalogReader {
public:
    explicit CatalogReader(QList<Result> results) : m_results(std::move(results)) {}

    Schema read() {
        forEach(CatalogPart::Namespaces, &CatalogReader::readNamespace);
        forEach(CatalogPart::Relations, &CatalogReader::readRelation);
        attachPartitions();
        attachHeirs();
        forEach(CatalogPart::Collations, &CatalogReader::readCollation);
        forEach(CatalogPart::Enums, &CatalogReader::readEnum);
        forEach(CatalogPart::Columns, &CatalogReader::readColumn);
        forEach(CatalogPart::Defaults, &CatalogReader::readDefault);
        forEach(CatalogPart::Serials, &CatalogReader::readSerial);
        m_operatorClasses = OperatorClasses(m_results.at(static_cast<qsizetype>(CatalogPart::OperatorClasses)));
        forEach(CatalogPart::Indexes, &CatalogReader::readIndex);
        forEach(CatalogPart::Constraints, &CatalogReader::readConstraint);
        forEach(CatalogPart::Triggers, &CatalogReader::readTrigger);
        forEach(CatalogPart::Dependents, &CatalogReader::readViewOn);
        forEach(CatalogPart::Dependents, &CatalogReader::readDependent);
        forEach(CatalogPart::Others, &CatalogReader::readOther);
        return std::move(m_schema);
    }

    /// The last two results are those of inheritanceSql.
    QList<Table> readHeirs() {
        m_heirsAreTables = true;
        m_schema = read();
        const Result inherited = m_results.takeLast();
        for (int row = 0; row < inherited.size(); ++row) {
            if (Column *found = column(inherited.number(row, 0), inherited.number(row, 1)))
                found->isInherited = true;
        }
        const Result parents = m_results.takeLast();
        for (int row = 0; row < parents.size(); ++row) {
            if (Table *heir = table(parents.number(row, 0)); heir && relation(parents.number(row, 1)))
                heir->inherits << relation(parents.number(row, 1))->name;
        }
        m_schema.tables.removeIf([](const Table &each) { return each.inherits.isEmpty(); });
        return m_schema.tables;
    }

    bool hasBackfills() const { return m_hasBackfills; }

private:
    struct Slot {
        qsizetype position = -1;
        ObjectId collation = 0;
        ObjectId type = 0;
    };
    struct Relation {
        QualifiedName name;
        qsizetype table = -1; ///< in the schema; -1 when it is not managed
        ObjectId parent = 0;  ///< of a partition or an inheriting table
        bool inherits = false;
        bool isPartitioned = false;
        qint64 rows = -1;
        qint64 bytes = 0;
        QList<Slot> slotsByNumber;
        QStringList columnsByNumber;
    };
    struct Fields {
        const Result &result;
        int row;
        QString text(int column) const { return result.text(row, column); }
        qint64 number(int column) const { return result.number(row, column); }
        char letter(int column) const { return result.letter(row, column); }
        bool flag(int column) const { return result.flag(row, column); }
    };

    void forEach(CatalogPart part, void (CatalogReader::*readRow)(const Fields &)) {
        const Result &result = m_results.at(static_cast<qsizetype>(part));
        for (int row = 0; row < result.size(); ++row)
            (this->*readRow)({result, row});
    }

    Relation *relation(ObjectId id) {
        const auto found = m_relations.find(id);
        return found == m_relations.end() ? nullptr : &*found;
    }

    Table *table(ObjectId id) {
        const Relation *found = relation(id);
        return found && found->table >= 0 ? &m_schema.tables[found->table] : nullptr;
    }

    Column *column(ObjectId id, qint64 number) {
        Table *owner = table(id);
        const qsizetype position = owner ? relation(id)->slotsByNumber.value(number).position : -1;
        return position < 0 ? nullptr : &owner->columns[position];
    }

    QStringList columnNames(ObjectId id, const QString &numbers) {
        QStringList names;
        const Relation *owner = relation(id);
        for (const qint64 number : numberList(numbers))
            names << (owner ? owner->columnsByNumber.value(number) : QString());
        return names;
    }

    ObjectId rootOf(ObjectId id) {
        while (!m_heirsAreTables && relation(id) && relation(id)->parent != 0)
            id = relation(id)->parent;
        return id;
    }

    void readNamespace(const Fields &row) {
        if (row.flag(2))
            m_schema.defaultNamespace = row.text(1);
        m_schema.namespaces << row.text(1);
        m_namespaces.insert(row.number(0), row.flag(2) ? QString() : row.text(1));
        if (row.flag(3))
            m_extensionNamespaces << row.number(0);
    }

    void readRelation(const Fields &row) {
        if (!m_namespaces.contains(row.number(1)))
            return;
        const char kind = row.letter(3);
        Relation &added = m_relations[row.number(0)];
        added = {.name = {m_namespaces.value(row.number(1)), row.text(2)},
                 .parent = row.number(7),
                 .inherits = row.number(7) != 0 && !row.flag(6),
                 .isPartitioned = kind == 'p',
                 .rows = row.number(4),
                 .bytes = row.number(5)};
        m_hasBackfills = m_hasBackfills || (row.flag(10) && added.name.schema.isEmpty());
        if (isInternalName(added.name.name))
            return;
        QString unmanaged;
        if (row.flag(9) || m_extensionNamespaces.contains(row.number(1)))
            unmanaged = u"extension object"_s;
        else if (row.number(7) != 0)
            unmanaged = !row.flag(6) ? u"inheriting table"_s : kind == 'f' ? u"foreign partition"_s : u"partition"_s;
        else if (kind != 'r' && kind != 'p')
            unmanaged = kind == 'v' ? u"view"_s : kind == 'm' ? u"materialized view"_s : u"foreign table"_s;
        if (!unmanaged.isEmpty()) {
            const std::optional<ObjectKind> declarable = row.flag(9) ? ObjectKind::Extension : declarableAs(unmanaged);
            if (added.inherits || (row.flag(6) && kind == 'f'))
                m_heirs.emplace_back(m_schema.unmanaged.size(), added.parent);
            m_schema.unmanaged << UnmanagedObject{unmanaged, added.name, {}, {}, declarable};
            if (row.flag(6) && kind != 'f')
                m_children[added.parent] << row.number(0);
            if (!m_heirsAreTables || kind == 'f' ||
                (declarable != ObjectKind::Partition && declarable != ObjectKind::Inheritance))
                return;
        }
        added.table = m_schema.tables.size();
        m_schema.tables << Table{.name = added.name, .partitionBy = row.text(8), .facts = {added.rows, added.bytes}};
    }

    void attachPartitions() {
        for (auto parent = m_children.cbegin(); parent != m_children.cend(); ++parent) {
            Table *root = table(parent.key());
            if (!root)
                continue;
            root->facts.estimatedRows = root->facts.bytes = 0;
            QList<ObjectId> pending = parent.value();
            while (!pending.isEmpty()) {
                const ObjectId id = pending.takeFirst();
                const Relation &child = *relation(id);
                root->facts.partitions << Partition{child.name, relation(child.parent)->name, child.isPartitioned};
                root->facts.estimatedRows += child.isPartitioned ? 0 : std::max<qint64>(0, child.rows);
                root->facts.bytes += std::max<qint64>(0, child.bytes);
                pending += m_children.value(id);
            }
        }
    }

    void attachHeirs() {
        for (const auto &[position, parent] : std::as_const(m_heirs)) {
            UnmanagedObject &heir = m_schema.unmanaged[position];
            if (relation(parent))
                heir.table = relation(parent)->name;
            if (Table *owner = table(parent))
                owner->facts.dependents << u"table "_s + heir.name.toString();
        }
    }

    void readCollation(const Fields &row) { m_collations.insert(row.number(0), {row.text(2), row.text(1)}); }

    void readEnum(const Fields &row) {
        if (!m_namespaces.contains(row.number(1)) || isInternalName(row.text(2)))
            return;
        Enum type{.name = {m_namespaces.value(row.number(1)), row.text(2)}};
        for (const QString &label : jsonList(row.text(4)))
            type.values << EnumValue{label};
        m_enums.insert(row.number(0), m_schema.enums.size());
        m_enumArrays.insert(row.number(3), m_schema.enums.size());
        m_schema.enums << type;
    }

    void readColumn(const Fields &row) {
        Relation *owner = relation(row.number(0));
        if (!owner)
            return;
        const qint64 number = row.number(1);
        owner->columnsByNumber.resize(number + 1);
        owner->columnsByNumber[number] = row.text(2);
        if (owner->table < 0)
            return;
        QList<Column> &columns = m_schema.tables[owner->table].columns;
        owner->slotsByNumber.resize(number + 1);
        owner->slotsByNumber[number] = {columns.size(), row.number(8), row.number(4)};

        Column &added = columns.emplace_back();
        added.name = owner->columnsByNumber.at(number);
        added.type = storedType(row.text(3));
        if (const qsizetype type = m_enums.value(row.number(4), m_enumArrays.value(row.number(4), -1)); type >= 0) {
            added.type.enumName = m_schema.enums.at(type).name;
            added.type.kind = m_enums.contains(row.number(4)) ? SqlType::Kind::Enum : SqlType::Kind::Custom;
        }
        added.nullable = !row.flag(5);
        if (row.letter(6) != '\0')
            added.identity = row.letter(6) == 'a' ? Identity::Always : Identity::ByDefault;
        added.generatedIsVirtual = row.letter(7) == 'v';
        if (row.letter(7) != '\0')
            m_generated << std::pair(row.number(0), number);
        if (row.flag(9))
            setCollation(added, m_collations.value(row.number(8)));
    }

    void readDefault(const Fields &row) {
        Column *owner = column(row.number(0), row.number(1));
        if (owner && m_generated.contains({row.number(0), row.number(1)}))
            owner->generated = storedExpression(row.text(2));
        else if (owner)
            owner->defaultValue = storedDefault(storedExpression(row.text(2)).sql, owner->type);
    }

    void readSerial(const Fields &row) {
        Column *owner = column(row.number(0), row.number(1));
        if (owner && owner->defaultValue.sql == row.text(2) && !owner->nullable &&
            !serialTypeFor(owner->type).isEmpty()) {
            owner->identity = Identity::Serial;
            owner->defaultValue = {};
            if (const QualifiedName &host = relation(row.number(0))->name;
                !row.text(4).isEmpty() && row.text(3) != owner->type.sql)
                m_schema.unmanaged << UnmanagedObject{
                    u"sequence width"_s,
                    {host.schema, row.text(4)},
                    {},
                    settingsText({{u"table"_s, host.name}, {u"column"_s, owner->name}, {u"type"_s, row.text(3)}}),
                    ObjectKind::SequenceOptions};
        }
    }

    /// What it inherits goes with that of its parent, which is read first.
    void noteLeftoverInPartition(const QString &kind, const QString &name, ObjectId id) {
        const Relation *partition = isInternalName(name) ? relation(id) : nullptr;
        const auto isNamesake = [&](const UnmanagedObject &known) { return known.name.name == name; };
        if (partition && partition->parent != 0 && !partition->inherits &&
            std::ranges::none_of(m_schema.leftovers, isNamesake))
            m_schema.leftovers << UnmanagedObject{kind, {partition->name.schema, name}, partition->name};
    }

    void readIndex(const Fields &row) {
        const ObjectId owner = row.number(0);
        const QString name = row.text(2);
        m_indexNames.insert(row.number(1), name);
        Table *indexed = table(owner);
        if (indexed && row.flag(18))
            m_schema.unmanaged << UnmanagedObject{
                u"replica identity"_s, {indexed->name.schema, name}, indexed->name, {}, ObjectKind::ReplicaIdentity};
        if (indexed && row.flag(17))
            m_keyDetails.insert(row.number(1),
                                {columnNames(owner, row.text(6)).mid(row.number(5)), jsonList(row.text(12))});
        if (!indexed && !row.flag(17))
            noteLeftoverInPartition(u"index"_s, name, owner);
        if (!indexed || row.flag(17))
            return;
        if (isInternalName(name)) {
            m_schema.leftovers << UnmanagedObject{u"index"_s, {indexed->name.schema, name}, indexed->name};
            return;
        }
        Index index{.name = name,
                    .unique = row.flag(3),
                    .predicate = storedExpression(row.text(11)),
                    .method = row.text(10),
                    .nullsNotDistinct = row.flag(13),
                    .parameters = jsonList(row.text(12)),
                    .valid = row.flag(4)};
        index.include = columnNames(owner, row.text(6)).mid(row.number(5));
        index.keys = readKeys(row, *relation(owner));
        indexed->indexes << index;
    }

    QList<IndexKey> readKeys(const Fields &row, const Relation &owner) const {
        const QList<qint64> numbers = numberList(row.text(6));
        const QList<qint64> options = numberList(row.text(7));
        const QList<qint64> classes = numberList(row.text(8));
        const QList<qint64> collations = numberList(row.text(9));
        const QStringList expressions = jsonList(row.text(14));
        const QStringList classOptions = jsonList(row.text(16));
        QList<IndexKey> keys(row.number(5));
        for (qsizetype position = 0; position < keys.size(); ++position) {
            IndexKey &key = keys[position];
            const qint64 number = numbers.value(position);
            const ObjectId collation = collations.value(position);
            key.column = owner.columnsByNumber.value(number);
            key.expression = storedExpression(number == 0 ? expressions.value(position) : QString());
            key.descending = (options.value(position) & 1) != 0;
            if (const bool nullsFirst = (options.value(position) & 2) != 0; nullsFirst != key.descending)
                key.nulls = nullsFirst ? IndexKey::Nulls::First : IndexKey::Nulls::Last;
            const bool ownCollation = number == 0
                                          ? collation != defaultCollation &&
                                                row.text(15).contains(expressions.value(position) + u" COLLATE "_s)
                                          : collation != owner.slotsByNumber.value(number).collation;
            if (collation != 0 && ownCollation)
                setCollation(key, m_collations.value(collation));
            key.operatorClass = m_operatorClasses.spelling(
                classes.value(position), owner.slotsByNumber.value(number).type, classOptions.value(position));
        }
        return keys;
    }

    void readConstraint(const Fields &row) {
        Table *owner = table(row.number(0));
        const QString name = row.text(1);
        if (!owner)
            return noteLeftoverInPartition(u"constraint"_s, name, row.number(0));
        const char kind = row.letter(2);
        const Deferral deferral = !row.flag(4)  ? Deferral::NotDeferrable
                                  : row.flag(5) ? Deferral::Deferred
                                                : Deferral::Immediate;
        Constraint constraint{.name = name,
                              .columns = columnNames(row.number(0), row.text(3)),
                              .deferral = deferral,
                              .validated = row.flag(6)};
        const Relation *target = relation(row.number(9));
        const bool refersBeyond = kind == 'f' && (!target || target->columnsByNumber.isEmpty());
        if (Column *required = kind == 'n' ? owner->column(constraint.columns.value(0)) : nullptr) {
            required->nullable = true;
            required->unvalidatedNotNull = name;
        }
        if (isInternalName(name)) {
            m_schema.leftovers << UnmanagedObject{u"constraint"_s, {{}, name}, owner->name};
        } else if (kind == 'x' || kind == 'n' || row.flag(14) || refersBeyond) {
            m_schema.unmanaged << UnmanagedObject{kind == 'x' ? u"exclusion constraint"_s : u"constraint"_s,
                                                  {owner->name.schema, name},
                                                  owner->name,
                                                  {},
                                                  kind == 'x' ? std::optional(ObjectKind::ExclusionConstraint)
                                                  : refersBeyond && target && target->parent != 0
                                                      ? std::optional(ObjectKind::Constraint)
                                                      : std::nullopt};
        } else if (kind == 'u') {
            if (const auto index = std::ranges::find(owner->indexes, name, &Index::name);
                index != owner->indexes.end()) {
                index->isConstraint = true;
                index->deferral = deferral;
            }
        } else {
            constraint.kind = kind == 'p'   ? Constraint::Kind::PrimaryKey
                              : kind == 'f' ? Constraint::Kind::ForeignKey
                                            : Constraint::Kind::Check;
            constraint.expression = storedExpression(row.text(8));
            if (kind == 'c' && constraint.columns.size() != 1)
                constraint.columns.clear();
            constraint.noInherit = kind == 'c' && row.flag(16);
            if (kind == 'p')
                std::tie(constraint.include, constraint.parameters) = m_keyDetails.value(row.number(7));
            if (kind == 'f') {
                constraint.reference = {target->name, columnNames(row.number(9), row.text(10)),
                                        actionOf(row.letter(11)), actionOf(row.letter(12)), row.letter(13) == 'f'};
                constraint.reference.setColumns = columnNames(row.number(0), row.text(15));
                constraint.referencedIndex = m_indexNames.value(row.number(7));
            }
            owner->constraints << constraint;
        }
    }

    void readTrigger(const Fields &row) {
        const ObjectId root = rootOf(row.number(0));
        Table *owner = table(root);
        if (!owner || isInternalName(row.text(1)) || row.text(1).startsWith(u"~mortise_"))
            return;
        owner->facts.triggers << Trigger{row.text(1), row.flag(2),
                                         root == row.number(0) ? columnNames(root, row.text(3)) : QStringList(),
                                         row.text(4)};
        if (!relation(row.number(0))->inherits)
            m_schema.unmanaged << UnmanagedObject{u"trigger"_s,
                                                  {owner->name.schema, row.text(1)},
                                                  relation(row.number(0))->name,
                                                  {},
                                                  ObjectKind::Trigger};
    }

    void readViewOn(const Fields &row) {
        if (!row.flag(0) && row.number(5) != 0)
            m_viewsOn[row.number(1)].emplace_back(row.text(3), row.number(5));
    }

    void readDependent(const Fields &row) {
        const auto note = [&](QStringList &dependents) {
            QList<std::pair<QString, ObjectId>> pending{{row.text(3), row.number(5)}};
            while (!pending.isEmpty()) {
                const auto [description, view] = pending.takeFirst();
                if (dependents.contains(description))
                    continue;
                dependents << description;
                if (!table(view))
                    pending += m_viewsOn.value(view);
            }
        };
        const ObjectId id = row.number(1);
        if (row.flag(0)) {
            if (const qsizetype type = m_enums.value(id, m_enumArrays.value(id, -1)); type >= 0)
                note(m_schema.enums[type].dependents);
            return;
        }
        Table *root = table(rootOf(id));
        if (!root)
            return;
        if (Column *used = root->column(row.text(6)))
            note(used->dependents);
        if (!row.flag(4))
            note(root->facts.dependents);
    }

    void readOther(const Fields &row) {
        const Table *owner = table(row.number(3));
        if (!isInternalName(row.text(2)) && (owner || m_namespaces.contains(row.number(1))))
            m_schema.unmanaged << UnmanagedObject{row.text(0),
                                                  {m_namespaces.value(row.number(1)), row.text(2)},
                                                  owner ? owner->name : QualifiedName(),
                                                  row.text(4),
                                                  declarableAs(row.text(0))};
    }

    QList<Result> m_results;
    Schema m_schema;
    QHash<ObjectId, QString> m_namespaces;
    QSet<ObjectId> m_extensionNamespaces;
    QHash<ObjectId, Relation> m_relations;
    QHash<ObjectId, QList<ObjectId>> m_children;
    QList<std::pair<qsizetype, ObjectId>> m_heirs; ///< each one's place among the unmanaged, and its parent
    QHash<ObjectId, QualifiedName> m_collations;
    QHash<ObjectId, qsizetype> m_enums;
    QHash<ObjectId, qsizetype> m_enumArrays;
    OperatorClasses m_operatorClasses;
    QHash<ObjectId, std::pair<QStringList, QStringList>> m_keyDetails; ///< a key's included columns and parameters
    QHash<ObjectId, QString> m_indexNames;
    QHash<ObjectId, QList<std::pair<QString, ObjectId>>> m_viewsOn; ///< each view's description and id
    QSet<std::pair<ObjectId, qint64>> m_generated;
    bool m_hasBackfills = false;
    bool m_heirsAreTables = false;
};

/// A default that a backfill holds back counts as set, since the fill trigger stands in for it.
void showPendingDefaults(Schema &schema) {
    for (OpenBackfill &open : schema.backfills) {
        Table *table = open.pendingDefault.isEmpty() ? nullptr : schema.table(open.table);
        Column *column = table ? table->column(open.column) : nullptr;
        if (column && (column->defaultValue.isEmpty() || column->defaultValue.sql.startsWith(u"NULL")))
            column->defaultValue = storedDefault(storedExpression(open.pendingDefault).sql, column->type);
        else
            open.pendingDefault.clear();
    }
}

} // namespace

Schema readCatalog(Link &link) {
    const auto end = qScopeGuard([&] { link.runRegardless(u"ROLLBACK"_s); });
    QList<Result> results = link.runAll(beginReadingSql() + catalogSql(link.serverVersion()) + anyMarkQuery());
    const bool hasMarks = results.takeLast().flag(0, 0);
    CatalogReader reader(std::move(results));
    Schema schema = reader.read();
    if (reader.hasBackfills())
        schema.backfills = readOpenBackfills(link);
    showPendingDefaults(schema);
    if (hasMarks)
        readUnfinishedWork(link, schema);
    return schema;
}

void readHeirs(Link &link, Schema &live) {
    if (std::ranges::none_of(std::as_const(live.unmanaged), [](const UnmanagedObject &object) {
            return object.objectKind == ObjectKind::Partition || object.objectKind == ObjectKind::Inheritance;
        }))
        return;
    const auto end = qScopeGuard([&] { link.runRegardless(u"ROLLBACK"_s); });
    live.heirs = CatalogReader(link.runAll(beginReadingSql() + catalogSql(link.serverVersion(), Partitions::Whole) +
                                           inheritanceSql()))
                     .readHeirs();
    live.heirs.removeIf([&](const Table &heir) { return std::as_const(live).table(heir.name) != nullptr; });
}

} // namespace mortise::postgres
