#include "core/postgres/catalog_tables.h"

#include "core/base/tr.h"
#include "core/model/collation.h"
#include "core/model/names.h"
#include "core/model/settings.h"
#include "core/postgres/catalog_contents.h"
#include "core/postgres/operator_classes.h"
#include "core/postgres/stored_expression.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

constexpr ObjectId defaultCollation = 100;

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

class TablePartReader {
public:
    explicit TablePartReader(CatalogContents &catalog)
        : m_catalog(catalog), m_operatorClasses(catalog.resultOf(CatalogPart::OperatorClasses)) {}

    void read() {
        reserveColumns();
        m_catalog.forEach(CatalogPart::Collations, std::bind_front(&TablePartReader::readCollation, this));
        m_catalog.forEach(CatalogPart::Columns, std::bind_front(&TablePartReader::readColumn, this));
        m_catalog.forEach(CatalogPart::Defaults, std::bind_front(&TablePartReader::readDefault, this));
        m_catalog.forEach(CatalogPart::Serials, std::bind_front(&TablePartReader::readSerial, this));
        m_catalog.forEach(CatalogPart::Indexes, std::bind_front(&TablePartReader::readIndex, this));
        m_catalog.forEach(CatalogPart::Constraints, std::bind_front(&TablePartReader::readConstraint, this));
    }

private:
    /// A column is large, so a list that grew one by one would spend most of its time moving them.
    void reserveColumns() {
        QHash<ObjectId, qsizetype> counts;
        m_catalog.forEach(CatalogPart::Columns, [&](const CatalogRow &row) { ++counts[row.number(0)]; });
        for (const auto &[id, count] : counts.asKeyValueRange()) {
            if (Table *owner = m_catalog.table(id))
                owner->columns.reserve(count);
        }
    }

    void readCollation(const CatalogRow &row) { m_collations.insert(row.number(0), {row.text(2), row.text(1)}); }

    void readColumn(const CatalogRow &row) {
        CatalogRelation *owner = m_catalog.relation(row.number(0));
        if (!owner)
            return;
        const qint64 number = row.number(1);
        owner->columnsByNumber.resize(number + 1);
        owner->columnsByNumber[number] = row.text(2);
        if (owner->table < 0)
            return;
        QList<Column> &columns = m_catalog.schema.tables[owner->table].columns;
        owner->slotsByNumber.resize(number + 1);
        owner->slotsByNumber[number] = {columns.size(), row.number(8), row.number(4)};

        Column &added = columns.emplace_back();
        added.name = owner->columnsByNumber.at(number);
        added.type = storedType(row.text(3));
        if (const Enum *type = m_catalog.enumType(row.number(4))) {
            added.type.enumName = type->name;
            added.type.kind = m_catalog.isEnumArray(row.number(4)) ? SqlType::Kind::Custom : SqlType::Kind::Enum;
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

    void readDefault(const CatalogRow &row) {
        Column *owner = m_catalog.column(row.number(0), row.number(1));
        if (owner && m_generated.contains({row.number(0), row.number(1)}))
            owner->generated = storedExpression(row.text(2));
        else if (owner)
            owner->defaultValue = storedDefault(storedExpression(row.text(2)).sql, owner->type);
    }

    void readSerial(const CatalogRow &row) {
        Column *owner = m_catalog.column(row.number(0), row.number(1));
        if (owner && owner->defaultValue.sql == row.text(2) && !owner->nullable &&
            !serialTypeFor(owner->type).isEmpty()) {
            owner->identity = Identity::Serial;
            owner->defaultValue = {};
            if (const QualifiedName &host = m_catalog.relation(row.number(0))->name;
                !row.text(4).isEmpty() && row.text(3) != owner->type.sql)
                m_catalog.schema.unmanaged << UnmanagedObject{
                    u"sequence width"_s,
                    {host.schema, row.text(4)},
                    {},
                    settingsText({{u"table"_s, host.name}, {u"column"_s, owner->name}, {u"type"_s, row.text(3)}}),
                    ObjectKind::SequenceOptions};
        }
    }

    /// What it inherits goes with that of its parent, which is read first.
    void noteLeftoverInPartition(const QString &kind, const QString &name, ObjectId id) {
        const CatalogRelation *partition = isInternalName(name) ? m_catalog.relation(id) : nullptr;
        const auto isNamesake = [&](const UnmanagedObject &known) { return known.name.name == name; };
        if (partition && partition->isPartition && std::ranges::none_of(m_catalog.schema.leftovers, isNamesake))
            m_catalog.schema.leftovers << UnmanagedObject{kind, {partition->name.schema, name}, partition->name};
    }

    void readIndex(const CatalogRow &row) {
        const ObjectId owner = row.number(0);
        const QString name = row.text(2);
        m_indexNames.insert(row.number(1), name);
        Table *indexed = m_catalog.table(owner);
        if (indexed && row.flag(18))
            m_catalog.schema.unmanaged << UnmanagedObject{
                u"replica identity"_s, {indexed->name.schema, name}, indexed->name, {}, ObjectKind::ReplicaIdentity};
        if (indexed && row.flag(17))
            m_keyDetails.insert(row.number(1),
                                {m_catalog.columnNames(owner, row.numbers(6)).mid(row.number(5)), row.texts(12)});
        if (!indexed && !row.flag(17))
            noteLeftoverInPartition(u"index"_s, name, owner);
        if (!indexed || row.flag(17))
            return;
        if (isInternalName(name)) {
            m_catalog.schema.leftovers << UnmanagedObject{u"index"_s, {indexed->name.schema, name}, indexed->name};
            return;
        }
        Index index{.name = name,
                    .unique = row.flag(3),
                    .predicate = storedExpression(row.text(11)),
                    .method = row.text(10),
                    .nullsNotDistinct = row.flag(13),
                    .parameters = row.texts(12),
                    .valid = row.flag(4)};
        index.include = m_catalog.columnNames(owner, row.numbers(6)).mid(row.number(5));
        index.keys = readKeys(row, *m_catalog.relation(owner));
        indexed->indexes << index;
    }

    QList<IndexKey> readKeys(const CatalogRow &row, const CatalogRelation &owner) const {
        const QList<qint64> numbers = row.numbers(6);
        const QList<qint64> options = row.numbers(7);
        const QList<qint64> classes = row.numbers(8);
        const QList<qint64> collations = row.numbers(9);
        const QStringList expressions = row.texts(14);
        const QStringList classOptions = row.texts(16);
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

    void readConstraint(const CatalogRow &row) {
        Table *owner = m_catalog.table(row.number(0));
        const QString name = row.text(1);
        if (!owner)
            return noteLeftoverInPartition(u"constraint"_s, name, row.number(0));
        const char kind = row.letter(2);
        const Deferral deferral = !row.flag(4)  ? Deferral::NotDeferrable
                                  : row.flag(5) ? Deferral::Deferred
                                                : Deferral::Immediate;
        Constraint constraint{.name = name,
                              .columns = m_catalog.columnNames(row.number(0), row.numbers(3)),
                              .deferral = deferral,
                              .validated = row.flag(6)};
        const CatalogRelation *target = m_catalog.relation(row.number(9));
        const bool refersBeyond = kind == 'f' && (!target || target->columnsByNumber.isEmpty());
        if (Column *required = kind == 'n' ? owner->column(constraint.columns.value(0)) : nullptr) {
            required->nullable = true;
            required->unvalidatedNotNull = name;
        }
        if (isInternalName(name)) {
            m_catalog.schema.leftovers << UnmanagedObject{u"constraint"_s, {{}, name}, owner->name};
        } else if (kind == 'x' || kind == 'n' || row.flag(14) || refersBeyond) {
            m_catalog.schema.unmanaged << UnmanagedObject{kind == 'x' ? u"exclusion constraint"_s : u"constraint"_s,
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
                constraint.reference = {target->name, m_catalog.columnNames(row.number(9), row.numbers(10)),
                                        actionOf(row.letter(11)), actionOf(row.letter(12)), row.letter(13) == 'f'};
                constraint.reference.setColumns = m_catalog.columnNames(row.number(0), row.numbers(15));
                constraint.referencedIndex = m_indexNames.value(row.number(7));
            }
            owner->constraints << constraint;
        }
    }

    CatalogContents &m_catalog;
    OperatorClasses m_operatorClasses;
    QHash<ObjectId, QualifiedName> m_collations;
    QHash<ObjectId, std::pair<QStringList, QStringList>> m_keyDetails; ///< a key's included columns and parameters
    QHash<ObjectId, QString> m_indexNames;
    QSet<std::pair<ObjectId, qint64>> m_generated;
};

} // namespace

void readTableParts(CatalogContents &catalog) {
    TablePartReader(catalog).read();
}

} // namespace mortise::postgres
