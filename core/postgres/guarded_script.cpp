#include "core/postgres/guarded_script.h"

#include "core/diff/object_diff.h"
#include "core/plan/future_table.h"
#include "core/plan/rules.h"
#include "core/postgres/family/index_names.h"
#include "core/postgres/family/inheritance.h"
#include "core/postgres/family/partition_steps.h"
#include "core/postgres/family/typed_tables.h"
#include "core/postgres/names/script_names.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/parser.h"
#include "core/postgres/script_writer.h"
#include "core/postgres/session_settings.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/types.h"

namespace mortise::postgres {
namespace {

/// Keeps a transaction within the server's default number of locks.
constexpr qsizetype statementsPerTransaction = 300;

QString ifThen(const QString &condition, const QStringList &statements) {
    return u"IF %1 THEN\n    %2;\nEND IF;"_s.arg(condition, statements.join(u";\n    "_s));
}

QString unless(const QString &condition, const QString &statement) {
    return ifThen(negated(condition), {statement});
}

QString enumBlock(const Enum &type) {
    const QString name = quoted(type.name);
    const auto hasLabel = [&](const QString &label) {
        return u"EXISTS (SELECT FROM pg_enum WHERE enumtypid = to_regtype(%1) AND enumlabel = %2)"_s.arg(
            boundNameText(type.name), literal(label));
    };
    QStringList lines{unless(typeExists(type.name), createEnumSql(type))};
    for (const EnumValue &value : type.values) {
        for (const QString &old : value.formerLabels)
            lines << ifThen(hasLabel(old) + u" AND NOT "_s + hasLabel(value.label),
                            {u"ALTER TYPE %1 RENAME VALUE %2 TO %3"_s.arg(name, literal(old), literal(value.label))});
    }
    // From the last value back, each can name its successor.
    for (qsizetype position = type.values.size() - 1; position >= 0; --position) {
        const QString place =
            position + 1 < type.values.size() ? u" BEFORE "_s + literal(type.values[position + 1].label) : QString();
        lines << u"ALTER TYPE %1 ADD VALUE IF NOT EXISTS %2%3;"_s.arg(name, literal(type.values[position].label),
                                                                      place);
    }
    return doBlock(lines.join(u'\n'));
}

QString renamesBlock(const Table &table) {
    QStringList lines;
    for (const QualifiedName &old : table.formerNames) {
        if (old.schema == table.name.schema)
            lines << ifThen(relationExists(old) + u" AND "_s + negated(relationExists(table.name)),
                            {alterTable(old, u"RENAME TO "_s + quoted(table.name.name))});
    }
    for (const Column &column : table.columns) {
        for (const QString &old : column.formerNames)
            lines << ifThen(
                columnExists(table.name, old) + u" AND NOT "_s + columnExists(table.name, column.name),
                {alterTable(table.name, u"RENAME COLUMN %1 TO %2"_s.arg(quoted(old), quoted(column.name)))});
    }
    return lines.isEmpty() ? QString() : doBlock(lines.join(u'\n'));
}

QStringList additionOf(const QualifiedName &table, const Column &column) {
    if (needsValue(column)) {
        const QString message =
            u"cannot add required column %1.%2: the table has rows"_s.arg(table.toString(), column.name);
        return {u"IF EXISTS (SELECT FROM %1) THEN RAISE not_null_violation USING MESSAGE = %2,\n"
                "        HINT = 'Make it optional, give it a default, or backfill it.'; END IF"_s.arg(quoted(table),
                                                                                                      literal(message)),
                alterTable(table, u"ADD COLUMN "_s + columnSql(column))};
    }
    if (column.backfill.isEmpty())
        return {alterTable(table, u"ADD COLUMN "_s + columnSql(column))};
    QStringList statements{
        alterTable(table, u"ADD COLUMN %1 %2"_s.arg(quoted(column.name), typeWithCollation(column))),
        u"UPDATE %1 SET %2 = %3"_s.arg(quoted(table), quoted(column.name),
                                       castSql(u'(' + column.backfill + u')', unboundedType(column.type)))};
    if (!column.nullable)
        statements << alterColumn(table, column.name, u"SET NOT NULL"_s);
    return statements;
}

QString addConstraintUnlessPresent(const QualifiedName &table, const Constraint &constraint) {
    const QString present =
        constraint.kind == Constraint::Kind::PrimaryKey
            ? u"EXISTS (SELECT FROM pg_constraint WHERE conrelid = %1 AND contype = 'p')"_s.arg(regclassOf(table))
            : constraintExists(table, constraint.name);
    return unless(present, alterTable(table, u"ADD "_s + namedConstraintSql(constraint) +
                                                 (constraint.validated ? QString() : u" NOT VALID"_s)));
}

/// Each addition is guarded by a look at the catalog, since IF NOT EXISTS would lock the table even with nothing to do.
QString catchUpBlock(const Table &table) {
    QList<Column> plain;
    QList<Column> filled;
    QList<Column> generated;
    for (const Column &column : table.columns)
        (!column.generated.isEmpty() ? generated : column.backfill.isEmpty() ? plain : filled) << column;
    QStringList lines;
    if (table.extendsOnly)
        lines << ifThen(negated(relationExists(table.name)), {u"RETURN"_s});
    for (const Column &column : plain + inFillOrder(filled, syntax()) + generated) {
        lines << ifThen(negated(columnExists(table.name, column.name)), additionOf(table.name, column));
        if (!column.defaultValue.isEmpty())
            lines << ifThen(
                columnExists(table.name, column.name, u"NOT atthasdef AND attidentity = ''"_s),
                {alterColumn(table.name, column.name, u"SET DEFAULT "_s + defaultSql(column.defaultValue))});
    }
    for (const Constraint &constraint : table.constraints) {
        if (constraint.kind != Constraint::Kind::ForeignKey)
            lines << addConstraintUnlessPresent(table.name, constraint);
    }
    for (const Index &index : table.indexes) {
        if (index.valid)
            lines << unless(relationExists({table.name.schema, index.name}), addIndexSql(table.name, index));
    }
    return doBlock(lines.join(u'\n'));
}

QString foreignKeysBlock(const Table &table) {
    QStringList lines;
    for (const Constraint &constraint : table.constraints) {
        if (constraint.kind == Constraint::Kind::ForeignKey)
            lines << addConstraintUnlessPresent(table.name, constraint);
    }
    return lines.isEmpty() ? QString() : doBlock(lines.join(u'\n'));
}

QString createUnlessPresent(const Table &table) {
    QList<Constraint> inlined = table.constraints;
    inlined.removeIf([](const Constraint &constraint) {
        return constraint.kind == Constraint::Kind::ForeignKey || !constraint.validated;
    });
    return u"CREATE TABLE IF NOT EXISTS"_s + createTableSql(table, inlined).sliced(u"CREATE TABLE"_s.size());
}

Table withoutExpressions(Table table) {
    for (Column &column : table.columns)
        column.defaultValue = {};
    table.constraints.removeIf([](const Constraint &constraint) { return constraint.kind == Constraint::Kind::Check; });
    return table;
}

/// The tables with the objects among them, in the order of a plan for an empty database.
QStringList tablesAndObjects(const Schema &declared) {
    Plan plan{.declared = declared, .diff = diffSchemas({}, declared, {}, syntax())};
    for (const KindRules *rules : kindTable())
        rules->completeChanges(plan);
    StepWriter writer(plan);
    ObjectWork objects(writer);
    writer.objects = &objects;
    QStringList statements;
    qsizetype written = 0;
    const auto takeSteps = [&] {
        for (; written < plan.steps.size(); ++written)
            statements << guardedStatements(plan.steps.at(written)).chopped(1);
    };

    QList<const Table *> tables;
    for (const Table &table : declared.tables)
        tables << &table;
    QList<const Table *> unfinished;
    objects.during(Stage::Tables, [&] {
        for (const Table *table : objects.inOrderOfNeeds(inDependencyOrder(tables))) {
            const QList<ObjectKey> parts = nodesOf(*table);
            objects.provideFor(parts);
            takeSteps();
            if (std::ranges::all_of(parts, [&](const ObjectKey &part) { return objects.isProvided(part); })) {
                statements << (table->extendsOnly ? QString() : createUnlessPresent(*table)) << catchUpBlock(*table);
            } else {
                statements << (table->extendsOnly ? QString() : createUnlessPresent(withoutExpressions(*table)));
                unfinished << table;
            }
            finishNewHeir(writer, *table);
            objects.noteCreated(*table);
        }
    });
    for (const Table *table : std::as_const(unfinished)) {
        objects.provideFor(nodesOf(*table));
        takeSteps();
        statements << catchUpBlock(*table);
    }
    objects.during(Stage::Constraints, [&] {
        takeSteps();
        for (const Table &table : declared.tables)
            statements << foreignKeysBlock(table);
    });
    objects.during(Stage::Partitions, [&] { changePartitions(writer); });
    addParentOnlyIndexes(writer);
    objects.finishBeforeDrops();
    typeTables(writer);
    nameIndexCopies(writer);
    takeSteps();
    return statements;
}

} // namespace

QString writeGuardedScript(const Schema &declared) {
    QStringList before{scriptNameCheck(declared)};
    QStringList statements;
    const auto useNamespace = [&](const QString &name) {
        if (!name.isEmpty())
            before << doBlock(ifThen(u"to_regnamespace(%1) IS NULL"_s.arg(literal(quoted(name))),
                                     {u"CREATE SCHEMA "_s + quoted(name)}));
    };
    for (const Enum &type : declared.enums) {
        useNamespace(type.name.schema);
        before << enumBlock(type); // committed first, since a new value cannot be used in its own transaction
    }
    for (const Table &table : declared.tables) {
        useNamespace(table.name.schema);
        statements << renamesBlock(table);
    }
    for (const QString &name : namespacesOfObjects(declared))
        useNamespace(name);
    before.removeDuplicates();
    before.removeAll(QString());
    statements += tablesAndObjects(declared);
    statements.removeAll(QString());

    QString script =
        sqlComment(Tr::tr(
            "Creates the schema, or adds what an older database lacks. It is safe to run again.\n"
            "It judges by name, and blocks writers while it works; for a database in use, prefer 'mortise apply'.")) +
        u"\n\n"_s + settingsSql(u"SET"_s) +
        u"SET standard_conforming_strings = on;\nSET client_encoding = 'UTF8';\nSET client_min_messages = warning;\n\n"_s;
    for (const QString &statement : std::as_const(before))
        script += statement + u";\n\n"_s;
    for (qsizetype first = 0; first < statements.size(); first += statementsPerTransaction)
        script +=
            u"BEGIN;\n\n"_s + statements.mid(first, statementsPerTransaction).join(u";\n\n"_s) + u";\n\nCOMMIT;\n"_s;
    return script;
}

} // namespace mortise::postgres
