#include "core/diff/change.h"

#include "core/base/overloaded.h"
#include "core/base/tr.h"
#include "core/diff/exactness.h"
#include "core/model/collation.h"
#include "core/model/sql_text.h"

namespace mortise {
namespace {

ObjectRef tableRef(const QualifiedName &name) {
    return {ObjectRef::Kind::Table, name, {}};
}

ObjectRef enumRef(const QualifiedName &name, const QString &label = {}) {
    return {ObjectRef::Kind::Enum, name, label};
}

ObjectRef columnRef(const QualifiedName &table, const QString &name) {
    return {ObjectRef::Kind::Column, table, name};
}

QString describeAlteration(const AlterColumn &change, const QString &name) {
    QStringList parts;
    if (change.changesType())
        parts << Tr::tr("type %1 → %2").arg(change.from.type.sql, change.to.type.meaning());
    if (change.becomesRequired())
        parts << Tr::tr("now required");
    if (change.becomesOptional())
        parts << Tr::tr("now optional");
    if (change.from.onConflict != change.to.onConflict && change.from.nullable == change.to.nullable)
        parts << Tr::tr("another answer to NULL");
    if (change.changesDefault())
        parts << (change.to.defaultValue.isEmpty() ? Tr::tr("no default")
                                                   : Tr::tr("default %1").arg(change.to.defaultValue.sql));
    if (change.changesIdentity())
        parts << (change.to.identity == Identity::None ? Tr::tr("no longer numbered") : Tr::tr("numbered"));
    if (change.changesGeneration())
        parts << (change.to.generated.isEmpty() ? Tr::tr("no longer generated")
                                                : Tr::tr("generated as %1").arg(change.to.generated.sql));
    return Tr::tr("Change column %1: %2").arg(name, parts.join(u", "_s));
}

QString describeAddition(Constraint::Kind kind) {
    if (kind == Constraint::Kind::PrimaryKey)
        return Tr::tr("Add primary key %1");
    return kind == Constraint::Kind::Check ? Tr::tr("Add check %1") : Tr::tr("Add foreign key %1");
}

} // namespace

QStringList AlterEnum::removedLabels() const {
    QStringList labels = from.labels();
    labels.removeIf([kept = to.labels()](const QString &label) { return kept.contains(label); });
    return labels;
}

bool AlterEnum::onlyAdds() const {
    const QStringList old = from.labels();
    QStringList kept = to.labels();
    kept.removeIf([&](const QString &label) { return !old.contains(label); });
    return kept == old;
}

bool AlterColumn::changesType() const {
    return from.type.meaning() != to.type.meaning() || collationOf(from) != collationOf(to);
}

bool AlterColumn::changesDefault() const {
    return from.defaultValue.meaning() != to.defaultValue.meaning();
}

bool AlterColumn::changesIdentity() const {
    return from.identity != to.identity;
}

bool AlterColumn::changesGeneration() const {
    return from.generated.meaning() != to.generated.meaning() ||
           (!to.generated.isEmpty() && from.generatedIsVirtual != to.generatedIsVirtual);
}

bool AlterColumn::changesAnything() const {
    return changesType() || changesDefault() || changesIdentity() || changesGeneration() ||
           from.nullable != to.nullable || from.onConflict != to.onConflict;
}

QString ObjectRef::toString() const {
    if (kind == Kind::Namespace || kind == Kind::Object)
        return name;
    return name.isEmpty() ? owner.toString() : owner.toString() + u'.' + name;
}

QString kindName(ObjectRef::Kind kind) {
    switch (kind) {
    case ObjectRef::Kind::Namespace:
        return u"namespace"_s;
    case ObjectRef::Kind::Enum:
        return u"enum"_s;
    case ObjectRef::Kind::Table:
        return u"table"_s;
    case ObjectRef::Kind::Column:
        return u"column"_s;
    case ObjectRef::Kind::Index:
        return u"index"_s;
    case ObjectRef::Kind::Object:
        return u"object"_s;
    case ObjectRef::Kind::Constraint:
        break;
    }
    return u"constraint"_s;
}

ObjectRef refOf(const QualifiedName &table, const Index &index) {
    return {ObjectRef::Kind::Index, table, index.name.isEmpty() ? u"UNIQUE "_s + indexKeysSql(index) : index.name};
}

ObjectRef refOf(const QualifiedName &table, const Constraint &constraint) {
    return {ObjectRef::Kind::Constraint, table,
            constraint.name.isEmpty() ? constraintSql(constraint) : constraint.name};
}

QString ChangeInfo::key() const {
    return kind + u':' + subject.toString();
}

bool isAddition(const Change &change) {
    return isOneOf<CreateNamespace, CreateEnum, CreateTable, AddColumn, AddIndex, AddConstraint>(change);
}

bool isDrop(const Change &change) {
    return isOneOf<DropEnum, DropTable, DropColumn, DropIndex, DropConstraint>(change);
}

ChangeInfo infoOf(const Change &change) {
    using Info = ChangeInfo;
    return std::visit(
        Overloaded{
            [](const CreateNamespace &c) {
                return Info{u"create_namespace"_s, {ObjectRef::Kind::Namespace, {}, c.name}};
            },
            [](const CreateEnum &c) { return Info{u"create_enum"_s, enumRef(c.type.name), c.type.origin}; },
            [](const RenameEnumValue &c) { return Info{u"rename_enum_value"_s, enumRef(c.type, c.to), c.origin}; },
            [](const AlterEnum &c) { return Info{u"alter_enum"_s, enumRef(c.to.name), c.to.origin}; },
            [](const DropEnum &c) { return Info{u"drop_enum"_s, enumRef(c.type.name)}; },
            [](const CreateTable &c) { return Info{u"create_table"_s, tableRef(c.table.name), c.table.origin}; },
            [](const RenameTable &c) { return Info{u"rename_table"_s, tableRef(c.to), c.origin}; },
            [](const RecreateTable &c) { return Info{u"recreate_table"_s, tableRef(c.to.name), c.to.origin, true}; },
            [](const DropTable &c) { return Info{u"drop_table"_s, tableRef(c.table.name), {}, true}; },
            [](const AddColumn &c) {
                return Info{u"add_column"_s, columnRef(c.table, c.column.name), c.column.origin};
            },
            [](const RenameColumn &c) { return Info{u"rename_column"_s, columnRef(c.table, c.to), c.origin}; },
            [](const AlterColumn &c) {
                const bool overwrites = c.from.generated.isEmpty() && !c.to.generated.isEmpty();
                return Info{u"alter_column"_s, columnRef(c.table, c.to.name), c.to.origin, overwrites};
            },
            [](const DropColumn &c) { return Info{u"drop_column"_s, columnRef(c.table, c.column.name), {}, true}; },
            [](const AddIndex &c) { return Info{u"add_index"_s, refOf(c.table, c.index), c.index.origin}; },
            [](const RenameIndex &c) { return Info{u"rename_index"_s, refOf(c.table, c.to), c.to.origin}; },
            [](const ReplaceIndex &c) { return Info{u"replace_index"_s, refOf(c.table, c.to), c.to.origin}; },
            [](const DropIndex &c) { return Info{u"drop_index"_s, refOf(c.table, c.index)}; },
            [](const AddConstraint &c) {
                return Info{u"add_constraint"_s, refOf(c.table, c.constraint), c.constraint.origin};
            },
            [](const ValidateConstraint &c) {
                return Info{u"validate_constraint"_s, refOf(c.table, c.constraint), c.constraint.origin};
            },
            [](const ReplaceConstraint &c) { return Info{u"replace_constraint"_s, refOf(c.table, c.to), c.to.origin}; },
            [](const DropConstraint &c) { return Info{u"drop_constraint"_s, refOf(c.table, c.constraint)}; },
        },
        change);
}

QString describe(const Change &change) {
    const QString name = infoOf(change).subject.toString();
    return std::visit(
        Overloaded{
            [&](const CreateNamespace &) { return Tr::tr("Create namespace %1").arg(name); },
            [&](const CreateEnum &) { return Tr::tr("Create enum %1").arg(name); },
            [&](const RenameEnumValue &c) {
                return Tr::tr("Rename value %1 of enum %2 to %3").arg(c.from, c.type.toString(), c.to);
            },
            [&](const AlterEnum &c) {
                return Tr::tr("Change the values of enum %1 to %2").arg(name, literalList(c.to.labels()));
            },
            [&](const DropEnum &) { return Tr::tr("Drop enum %1").arg(name); },
            [&](const CreateTable &) { return Tr::tr("Create table %1").arg(name); },
            [&](const RenameTable &c) { return Tr::tr("Rename table %1 to %2").arg(c.from.toString(), name); },
            [&](const RecreateTable &) { return Tr::tr("Drop table %1 and create it anew").arg(name); },
            [&](const DropTable &) { return Tr::tr("Drop table %1").arg(name); },
            [&](const AddColumn &) { return Tr::tr("Add column %1").arg(name); },
            [&](const RenameColumn &c) {
                return Tr::tr("Rename column %1.%2 to %3").arg(c.table.toString(), c.from, c.to);
            },
            [&](const AlterColumn &c) { return describeAlteration(c, name); },
            [&](const DropColumn &) { return Tr::tr("Drop column %1").arg(name); },
            [&](const AddIndex &c) {
                return (c.index.unique ? Tr::tr("Add unique index %1") : Tr::tr("Add index %1")).arg(name);
            },
            [&](const RenameIndex &c) { return Tr::tr("Rename index %1 to %2").arg(c.from.name, c.to.name); },
            [&](const ReplaceIndex &c) {
                return (c.from.valid ? Tr::tr("Replace index %1") : Tr::tr("Rebuild invalid index %1")).arg(name);
            },
            [&](const DropIndex &) { return Tr::tr("Drop index %1").arg(name); },
            [&](const AddConstraint &c) { return describeAddition(c.constraint.kind).arg(name); },
            [&](const ValidateConstraint &) { return Tr::tr("Validate constraint %1").arg(name); },
            [&](const ReplaceConstraint &c) {
                return differsOnlyInName(c.from, c.to) ? Tr::tr("Rename constraint %1 to %2").arg(c.from.name, name)
                                                       : Tr::tr("Replace constraint %1").arg(name);
            },
            [&](const DropConstraint &) { return Tr::tr("Drop constraint %1").arg(name); },
        },
        change);
}

} // namespace mortise
