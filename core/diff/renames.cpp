#include "core/diff/renames.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/diff/meaning.h"
#include "core/diff/object_diff.h"
#include "core/model/sql_text.h"

#include <QSet>

#include <algorithm>

namespace mortise {
namespace {

/// Calls `rename` for each wanted item whose name is free while a former name is in `present`. One rename can free
/// the name of the next, so it repeats. Once the new name exists, a hint does nothing.
template <typename Name, typename Items, typename NameOf, typename FormerOf, typename Rename>
void followHints(QSet<Name> &present, const Items &wanted, NameOf name, FormerOf former, const Rename &rename) {
    QSet<Name> arrived;
    for (bool again = true; std::exchange(again, false);) {
        for (const auto &item : wanted) {
            for (const Name &old : item.*former) {
                if (present.contains(item.*name) || arrived.contains(old) || !present.remove(old))
                    continue;
                present << item.*name;
                arrived << item.*name;
                rename(old, item);
                again = true;
            }
        }
    }
}

void replaceName(QStringList &names, const QString &from, const QString &to) {
    std::ranges::replace(names, from, to);
}

template <typename Visitor>
void forEachReference(Schema &schema, const QualifiedName &target, const Visitor &visit) {
    for (Table &table : schema.tables) {
        for (qsizetype position = 0; position < table.constraints.size(); ++position) {
            if (table.constraints.at(position).reference.table == target)
                visit(table.constraints[position].reference);
        }
    }
}

void applyRename(Schema &schema, const RenameColumn &rename, const SqlSyntax &syntax) {
    Table &table = *schema.table(rename.table);
    table.column(rename.from)->name = rename.to;
    table.partitionBy = withRenamedKey(table.partitionBy, rename, syntax);
    for (Index &index : table.indexes) {
        replaceName(index.include, rename.from, rename.to);
        for (IndexKey &key : index.keys) {
            if (key.column == rename.from)
                key.column = rename.to;
        }
    }
    for (Constraint &constraint : table.constraints) {
        for (QStringList *names : {&constraint.columns, &constraint.include, &constraint.reference.setColumns})
            replaceName(*names, rename.from, rename.to);
    }
    for (Trigger &trigger : table.facts.triggers)
        replaceName(trigger.updateColumns, rename.from, rename.to);
    forEachRowExpression(table, [&](Expression &expression) {
        expression.canonical.clear();
        expression.sql = syntax.replaceColumns(expression.sql, [&](const QString &name) {
            return name == rename.from ? std::optional(quoted(rename.to)) : std::nullopt;
        });
    });
    forEachReference(schema, rename.table, [&](Reference &to) { replaceName(to.columns, rename.from, rename.to); });
}

void applyRename(Schema &schema, const RenameTable &rename) {
    Table &table = *schema.table(rename.from);
    table.name = rename.to;
    for (Partition &partition : table.facts.partitions) {
        if (partition.parent == rename.from)
            partition.parent = rename.to;
    }
    for (QList<Table> *tables : {&schema.tables, &schema.heirs}) {
        for (qsizetype position = 0; position < tables->size(); ++position) {
            if (tables->at(position).inherits.contains(rename.from))
                std::ranges::replace((*tables)[position].inherits, rename.from, rename.to);
        }
    }
    forEachReference(schema, rename.from, [&](Reference &to) { to.table = rename.to; });
}

void applyRename(Schema &schema, const RenameEnumValue &rename) {
    for (Table &table : schema.tables) {
        for (qsizetype position = 0; position < table.columns.size(); ++position) {
            const SqlType type = table.columns.at(position).type;
            if (type.enumName != rename.type || type.kind != SqlType::Kind::Enum)
                continue;
            // A catalog prints each label with its type.
            const auto relabel = [&](Expression &expression) {
                expression.sql.replace(literal(rename.from) + u"::"_s + type.sql,
                                       literal(rename.to) + u"::"_s + type.sql);
            };
            relabel(table.columns[position].defaultValue);
            forEachRowExpression(table, relabel);
        }
    }
    for (Enum &type : schema.enums) {
        for (EnumValue &value : type.values) {
            if (type.name == rename.type && value.label == rename.from)
                value.label = rename.to;
        }
    }
}

template <typename Items>
bool hasNamed(const Items &items, const QString &name) {
    return std::ranges::any_of(items, [&](const auto &item) { return item.name == name; });
}

const Table *liveTableOf(const Table &declared, const Schema &live) {
    for (const QualifiedName &name : QList{declared.name} + declared.formerNames) {
        if (const Table *table = live.table(name))
            return table;
    }
    return nullptr;
}

Error nothingToRename(const QString &option, const QString &name) {
    return Error(Tr::tr("--rename %1: the database has no %2.").arg(option, name),
                 Tr::tr("Check the spelling; the name before '=' is the one in the database."));
}

bool addTableHint(Schema &declared, const Schema &live, const QString &option, const QString &from, const QString &to) {
    const auto named = [](const QString &text) {
        return [text](const Table &table) { return table.name.toString() == text; };
    };
    const auto wanted = std::ranges::find_if(declared.tables, named(to));
    if (wanted == declared.tables.end())
        return false;
    if (const auto old = std::ranges::find_if(live.tables, named(from)); old != live.tables.end())
        wanted->formerNames.prepend(old->name);
    else if (from.contains(u'.'))
        return false; // "table.old=new", where `new` is also a table's name
    else if (!live.table(wanted->name) && !live.tables.isEmpty())
        throw nothingToRename(option, from);
    return true;
}

bool addMemberHint(Table &table, const Schema &live, const QString &option, const QString &from, const QString &to) {
    for (const QualifiedName &name : QList{table.name} + table.formerNames) {
        const QString prefix = name.toString() + u'.';
        if (!from.startsWith(prefix))
            continue;
        const QString old = from.sliced(prefix.size());
        const QString wanted = to.startsWith(prefix) ? to.sliced(prefix.size()) : to;
        const Table *found = liveTableOf(table, live);
        const auto hint = [&](auto &declaredItems, const auto liveItems) {
            const auto item =
                std::ranges::find_if(declaredItems, [&](const auto &each) { return each.name == wanted; });
            if (item == declaredItems.end())
                return false;
            if (found && !hasNamed(found->*liveItems, old) && !hasNamed(found->*liveItems, wanted))
                throw nothingToRename(option, from);
            item->formerNames.prepend(old);
            return true;
        };
        if (hint(table.columns, &Table::columns) || hint(table.indexes, &Table::indexes))
            return true;
    }
    return false;
}

/// An index's name is unique without its table, so "old=new" may mean one.
bool addIndexHint(Table &table, const Schema &live, const QString &option, const QString &from, const QString &to) {
    return hasNamed(table.indexes, to) && addMemberHint(table, live, option, table.name.toString() + u'.' + from, to);
}

} // namespace

void addRenameHints(Schema &declared, const Schema &live, const QStringList &options) {
    QStringList members;
    for (const QString &option : options) {
        if (option.indexOf(u'=') < 1 || option.endsWith(u'='))
            throw Error(Tr::tr("--rename %1 is not a rename.").arg(option),
                        Tr::tr("Write table.old=new for a column or an index, or old=new for a table."));
        if (!addTableHint(declared, live, option, option.section(u'=', 0, 0), option.section(u'=', 1)))
            members << option;
    }
    for (const QString &option : members) {
        const QString from = option.section(u'=', 0, 0);
        const QString to = option.section(u'=', 1);
        const auto takesHint = [&](Table &table) {
            return addMemberHint(table, live, option, from, to) ||
                   (!from.contains(u'.') && addIndexHint(table, live, option, from, to));
        };
        if (std::ranges::find_if(declared.tables, takesHint) == declared.tables.end())
            throw Error(Tr::tr("--rename %1: the schema file declares no %2 there.").arg(option, to),
                        Tr::tr("Use table and column names as the database spells them, not model and field names."));
    }
}

QList<Change> findRenames(const Schema &live, const Schema &declared) {
    QList<Change> renames;
    for (const Enum &type : declared.enums) {
        const Enum *found = live.enumType(type.name);
        const QStringList labels = found ? found->labels() : QStringList();
        QSet<QString> present(labels.begin(), labels.end());
        followHints(present, type.values, &EnumValue::label, &EnumValue::formerLabels,
                    [&](const QString &old, const EnumValue &value) {
                        renames << RenameEnumValue{type.name, old, value.label, type.origin};
                    });
    }

    QHash<QualifiedName, const Table *> tables;
    QSet<QualifiedName> names;
    for (const Table &table : live.tables) {
        tables.insert(table.name, &table);
        names << table.name;
    }
    followHints(names, declared.tables, &Table::name, &Table::formerNames,
                [&](const QualifiedName &old, const Table &table) {
                    renames << RenameTable{old, table.name, table.origin};
                    tables.insert(table.name, tables.take(old));
                });

    for (const Table &table : declared.tables) {
        const Table *found = tables.value(table.name);
        if (!found || std::ranges::all_of(table.columns, &QStringList::isEmpty, &Column::formerNames))
            continue;
        QSet<QString> present;
        for (const Column &column : found->columns)
            present << column.name;
        followHints(present, table.columns, &Column::name, &Column::formerNames,
                    [&](const QString &old, const Column &column) {
                        renames << RenameColumn{table.name, old, column.name, column.origin};
                    });
    }
    return renames;
}

// A key reads as a call, such as `RANGE (paid_at)`.
QString withRenamedKey(const QString &partitionBy, const RenameColumn &rename, const SqlSyntax &syntax) {
    return partitionBy.isEmpty() ? partitionBy : syntax.replaceColumns(partitionBy, [&](const QString &name) {
        return name == rename.from ? std::optional(quoted(rename.to)) : std::nullopt;
    });
}

Schema withRenames(Schema live, const QList<Change> &changes, const SqlSyntax &syntax) {
    for (const Change &change : changes) {
        if (const auto *table = std::get_if<RenameTable>(&change))
            applyRename(live, *table);
        else if (const auto *column = std::get_if<RenameColumn>(&change))
            applyRename(live, *column, syntax);
        else if (const auto *value = std::get_if<RenameEnumValue>(&change))
            applyRename(live, *value);
    }
    followRenames(live, changes);
    return live;
}

} // namespace mortise
