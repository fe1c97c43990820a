#pragma once

#include "core/plan/connection.h"
#include "core/postgres/objects/object_statement.h"
#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

class KnownNames;

/// All that PostgreSQL's part knows about one kind of object. Each is a row of the table in kind_table.cpp.
class KindRules {
public:
    /// `keyword` is the kind's name in DROP and COMMENT ON. `catalog` is the system table that pg_depend knows it by,
    /// and is empty for what has no row of its own.
    KindRules(ObjectKind objectKind, QString sqlKeyword, QString systemTable)
        : kind(objectKind), keyword(std::move(sqlKeyword)), catalog(std::move(systemTable)) {}
    virtual ~KindRules() = default;
    Q_DISABLE_COPY_MOVE(KindRules)

    /// Lists the live objects, with no ORDER BY. Its columns are found by name, and may be left out:
    /// - `id`: the object's row in `catalog`. What an extension owns is then passed over.
    /// - `namespace` (an id), `name`, `signature`: of an object that has a name of its own.
    /// - `of_class`, `of_id`, `of_part`: or else what it belongs to, as pg_depend would say it. The key gets its name
    ///   and its subject from that, and the row is passed over if that is no part of the schema.
    /// - `member`, `role`, `definition`, `amendments` (an array of text), `value`: as in SchemaObject.
    /// - `columns`: of a view, as a JSON list of names and types in turn.
    virtual QString catalogQuery(int serverVersion) const = 0;
    /// SQL for the object's `id`, and for NULL while it does not exist. Empty for a kind that has no `catalog`.
    virtual QString idOf(const ObjectKey & /*key*/) const { return {}; }
    /// Has the last word on what the catalog gave, once all kinds are in `live.objects`.
    virtual void finishReading(Schema & /*live*/) const {}

    /// The objects of this kind that a statement declares; every kind is asked. Only `key` must be set: `definition`
    /// is the statement unless it or `value` is given, and `dependsOn` gains all that the statement names. One that has
    /// only `amendments` is joined to the object of the same key. Throws Error for a statement that cannot be taken.
    virtual QList<SchemaObject> read(const ObjectStatement &statement) const = 0;
    /// Whether several statements may declare one object. They are then its definition and amendments, in file order.
    virtual bool accumulates() const { return false; }
    /// Finishes the declared objects of this kind, those of annotations included. Their keys have lost the default
    /// namespace, and their subjects have their true kind. `dependsOn` is looked up afterwards. `live` may be empty.
    virtual void resolve(Schema & /*declared*/, const Schema & /*live*/) const {}
    /// The statement for an object that has only a `value`, live or declared.
    virtual QString definitionOf(const SchemaObject & /*object*/) const { return {}; }

    /// Statements that make a copy in pg_temp, under twinKey(). catalogQuery() then gives the server's spelling of it.
    /// With none, or with a `value`, objects are compared by meaning() as it stands.
    virtual QStringList twinStatements(const SchemaObject & /*object*/) const { return {}; }
    virtual ObjectKey twinKey(const ObjectKey &key) const;
    /// What can be told of two spellings with no server. The first spares a twin, and any thread may call it.
    virtual bool surelyEqual(const SchemaObject & /*live*/, const SchemaObject & /*declared*/,
                             const KnownNames & /*names*/) const {
        return false;
    }
    virtual bool surelyDiffers(const SchemaObject & /*live*/, const SchemaObject & /*declared*/) const { return false; }
    /// Adds to, takes from or marks the plan's object changes, once the diff is made.
    virtual void completeChanges(Plan & /*plan*/) const {}
    /// The roles that must exist for it.
    virtual QStringList rolesOf(const SchemaObject & /*object*/) const { return {}; }
    /// What the server or its rows hold against a change. It only reads, and is part of preflight.
    virtual QList<Blocker> findBlockers(Connection & /*connection*/, const Plan & /*plan*/,
                                        const ObjectChange & /*change*/) const {
        return {};
    }

    // These add the steps of the change being served. `to.canonical` is the server's spelling, where it gave one.
    /// By default: its statements, each a step, with doneWhen from idOf().
    virtual void create(StepWriter &writer, const SchemaObject &to) const;
    /// If so, it is dropped and created in one transaction, with all that depends on it, and alter() is not called.
    virtual bool mustRemake(const Plan & /*plan*/, const ObjectChange & /*change*/) const { return true; }
    virtual void alter(StepWriter & /*writer*/, const ObjectChange & /*change*/) const {}
    /// By default: dropSql(). It is not called for what falls with its subject.
    virtual void drop(StepWriter &writer, const SchemaObject &from) const;
    virtual QString dropSql(const ObjectKey &key) const;
    /// A condition for the doneWhen of a drop.
    QString isAbsent(const ObjectKey &key) const;
    /// What the default create() and drop() lock on the relation that has the object.
    virtual LockMode lockToCreate() const { return LockMode::None; }
    virtual LockMode lockToDrop() const { return LockMode::None; }
    /// Whether it holds no state beside its definition, owner, grants and comment, so that it can be dropped and made
    /// again when it is in the way. Otherwise it blocks what it is in the way of.
    virtual bool canStepAside() const { return false; }

    const ObjectKind kind;
    const QString keyword;
    const QString catalog;
};

const QList<const KindRules *> &kindTable();
/// Null for a table, a column and an enum.
const KindRules *rulesFor(ObjectKind kind);

/// The key as DROP, COMMENT ON and GRANT spell it after the keyword: `"f"(integer)` or `"stamp" ON "invoices"`.
QString sqlNameOf(const ObjectKey &key);
Blocker blockerOn(const ObjectChange &change, const QString &message);
/// A step that locks the relation which has the object, or the object itself if it is a relation.
Step stepOn(const StepWriter &writer, const ObjectKey &key, LockMode mode, const QString &sql, const QString &summary);
Reach reachOf(const ObjectKey &key);
/// `key`, or that of the trigger's copy on a partition.
ObjectKey keyAmendedBy(const QString &amendment, ObjectKey key, const QString &defaultNamespace);
void addAmendments(StepWriter &writer, const SchemaObject &to, LockMode mode, const QString &summary = {});
/// The steps of a kind that has CREATE OR REPLACE, which leaves the declared object whatever was there.
void addReplacing(StepWriter &writer, const ObjectChange &change, LockMode mode);
/// With the keyword, also of a table, a column and an enum: `TRIGGER "stamp" ON "invoices"`.
QString sqlObjectOf(const ObjectKey &key);

} // namespace mortise::postgres
