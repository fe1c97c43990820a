#include "core/diff/meaning.h"
#include "core/model/names.h"
#include "core/plan/null_tests.h"
#include "core/plan/plain_sql.h"
#include "core/postgres/not_null.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/fill_job.h"
#include "core/postgres/steps/numbering.h"
#include "core/postgres/steps/own_sequences.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/steps/settings.h"
#include "core/postgres/surroundings/grants.h"
#include "core/postgres/surroundings/keepsakes.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

QString columnPath(const AlterColumn &change) {
    return change.table.toString() + u'.' + change.to.name;
}

void alterOneColumn(StepWriter &writer, const AlterColumn &change, const QString &action, const QString &summary,
                    const QString &doneWhen = {}, const QList<Hazard> &hazards = {}) {
    writer.alter(change.table, u"ALTER COLUMN %1 %2"_s.arg(quoted(change.to.name), action),
                 summary.arg(columnPath(change)), doneWhen, hazards);
}

void alterIdentity(StepWriter &writer, const AlterColumn &change, const QString &action, const QString &summary) {
    writer.add({.sql = alterColumn(change.table, change.to.name, action),
                .summary = summary.arg(columnPath(change)),
                .lock = writer.lock(change.table, LockMode::AccessExclusive)},
               Reach::Partitions);
}

/// The rows that a table has already are numbered as the column is added.
QString identityOptionsSql(const Plan &plan, const AddColumn &change) {
    const Column &column = change.column;
    const ObjectChange *options =
        column.identity == Identity::None || column.identity == Identity::Serial
            ? nullptr
            : settingChangeOf(plan, ObjectKey{ObjectKind::Column, change.table, column.name}.attachment(
                                        ObjectKind::SequenceOptions));
    return options ? u" (%1)"_s.arg(sequenceOptionsSql(settingsOf(options->to), {})) : QString();
}

/// ADD COLUMN works a default out once, even for no rows. Only a row that has come since the plan needs that value.
QString additionSql(const StepWriter &writer, const AddColumn &change, const QString &plain) {
    const Column &column = change.column;
    if (column.defaultValue.failure.isEmpty() || writer.isPopulated(change.table))
        return plain;
    Column bare = column;
    bare.defaultValue = {};
    return doBlock(u"LOCK TABLE %1;\nIF EXISTS (SELECT FROM %1) THEN\n    %2;\nELSE\n    %3;\n    %4;\nEND IF;"_s.arg(
        quoted(change.table), plain, alterTable(change.table, u"ADD COLUMN "_s + columnSql(bare)),
        alterColumn(change.table, column.name, u"SET DEFAULT "_s + defaultSql(column.defaultValue))));
}

void addColumn(StepWriter &writer, const AddColumn &change) {
    const Column &column = change.column;
    const bool computesRows =
        column.identity != Identity::None || (!column.generated.isEmpty() && !column.generatedIsVirtual);
    // The server checks a domain's constraints by rewriting the table. Not knowing which have any, this assumes all do.
    const bool rewrites = (computesRows || isDomain(column.type, writer.schema())) && writer.isPopulated(change.table);
    QList<Hazard> hazards;
    if (rewrites)
        hazards = {Hazard::RewritesTable};
    else if (!column.generated.isEmpty() && !column.nullable && writer.isPopulated(change.table))
        hazards = {Hazard::ScansTable, Hazard::MayRejectExistingRows}; // it computes every row to see that none is NULL
    const QString plain =
        alterTable(change.table, u"ADD COLUMN "_s + columnSql(column) + identityOptionsSql(writer.plan(), change));
    const QString sql = additionSql(writer, change, plain);
    writer.add({.sql = sql,
                .summary = describe(change),
                .lock = writer.lock(change.table, LockMode::AccessExclusive),
                .hazards = hazards,
                .transaction = hazards.isEmpty() ? Transaction::Shared : Transaction::Own,
                .doneWhen = hasColumn(change.table, column),
                .gist = sql == plain ? QString() : plain});
    if (column.identity == Identity::Serial && grantsNewSequences(writer.plan()))
        writer.plan().steps.last().after << grantSequenceSql(change.table, column.name);
}

bool isIdentity(Identity identity) {
    return identity == Identity::ByDefault || identity == Identity::Always;
}

QString dropSequenceSql(const AlterColumn &change) {
    // A default that goes on using the sequence keeps it.
    const bool kept = change.to.defaultValue.sql.contains(u"nextval", Qt::CaseInsensitive);
    const QString action =
        change.to.defaultValue.isEmpty() ? u"DROP DEFAULT"_s : u"SET DEFAULT "_s + defaultSql(change.to.defaultValue);
    return doBlock(
        u"IF sequence IS NOT NULL THEN\n    %1;\n    EXECUTE %2;\nEND IF;"_s.arg(
            alterColumn(change.table, change.to.name, action),
            kept ? u"'ALTER SEQUENCE ' || sequence || ' OWNED BY NONE'"_s : u"'DROP SEQUENCE ' || sequence"_s),
        u"sequence text := %1;"_s.arg(sequenceOf(change.table, change.to.name)));
}

void stopNumbering(StepWriter &writer, const AlterColumn &change) {
    const QString summary = Tr::tr("Stop numbering %1");
    if (change.from.identity == Identity::Serial)
        writer.add({.sql = dropSequenceSql(change),
                    .summary = summary.arg(columnPath(change)),
                    .lock = writer.lock(change.table, LockMode::AccessExclusive)});
    else if (!change.changesType())
        alterIdentity(writer, change, u"DROP IDENTITY IF EXISTS"_s, summary);
}

/// The server keeps such a column required until the key or the identity has been changed.
bool identifiesRows(const StepWriter &writer, const AlterColumn &change) {
    const Constraint *key = writer.table(change.table)->primaryKey();
    return (key && key->columns.contains(change.to.name)) || isInReplicaIdentity(writer, change.table, change.to.name);
}

void makeOptional(StepWriter &writer, const AlterColumn &change) {
    alterOneColumn(writer, change, u"DROP NOT NULL"_s, Tr::tr("Make %1 optional"));
}

/// The old check may reject the new default, and the new check the old default, so both change in one transaction.
void exchangeChecksOn(StepWriter &writer, const AlterColumn &change) {
    const Table &table = *writer.table(change.table);
    for (const Constraint &check : table.constraints) {
        const Change *remover = writer.removerOf(refOf(table.name, check));
        if (!remover || check.kind != Constraint::Kind::Check || writer.isGone(refOf(table.name, check)) ||
            !columnsOf(check, syntax()).contains(change.to.name))
            continue;
        setAside(writer, {table.name, check}, {});
        const auto *replace = std::get_if<ReplaceConstraint>(remover);
        if (!replace || !writer.hasFinalValues(table.name, columnsOf(replace->to, syntax())))
            continue;
        if (addConstraintUnchecked(writer, table.name, replace->to))
            writer.postponeValidation(table.name, replace->to);
        writer.plan().steps.last().after.prepend(keepsakeOfConstraint(table.name, check.name, replace->to).restore);
        writer.settle(*remover);
    }
}

void relaxColumn(StepWriter &writer, const AlterColumn &change) {
    if (change.changesGeneration() && !change.changesType())
        alterOneColumn(writer, change, u"DROP EXPRESSION IF EXISTS"_s,
                       Tr::tr("Stop generating %1, and keep its values"));
    if (change.changesIdentity() && change.to.identity == Identity::None)
        stopNumbering(writer, change);
    // A type change has set the default already, and numbering replaces it in one step.
    if (change.changesDefault() && !change.changesType() && change.to.identity == Identity::None &&
        !postponesDefault(writer.plan(), change.table, change.to)) {
        exchangeChecksOn(writer, change);
        if (change.to.defaultValue.isEmpty())
            alterOneColumn(writer, change, u"DROP DEFAULT"_s, Tr::tr("Remove the default of %1"));
        else
            alterOneColumn(writer, change, u"SET DEFAULT "_s + defaultSql(change.to.defaultValue),
                           Tr::tr("Set the default of %1"));
    }
    if (change.becomesOptional() && !identifiesRows(writer, change))
        makeOptional(writer, change);
}

/// SET NOT NULL skips its scan when a validated check proves it, and validating blocks nobody.
void requireColumn(StepWriter &writer, const AlterColumn &change) {
    const QString done = columnIsRequired(change.table, change.to.name);
    const QString summary = Tr::tr("Make %1 required");
    if (!change.from.unvalidatedNotNull.isEmpty()) {
        validateConstraint(writer, change.table, {.name = change.from.unvalidatedNotNull}, {}, done);
        return;
    }
    if (!writer.isPopulated(change.table)) {
        alterOneColumn(writer, change, u"SET NOT NULL"_s, summary, done);
        return;
    }
    const Constraint proof{.name = notNullCheckName(change.table, change.to.name),
                           .expression = {isNotNullSql(change.to, writer.schema())}};
    const QString dropProof = dropConstraintSql(change.table, proof.name);
    const qsizetype firstProof = writer.plan().steps.size();
    writer.alter(change.table, u"ADD %1 NOT VALID"_s.arg(namedConstraintSql(proof)),
                 Tr::tr("Reject new NULLs in %1").arg(columnPath(change)),
                 done + u" OR "_s + constraintExists(change.table, proof.name));
    validateConstraint(writer, change.table, proof, {dropProof}, done);
    writer.plan().steps.last().summary = Tr::tr("Check that %1 has no NULL").arg(columnPath(change));
    markAsScaffolding(writer.plan().steps, firstProof);
    alterOneColumn(writer, change, u"SET NOT NULL"_s, summary, done);
    writer.add(asScaffolding({.sql = dropProof,
                              .summary = Tr::tr("Remove the temporary check on %1").arg(columnPath(change)),
                              .lock = writer.lock(change.table, LockMode::AccessExclusive)}));
}

} // namespace

void startNumbering(StepWriter &writer, const AlterColumn &change) {
    const QualifiedName &table = change.table;
    const QString &name = change.to.name;
    const bool serial = change.to.identity == Identity::Serial;
    const bool hasOptions = std::ranges::any_of(writer.schema().unmanaged, [&](const UnmanagedObject &object) {
        return object.objectKind == ObjectKind::SequenceOptions && object.table == table;
    });
    if (hasOptions && change.from.identity != Identity::None)
        writer.plan().warnings << Tr::tr("Column %1 gets a new sequence. It takes over the increment and limits of the "
                                         "old one, so it counts up by one only if that did.")
                                      .arg(columnPath(change));

    const Table *declared = std::as_const(writer.plan().declared).table(table);
    const bool indexed = declared && declared->rowKey().value(0) == name;
    const QString isNumbered =
        serial ? u"attidentity = '' AND atthasdef AND %1 IS NOT NULL"_s.arg(sequenceOf(table, name))
               : u"attidentity = '%1'"_s.arg(change.to.identity == Identity::Always ? u"a"_s : u"d"_s);
    writer.add({.sql = renumberSql(change),
                .summary = Tr::tr("Number %1 from above its highest value").arg(columnPath(change)),
                .lock = writer.lock(table, LockMode::AccessExclusive),
                .hazards = indexed ? QList<Hazard>() : QList{Hazard::ScansTable},
                .doneWhen = columnExists(table, name, isNumbered),
                .after = serial && grantsNewSequences(writer.plan()) ? QStringList{grantSequenceSql(table, name)}
                                                                     : QStringList()});
}

void changeRequirement(StepWriter &writer, const AlterColumn &change) {
    if (change.becomesRequired())
        requireColumn(writer, change);
    else if (change.becomesOptional())
        makeOptional(writer, change);
}

QString notNullCheckName(const QualifiedName &table, const QString &column) {
    return internalName(u"not_null"_s, quoted(table) + quoted(column));
}

void addAndRelaxColumns(StepWriter &writer) {
    writer.forEach<AlterColumn>([&](const AlterColumn &change) { relaxColumn(writer, change); });
    writer.forEach<AddColumn>([&](const AddColumn &change) {
        if (change.column.generated.isEmpty() && !isFilledInBatches(writer, change))
            addColumn(writer, change);
    });
}

void addGeneratedColumns(StepWriter &writer) {
    writer.forEach<AddColumn>([&](const AddColumn &change) {
        if (!change.column.generated.isEmpty())
            addColumn(writer, change);
    });
}

void requireColumns(StepWriter &writer) {
    writer.forEach<AddColumn>([&](const AddColumn &change) {
        if (!change.column.nullable && isFilledInBatches(writer, change))
            requireColumn(writer, {change.table, {}, change.column});
    });
    writer.forEach<AlterColumn>([&](const AlterColumn &change) {
        if (change.becomesRequired())
            requireColumn(writer, change);
    });
}

void finishKeyColumns(StepWriter &writer) {
    writer.forEach<AlterColumn>([&](const AlterColumn &change) {
        if (change.becomesOptional() && identifiesRows(writer, change))
            makeOptional(writer, change);
        if (!change.changesIdentity() || change.to.identity == Identity::None)
            return;
        if (isIdentity(change.from.identity) && isIdentity(change.to.identity))
            alterIdentity(writer, change, u"SET "_s + identitySql(change.to.identity),
                          Tr::tr("Change how %1 is numbered"));
        else
            startNumbering(writer, change);
    });
}

} // namespace mortise::postgres
