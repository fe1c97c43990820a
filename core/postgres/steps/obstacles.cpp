#include "core/postgres/mentions/mention_warnings.h"
#include "core/postgres/objects/object_obstacles.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/steps/settings.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

bool stopsReading(const StepWriter &writer, const QualifiedName &name, const Column &generated, const Column &read) {
    const Table *table = writer.plan().declared.table(name);
    const Column *declared = table ? table->column(generated.name) : nullptr;
    return declared &&
           (declared->generated.isEmpty() || !syntax().columnsIn(declared->generated.sql).contains(read.name));
}

/// What PostgreSQL will not change or drop a column under, and what cannot step aside for that.
QStringList usersOf(const StepWriter &writer, const QualifiedName &name, const Column &column, bool isDropped) {
    QStringList users = isDropped ? objectsKeeping(writer, {ObjectKind::Column, name, column.name}) : QStringList();
    const Table &table = *writer.table(name);
    for (const Column &other : table.columns) {
        const bool stays = isDropped && !writer.removerOf({ObjectRef::Kind::Column, name, other.name}) &&
                           !stopsReading(writer, name, other, column);
        if (!other.generated.isEmpty() && stays && syntax().columnsIn(other.generated.sql).contains(column.name))
            users << Tr::tr("generated column %1").arg(other.name);
    }
    if (const QStringList words = wordsOf(table.partitionBy).mid(1);
        words.contains(column.name) || words.contains(quoted(column.name)))
        users << Tr::tr("the partition key");
    return users;
}

void refuseIfUsed(StepWriter &writer, const QString &object, const QStringList &users) {
    if (!users.isEmpty())
        writer.refuse(dependentsMessage(object, users));
}

void refuseTakenName(StepWriter &writer, const QualifiedName &name) {
    using enum ObjectKind;
    static const QList<std::optional<ObjectKind>> sharesNames{View,   MaterializedView, Sequence,
                                                              Domain, CompositeType,    RangeType};
    static const QStringList undeclarable{u"foreign table"_s, u"foreign partition"_s, u"extension object"_s};
    if (writer.objects->stock().isDoomed({ObjectKind::Table, name}))
        return;
    for (const UnmanagedObject &object : writer.schema().unmanaged) {
        if (object.name != name)
            continue;
        if (object.objectKind == Partition)
            writer.refuse(
                Tr::tr("cannot create %1: the name belongs to a partition. Choose another name with @@table(…), "
                       "or add @@manage(partitions) to detach it.")
                    .arg(name.toString()));
        else if (object.objectKind == Inheritance)
            writer.refuse(Tr::tr("cannot create %1: the name belongs to an inheriting table. Name its parents with "
                                 "@@inherits(…), or add @@manage(inheritance) to take it from them.")
                              .arg(name.toString()));
        else if (sharesNames.contains(object.objectKind) || undeclarable.contains(object.kind))
            writer.refuse(
                Tr::tr("cannot create %1: the name belongs to something that Mortise does not manage (%2). Choose "
                       "another name with @@table(…), or leave the model out with @@ignore.")
                    .arg(name.toString(), object.kind));
    }
}

/// An expression that was stored for text does not suit an enum, and only a declared one gets written anew.
QStringList undeclaredRulesOn(StepWriter &writer, const AlterColumn &change) {
    QStringList names;
    const auto note = [&](const auto &object, const Expression &expression) {
        const ObjectRef ref = refOf(change.table, object);
        const QList<Undeclared> &undeclared = writer.plan().diff.undeclared;
        if (!expression.isEmpty() && !writer.removerOf(ref) &&
            syntax().columnsIn(expression.sql).contains(change.to.name) &&
            std::ranges::find(undeclared, ref, &Undeclared::object) != undeclared.end())
            names << ref.name;
    };
    for (const Constraint &constraint : writer.table(change.table)->constraints)
        note(constraint, constraint.expression);
    for (const Index &index : writer.table(change.table)->indexes) {
        note(index, index.predicate);
        for (const IndexKey &key : index.keys)
            note(index, key.expression);
    }
    return names;
}

void refuseColumnObstacles(StepWriter &writer, const AlterColumn &change) {
    const QString name = change.table.toString() + u'.' + change.to.name;
    if (change.changesType() || (change.changesGeneration() && !change.to.generated.isEmpty()))
        refuseIfUsed(writer, name, usersOf(writer, change.table, change.from, false));
    const bool becomesEnum = change.changesType() && change.to.type.kind == SqlType::Kind::Enum;
    if (const QStringList rules = becomesEnum ? undeclaredRulesOn(writer, change) : QStringList(); !rules.isEmpty())
        writer.refuse(Tr::tr("cannot change %1 to an enum while these undeclared rules read it as its old type: %2. "
                             "Declare them, or drop them with --prune.")
                          .arg(name, rules.join(u", "_s)));
    if (change.becomesOptional() && isInReplicaIdentity(writer, change.table, change.to.name) &&
        !settingChangeOf(writer.plan(), {ObjectKind::ReplicaIdentity, change.table}))
        writer.refuse(Tr::tr("cannot make %1 optional: it is part of the table's replica identity. Choose another with "
                             "ALTER TABLE … REPLICA IDENTITY first.")
                          .arg(name));
    const Constraint *key = writer.table(change.table)->primaryKey();
    if (change.becomesOptional() && key && key->columns.contains(change.to.name) &&
        !writer.removerOf(refOf(change.table, *key)))
        writer.refuse(Tr::tr("cannot make %1 optional: it is part of the primary key. Declare another key, or drop "
                             "this one with --prune.")
                          .arg(name));
}

/// What neither steps aside for a table that is made anew, nor has a change of its own.
QStringList usersLostWith(const StepWriter &writer, const RecreateTable &change) {
    const ObjectStock &stock = writer.objects->stock();
    const QualifiedName &table = change.from.name;
    const auto changes = [&](std::optional<ObjectKind> kind, const QualifiedName &name, const QString &member) {
        return std::ranges::any_of(writer.plan().diff.objectChanges, [&](const ObjectChange &each) {
            const ObjectKey &key = each.object().key;
            return key.name == name && key.kind == kind &&
                   (member.isEmpty() || key.member == member || factsOf(key.kind).isSetting);
        });
    };
    QStringList users;
    for (const Column &column : change.from.columns) {
        if (!change.to.column(column.name))
            users += objectsKeeping(writer, {ObjectKind::Column, table, column.name});
    }
    const QList<ObjectKey> remade = objectsRemadeWith(writer, table);
    // Something that the file does not know of may be all that has kept the rows.
    for (const ObjectKey &user :
         change.to.mayRecreate &&writer.plan().isPopulated(table) ? remade : QList<ObjectKey>()) {
        if (!stock.declared(user) && !stock.isDoomed(user))
            users << stock.current(user)->key.describe();
    }
    for (const Partition &partition : change.from.facts.partitions) {
        if (!changes(ObjectKind::Partition, partition.name, {}) &&
            !stock.isDoomed({ObjectKind::Table, partition.parent}))
            users << Tr::tr("partition %1").arg(partition.name.toString());
        // The partitions come back too late for these.
        for (const ObjectKey &user : stock.usersOf({ObjectKind::Table, partition.name})) {
            if (remade.contains(user) && !stock.isDoomed(user))
                users << stock.current(user)->key.describe();
        }
    }
    for (const UnmanagedObject &object : writer.schema().unmanaged) {
        if (object.table == table && !changes(object.objectKind, table, object.name.name) &&
            !(object.objectKind && remade.contains(nodeOf({*object.objectKind, table, object.name.name}))))
            users << object.kind + u' ' + object.name.name;
    }
    users.removeDuplicates();
    return users;
}

void refuseNamesOfEnums(StepWriter &writer) {
    const auto check = [&](const ObjectKey &key) {
        if (writer.schema().enumType(key.name) && !writer.removerOf({ObjectRef::Kind::Enum, key.name, {}}))
            writer.refuse(Tr::tr("cannot create %1: the name belongs to an enum. Choose another name, or replace the "
                                 "enum with --prune.")
                              .arg(key.describe()));
    };
    writer.forEach<CreateTable>([&](const CreateTable &change) { check({ObjectKind::Table, change.table.name}); });
    for (const ObjectChange &change : std::as_const(writer.plan().diff.objectChanges)) {
        writer.serve(change);
        if (change.action == ObjectChange::Action::Create && factsOf(change.to.key.kind).space == NameSpace::Relation)
            check(change.to.key);
    }
    writer.forEach<CreateEnum>([&](const CreateEnum &change) {
        if (writer.table(change.type.name))
            writer.refuse(Tr::tr("cannot create enum %1: the name belongs to a table. Choose another name, or drop or "
                                 "rename that table first.")
                              .arg(change.type.name.toString()));
    });
}

void reportFallingObjects(StepWriter &writer) {
    for (const auto &[object, column] : objectsFallingWithColumns(writer.plan())) {
        if (!writer.objects->stock().declared(nodeOf(object))) {
            writer.plan().warnings
                << Tr::tr("The %1 is dropped along with %2.").arg(object.describe(), column.describe());
            continue;
        }
        writer.serve(*writer.removerOf({ObjectRef::Kind::Column, column.name, column.member}));
        writer.refuse(dependentsMessage(column.toString(), {object.describe()}));
    }
}

void warnOfUnvalidatedNotNull(Plan &plan) {
    for (const TablePair &pairs : std::as_const(plan.diff.tables)) {
        for (const auto [live, wanted] : pairs.columns) {
            const Table &table = plan.renamed.tables.at(pairs.table.live);
            if (live < 0 || wanted < 0 || table.columns[live].unvalidatedNotNull.isEmpty() ||
                !plan.declared.tables.at(pairs.table.declared).columns[wanted].nullable)
                continue;
            plan.warnings << Tr::tr(
                                 "Column %1.%2 is declared optional, but the constraint %3 rejects new NULLs. Declare "
                                 "it required, or drop that constraint.")
                                 .arg(table.name.toString(), table.columns[live].name,
                                      table.columns[live].unvalidatedNotNull);
        }
    }
}

} // namespace

void refuseObstacles(StepWriter &writer) {
    warnOfUnvalidatedNotNull(writer.plan());
    refuseStaleDefinitions(writer);
    writer.plan().warnings << warningsOfMentions(writer.plan());
    writer.forEach<CreateTable>([&](const CreateTable &change) { refuseTakenName(writer, change.table.name); });
    writer.forEach<CreateEnum>([&](const CreateEnum &change) { refuseTakenName(writer, change.type.name); });
    writer.forEach<RenameTable>([&](const RenameTable &change) { refuseTakenName(writer, change.to); });
    writer.forEach<DropTable>([&](const DropTable &change) {
        refuseIfUsed(writer, change.table.name.toString(),
                     objectsKeeping(writer, {ObjectKind::Table, change.table.name}));
    });
    writer.forEach<RecreateTable>([&](const RecreateTable &change) {
        refuseIfUsed(writer, change.from.name.toString(), usersLostWith(writer, change));
    });
    refuseNamesOfEnums(writer);
    reportFallingObjects(writer);
    writer.forEach<DropColumn>([&](const DropColumn &change) {
        refuseIfUsed(writer, change.table.toString() + u'.' + change.column.name,
                     usersOf(writer, change.table, change.column, true));
    });
    writer.forEach<AlterColumn>([&](const AlterColumn &change) { refuseColumnObstacles(writer, change); });
    writer.forEach<AlterEnum>([&](const AlterEnum &change) {
        if (change.onlyAdds())
            return;
        QStringList users;
        for (const Table &table : writer.schema().tables) {
            for (const Column &column : table.columns) {
                if (column.type.enumName == change.from.name)
                    users += usersOf(writer, table.name, column, false);
            }
        }
        users.removeDuplicates();
        refuseIfUsed(writer, change.from.name.toString(), users);
    });
}

} // namespace mortise::postgres
