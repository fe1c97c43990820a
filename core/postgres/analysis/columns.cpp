#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/rows.h"
#include "core/postgres/analysis/types.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres::analysis {
namespace {

void setDefault(Walk &walk, Attribute &column, const QString &expression) {
    if (column.defaultValue && !column.defaultValue->isDropped)
        walk.catalog.erase(*column.defaultValue);
    column.defaultValue = nullptr;
    if (expression.isEmpty())
        return;
    Entry &value = walk.make<Entry>(ObjectKind::ColumnSettings, {}, column.name, column.table);
    value.definition = expression;
    column.defaultValue = &value;
    link(value, column, true);
    const Node tree = expressionTree(expression);
    refuseNewLabel(walk, column.type, tree);
    linkToMentions(walk, value, tree, nullptr, true);
    for (const Node &call : tree.all("FuncCall")) {
        const QualifiedName name =
            nameOfParts(syntax().namesIn(call["args"].all("A_Const").value(0)["sval"]["sval"].text()));
        Entry *sequence = walk.catalog.find(Catalog::Shelf::Relations, name.schema, name.name);
        if (sequence && call["funcname"].names().last() == u"nextval")
            link(value, *sequence, false);
    }
}

Relation &giveSequence(Walk &walk, Attribute &column, const Node &options) {
    const QStringList named = options.option("sequence_name")["arg"].names();
    auto &sequence = walk.make<Relation>(
        ObjectKind::Sequence, column.table->space,
        named.isEmpty() ? walk.catalog.chooseName(*column.table, {column.name}, u"seq"_s) : named.last());
    link(sequence, column, true);
    return sequence;
}

Identity identityIn(const Node &constraint) {
    return constraint["generated_when"] == "a" ? Identity::Always : Identity::ByDefault;
}

/// The words of one clause of a column's definition, which end where the next begins.
Span clauseWords(const Action &action, const Node &definition, const Node &clause) {
    const Source &source = action.walk.source;
    Span span{source.positionOf(clause), 0};
    span.end = source.find(span.first, {u","});
    for (const Node &other : definition["constraints"].items("Constraint") + QList{definition["collClause"]}) {
        if (const qsizetype begins = other ? source.positionOf(other) : 0; begins > span.first)
            span.end = std::min(span.end, begins);
    }
    return span;
}

/// What the rows that exist get in a new column. Empty for NULL.
QString initialValueOf(const Attribute &column) {
    if (!column.generated.isEmpty())
        return column.generated;
    const QString own = column.defaultValue ? column.defaultValue->definition : QString();
    if (!own.isEmpty())
        return withoutCasts(expressionTree(own))["A_Const"]["isnull"] ? QString() : own;
    const TypeEntry *domain = column.type.type;
    return domain && domain->kind == ObjectKind::Domain && !column.type.isArray ? domain->defaultValue : QString();
}

void fillNewColumn(Walk &walk, Attribute &column, const QString &initial) {
    const bool isNull = initial.isEmpty() && column.identity == Identity::None;
    const std::optional<QString> stored = storedValue(walk, column, isNull ? u"NULL"_s : initial);
    // Its type may not exist yet, which does not matter to a NULL.
    const bool standsIn = isNull && (!stored || isConstrainedDomain(column.type));
    assignRows(walk, *column.table, {{&column, standsIn ? u"CAST(NULL AS text)"_s : stored.value_or(QString())}});
    column.isStandIn = standsIn;
}

bool provesValue(const ConstraintEntry &check, const QString &column) {
    return check.sort == ConstraintEntry::Sort::Check && check.isValid &&
           std::ranges::any_of(conjunctsOf(expressionTree(check.expression)), [&](const Node &term) {
               const Node negated =
                   term["BoolExpr"]["boolop"] == "NOT_EXPR" ? term["BoolExpr"]["args"].items().value(0) : Node();
               const Node test = (negated ? negated : term)["NullTest"];
               return test["nulltesttype"] == (negated ? "IS_NULL" : "IS_NOT_NULL") &&
                      plainColumnOf(test["arg"]) == column;
           });
}

} // namespace

Attribute &defineColumn(Action &action, const Node &definition) {
    Walk &walk = action.walk;
    const Source &source = walk.source;
    const QString name = definition["colname"].text();
    // A new table's column may merge with an inherited one.
    Attribute *inherited = action.table.column(name);
    Attribute &column =
        inherited ? *inherited : walk.make<Attribute>(ObjectKind::Column, action.table.space, name, &action.table);
    column.isLocal = !action.table.isPartition;
    if (definition["typeName"])
        giveType(walk, column, definition);
    if (isSerial(definition["typeName"])) {
        column.notNull = true;
        setDefault(walk, column, u"nextval(%1::regclass)"_s.arg(literal(walk.sqlName(giveSequence(walk, column, {})))));
    }
    for (const Node &clause : definition["constraints"].items("Constraint")) {
        const Span words = clauseWords(action, definition, clause);
        const Node sort = clause["contype"];
        column.notNull = column.notNull || sort == "CONSTR_NOTNULL" || sort == "CONSTR_IDENTITY";
        if (sort == "CONSTR_DEFAULT") {
            setDefault(walk, column, source.text({source.find(words.first, {u"default"}) + 1, words.end}));
        } else if (sort == "CONSTR_IDENTITY") {
            column.identity = identityIn(clause);
            giveSequence(walk, column, clause["options"]);
        } else if (sort == "CONSTR_GENERATED") {
            column.generated = source.text(source.bracketsFrom(words.first));
        }
    }
    return column;
}

void giveType(Walk &walk, Attribute &column, const Node &definition) {
    if (column.type.type)
        unlink(column, *column.type.type);
    column.type = typeNamed(walk.catalog, definition["typeName"]);
    const QStringList collation = definition["collClause"]["collname"].names();
    column.collation = collation.isEmpty() || collation.last() == u"default" ? QString() : collation.last();
    if (column.type.type && column.type.type->space != systemSpace)
        link(column, *column.type.type, false);
    const QualifiedName name = nameOfParts(definition["typeName"]["names"].names());
    const bool mayBeRowOrArray =
        !walk.catalog.relationsNamed(name.name).isEmpty() || name.name.startsWith(u'_') || name.name.startsWith(u"pg_");
    if (!column.type.type && !mayBeRowOrArray)
        walk.findObject(ObjectKind::CompositeType, name, false);
}

void defineColumnConstraints(Action &action, const Node &definition, Constraints which) {
    for (const Node &clause : definition["constraints"].items("Constraint")) {
        defineConstraint(action, clause, which, definition["colname"].text());
        // In a column's definition, INITIALLY DEFERRED is a clause of its own after the key.
        if (clause["contype"] == "CONSTR_ATTR_DEFERRED" && which != Constraints::AllButForeignKeys &&
            !action.table.all<ConstraintEntry>().isEmpty())
            action.table.all<ConstraintEntry>().last()->isDeferred = true;
        if (clause["contype"] == "CONSTR_GENERATED" && which != Constraints::ForeignKeys)
            linkToMentions(action.walk, *action.table.column(definition["colname"].text()), clause["raw_expr"],
                           &action.table, action.walk.catalog.version == 14);
    }
}

Attribute &copyColumn(Walk &walk, const Attribute &original, Relation &table, bool withDefault) {
    auto &column = walk.make<Attribute>(ObjectKind::Column, table.space, original.name, &table);
    column.type = original.type;
    column.collation = original.collation;
    column.notNull = original.notNull;
    if (column.type.type && column.type.type->space != systemSpace)
        link(column, *column.type.type, false);
    if (withDefault && original.defaultValue && !original.defaultValue->isDropped)
        setDefault(walk, column, original.defaultValue->definition);
    if (withDefault)
        column.generated = original.generated;
    return column;
}

void addColumn(Action &action) {
    Walk &walk = action.walk;
    const Node definition = action.node["def"]["ColumnDef"];
    if (!walk.claim(action.table.column(definition["colname"].text()), static_cast<bool>(action.node["missing_ok"])))
        return;
    const QList<Relation *> tables = action.lockFamily();
    Attribute &column = defineColumn(action, definition);
    const QString initial = initialValueOf(column);
    fillNewColumn(walk, column, initial);
    for (Relation *heir : tables.mid(1)) {
        if (heir->column(column.name))
            continue;
        Attribute &copy = copyColumn(walk, column, *heir, true);
        copy.isLocal = false;
        fillNewColumn(walk, copy, initial);
    }

    const Source &source = walk.source;
    const bool isVirtual =
        !column.generated.isEmpty() && source.find(action.words.first, {u"virtual"}) < action.words.end;
    const bool isVolatileDefault =
        column.generated.isEmpty() && !initial.isEmpty() && isVolatile(walk.catalog, expressionTree(initial));
    if (isVolatileDefault || column.identity != Identity::None || (!column.generated.isEmpty() && !isVirtual) ||
        isConstrainedDomain(column.type)) {
        walk.rewrite(tables);
        action.saferReason =
            Tr::tr("A column with no default, or with a constant one, is added without a rewrite. Add it so, "
                   "and give the rows their values in batches, as @backfill does.");
    }
    for (const Node &call : initial.isEmpty() ? QList<Node>() : expressionTree(initial).all("FuncCall")) {
        for (const Routine *routine : routinesCalledBy(walk.catalog, call))
            followRoutine(walk, *routine);
    }
    if (column.notNull && (isVirtual || (initial.isEmpty() && column.identity == Identity::None))) {
        walk.scan(tables);
        checkNotNull(walk, column, true);
        action.saferReason = Tr::tr("With a constant DEFAULT, a required column needs no scan and no empty table.");
    }
    defineColumnConstraints(action, definition, Constraints::All);
}

void dropColumn(Action &action) {
    Attribute *column =
        action.walk.findColumn(action.table, action.node["name"].text(), static_cast<bool>(action.node["missing_ok"]));
    if (!column)
        return;
    QList<Entry *> dropped{column};
    action.walk.lock(action.table.children, action.mode);
    for (const Relation *heir : action.lockFamily().mid(1)) {
        if (Attribute *own = heir->column(column->name); own && !own->isLocal)
            dropped << own;
    }
    drop(action.walk, dropped, action.node["behavior"] == "DROP_CASCADE");
}

void changeDefault(Action &action) {
    const Source &source = action.walk.source;
    const QString expression = source.text({source.find(action.words.first, {u"default"}) + 1, action.words.end});
    for (Relation *table : action.lockFamily())
        setDefault(action.walk, action.walk.column(*table, action.node["name"].text()), expression);
}

bool requireValues(Walk &walk, const QList<Relation *> &tables, const QString &column) {
    bool scans = false;
    for (Relation *table : tables) {
        Attribute &own = walk.column(*table, column);
        const bool isProved =
            own.notNull || std::ranges::any_of(table->all<ConstraintEntry>(), [&](const ConstraintEntry *check) {
                return provesValue(*check, column);
            });
        own.notNull = true;
        if (isProved)
            continue;
        scans = true;
        walk.scan({table});
        if (table == tables.first() || !table->isPartition)
            checkNotNull(walk, own);
    }
    return scans;
}

QStringList provingStatements(const Action &action, const QString &column) {
    const QString check = quoted(action.walk.catalog.chooseName(action.table, {column, u"required"_s}, u"check"_s));
    return {u"%1 ADD CONSTRAINT %2 CHECK (%3 IS NOT NULL) NOT VALID"_s.arg(action.prefix, check, quoted(column)),
            u"%1 VALIDATE CONSTRAINT %2"_s.arg(action.prefix, check),
            u"%1 ALTER COLUMN %2 SET NOT NULL"_s.arg(action.prefix, quoted(column)),
            u"%1 DROP CONSTRAINT %2"_s.arg(action.prefix, check)};
}

void setNotNull(Action &action) {
    const QString name = action.node["name"].text();
    // The partitions of a table whose column is required have it so too, and are left alone.
    if (action.walk.column(action.table, name).notNull &&
        (action.table.isPartitioned || action.walk.catalog.version >= 18))
        return;
    if (action.table.isPartitioned)
        action.walk.lock(action.table.family(), action.mode);
    if (!requireValues(action.walk, action.lockFamily(), name))
        return;
    action.saferReason =
        Tr::tr("A check that is validated first, while writes continue, spares SET NOT NULL its scan.");
    action.saferForm = provingStatements(action, name);
}

void dropNotNull(Action &action) {
    for (Relation *table : action.lockFamily())
        action.walk.column(*table, action.node["name"].text()).notNull = false;
}

void changeIdentity(Action &action) {
    Walk &walk = action.walk;
    Attribute &column = walk.column(action.table, action.node["name"].text());
    if (walk.catalog.mayBeAtLeast(17))
        action.lockPartitions();
    if (action.node["subtype"] == "AT_AddIdentity") {
        column.identity = identityIn(action.node["def"]["Constraint"]);
        giveSequence(walk, column, action.node["def"]["Constraint"]["options"]);
    } else if (action.node["subtype"] == "AT_DropIdentity" &&
               std::exchange(column.identity, Identity::None) != Identity::None) {
        for (const Use &use : QList(column.users)) {
            if (use.user->kind == ObjectKind::Sequence)
                drop(walk, {use.user}, false);
        }
    }
}

void dropExpression(Action &action) {
    for (Relation *table : action.lockFamily()) {
        Attribute &column = action.walk.column(*table, action.node["name"].text());
        column.generated.clear();
        for (Entry *used : QList(column.uses)) {
            if (used != column.type.type)
                unlink(column, *used);
        }
    }
}

} // namespace mortise::postgres::analysis
