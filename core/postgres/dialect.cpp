#include "core/diff/apply_changes.h"
#include "core/diff/meaning.h"
#include "core/diff/object_diff.h"
#include "core/model/collation.h"
#include "core/postgres/engine.h"
#include "core/postgres/family/inheritance.h"
#include "core/postgres/family/partition_changes.h"
#include "core/postgres/guarded_script.h"
#include "core/postgres/missing_casts.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/kinds/type_exchange.h"
#include "core/postgres/objects/later_dependencies.h"
#include "core/postgres/objects/object_obstacles.h"
#include "core/postgres/objects/object_resolver.h"
#include "core/postgres/parser.h"
#include "core/postgres/script_writer.h"
#include "core/postgres/session_settings.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// For a migration file that a client runs. It does not retry, so it waits a little longer than a run does.
constexpr QStringView scriptLockTimeout = u"'2s'";

/// The index that the server ties a foreign key to: the oldest that fits.
QString indexForReference(const Schema &schema, const Reference &reference) {
    const Table *parent = schema.table(reference.table);
    if (!parent)
        return {};
    if (const Constraint *key = parent->primaryKey(); key && sameNames(key->columns, reference.columns))
        return key->name;
    const auto index = std::ranges::find_if(
        parent->indexes, [&](const Index &each) { return servesReference(each, reference.columns); });
    return index == parent->indexes.end() ? QString() : index->name;
}

class PostgresDialect final : public Dialect {
public:
    QString name() const override { return u"postgres"_s; }
    const SqlSyntax &syntax() const override { return postgres::syntax(); }
    Schema resolve(Schema declared, const Schema &live) const override {
        Schema resolved = resolveSchema(std::move(declared), live);
        resolveInheritance(resolved, live);
        resolveObjects(resolved, live);
        return resolved;
    }
    void completeObjectChanges(Plan &plan) const override {
        for (const KindRules *rules : kindTable())
            rules->completeChanges(plan);
        completeTypeExchange(plan);
        supplyMissingCasts(plan);
    }
    void addSteps(Plan &plan) const override { addPostgresSteps(plan); }

    Schema schemaAfter(const Plan &plan) const override {
        Schema after = withChanges(withFollowingNames(plan), plan.diff.changes);
        applyObjectChanges(after, plan.diff.changes, plan.diff.objectChanges);
        for (const Dependency &fallen : objectsFallingWithColumns(plan))
            after.objects.removeIf([&](const SchemaObject &object) { return object.key == fallen.user; });
        followInheritance(after, plan);
        followPartitions(after, plan);
        updateDependencies(after, plan);
        for (Table &table : after.tables) {
            table.origin = {};
            for (Column &column : table.columns)
                column.defaultValue.canonical.clear();
            for (Constraint &key : table.constraints) {
                if (key.kind == Constraint::Kind::ForeignKey)
                    key.referencedIndex = indexForReference(after, key.reference);
            }
        }
        for (const Step &step : plan.steps) {
            if (const std::optional<Backfill> &fill = step.backfill; fill && plan.options.keepFillTrigger)
                after.backfills << OpenBackfill{fill->table, fill->column, fill->expression, false, false, true};
        }
        return after;
    }

    QString convertedValue(const AlterColumn &change) const override {
        const Conversion conversion(change);
        const QString value =
            storedValue(conversion.value.isEmpty() ? quoted(change.to.name) : conversion.value, change.to.type);
        return change.to.collation.isEmpty() ? value : value + u" COLLATE "_s + quoted(collationOf(change.to));
    }

    QString storedValue(const QString &value, const SqlType &type) const override {
        return castSql(value, type.meaning());
    }

    QList<Step> closeBackfill(const Schema &live, const OpenBackfill &backfill, bool abort) const override {
        return backfillRemovalSteps(live, backfill, abort);
    }

    QString guardedScript(const Schema &declared) const override { return writeGuardedScript(declared); }

    QString scriptPreamble() const override {
        return u"SET client_encoding = 'UTF8';\nSET standard_conforming_strings = on;\nSET client_min_messages = warning;\n"_s +
               settingsSql(u"SET"_s) + u"SET extra_float_digits = 3;\nSET lock_timeout = 0;\n"_s;
    }

    QString scriptGroup(const QList<Step> &steps, const QStringList &texts, bool transactional) const override {
        const QString body = texts.join(u"\n\n"_s);
        if (!transactional)
            return body;
        const bool blocks = std::ranges::any_of(steps, [](const Step &step) { return step.lock.blocksWrites(); });
        return u"BEGIN;\n%1\n%2\n\nCOMMIT;"_s.arg(
            blocks ? u"SET LOCAL lock_timeout = %1;\n"_s.arg(scriptLockTimeout) : QString(), body);
    }

    QString guardedSql(const Step &step) const override { return guardedStatements(step); }

    QString scriptBody(const Plan &plan, const QStringList &comments) const override {
        return scriptPreamble() + u'\n' + scriptSteps(plan, comments);
    }

    QList<Statement> splitScript(const QString &script) const override { return splitStatements(script); }
};

} // namespace

const Dialect &dialect() {
    static const PostgresDialect instance;
    return instance;
}

} // namespace mortise::postgres
