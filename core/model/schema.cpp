#include "core/model/schema.h"

#include <algorithm>

namespace mortise {
namespace {

template <typename List, typename Name>
auto *findNamed(List &list, const Name &name) {
    const auto found = std::ranges::find_if(list, [&](const auto &item) { return item.name == name; });
    return found == list.end() ? nullptr : &*found;
}

} // namespace

const Column *Table::column(const QString &columnName) const {
    return findNamed(columns, columnName);
}

Column *Table::column(const QString &columnName) {
    return findNamed(columns, columnName);
}

const Constraint *Table::primaryKey() const {
    const auto found = std::ranges::find(constraints, Constraint::Kind::PrimaryKey, &Constraint::kind);
    return found == constraints.end() ? nullptr : &*found;
}

QStringList Table::rowKey() const {
    if (const Constraint *key = primaryKey())
        return key->columns;
    for (const Index &index : indexes) {
        if (!index.unique || !index.valid || !index.predicate.isEmpty())
            continue;
        QStringList names;
        for (const IndexKey &key : index.keys) {
            const Column *keyColumn = column(key.column);
            if (keyColumn && !keyColumn->nullable && !key.descending && key.nulls == IndexKey::Nulls::Default &&
                key.collation.isEmpty() && key.operatorClass.isEmpty())
                names << key.column;
        }
        if (names.size() == index.keys.size())
            return names;
    }
    return {};
}

QStringList Enum::labels() const {
    QStringList result;
    for (const EnumValue &value : values)
        result << value.label;
    return result;
}

const Table *Schema::table(const QualifiedName &name) const {
    return findNamed(tables, name);
}

Table *Schema::table(const QualifiedName &name) {
    return findNamed(tables, name);
}

const Enum *Schema::enumType(const QualifiedName &name) const {
    return findNamed(enums, name);
}

} // namespace mortise
