#include "core/diff/apply_changes.h"

#include "core/base/overloaded.h"

#include <algorithm>

namespace mortise {
namespace {

/// Only the first, since one that has just been added may have taken its name.
template <typename List, typename Name>
void removeNamed(List &list, const Name &name) {
    const auto found = std::ranges::find_if(list, [&](const auto &item) { return item.name == name; });
    if (found != list.end())
        list.erase(found);
}

template <typename List, typename Item>
void replaceNamed(List &list, const Item &from, const Item &to) {
    for (auto &item : list) {
        if (item.name == from.name)
            item = to;
    }
}

/// Keeps the live spelling of whatever does not change, since there is no server to say that the two are equal.
Column alteredColumn(const AlterColumn &change) {
    Column column = change.to;
    column.dependents = change.from.dependents;
    if (!change.changesDefault())
        column.defaultValue = change.from.defaultValue;
    if (!change.changesGeneration())
        column.generated = change.from.generated;
    column.defaultValue.canonical.clear();
    return column;
}

} // namespace

Schema withChanges(Schema renamed, const QList<Change> &changes) {
    Schema &schema = renamed;
    for (const Change &change : changes) {
        Table *table = schema.table(infoOf(change).subject.owner);
        std::visit(Overloaded{
                       [&](const CreateNamespace &c) { schema.namespaces << c.name; },
                       [&](const CreateEnum &c) { schema.enums << c.type; },
                       [&](const RenameEnumValue &) {},
                       [&](const AlterEnum &c) { replaceNamed(schema.enums, c.from, c.to); },
                       [&](const DropEnum &c) { removeNamed(schema.enums, c.type.name); },
                       [&](const CreateTable &c) { schema.tables << c.table; },
                       [&](const RenameTable &) {},
                       [&](const RecreateTable &c) { *table = c.to; },
                       [&](const DropTable &c) { removeNamed(schema.tables, c.table.name); },
                       [&](const AddColumn &c) { table->columns << c.column; },
                       [&](const RenameColumn &) {},
                       [&](const AlterColumn &c) { replaceNamed(table->columns, c.from, alteredColumn(c)); },
                       [&](const DropColumn &c) { removeNamed(table->columns, c.column.name); },
                       [&](const AddIndex &c) { table->indexes << c.index; },
                       [&](const RenameIndex &c) {
                           Index index = c.from;
                           index.name = c.to.name;
                           replaceNamed(table->indexes, c.from, index);
                       },
                       [&](const ReplaceIndex &c) { replaceNamed(table->indexes, c.from, c.to); },
                       [&](const DropIndex &c) { removeNamed(table->indexes, c.index.name); },
                       [&](const AddConstraint &c) { table->constraints << c.constraint; },
                       [&](const ValidateConstraint &c) {
                           Constraint constraint = c.constraint;
                           constraint.validated = true;
                           replaceNamed(table->constraints, c.constraint, constraint);
                       },
                       [&](const ReplaceConstraint &c) { replaceNamed(table->constraints, c.from, c.to); },
                       [&](const DropConstraint &c) { removeNamed(table->constraints, c.constraint.name); },
                   },
                   change);
    }
    return renamed;
}

} // namespace mortise
