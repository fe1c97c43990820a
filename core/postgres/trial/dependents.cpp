#include "core/postgres/trial/dependents.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/trial/step_statements.h"

#include <QRegularExpression>

namespace mortise::postgres {
namespace {

// `gone` follows what the server drops along with each object. A normal dependency from outside it stops the drop. A
// change of type is stopped only by the kinds of object that the server does not make again. Mortise's own
// triggers go in good time.
constexpr QStringView dependentsQuery = uR"sql(
WITH RECURSIVE asked (step, kind, id, name) AS (
    SELECT step, kind, c.oid, name FROM (VALUES %1) AS v (step, kind, namespace, relation, name)
    JOIN pg_namespace n ON nspname = namespace JOIN pg_class c ON relname = relation AND relnamespace = n.oid
    UNION SELECT step, kind, inhrelid, name FROM asked JOIN pg_inherits ON inhparent = id
    WHERE kind IN ('column', 'default', 'type') AND (kind <> 'column' OR NOT EXISTS (
        SELECT FROM pg_attribute WHERE attrelid = inhrelid AND attname = name AND (attislocal OR attinhcount > 1)))
), columns AS (
    SELECT step, kind, id, attnum FROM asked JOIN pg_attribute ON attrelid = id AND attname = name
), gone (step, class, id, part) AS (
    SELECT step, 'pg_class'::regclass::oid, id, 0 FROM asked WHERE kind = 'relation'
    UNION SELECT step, 'pg_class'::regclass, id, attnum FROM columns WHERE kind = 'column'
    UNION SELECT step, 'pg_constraint'::regclass, oid, 0 FROM asked JOIN pg_constraint ON conrelid = id AND conname = name
    WHERE kind = 'constraint'
    UNION SELECT step, 'pg_attrdef'::regclass, oid, 0 FROM columns JOIN pg_attrdef ON adrelid = id AND adnum = attnum
    WHERE kind = 'default'
    UNION SELECT step, classid, objid, 0 FROM columns
    JOIN pg_depend ON refclassid = 'pg_class'::regclass AND refobjid = id AND refobjsubid = attnum AND classid = refclassid
    JOIN pg_sequence ON seqrelid = objid WHERE kind = 'sequence'
    UNION SELECT step, classid, objid, objsubid FROM gone
    JOIN pg_depend ON refclassid = class AND refobjid = id AND part IN (0, refobjsubid) WHERE deptype <> 'n'
), users AS (
    SELECT step, classid, objid, objsubid FROM gone
    JOIN pg_depend ON refclassid = class AND refobjid = id AND part IN (0, refobjsubid) WHERE deptype = 'n'
    UNION SELECT step, classid, objid, objsubid FROM columns
    JOIN pg_depend ON refclassid = 'pg_class'::regclass AND refobjid = id AND refobjsubid = attnum
    WHERE kind = 'type' AND classid = ANY ('{pg_rewrite,pg_trigger,pg_policy,pg_proc,pg_publication_rel}'::regclass[])
), staying AS (
    SELECT step, coalesce((SELECT pg_describe_object('pg_class'::regclass, ev_class, 0) FROM pg_rewrite
                           WHERE classid = 'pg_rewrite'::regclass AND oid = objid AND rulename = '_RETURN'),
                          pg_describe_object(classid, objid, objsubid)) AS description
    FROM users WHERE NOT EXISTS (
        SELECT FROM gone WHERE gone.step <= users.step AND class = classid AND id = objid AND part IN (0, objsubid))
      AND NOT EXISTS (SELECT FROM columns WHERE kind = 'type' AND columns.step <= users.step
                      AND classid = 'pg_class'::regclass AND id = objid AND attnum = objsubid)
)
SELECT step, string_agg(DISTINCT description, ', ') FROM staying WHERE description !~ '[_~]mortise_'
GROUP BY step ORDER BY step)sql";

/// What the steps take away, under the names that it has before the first of them.
class RemovalList {
public:
    RemovalList(const Schema &live, const QList<Step> &steps) : m_namespace(live.defaultNamespace) {
        static const QRegularExpression removesOrRenames(u"DROP |RENAME |SET SCHEMA | TYPE "_s);
        for (; m_step < steps.size(); ++m_step) {
            if (!steps[m_step].sql.contains(removesOrRenames))
                continue;
            for (const StepStatement &statement : statementsOf({steps[m_step]})) {
                // What an unread statement takes away may be just what stands in the way of a later one.
                if ((statement.tree.kind.isEmpty() && !statement.isConditional) || removesOtherObjects(statement))
                    return;
                read(statement);
            }
        }
    }

    QStringList rows;

private:
    bool removesOtherObjects(const StepStatement &statement) const {
        const QString type = statement.tree.node[u"removeType"].toString();
        return statement.tree.kind == u"AlterPublicationStmt" ||
               (statement.tree.kind == u"DropStmt" && droppedRelations(statement.tree, m_namespace).isEmpty() &&
                type != u"OBJECT_TYPE" && !statement.sql.contains(u"mortise_"));
    }

    void read(const StepStatement &statement) {
        const QJsonObject &node = statement.tree.node;
        const QualifiedName target = relationOf(node[u"relation"], m_namespace);
        const QString renamed = node[u"renameType"].toString();
        const QString newName = node[u"newname"].toString();
        if (renamed == u"OBJECT_TABLE" || renamed == u"OBJECT_INDEX") {
            m_relations.insert({target.schema, newName}, original(target));
        } else if (const QString schema = node[u"newschema"].toString(); !schema.isEmpty()) {
            m_relations.insert({schema == m_namespace ? QString() : schema, target.name}, original(target));
        } else if (!renamed.isEmpty()) {
            m_members.insert({original(target), newName}, original(target, node[u"subname"].toString()));
        }
        for (const QualifiedName &dropped : droppedRelations(statement.tree, m_namespace))
            add(u"relation"_s, dropped, {});
        for (const QJsonValue &action : actionsOf(statement.tree))
            readAction(action[u"subtype"].toString(), target, action[u"name"].toString(), statement.dropsSequence);
    }

    void readAction(const QString &action, const QualifiedName &table, const QString &name, bool dropsSequence) {
        static const QHash<QString, QString> kinds{
            {u"AT_DropColumn"_s, u"column"_s},     {u"AT_DropConstraint"_s, u"constraint"_s},
            {u"AT_ColumnDefault"_s, u"default"_s}, {u"AT_DropExpression"_s, u"default"_s},
            {u"AT_DropIdentity"_s, u"sequence"_s}, {u"AT_AlterColumnType"_s, u"type"_s}};
        if (kinds.contains(action))
            add(kinds[action], table, name);
        if (dropsSequence && action == u"AT_ColumnDefault")
            add(u"sequence"_s, table, name);
    }

    QualifiedName original(const QualifiedName &relation) const { return m_relations.value(relation, relation); }
    QString original(const QualifiedName &table, const QString &member) const {
        return m_members.value({original(table), member}, member);
    }

    void add(const QString &kind, const QualifiedName &relation, const QString &name) {
        const QualifiedName live = original(relation);
        rows << u"(%1, %2)"_s.arg(QString::number(m_step),
                                  literalList({kind, live.schema.isEmpty() ? m_namespace : live.schema, live.name,
                                               original(relation, name)}));
    }

    QString m_namespace;
    qsizetype m_step = 0;
    QHash<QualifiedName, QualifiedName> m_relations;
    QHash<std::pair<QualifiedName, QString>, QString>
        m_members; ///< columns and constraints, by their table's first name
};

} // namespace

QList<Objection> findDependents(Connection &connection, const Schema &live, const QList<Step> &steps) {
    const QStringList removals = RemovalList(live, steps).rows;
    if (removals.isEmpty())
        return {};
    const TransactionGuard transaction(connection, Connection::Access::Read);
    QList<Objection> objections;
    for (const Row &row : connection.query(dependentsQuery.arg(removals.join(u", "_s))).rows)
        objections << Objection{row[0].value_or(QString()).toLongLong(), row[1].value_or(QString())};
    return objections;
}

} // namespace mortise::postgres
