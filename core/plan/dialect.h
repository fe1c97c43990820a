#pragma once

#include "core/model/sql_syntax.h"
#include "core/plan/plan.h"

namespace mortise {

/// One statement of a script.
struct Statement {
    enum class Kind {
        Ordinary,
        NonTransactional, ///< fails, or does nothing, inside a transaction
        Begin,
        Commit,
        Rollback,
    };
    QString sql;   ///< with no leading comment and no final semicolon
    int begin = 0; ///< UTF-16 offsets in the script
    int end = 0;
    Kind kind = Kind::Ordinary;
    bool destroysData = false; ///< drops a table, column or namespace, truncates, or deletes
    bool setsSession = false;  ///< its whole effect is a setting that ends with the connection
};

/// What an engine's SQL looks like. It holds no state and needs no database.
class Dialect {
public:
    virtual ~Dialect() = default;

    /// "postgres" or "sqlite".
    virtual QString name() const = 0;
    virtual const SqlSyntax &syntax() const = 0;

    /// Spells out a declared schema for this engine. `live` is empty when there is no database.
    virtual Schema resolve(Schema declared, const Schema &live) const = 0;
    /// Adds to the plan's object changes those that its other changes bring about, such as a view that gains a column.
    virtual void completeObjectChanges(Plan & /*plan*/) const {}
    /// Adds the steps for the plan's changes, and the blockers and warnings that only this engine has.
    /// A column gets a backfill when it has `backfill` and is added or becomes required on a populated table.
    virtual void addSteps(Plan &plan) const = 0;
    /// The live schema as it will be after the plan, from which the way back can be planned.
    virtual Schema schemaAfter(const Plan &plan) const = 0;
    /// The value that a column has after its type changes, as SQL over the declared column names.
    virtual QString convertedValue(const AlterColumn &change) const = 0;
    /// `value` as a column of this type would hold it.
    virtual QString storedValue(const QString &value, const SqlType &type) const = 0;

    /// Steps that remove a backfill's trigger and record, and on abort the column too if the backfill added it.
    virtual QList<Step> closeBackfill(const Schema &live, const OpenBackfill &backfill, bool abort) const = 0;

    /// `mortise sql`: a script for a resolved schema that is safe to run again.
    virtual QString guardedScript(const Schema &declared) const = 0;
    /// Settings that a script starts with, each statement ending in a semicolon.
    virtual QString scriptPreamble() const = 0;
    /// The text of one group in a script: `texts` holds each step's comments and SQL, and this adds the
    /// transaction's bounds and timeouts.
    virtual QString scriptGroup(const QList<Step> &steps, const QStringList &texts, bool transactional) const = 0;
    /// The step's SQL with its semicolon, made to heed `doneWhen`.
    virtual QString guardedSql(const Step &step) const = 0;
    /// What follows the header of a plan's exported script. `comments` holds those that stand above each step.
    virtual QString scriptBody(const Plan &plan, const QStringList &comments) const;
    /// Throws Error, naming the line, when the script cannot be split.
    virtual QList<Statement> splitScript(const QString &script) const = 0;
};

} // namespace mortise
