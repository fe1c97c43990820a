#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/rows.h"
#include "core/postgres/analysis/types.h"
#include "core/postgres/parser.h"

#include <algorithm>

// Enums, domains, composite types and ranges.

namespace mortise::postgres::analysis {
namespace {

TypeEntry &makeType(Walk &walk, ObjectKind kind, const QualifiedName &name) {
    const QString space = walk.spaceFor(name.schema);
    walk.claim(walk.catalog.find(Catalog::Shelf::Types, space, name.name), false);
    auto &type = walk.make<TypeEntry>(kind, space, name.name);
    type.definition = walk.source.sql();
    return type;
}

TypeEntry *typeToAlter(Walk &walk) {
    Entry *type = walk.findObject(ObjectKind::Domain, nameOfParts(walk.node["typeName"].names()), false);
    if (!type)
        return nullptr;
    walk.needOwnership(*type);
    walk.change(*type);
    return type->as<TypeEntry>();
}

/// Those of this type, and of the domains over it.
QList<Attribute *> columnsOfType(const Entry &type) {
    QList<Attribute *> columns;
    for (const Use &use : type.users) {
        if (auto *column = use.user->as<Attribute>(); column && column->type.type == &type)
            columns << column;
        else if (use.user->kind == ObjectKind::Domain)
            columns += columnsOfType(*use.user);
    }
    return columns;
}

void createEnum(Walk &walk) {
    makeType(walk, ObjectKind::Enum, nameOfParts(walk.node["typeName"].names())).labels = walk.node["vals"].names();
}

void alterEnum(Walk &walk) {
    const Node &node = walk.node;
    TypeEntry *type = typeToAlter(walk);
    if (!type)
        return;
    const QString label = node["newVal"].text();
    QStringList &labels = type->labels;
    if (labels.contains(label)) {
        if (!node["skipIfNewValExists"])
            walk.refuse(Tr::tr("%1 has the value %2 already. Leave the statement out, or add IF NOT EXISTS.")
                            .arg(walk.described(*type), literal(label)));
        return;
    }
    const Node anchor = node["oldVal"] ? node["oldVal"] : node["newValNeighbor"];
    const qsizetype position = anchor ? labels.indexOf(anchor.text()) : labels.size() - 1;
    if (anchor && position < 0)
        walk.refuse(
            Tr::tr("%1 has no value %2 at that point. Correct it.").arg(walk.described(*type), literal(anchor.text())));
    if (node["oldVal"]) {
        std::ranges::replace(labels, anchor.text(), label);
        if (isInUse(*type))
            walk.flag(Hazard::BreaksClients);
    } else {
        labels.insert(std::max<qsizetype>(0, position + (anchor && !node["newValIsAfter"] ? 0 : 1)), label);
        if (!type->isNew)
            walk.catalog.uncommittedLabels.insert(type, label);
    }
    for (Attribute *column : columnsOfType(*type)) {
        column->isStandIn = true;
        if (node["oldVal"] && !column->value.isEmpty()) {
            column->table->isPristine = false;
            column->value = column->type.isArray
                                ? QString()
                                : u"CASE CAST(%1 AS text) WHEN %2 THEN %3 ELSE CAST(%1 AS text) END"_s.arg(
                                      column->value, literal(anchor.text()), literal(label));
        }
    }
}

void createComposite(Walk &walk) {
    TypeEntry &type = makeType(walk, ObjectKind::CompositeType, nameIn(walk.node["typevar"]));
    for (const Node &field : walk.node["coldeflist"].items("ColumnDef")) {
        if (TypeEntry *used = typeNamed(walk.catalog, field["typeName"]).type; used && used->space != systemSpace)
            link(type, *used, false);
    }
    // A field may be dropped or changed, which is not followed.
    type.isGuessed = true;
}

void createRange(Walk &walk) {
    makeType(walk, ObjectKind::RangeType, nameOfParts(walk.node["typeName"].names()));
    walk.catalog.hasUnseenObjects = true;
}

void constrainDomain(Walk &walk, TypeEntry &domain, const Node &clause) {
    domain.notNull = domain.notNull || clause["contype"] == "CONSTR_NOTNULL";
    if (clause["contype"] == "CONSTR_CHECK")
        domain.checks << (clause["conname"] ? clause["conname"].text() : QString(domain.name + u"_check"_s));
    if (clause["contype"] == "CONSTR_DEFAULT") {
        const qsizetype first = walk.source.find(walk.source.positionOf(clause), {u"default"}) + 1;
        domain.defaultValue = walk.source.text(
            {first, walk.source.find(first + 1, {u"constraint", u"check", u"not", u"null", u"collate"})});
    }
}

void createDomain(Walk &walk) {
    const TypeUse base = typeNamed(walk.catalog, walk.node["typeName"]);
    TypeEntry &domain = makeType(walk, ObjectKind::Domain, nameOfParts(walk.node["domainname"].names()));
    domain.base = base;
    if (base.type && base.type->space != systemSpace)
        link(domain, *base.type, false);
    for (const Node &clause : walk.node["constraints"].items("Constraint"))
        constrainDomain(walk, domain, clause);
}

void checkDomainColumn(Walk &walk, Attribute &column, const Node &clause) {
    if (walk.node["subtype"] == "O" || clause["contype"] == "CONSTR_NOTNULL") {
        checkNotNull(walk, column);
    } else if (clause) {
        ConstraintEntry check;
        check.name = column.type.type->checks.value(column.type.type->checks.size() - 1);
        check.columns = {&column};
        check.expression =
            syntax().replaceColumns(walk.source.text(walk.source.bracketsFrom(walk.source.positionOf(clause))),
                                    [&](const QString &) { return quoted(column.name); });
        checkConstraint(walk, check, *column.table);
    }
}

void alterDomain(Walk &walk) {
    const Node &node = walk.node;
    const Node clause = node["def"]["Constraint"];
    const Node change = node["subtype"];
    TypeEntry *domain = typeToAlter(walk);
    const bool validates = change == "V" || (change == "O" && !(domain && domain->notNull)) ||
                           (change == "C" && !clause["skip_validation"]);
    if (!domain) {
        if (validates)
            walk.doubt(Tr::tr("It scans every table that uses the domain, and which those are is not known."));
        return;
    }
    domain->definition = walk.source.sql();
    constrainDomain(walk, *domain, clause);
    if (change == "O" || change == "N")
        domain->notNull = change == "O";
    else if (change == "X")
        domain->checks.removeOne(node["name"].text());
    else if (change == "T")
        domain->defaultValue = walk.source.textFrom(walk.source.find(3, {u"default"}) + 1);
    for (Attribute *column : validates ? columnsOfType(*domain) : QList<Attribute *>()) {
        if (!column->table->hasStorage())
            continue;
        walk.lock(*column->table, LockMode::Share);
        walk.scan({column->table});
        checkDomainColumn(walk, *column, clause);
    }
}

} // namespace

void refuseNewLabel(Walk &walk, const TypeUse &type, const Node &value) {
    if (value["A_Const"] && !type.isArray && walk.catalog.uncommittedLabels.contains(type.type, value.constant()))
        walk.refuse(Tr::tr("the value %1 of %2 cannot be used in the transaction that adds it. Put the line -- "
                           "mortise:new-transaction before this statement, or move it to the next migration.")
                        .arg(literal(value.constant()), walk.described(*type.type)));
}

void warnOfNewLabels(Walk &walk, const Node &tree) {
    const QMultiHash<const TypeEntry *, QString> &labels = walk.catalog.uncommittedLabels;
    for (const Node &cast : labels.isEmpty() ? QList<Node>() : tree.all("TypeCast"))
        refuseNewLabel(walk, typeNamed(walk.catalog, cast["typeName"]), cast["arg"]);
    for (const Node &constant : labels.isEmpty() ? QList<Node>() : tree.all("A_Const")) {
        const QString text = constant["sval"]["sval"].text();
        if (const TypeEntry *type = labels.key(text); type && constant["sval"])
            walk.warn(Tr::tr("If %1 stands for the new value of %2, the statement fails: a value cannot be used in the "
                             "transaction that adds it. Put the line -- mortise:new-transaction before it.")
                          .arg(literal(text), walk.described(*type)));
    }
}

Handlers typeHandlers() {
    return {{u"CreateEnumStmt"_s, createEnum},         {u"AlterEnumStmt"_s, alterEnum},
            {u"CompositeTypeStmt"_s, createComposite}, {u"CreateRangeStmt"_s, createRange},
            {u"CreateDomainStmt"_s, createDomain},     {u"AlterDomainStmt"_s, alterDomain}};
}

} // namespace mortise::postgres::analysis
