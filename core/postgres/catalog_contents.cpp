#include "core/postgres/catalog_contents.h"

#include "core/model/names.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace mortise::postgres {

QStringList CatalogRow::texts(int column) const {
    QStringList items;
    if (const QString json = text(column); !json.isEmpty()) {
        for (const QJsonValue item : QJsonDocument::fromJson(json.toUtf8()).array())
            items << item.toString();
    }
    return items;
}

QList<qint64> CatalogRow::numbers(int column) const {
    QList<qint64> found;
    const QString list = text(column);
    for (const QStringView item : list.tokenize(u' ', Qt::SkipEmptyParts))
        found << item.toLongLong();
    return found;
}

CatalogContents::CatalogContents(QList<Result> results, const std::function<bool(const CatalogRelation &)> &wanted)
    : m_results(std::move(results)) {
    forEach(CatalogPart::Namespaces, std::bind_front(&CatalogContents::readNamespace, this));
    m_relations.reserve(resultOf(CatalogPart::Relations).size());
    forEach(CatalogPart::Relations, std::bind_front(&CatalogContents::readRelation, this));
    forEach(CatalogPart::Enums, std::bind_front(&CatalogContents::readEnum, this));
    for (CatalogRelation &each : m_relations) {
        if ((each.kind != 'r' && each.kind != 'p') || each.belongsToExtension() || isInternalName(each.name.name) ||
            !wanted(each))
            continue;
        each.table = schema.tables.size();
        schema.tables << Table{.name = each.name, .partitionBy = each.partitionBy, .facts = {each.rows, each.bytes}};
    }
}

void CatalogContents::forEach(CatalogPart part, const std::function<void(const CatalogRow &)> &visit) const {
    const Result &result = resultOf(part);
    for (int row = 0; row < result.size(); ++row)
        visit({result, row});
}

CatalogRelation *CatalogContents::relation(ObjectId id) {
    const qsizetype position = m_positions.value(id, -1);
    return position < 0 ? nullptr : &m_relations[position];
}

Table *CatalogContents::table(ObjectId id) {
    const CatalogRelation *found = relation(id);
    return found && found->table >= 0 ? &schema.tables[found->table] : nullptr;
}

Column *CatalogContents::column(ObjectId id, qint64 number) {
    Table *owner = table(id);
    const qsizetype position = owner ? relation(id)->slotsByNumber.value(number).position : -1;
    return position < 0 ? nullptr : &owner->columns[position];
}

Enum *CatalogContents::enumType(ObjectId id) {
    const qsizetype position = m_enums.value(id, m_enumArrays.value(id, -1));
    return position < 0 ? nullptr : &schema.enums[position];
}

QStringList CatalogContents::columnNames(ObjectId id, const QList<qint64> &numbers) {
    QStringList names;
    const CatalogRelation *owner = relation(id);
    for (const qint64 number : numbers)
        names << (owner ? owner->columnsByNumber.value(number) : QString());
    return names;
}

std::optional<QString> CatalogContents::namespaceName(ObjectId id) const {
    const auto found = m_namespaces.constFind(id);
    return found == m_namespaces.cend() ? std::nullopt : std::optional(*found);
}

void CatalogContents::readNamespace(const CatalogRow &row) {
    if (row.flag(2))
        schema.defaultNamespace = row.text(1);
    schema.namespaces << row.text(1);
    m_namespaces.insert(row.number(0), row.flag(2) ? QString() : row.text(1));
    if (row.flag(3))
        m_extensionNamespaces << row.number(0);
}

void CatalogContents::readRelation(const CatalogRow &row) {
    const std::optional<QString> home = namespaceName(row.number(1));
    if (!home)
        return;
    m_positions.insert(row.number(0), m_relations.size());
    m_relations << CatalogRelation{.id = row.number(0),
                                   .name = {*home, row.text(2)},
                                   .kind = row.letter(3),
                                   .parent = row.number(7),
                                   .isPartition = row.flag(6),
                                   .isExtensionMember = row.flag(9),
                                   .isInExtensionNamespace = m_extensionNamespaces.contains(row.number(1)),
                                   .partitionBy = row.text(8),
                                   .rows = row.number(4),
                                   .bytes = row.number(5)};
    m_hasBackfills = m_hasBackfills || (row.flag(10) && home->isEmpty());
}

void CatalogContents::readEnum(const CatalogRow &row) {
    if (!m_namespaces.contains(row.number(1)) || isInternalName(row.text(2)))
        return;
    Enum type{.name = {m_namespaces.value(row.number(1)), row.text(2)}};
    for (const QString &label : row.texts(4))
        type.values << EnumValue{label};
    m_enums.insert(row.number(0), schema.enums.size());
    m_enumArrays.insert(row.number(3), schema.enums.size());
    schema.enums << type;
}

} // namespace mortise::postgres
