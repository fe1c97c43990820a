#include "core/plan/planner.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/diff/change_graph.h"
#include "core/diff/enum_renames.h"
#include "core/diff/exactness.h"
#include "core/diff/heirs.h"
#include "core/diff/meaning.h"
#include "core/diff/object_diff.h"
#include "core/diff/renames.h"
#include "core/diff/same_words.h"
#include "core/diff/shadowed_routines.h"
#include "core/model/sql_text.h"
#include "core/plan/offline_plans.h"
#include "core/plan/rules.h"
#include "core/plan/write_steps.h"

#include <algorithm>
#include <future>

namespace mortise {
namespace {

Column *columnAtPath(Schema &schema, const QString &path) {
    for (Table &table : schema.tables) {
        const QString prefix = table.name.toString() + u'.';
        if (Column *column = path.startsWith(prefix) ? table.column(path.sliced(prefix.size())) : nullptr)
            return column;
    }
    return nullptr;
}

void addBackfills(Plan &plan, const SqlSyntax &syntax) {
    for (auto option = plan.options.backfills.cbegin(); option != plan.options.backfills.cend(); ++option) {
        Column *column = columnAtPath(plan.declared, option.key());
        if (!column)
            throw Error(Tr::tr("--backfill names %1, which the schema file does not declare.").arg(option.key()),
                        Tr::tr("Write table.column=SQL, with the names as the database spells them."));
        if (const auto problem = syntax.fragmentError(option.value(), SqlSyntax::Fragment::Expression))
            throw Error(Tr::tr("The backfill of %1 is not one SQL expression: %2").arg(option.key(), *problem));
        column->backfill = option.value().trimmed();
    }
    // The database remembers the expression, so a run can go on where the option is not at hand.
    for (const OpenBackfill &open : std::as_const(plan.live.backfills)) {
        Column *column = columnAtPath(plan.declared, open.table.toString() + u'.' + open.column);
        if (column && column->backfill.isEmpty())
            column->backfill = open.expression;
        if (column && !open.filled) {
            plan.options.keepFillTrigger = plan.options.keepFillTrigger || open.keepsTrigger;
            plan.options.suppressTriggers = plan.options.suppressTriggers || open.suppressesTriggers;
        }
    }
}

struct Renames {
    QList<ObjectChange> ofEnums;
    QList<Change> others;
};

Schema withEnumRenames(Schema live, const QList<ObjectChange> &changes, const SqlSyntax &syntax) {
    applyEnumRenames(live, changes, syntax);
    return live;
}

Renames applyRenames(Plan &plan, const SqlSyntax &syntax) {
    Renames renames{findEnumRenames(plan.live, plan.declared)};
    const Schema live = withEnumRenames(plan.live, renames.ofEnums, syntax);
    renames.others = findRenames(live, plan.declared);
    plan.renamed = withRenames(live, renames.others, syntax);
    return renames;
}

/// The server still knows each enum by its old name.
void normalise(Plan &plan, const Renames &renames, Connection &connection) {
    const SqlSyntax &syntax = connection.dialect().syntax();
    for (Schema *schema : {&plan.renamed, &plan.declared})
        undoEnumRenames(*schema, renames.ofEnums, syntax);
    connection.normalise(plan.renamed, plan.declared);
    for (Schema *schema : {&plan.renamed, &plan.declared})
        applyEnumRenames(*schema, renames.ofEnums, syntax);
    connection.normaliseObjects(plan.renamed, plan.declared);
    qualifyShadowedCalls(plan.renamed, plan.declared, syntax);
}

void compare(Plan &plan, const Renames &renames, const SqlSyntax &syntax) {
    plan.diff = diffSchemas(plan.renamed, plan.declared, plan.options.diff, syntax);
    plan.diff.objectChanges = renames.ofEnums + plan.diff.objectChanges;
    // A table can only move into a namespace that exists.
    const auto namespacesEnd = std::ranges::find_if_not(std::as_const(plan.diff.changes), [](const Change &change) {
        return std::holds_alternative<CreateNamespace>(change);
    });
    const qsizetype namespaces = namespacesEnd - plan.diff.changes.cbegin();
    plan.diff.changes = plan.diff.changes.first(namespaces) + renames.others + plan.diff.changes.sliced(namespaces);
}

/// A file that says nothing of objects needs them only once its tables or enums change.
void readObjectsInTheWay(Plan &plan, Connection &connection) {
    if (!plan.live.hasObjectsRead && !(plan.diff.changes.isEmpty() && plan.diff.objectChanges.isEmpty())) {
        connection.readObjects(plan.live);
        const Schema live = withEnumRenames(plan.live, plan.diff.objectChanges, connection.dialect().syntax());
        plan.renamed.objects = live.objects;
        plan.renamed.dependencies = live.dependencies;
        plan.renamed.heirs = live.heirs;
        plan.renamed.hasObjectsRead = plan.live.hasObjectsRead;
        followRenames(plan.renamed, plan.diff.changes);
    }
}

void leaveOut(Plan &plan, const SqlSyntax &syntax) {
    if (plan.options.leaveOut.isEmpty())
        return;
    const QSet<QString> keys =
        ChangeGraph(plan.diff, plan.renamed, plan.declared, syntax).withDependents(plan.options.leaveOut);
    plan.leftOut = takeChanges(plan.diff.changes, keys);
    plan.objectsLeftOut = takeChanges(plan.diff.objectChanges, keys);
    const auto isRename = [](const Change &change) { return isOneOf<RenameTable, RenameColumn>(change); };
    if (std::ranges::any_of(std::as_const(plan.leftOut), isRename))
        plan.renamed =
            withRenames(withEnumRenames(plan.live, plan.diff.objectChanges, syntax), plan.diff.changes, syntax);
}

/// The tables and partitions that an object's change has other steps for when they have rows.
QSet<QualifiedName> tablesWhoseRowsMatter(const Plan &plan) {
    using enum ObjectKind;
    QList<ObjectKey> open;
    for (const ObjectChange &change : plan.diff.objectChanges) {
        if (QList{Partition, Index, Constraint, ExclusionConstraint, Statistics}.contains(change.object().key.kind))
            open << change.object().key << change.from.dependsOn << change.to.dependsOn;
    }
    QHash<QualifiedName, QList<ObjectKey>> parents;
    for (const Schema *schema : {&plan.renamed, &plan.declared}) {
        for (const SchemaObject &object : open.isEmpty() ? QList<SchemaObject>() : schema->objects) {
            if (object.key.kind == Partition)
                parents[object.key.name] += object.dependsOn;
        }
    }
    QSet<QualifiedName> names;
    while (!open.isEmpty()) {
        const QualifiedName name = open.takeLast().name;
        names << name;
        open += parents.take(name);
    }
    return names;
}

void findEmptyTables(Plan &plan, Connection &connection) {
    QSet<QualifiedName> touched;
    for (const Change &change : std::as_const(plan.diff.changes))
        touched << infoOf(change).subject.owner;
    QHash<QualifiedName, QualifiedName> newNames;
    touched += tablesWhoseRowsMatter(plan);
    for (const Table &heir : std::as_const(plan.live.heirs)) {
        if (touched.contains(heir.name))
            newNames.insert(heir.name, heir.name);
    }
    for (qsizetype position = 0; position < plan.live.tables.size(); ++position) {
        if (const QualifiedName &name = plan.renamed.tables.at(position).name; touched.contains(name))
            newNames.insert(plan.live.tables.at(position).name, name);
    }
    if (newNames.isEmpty())
        return;
    for (const QualifiedName &name : connection.emptyTables(newNames.keys()))
        plan.emptyTables << newNames.value(name);
}

/// A mistake in the file must never cost a table, and whoever wrote a backfill means to keep the rows.
bool isAboutRows(const Blocker &blocker, const Table &declared) {
    const Column *column =
        blocker.subject.kind == ObjectRef::Kind::Column ? declared.column(blocker.subject.name) : nullptr;
    return (blocker.kind == Blocker::Kind::Rows || blocker.kind == Blocker::Kind::NeedsValue) &&
           (!column || column->backfill.isEmpty());
}

/// With no server to ask, expressions compare equal once their column names are spelt alike.
void spellColumnsAlike(Schema &schema, const SqlSyntax &syntax) {
    for (Table &table : schema.tables) {
        forEachRowExpression(table, [&](Expression &expression) {
            expression.canonical =
                syntax.replaceColumns(expression.sql, [](const QString &name) { return quoted(name); });
        });
    }
}

/// What was replaced comes back exactly as it was, its name included.
void pinReplacedParts(Table &table, const QualifiedName &newName, const Change &change) {
    const auto pin = [&](auto &parts, const QString &name) {
        for (auto &part : parts)
            part.hasExplicitName = part.hasExplicitName || part.name == name;
    };
    if (const auto *index = std::get_if<ReplaceIndex>(&change); index && index->table == newName)
        pin(table.indexes, index->from.name);
    else if (const auto *key = std::get_if<ReplaceConstraint>(&change); key && key->table == newName)
        pin(table.constraints, key->from.name);
}

/// The schema that `forward` starts from, as a file would declare it to undo the renames.
Schema declareStart(const Plan &forward, const SqlSyntax &syntax) {
    Schema start = forward.live;
    qualifyShadowedCalls(start, forward.declared, syntax);
    for (const ObjectKind kind : {ObjectKind::Index, ObjectKind::Constraint}) {
        const auto isReplacement = [](const Change &change) {
            return isOneOf<ReplaceIndex, ReplaceConstraint>(change);
        };
        if (forward.declared.managed.contains(kind) || std::ranges::any_of(forward.diff.changes, isReplacement))
            start.managed << kind;
    }
    for (const ObjectChange &change : forward.diff.objectChanges) {
        if (!start.managed.contains(change.object().key.kind))
            start.managed << change.object().key.kind;
    }
    for (qsizetype position = 0; position < start.tables.size(); ++position) {
        Table &table = start.tables[position];
        const Table &renamed = forward.renamed.tables[position];
        table.formerNames = {renamed.name};
        for (qsizetype column = 0; column < table.columns.size(); ++column)
            table.columns[column].formerNames = {renamed.columns[column].name};
        for (const Change &change : forward.diff.changes) {
            pinReplacedParts(table, renamed.name, change);
            const auto *index = std::get_if<RenameIndex>(&change);
            const auto *replaced = std::get_if<ReplaceIndex>(&change);
            for (Index &each : table.indexes) {
                if (index && index->table == renamed.name && each.name == index->from.name)
                    each.formerNames = {index->to.name};
                else if (replaced && replaced->table == renamed.name && each.name == replaced->from.name)
                    each.formerNames = {replaced->to.name};
            }
        }
        table.indexes.removeIf([&](const Index &index) { return isHalfBuilt(table, index); });
    }
    for (qsizetype position = 0; position < start.enums.size(); ++position) {
        start.enums[position].formerNames = {forward.renamed.enums[position].name};
        QList<EnumValue> &values = start.enums[position].values;
        for (qsizetype value = 0; value < values.size(); ++value)
            values[value].formerLabels = {forward.renamed.enums[position].values[value].label};
    }
    return start;
}

/// Names what is gone for good, and makes room for rows that can no longer have a value.
QStringList allowForLosses(Plan &reverse, const Plan &forward) {
    QStringList losses;
    for (const Change &change : forward.diff.changes) {
        const ChangeInfo info = infoOf(change);
        const auto *altered = std::get_if<AlterColumn>(&change);
        // The engine may have supplied the change's own conversion.
        const Table *declared = altered ? forward.declared.table(altered->table) : nullptr;
        const Column *written = declared ? declared->column(altered->to.name) : nullptr;
        if (info.destroysData && info.subject.kind == ObjectRef::Kind::Table)
            losses << Tr::tr("The rows that table %1 had cannot be brought back.").arg(info.subject.toString());
        else if (info.destroysData)
            losses << Tr::tr("The values that column %1 had cannot be brought back.").arg(info.subject.toString());
        else if (written && altered->changesType() && !written->conversion.isEmpty())
            losses << Tr::tr("Column %1 gets its old type by a plain cast, which does not undo @using(%2).")
                          .arg(info.subject.toString(), written->conversion);
    }
    for (const ObjectChange &change : forward.diff.objectChanges) {
        if (change.destroysData)
            losses << Tr::tr("What %1 held cannot be brought back.").arg(change.from.key.describe());
    }
    for (Change &change : reverse.diff.changes) {
        auto *added = std::get_if<AddColumn>(&change);
        if (added && needsValue(added->column)) {
            added->column.nullable = true;
            losses << Tr::tr("Column %1 comes back optional, since its rows have no value.")
                          .arg(infoOf(change).subject.toString());
        }
    }
    return losses;
}

/// No statement turns a column that a table defines into one that it only inherits.
void refuseLostInheritance(Plan &reverse) {
    for (const Table &start : std::as_const(reverse.declared.tables)) {
        const Table *table = start.inherits.isEmpty() ? nullptr : std::as_const(reverse.renamed).table(start.name);
        const auto hasBecomeOwn = [&](const Column &column) {
            return column.isInherited && table->column(column.name) &&
                   std::ranges::none_of(table->inherits, [&](const QualifiedName &name) {
                       const Table *parent = std::as_const(reverse.renamed).table(name);
                       return !parent || parent->column(column.name);
                   });
        };
        if (table && table->inherits != start.inherits && std::ranges::any_of(start.columns, hasBecomeOwn))
            reverse.blockers << Blocker{
                Blocker::Kind::Unsupported,
                Tr::tr("table %1 could inherit again, but the columns that it kept would remain its own.")
                    .arg(start.name.toString()),
                {ObjectRef::Kind::Table, start.name, {}}};
    }
}

/// A fill trigger that `forward` keeps would stand in the way of the column's removal.
QList<Step> closeKeptBackfills(const Schema &after, const Plan &forward, const Dialect &dialect) {
    QList<Step> steps;
    for (OpenBackfill kept : after.backfills) {
        kept.required = false; // a row with no value must not bar the way back
        if (std::ranges::none_of(forward.live.backfills, [&](const OpenBackfill &earlier) {
                return earlier.table == kept.table && earlier.column == kept.column;
            }))
            steps += dialect.closeBackfill(after, kept, false);
    }
    return steps;
}

} // namespace

void writeSteps(Plan &plan, const Dialect &dialect) {
    plan.steps.clear();
    plan.blockers.clear();
    plan.warnings.clear();
    applyCommonRules(plan, dialect.syntax());
    dialect.addSteps(plan);
}

Plan makePlan(Connection &connection, const Schema &live, const Schema &declared, const PlanOptions &options) {
    const Dialect &dialect = connection.dialect();
    const SqlSyntax &syntax = dialect.syntax();
    std::future<QString> fingerprint = std::async(std::launch::async | std::launch::deferred, fingerprintOf, live);
    Plan plan{.dialect = dialect.name(),
              .target = connection.info().target,
              .live = live,
              .source = declared,
              .options = options};
    if (concernsObjects(declared)) {
        connection.readObjects(plan.live);
        plan.objectFingerprint = objectFingerprintOf(plan.live);
        takeHeirs(plan.live, declared);
    }
    Schema hinted = declared;
    addRenameHints(hinted, plan.live, options.diff.renames);
    plan.declared = dialect.resolve(std::move(hinted), plan.live);
    if (concernsObjects(declared))
        takeHeirs(plan.live, plan.declared); // also the partitions that go to another table
    addBackfills(plan, syntax);

    const Renames renames = applyRenames(plan, syntax);
    normalise(plan, renames, connection);
    compare(plan, renames, syntax);
    plan.fingerprint = fingerprint.get();
    readObjectsInTheWay(plan, connection);
    dialect.completeObjectChanges(plan);
    leaveOut(plan, syntax);
    if (!options.assumePopulated)
        findEmptyTables(plan, connection);

    writeSteps(plan, dialect);
    recreateBlockedTables(plan, dialect);
    return plan;
}

bool recreateBlockedTables(Plan &plan, const Dialect &dialect) {
    QStringList reasons;
    for (const Blocker &blocker : std::as_const(plan.blockers)) {
        const QualifiedName &name = blocker.subject.owner;
        const Table *declared = std::as_const(plan.declared).table(name);
        const Table *live = std::as_const(plan.renamed).table(name);
        const RecreateTable change{live ? *live : Table(), declared ? *declared : Table()};
        const auto isThis = [key = infoOf(change).key()](const Change &each) { return infoOf(each).key() == key; };
        if (!live || !change.to.mayRecreate || !isAboutRows(blocker, change.to) ||
            plan.options.leaveOut.contains(infoOf(change).key()) ||
            std::ranges::any_of(std::as_const(plan.diff.changes), isThis))
            continue;
        plan.diff.changes.removeIf([&](const Change &each) {
            return infoOf(each).subject.owner == name && !std::holds_alternative<RenameTable>(each) &&
                   !std::holds_alternative<RenameColumn>(each);
        });
        plan.diff.changes << change;
        reasons << Tr::tr("@@recreate drops table %1 with its rows, because of this: %2")
                       .arg(name.toString(), blocker.message);
    }
    if (reasons.isEmpty())
        return false;
    writeSteps(plan, dialect);
    plan.warnings += reasons;
    return true;
}

Plan changesBack(const Dialect &dialect, const Plan &forward, const Schema &after, const PlanOptions &options) {
    const SqlSyntax &syntax = dialect.syntax();
    Plan plan{.dialect = dialect.name(),
              .target = forward.target,
              .fingerprint = fingerprintOf(after),
              .live = after,
              .declared = declareStart(forward, syntax),
              .options = options};
    plan.live.backfills.clear();
    plan.live.leftovers.clear();
    addRenameHints(plan.declared, plan.live, options.diff.renames);
    addBackfills(plan, syntax);

    const Renames renames = applyRenames(plan, syntax);
    for (const ObjectChange &rename : renames.ofEnums) // so that both sides spell the type alike
        applyEnumRenames(plan.declared, {{rename.action, rename.to, rename.to}}, syntax);
    spellColumnsAlike(plan.renamed, syntax);
    spellColumnsAlike(plan.declared, syntax);
    compare(plan, renames, syntax);
    // Whatever was there before, however stray, stays.
    plan.diff.changes.removeIf([&](const Change &change) {
        const auto *dropped = std::get_if<DropIndex>(&change);
        return dropped && isHalfBuilt(*plan.renamed.table(dropped->table), dropped->index);
    });
    dialect.completeObjectChanges(plan);
    return plan;
}

Plan reversePlan(const Dialect &dialect, const Plan &forward) {
    const Schema after = dialect.schemaAfter(forward);
    const QList<Step> closing = closeKeptBackfills(after, forward, dialect);
    Plan plan =
        changesBack(dialect, forward, after, {.diff = {.prune = true, .allNamespaces = true}, .assumePopulated = true});
    const QStringList losses = allowForLosses(plan, forward);
    writeSteps(plan, dialect);
    refuseLostInheritance(plan);
    plan.steps = closing + plan.steps;
    plan.warnings = losses;
    return plan;
}

Plan planWithNoDatabase(const Dialect &dialect, const Schema &live, const Schema &declared,
                        const PlanOptions &options) {
    const SqlSyntax &syntax = dialect.syntax();
    Plan plan{.dialect = dialect.name(),
              .fingerprint = fingerprintOf(live),
              .live = live,
              .source = declared,
              .options = options};
    Schema hinted = declared;
    addRenameHints(hinted, live, options.diff.renames);
    plan.declared = dialect.resolve(std::move(hinted), live);
    addBackfills(plan, syntax);
    const Renames renames = applyRenames(plan, syntax);
    spellWordsAlike(plan.renamed, plan.declared, syntax);
    compare(plan, renames, syntax);
    dialect.completeObjectChanges(plan);
    writeSteps(plan, dialect);
    return plan;
}

} // namespace mortise
