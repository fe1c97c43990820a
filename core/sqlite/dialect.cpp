#include "core/sqlite/engine.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/conversion.h"
#include "core/sqlite/enum_values.h"
#include "core/sqlite/export.h"
#include "core/sqlite/mirror.h"
#include "core/sqlite/objects/object_comparison.h"
#include "core/sqlite/resolve.h"
#include "core/sqlite/script.h"
#include "core/sqlite/script_body.h"
#include "core/sqlite/steps.h"
#include "core/sqlite/syntax.h"
#include "core/sqlite/tokens.h"
#include "core/sqlite/translation.h"

namespace mortise::sqlite {
namespace {

class SqliteDialect final : public Dialect {
public:
    QString name() const override { return m_syntax.engine(); }
    const SqlSyntax &syntax() const override { return m_syntax; }
    Schema resolve(Schema declared, const Schema &live) const override {
        return resolveSchema(std::move(declared), live);
    }
    void completeObjectChanges(Plan &plan) const override { completeChanges(plan); }
    void addSteps(Plan &plan) const override { addPlanSteps(plan); }

    Schema schemaAfter(const Plan &plan) const override {
        QSet<QString> tables;
        for (const Table &table : plan.live.tables)
            tables << folded(table.name.name);
        Mirror mirror(plan.live, tables);
        for (const Step &step : plan.steps)
            mirror.run(step);
        Schema after = mirror.schema();
        noteRenamedValues(after, plan.diff.changes);
        addObjectsAfter(after, plan);
        return after;
    }

    QString convertedValue(const AlterColumn &change) const override {
        const QString value = valueAsStored(conversionSql(change), change.to.type.sql);
        if (change.from.collation.isEmpty() && change.to.collation.isEmpty())
            return value;
        return value + u" COLLATE "_s + quoted(change.to.collation.isEmpty() ? u"BINARY"_s : change.to.collation);
    }

    QString storedValue(const QString &value, const SqlType &type) const override {
        return valueAsStored(translated(value), type.sql);
    }

    QList<Step> closeBackfill(const Schema &live, const OpenBackfill &backfill, bool abort) const override {
        return closingSteps(live, backfill, abort);
    }

    QString guardedScript(const Schema &declared) const override { return exportedSchema(declared); }
    QString scriptPreamble() const override { return exportedPreamble(); }
    QString scriptGroup(const QList<Step> &steps, const QStringList &texts, bool transactional) const override {
        return exportedGroup(steps, texts, transactional);
    }
    QString guardedSql(const Step &step) const override { return exportedStep(step); }
    QString scriptBody(const Plan &plan, const QStringList &comments) const override {
        return exportedBody(plan, comments);
    }

    QList<Statement> splitScript(const QString &script) const override { return splitStatements(script); }

private:
    Syntax m_syntax;
};

} // namespace

const Dialect &dialect() {
    static const SqliteDialect instance;
    return instance;
}

} // namespace mortise::sqlite
