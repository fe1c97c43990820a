#include "core/postgres/analysis/rows.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/analysis/types.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres::analysis {
namespace {

/// The server may copy a stage's expressions into each place where the next one uses them.
constexpr int mostStages = 10;

bool isBusy(const Relation &table) {
    return table.isBusy || std::ranges::any_of(table.children, [](const Relation *child) { return isBusy(*child); });
}

bool areKnown(const Walk &walk, const Relation &table) {
    return walk.catalog.areRowsKnown && !table.rowSource.isEmpty() && !isBusy(table);
}

/// A FROM item with the columns under their present names.
QString rowsOf(const Relation &table, const QString &alias = {}) {
    const bool leavesHeirsOut = table.rowStages == 0 && !table.isPartitioned && !table.children.isEmpty();
    const QString source = (leavesHeirsOut ? u"ONLY "_s : QString()) + table.rowSource;
    const QString name = quoted(alias.isEmpty() ? table.name : alias);
    if (table.isPristine)
        return alias.isEmpty() ? source : u"%1 AS %2"_s.arg(source, name);
    QStringList values;
    for (const Attribute *column : table.all<Attribute>()) {
        const QString own = quoted(column->name);
        if (!column->value.isEmpty())
            values << (column->value == own ? own : u"%1 AS %2"_s.arg(column->value, own));
    }
    return u"(SELECT %1 FROM %2) AS %3"_s.arg(values.join(u", "_s), source, name);
}

/// Whether the database as it is gives an expression the value that it would have at this point.
bool canEvaluate(const Walk &walk, const Relation &table, const QString &expression) {
    const Node tree = expressionTree(expression);
    const auto isAsStored = [&](const Node &rangeVar) {
        const QualifiedName name = nameIn(rangeVar);
        Entry *found = walk.catalog.find(Catalog::Shelf::Relations, name.schema, name.name);
        return found && found->kind == ObjectKind::Table && found->as<Relation>()->isPristine &&
               !found->as<Relation>()->hasMoreRows;
    };
    const auto isForeseen = [&](const QString &name) {
        const Attribute *column = table.column(name);
        return !column || (!column->value.isEmpty() && !column->isStandIn);
    };
    // A function of the user's may read any table, and call any other.
    const auto isSelfContained = [&](const Node &call) {
        return std::ranges::all_of(routinesCalledBy(walk.catalog, call),
                                   [](const Routine *routine) { return routine->language == u"c"; });
    };
    const bool isAllAsStored =
        table.isPristine && !walk.catalog.hasChangedTables && walk.catalog.changedNames.isEmpty();
    const auto isChanged = [&](const QString &name) {
        return !table.column(name) && walk.catalog.changedNames.contains(name);
    };
    return tree && walk.catalog.session.keepsMeaning && !isVolatile(walk.catalog, tree) &&
           std::ranges::all_of(tree.all("RangeVar"), isAsStored) &&
           std::ranges::all_of(columnNamesIn(tree), isForeseen) &&
           (isAllAsStored || std::ranges::all_of(tree.all("FuncCall"), isSelfContained)) &&
           std::ranges::none_of(syntax().namesIn(expression), isChanged);
}

bool existsAsIs(const Walk &walk, const TypeUse &use) {
    return use.type && !walk.catalog.changedNames.contains(use.type->name);
}

void beginStage(Relation &table, const QString &alias, const QString &filter = {}) {
    table.rowSource = rowsOf(table, alias);
    if (!filter.isEmpty())
        table.rowSource = u"(SELECT * FROM %1 WHERE %2) AS %3"_s.arg(table.rowSource, filter, quoted(table.name));
    table.isPristine = false;
    for (Attribute *column : table.all<Attribute>()) {
        if (!column->value.isEmpty())
            column->value = quoted(column->name);
    }
    if (++table.rowStages > mostStages)
        table.rowSource.clear();
}

QStringList rowKeyOf(const Relation &table) {
    QList<Attribute *> key = table.all<Attribute>().mid(0, 3);
    for (const ConstraintEntry *constraint : table.all<ConstraintEntry>()) {
        if (constraint->sort == ConstraintEntry::Sort::PrimaryKey)
            key = constraint->columns;
    }
    key.removeIf([](const Attribute *column) { return column->value.isEmpty(); });
    return namesOf(key);
}

/// Whether a search is to be made. Where one is due and cannot be made, it says so.
bool beginCheck(Walk &walk, const Relation &table, const Entry &subject, bool isForeseen) {
    if (!isInUse(table))
        return false;
    walk.flag(Hazard::MayRejectExistingRows);
    if (walk.catalog.version == 0 || table.isEmpty || table.isForeign ||
        (walk.standing.isConditional && !walk.standing.isGenerated))
        return false;
    if (isForeseen && areKnown(walk, table))
        return true;
    if (!table.id.isEmpty() && !isInternalName(subject.name))
        walk.findings.effect.warnings
            << (isBusy(table)
                    ? Tr::tr("The rows could not be checked for %1 beforehand, because another session has locked the "
                             "table. The database checks them when the step runs.")
                    : Tr::tr("The rows could not be checked for %1 beforehand, because that relies on what an earlier "
                             "statement does, or on how a type compares. The database checks them when the step runs."))
                   .arg(walk.shown(subject));
    return false;
}

Probe &addProbe(Walk &walk, const Relation &table, const Entry &subject, const QString &message, QStringList values,
                const QString &condition) {
    static const QHash<ObjectKind, ObjectRef::Kind> kinds{{ObjectKind::Column, ObjectRef::Kind::Column},
                                                          {ObjectKind::Index, ObjectRef::Kind::Index}};
    const ObjectRef ref{kinds.value(subject.kind, ObjectRef::Kind::Constraint), walk.catalog.nameOf(table),
                        subject.name};
    values.removeIf([&](const QString &name) { return !table.column(name); });
    return walk.findings.effect.rowChecks
        .emplace_back(
            RowCheck{{{Blocker::Kind::Rows, message, ref}, rowsOf(table), rowKeyOf(table), values, condition}})
        .probe;
}

/// IS NULL also holds for a composite value whose fields are all NULL, which NOT NULL admits.
QString lacksValue(const QString &value) {
    return value + u" IS NOT DISTINCT FROM NULL"_s;
}

void checkReference(Walk &walk, const ConstraintEntry &key, Relation &table) {
    const Relation &target = *key.target;
    const auto isPlain = [](const Attribute *column) { return !column->value.isEmpty() && !column->isStandIn; };
    const bool isTargetKnown = target.isEmpty || (areKnown(walk, target) && !target.hasMoreRows &&
                                                  std::ranges::all_of(key.targetColumns, isPlain));
    const auto isComparable = [&](const Attribute *own, const Attribute *other) {
        return isPlain(own) && (target.isEmpty || (compareAsKeys(walk.catalog, own->type, other->type) &&
                                                   own->collation == other->collation));
    };
    if (!beginCheck(walk, table, key,
                    isTargetKnown && std::ranges::equal(key.columns, key.targetColumns, isComparable)))
        return;
    QStringList present;
    QStringList matches;
    for (qsizetype at = 0; at < key.columns.size(); ++at) {
        const QString value = quoted(table.name) + u'.' + quoted(key.columns[at]->name);
        present << value + u" IS NOT NULL"_s;
        matches << u"_mortise_parent.%1 = %2"_s.arg(quoted(key.targetColumns[at]->name), value);
    }
    QString condition = u'(' + present.join(key.actions.matchFull ? u" OR "_s : u" AND "_s) + u')';
    if (!target.isEmpty)
        condition += u" AND NOT EXISTS (SELECT 1 FROM %1 WHERE %2)"_s.arg(rowsOf(target, u"_mortise_parent"_s),
                                                                          matches.join(u" AND "_s));
    addProbe(
        walk, table, key,
        Tr::tr("some rows of %1 break the foreign key %2: their %3 matches no row of %4. Change or delete those rows, "
               "or add the missing ones.")
            .arg(walk.shown(table), key.name, namesOf(key.columns).join(u", "_s), walk.shown(target)),
        namesOf(key.columns), condition);
}

} // namespace

std::optional<QString> storedValue(const Walk &walk, const Attribute &column, const QString &expression) {
    if (expression.isEmpty() || !canEvaluate(walk, *column.table, expression) || !existsAsIs(walk, column.type))
        return std::nullopt;
    return u"CAST((%1) AS %2)"_s.arg(expression, column.type.sql);
}

void assignRows(Walk &walk, Relation &table, const QList<Assignment> &assignments, const QString &condition,
                const QString &alias) {
    const bool isForeseen = areKnown(walk, table) && (!walk.standing.isConditional || walk.standing.isGenerated) &&
                            (condition.isEmpty() || canEvaluate(walk, table, condition));
    const bool readsColumns = !condition.isEmpty() || std::ranges::any_of(assignments, [](const Assignment &each) {
        return !each.value.isEmpty() && !columnNamesIn(expressionTree(each.value)).isEmpty();
    });
    if (isForeseen && readsColumns)
        beginStage(table, alias);
    table.isPristine = false;
    for (const auto &[column, value] : assignments) {
        if (!isForeseen || value.isEmpty() ||
            (!condition.isEmpty() && (column->value.isEmpty() || column->isStandIn))) {
            column->value.clear();
            continue;
        }
        column->value =
            condition.isEmpty() ? value : u"CASE WHEN (%1) THEN %2 ELSE %3 END"_s.arg(condition, value, column->value);
        column->isStandIn = false;
    }
}

void removeRows(Walk &walk, Relation &table, const QString &condition, const QString &alias) {
    forgetRelatives(table);
    if (walk.standing.isConditional ||
        (!condition.isEmpty() && !(areKnown(walk, table) && canEvaluate(walk, table, condition)))) {
        forgetRows(table);
    } else if (condition.isEmpty()) {
        forgetRows(table);
        table.isEmpty = true;
    } else {
        beginStage(table, alias, u"(%1) IS NOT TRUE"_s.arg(condition));
    }
}

void addRows(Relation &table) {
    for (Relation *each : table.withPartitions() + table.withPartitionParents()) {
        each->hasMoreRows = true;
        each->isEmpty = false;
    }
}

void forgetRelatives(Relation &table) {
    QList<Relation *> relatives = table.family();
    for (QList<Relation *> above = table.parents; !above.isEmpty(); above += above.takeFirst()->parents)
        relatives << above.first();
    for (Relation *relative : relatives.mid(1)) {
        relative->rowSource.clear();
        relative->isPristine = relative->isEmpty = false;
    }
}

void forgetRows(Relation &table) {
    forgetRelatives(table);
    table.rowSource.clear();
    table.isPristine = table.isEmpty = false;
}

void checkNotNull(Walk &walk, Attribute &column, bool isAdded) {
    if (!beginCheck(walk, *column.table, column, !column.value.isEmpty()))
        return;
    addProbe(walk, *column.table, column,
             (isAdded ? Tr::tr("cannot add the required column %1, because the table has rows. Give it a DEFAULT, or "
                               "add it as optional and fill it first.")
                      : Tr::tr("cannot make column %1 required: some rows have no value. Give them one first, or keep "
                               "it optional."))
                 .arg(walk.shown(column)),
             {column.name}, lacksValue(quoted(column.name)));
}

void checkUnique(Walk &walk, const IndexEntry &index) {
    const Relation &table = *index.table;
    const Index &shape = index.shape;
    bool isForeseen = shape.predicate.isEmpty() || canEvaluate(walk, table, shape.predicate.sql);
    QStringList keys;
    QStringList columns;
    QStringList filters{shape.predicate.isEmpty() ? u"true"_s : u"(%1)"_s.arg(shape.predicate.sql)};
    for (const IndexKey &key : shape.keys) {
        const Attribute *column = table.column(key.column);
        const bool isBuiltIn = column && column->type.type && column->type.type->space == systemSpace;
        isForeseen = isForeseen && key.collation.isEmpty() && (key.operatorClass.isEmpty() || isBuiltIn) &&
                     (column ? !column->value.isEmpty() : canEvaluate(walk, table, key.expression.sql));
        keys << (column ? quoted(key.column) : u"(%1)"_s.arg(key.expression.sql));
        columns += column ? QStringList{key.column} : syntax().columnsIn(key.expression.sql);
        if (!shape.nullsNotDistinct)
            filters << keys.last() + u" IS NOT NULL"_s;
    }
    if (!beginCheck(walk, table, index, isForeseen))
        return;
    Probe &probe = addProbe(walk, table, index,
                            Tr::tr("cannot make %1 unique in %2 (%3): some rows share a value. Change or delete the "
                                   "duplicates, or limit the index with WHERE.")
                                .arg(columns.join(u", "_s), walk.shown(table), index.name),
                            columns, u"_mortise_copies > 1"_s);
    probe.source = u"(SELECT *, count(*) OVER (PARTITION BY %1) AS _mortise_copies FROM %2 WHERE %3) AS %4"_s.arg(
        keys.join(u", "_s), probe.source, filters.join(u" AND "_s), quoted(table.name));
}

void checkConstraint(Walk &walk, const ConstraintEntry &constraint, Relation &table) {
    if (constraint.target) {
        checkReference(walk, constraint, table);
        return;
    }
    if (!beginCheck(walk, table, constraint, canEvaluate(walk, table, constraint.expression)))
        return;
    const QString message = isInternalName(constraint.name)
                                ? Tr::tr("some rows of %1 fail the test %2. Change those rows.")
                                      .arg(walk.shown(table), constraint.expression)
                                : Tr::tr("some rows of %1 break the check %2: %3. Change those rows, or the check.")
                                      .arg(walk.shown(table), constraint.name, constraint.expression);
    addProbe(walk, table, constraint, message, namesOf(constraint.columns), u"NOT (%1)"_s.arg(constraint.expression))
        .mayFail = true;
}

void checkConversion(Walk &walk, const Attribute &column, const QString &expression, const TypeUse &type) {
    const Relation &table = *column.table;
    const QString message = Tr::tr("cannot change %1 to %2: some values do not fit. Change those rows first.")
                                .arg(walk.shown(column), type.sql);
    // An enum that the file has made or changed is tested by its labels.
    if (type.type && type.type->kind == ObjectKind::Enum && !type.isArray && !existsAsIs(walk, type)) {
        const Node value = withoutCasts(expressionTree(expression));
        if (beginCheck(walk, table, column,
                       plainColumnOf(value) == column.name && !column.value.isEmpty() && !type.type->labels.isEmpty()))
            addProbe(walk, table, column, message, {column.name},
                     u"CAST(%1 AS text) NOT IN (%2)"_s.arg(quoted(column.name), literalList(type.type->labels)));
        return;
    }
    if (!beginCheck(walk, table, column, existsAsIs(walk, type) && canEvaluate(walk, table, expression)))
        return;
    // A cast cuts a text to its length, where an assignment fails unless only spaces go.
    const TypeUse stored = storedAs(type);
    const bool limitsText = stored.type && stored.type->category == u'S' && !stored.isArray && !stored.limits.isEmpty();
    addProbe(walk, table, column, message, {column.name},
             limitsText ? u"length(rtrim(CAST((%1) AS text))) > %2"_s.arg(expression, stored.limits.first())
                        : u"length(CAST(CAST((%1) AS %2) AS text)) < 0"_s.arg(expression, type.sql))
        .mayFail = true;
}

void countLoss(Walk &walk, Relation &table, const Attribute *column, const QString &condition, const QString &alias) {
    if (!isInUse(table) || !areKnown(walk, table) || !walk.standing.calls.isEmpty() ||
        (column && column->value.isEmpty()) || (!condition.isEmpty() && !canEvaluate(walk, table, condition)))
        return;
    const ObjectRef subject{column ? ObjectRef::Kind::Column : ObjectRef::Kind::Table, walk.catalog.nameOf(table),
                            column ? column->name : QString()};
    const QString counted = column                ? u"NOT (%1)"_s.arg(lacksValue(quoted(column->name)))
                            : condition.isEmpty() ? u"true"_s
                                                  : condition;
    walk.findings.effect.rowChecks << RowCheck{
        {{.subject = subject}, rowsOf(table, alias), rowKeyOf(table), {}, counted}, RowCheck::Purpose::CountLoss};
}

} // namespace mortise::postgres::analysis
