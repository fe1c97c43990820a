#include "core/postgres/trial/removals.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/trial/step_statements.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace mortise::postgres {
namespace {

/// Where the catalog has an object that a statement names.
struct CatalogPlace {
    QString table;
    QString name;  ///< this and the next are its columns
    QString scope; ///< its namespace, or else the relation that has it
};

std::optional<CatalogPlace> catalogPlaceOf(const QString &objectType) {
    static const CatalogPlace relation{u"pg_class"_s, u"relname"_s, u"relnamespace"_s};
    static const CatalogPlace routine{u"pg_proc"_s, u"proname"_s, u"pronamespace"_s};
    static const CatalogPlace type{u"pg_type"_s, u"typname"_s, u"typnamespace"_s};
    static const QHash<QString, CatalogPlace> places{
        {u"OBJECT_TABLE"_s, relation},
        {u"OBJECT_VIEW"_s, relation},
        {u"OBJECT_MATVIEW"_s, relation},
        {u"OBJECT_SEQUENCE"_s, relation},
        {u"OBJECT_FOREIGN_TABLE"_s, relation},
        {u"OBJECT_FUNCTION"_s, routine},
        {u"OBJECT_PROCEDURE"_s, routine},
        {u"OBJECT_AGGREGATE"_s, routine},
        {u"OBJECT_TYPE"_s, type},
        {u"OBJECT_DOMAIN"_s, type},
        {u"OBJECT_COLLATION"_s, {u"pg_collation"_s, u"collname"_s, u"collnamespace"_s}},
        {u"OBJECT_STATISTIC_EXT"_s, {u"pg_statistic_ext"_s, u"stxname"_s, u"stxnamespace"_s}},
        {u"OBJECT_TRIGGER"_s, {u"pg_trigger"_s, u"tgname"_s, u"tgrelid"_s}},
        {u"OBJECT_RULE"_s, {u"pg_rewrite"_s, u"rulename"_s, u"ev_class"_s}},
        {u"OBJECT_POLICY"_s, {u"pg_policy"_s, u"polname"_s, u"polrelid"_s}},
        {u"OBJECT_EXTENSION"_s, {u"pg_extension"_s, u"extname"_s, {}}},
        {u"OBJECT_SCHEMA"_s, {u"pg_namespace"_s, u"nspname"_s, {}}}};
    return places.contains(objectType) ? std::optional(places[objectType]) : std::nullopt;
}

class RemovalList {
public:
    RemovalList(const Schema &live, const QList<Step> &steps) : m_namespace(live.defaultNamespace) {
        static const QRegularExpression removesOrRenames(
            uR"(DROP |RENAME |SET SCHEMA | TYPE |\bREPLACE\s|ALTER (POLICY|DOMAIN|EXTENSION)|OWNED BY|DETACH|NO INHERIT|NOT OF|SET DEFAULT)"_s,
            QRegularExpression::CaseInsensitiveOption);
        for (; m_step < steps.size(); ++m_step) {
            if (!steps[m_step].sql.contains(removesOrRenames))
                continue;
            for (const StepStatement &statement : statementsOf({steps[m_step]})) {
                if (!canFollow(statement))
                    return;
                read(statement);
                readDrops(statement.tree);
                readReplacement(statement.tree);
            }
        }
    }

    Removals removals;

private:
    bool canFollow(const StepStatement &statement) const {
        const ParseTree &tree = statement.tree;
        if (tree.kind == u"DropStmt")
            return catalogPlaceOf(tree.node[u"removeType"].toString()) ||
                   !droppedRelations(tree, m_namespace).isEmpty();
        return (!tree.kind.isEmpty() || statement.isConditional) && tree.kind != u"AlterPublicationStmt" &&
               tree.kind != u"AlterExtensionStmt";
    }

    /// A query for the objects of a name. A member's is the last of `parts`, after its relation's.
    QString queryFor(const QString &objectType, QStringList parts) const {
        const CatalogPlace place = catalogPlaceOf(objectType).value_or(CatalogPlace());
        const bool isMember = !place.scope.isEmpty() && !place.scope.endsWith(u"namespace");
        const QString member = isMember ? parts.takeLast() : QString();
        const QString schema = parts.value(parts.size() - 2);
        QualifiedName name{schema == m_namespace ? QString() : schema, parts.value(parts.size() - 1)};
        if (isMember || place.table == u"pg_class" || place.table == u"pg_type")
            name = original(name);
        QString scope = u"(SELECT oid FROM pg_namespace WHERE nspname = %1)"_s.arg(
            literal(name.schema.isEmpty() ? m_namespace : name.schema));
        if (isMember)
            scope =
                u"(SELECT oid FROM pg_class WHERE relname = %1 AND relnamespace = %2)"_s.arg(literal(name.name), scope);
        return u"SELECT %1, '%2'::regclass::oid, oid FROM %2 WHERE %3 = %4"_s.arg(
                   QString::number(m_step), place.table, place.name, literal(isMember ? member : name.name)) +
               (place.scope.isEmpty() ? QString() : u" AND %1 = %2"_s.arg(place.scope, scope));
    }

    void release(const QString &objectType, const QualifiedName &name, const QString &member = {}) {
        removals.released << queryFor(objectType,
                                      QStringList{name.schema.isEmpty() ? m_namespace : name.schema, name.name} +
                                          (member.isEmpty() ? QStringList() : QStringList{member}));
    }

    void readDrops(const ParseTree &tree) {
        const QString type = tree.node[u"removeType"].toString();
        // What has moved out of a namespace took its parts along.
        if (type.isEmpty() || !droppedRelations(tree, m_namespace).isEmpty() ||
            (type == u"OBJECT_SCHEMA" && m_hasMoves))
            return;
        for (const QJsonValue object : tree.node[u"objects"].toArray()) {
            QString query = queryFor(type, droppedNameParts(object));
            if (object[u"ObjectWithArgs"].isObject()) {
                removals.released << query; // in case a rename has changed its signature
                query += u" AND oidvectortypes(proargtypes) = "_s +
                         literal(routineKeyOf(ObjectKind::Function, object).signature);
            }
            removals.objects << query;
        }
    }

    void readReplacement(const ParseTree &tree) {
        const QJsonObject &node = tree.node;
        if (tree.kind == u"ViewStmt")
            release(u"OBJECT_VIEW"_s, relationNameOf(node[u"view"]));
        else if (tree.kind == u"CreateFunctionStmt" || tree.kind == u"DefineStmt")
            release(u"OBJECT_FUNCTION"_s, dottedNameOf(node[node.contains(u"funcname") ? u"funcname" : u"defnames"]));
        else if (tree.kind == u"CreateTrigStmt")
            release(u"OBJECT_TRIGGER"_s, relationNameOf(node[u"relation"]), node[u"trigname"].toString());
        else if (tree.kind == u"RuleStmt")
            release(u"OBJECT_RULE"_s, relationNameOf(node[u"relation"]), node[u"rulename"].toString());
        else if (tree.kind == u"AlterPolicyStmt")
            release(u"OBJECT_POLICY"_s, relationNameOf(node[u"table"]), node[u"policy_name"].toString());
        else if (tree.kind == u"AlterDomainStmt")
            release(u"OBJECT_DOMAIN"_s, dottedNameOf(node[u"typeName"]));
        else if (tree.kind == u"AlterSeqStmt")
            release(u"OBJECT_SEQUENCE"_s, relationNameOf(node[u"sequence"]));
        for (const QJsonValue &action : actionsOf(tree)) {
            if (action[u"subtype"] == u"AT_DetachPartition"_s)
                release(u"OBJECT_TABLE"_s, relationNameOf(action[u"def"][u"PartitionCmd"][u"name"]));
            else if (action[u"subtype"] == u"AT_DropInherit"_s || action[u"subtype"] == u"AT_DropOf"_s)
                release(u"OBJECT_TABLE"_s, relationNameOf(node[u"relation"]));
        }
    }

    void read(const StepStatement &statement) {
        const QJsonObject &node = statement.tree.node;
        QualifiedName target = relationOf(node[u"relation"], m_namespace);
        if (const QualifiedName type = dottedNameOf(node[u"object"]); !type.name.isEmpty())
            target = {type.schema == m_namespace ? QString() : type.schema, type.name};
        const QString renamed = node[u"renameType"].toString();
        const QString newName = node[u"newname"].toString();
        if (!renamed.isEmpty() && !node.contains(u"subname")) {
            m_relations.insert({target.schema, newName}, original(target));
        } else if (const QString schema = node[u"newschema"].toString(); !schema.isEmpty()) {
            m_hasMoves = true;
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
        removals.parts << u"(%1, %2)"_s.arg(QString::number(m_step),
                                            literalList({kind, live.schema.isEmpty() ? m_namespace : live.schema,
                                                         live.name, original(relation, name)}));
    }

    QString m_namespace;
    qsizetype m_step = 0;
    bool m_hasMoves = false;
    QHash<QualifiedName, QualifiedName> m_relations;
    QHash<std::pair<QualifiedName, QString>, QString>
        m_members; ///< columns and constraints, by their table's first name
};

} // namespace

Removals removalsOf(const Schema &live, const QList<Step> &steps) {
    return RemovalList(live, steps).removals;
}

} // namespace mortise::postgres
