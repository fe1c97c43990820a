#include "core/base/error.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/roles.h"
#include "core/postgres/objects/kinds/sequence_shape.h"
#include "core/postgres/objects/kinds/serial_sequences.h"
#include "core/postgres/steps/phases.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

SequenceShape sequenceShapeOf(const SchemaObject &sequence) {
    return SequenceShape(spelledStatementsOf(sequence));
}

QString alterSequence(const QualifiedName &name, const QString &action) {
    return u"ALTER SEQUENCE %1 %2"_s.arg(quoted(name), action);
}

/// A condition on a sequence's row: it has not given a number yet.
QString isUntouchedSequence(const SequenceShape &shape) {
    return u"NOT is_called AND last_value = %1"_s.arg(shape.start);
}

class SequenceRules final : public KindRules {
public:
    SequenceRules() : KindRules(ObjectKind::Sequence, u"SEQUENCE"_s, u"pg_class"_s) {}

    /// It leaves out those of identity columns, and those that make their column a serial one.
    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT c.oid AS id, relnamespace AS namespace, relname AS name,
       format('CREATE %s SEQUENCE s AS %s INCREMENT %s MINVALUE %s MAXVALUE %s START %s CACHE %s %s %s',
              CASE relpersistence WHEN 'u' THEN 'UNLOGGED' END, seqtypid::regtype, seqincrement, seqmin, seqmax, seqstart,
              seqcache, CASE WHEN seqcycle THEN 'CYCLE' END, 'OWNED BY ' || attrelid::regclass || '.' || quote_ident(attname)) AS definition
FROM pg_sequence JOIN pg_class c ON c.oid = seqrelid
LEFT JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = c.oid AND refclassid = classid AND deptype IN ('a', 'i')
LEFT JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid
LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum AND attgenerated = ''
WHERE (deptype = 'i' OR attnotnull AND atttypid IN (20, 21, 23)
       AND pg_get_expr(adbin, 0) = 'nextval(' || quote_literal(c.oid::regclass::text) || '::regclass)') IS NOT TRUE)sql"_s;
    }

    QString idOf(const ObjectKey &key) const override {
        return u"(SELECT seqrelid FROM pg_sequence WHERE seqrelid = %1)"_s.arg(regclassOf(key.name));
    }

    /// A sequence falls with the column that owns it, but does not need it.
    void finishReading(Schema &live) const override {
        for (SchemaObject &object : live.objects) {
            if (object.key.kind != kind)
                continue;
            sequenceShapeOf(object).declare(object);
            for (const ObjectKey &column : std::exchange(object.dependsOn, {}))
                live.dependencies << Dependency{object.key, column};
        }
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (!statement.is(u"CreateSeqStmt") && !statement.is(u"AlterSeqStmt"))
            return {};
        if (statement[u"sequence"][u"relpersistence"].toString() == u"t")
            throw Error(Tr::tr("A temporary sequence is no part of a schema. Remove TEMPORARY."));
        if (SequenceShape({statement.sql}).increment == 0)
            throw Error(Tr::tr("A sequence cannot count by 0. Give it another INCREMENT."));
        return {{.key = {kind, relationNameOf(statement[u"sequence"])},
                 .amendments = statement.is(u"AlterSeqStmt") ? QStringList{statement.sql} : QStringList()}};
    }

    void resolve(Schema &declared, const Schema & /*live*/) const override {
        for (SchemaObject &object : declared.objects) {
            if (object.key.kind == kind)
                sequenceShapeOf(object).declare(object);
        }
        foldIntoSerialColumns(declared);
        noteSharedSequences(declared);
    }

    void completeChanges(Plan &plan) const override {
        keepSequencesOfSerialColumns(plan);
        for (ObjectChange &change : plan.diff.objectChanges) {
            if (change.from.key.kind == kind && change.action == ObjectChange::Action::Drop)
                change.destroysData = true;
        }
    }

    void create(StepWriter &writer, const SchemaObject &to) const override {
        KindRules::create(writer, {.key = to.key, .definition = to.definition});
    }

    bool mustRemake(const Plan & /*plan*/, const ObjectChange & /*change*/) const override { return false; }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        const SequenceShape from = sequenceShapeOf(change.from);
        const SequenceShape to = sequenceShapeOf(change.to);
        const QualifiedName &name = change.to.key.name;
        const auto add = [&](const QString &sql) {
            writer.add({.sql = sql,
                        .summary = Tr::tr("Change sequence %1").arg(name.toString()),
                        .transaction = Transaction::Own});
        };
        const QString options = alterSequence(name, to.optionsSql());
        if (!to.allows(from.start))
            add(doBlock(u"IF (SELECT %1 FROM %2) THEN\n    %3 RESTART;\nELSE\n    %3;\nEND IF;"_s.arg(
                isUntouchedSequence(from), quoted(name), options)));
        else if (from.optionsSql() != to.optionsSql())
            add(options);
        if (from.isUnlogged != to.isUnlogged)
            add(alterSequence(name, to.isUnlogged ? u"SET UNLOGGED"_s : u"SET LOGGED"_s));
        if (!from.column.isEmpty() && change.from.amendments != change.to.amendments)
            add(alterSequence(name, u"OWNED BY NONE"_s));
    }

    void drop(StepWriter &writer, const SchemaObject &from) const override {
        writer.add({.sql = dropSql(from.key),
                    .summary = describe(ObjectChange{ObjectChange::Action::Drop, from}),
                    .hazards = {Hazard::BreaksClients, Hazard::DestroysData}});
    }

    QList<Blocker> findBlockers(Connection &connection, const Plan & /*plan*/,
                                const ObjectChange &change) const override {
        if (change.action != ObjectChange::Action::Replace)
            return {};
        const SequenceShape to = sequenceShapeOf(change.to);
        const QString position =
            connection
                .query(u"SELECT max(last_value) FROM %1 WHERE last_value NOT BETWEEN %2 AND %3 AND NOT (%4)"_s.arg(
                    quoted(change.to.key.name), QString::number(to.least), QString::number(to.greatest),
                    isUntouchedSequence(sequenceShapeOf(change.from))))
                .scalar();
        if (position.isEmpty())
            return {};
        return {blockerOn(change,
                          Tr::tr("cannot change sequence %1: it stands at %2, outside its new limits. Widen them, or "
                                 "move it with setval first.")
                              .arg(change.to.key.toString(), position))};
    }
};

} // namespace

void tieSequences(StepWriter &writer) {
    for (const ObjectChange &change : std::as_const(writer.plan().diff.objectChanges)) {
        const SchemaObject &to = change.to;
        if (to.key.kind != ObjectKind::Sequence || to.amendments.isEmpty() || to.amendments == change.from.amendments)
            continue;
        const SequenceShape shape = sequenceShapeOf(to);
        const QualifiedName table{to.key.name.schema, shape.table};
        const Roles roles(writer.schema());
        writer.serve(change);
        // The server asks for one owner of both.
        if (const QString owner = roles.ownerOf({ObjectKind::Table, table}); owner != roles.ownerOf(to.key))
            writer.add({.sql = alterSequence(to.key.name, u"OWNER TO "_s + roleSql(owner)),
                        .summary = Tr::tr("Give sequence %1 the owner of its table").arg(to.key.toString())});
        writer.add(
            {.sql = to.amendments.first(),
             .summary =
                 Tr::tr("Tie sequence %1 to column %2.%3").arg(to.key.toString(), table.toString(), shape.column)});
    }
}

const KindRules &sequenceRules() {
    static const SequenceRules rules;
    return rules;
}

} // namespace mortise::postgres
