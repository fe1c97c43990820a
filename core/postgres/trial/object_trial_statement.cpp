#include "core/postgres/trial/object_trial_statement.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/internal_names.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/trial/twins.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace mortise::postgres {
namespace {

/// The relation that a statement makes, or gives a trigger, a rule or a policy.
QJsonValue hostIn(const ParseTree &tree) {
    static const QHash<QString, QString> fields{{u"ViewStmt"_s, u"view"_s},
                                                {u"CreateTrigStmt"_s, u"relation"_s},
                                                {u"RuleStmt"_s, u"relation"_s},
                                                {u"CreatePolicyStmt"_s, u"table"_s},
                                                {u"AlterPolicyStmt"_s, u"table"_s}};
    if (tree.kind == u"CreateTableAsStmt")
        return tree.node[u"into"][u"rel"];
    return fields.contains(tree.kind) ? tree.node[fields[tree.kind]] : QJsonValue();
}

/// The name of what a statement makes without a lock on any table.
QualifiedName nameMadeBy(const ParseTree &tree) {
    const QJsonObject &node = tree.node;
    if (tree.kind == u"CreateFunctionStmt" || tree.kind == u"AlterFunctionStmt")
        return dottedNameOf(node.contains(u"func") ? node[u"func"][u"objname"] : node[u"funcname"]);
    if (tree.kind == u"DefineStmt")
        return dottedNameOf(node[u"defnames"]);
    if (tree.kind == u"CreateDomainStmt")
        return dottedNameOf(node[u"domainname"]);
    if (tree.kind == u"CreateRangeStmt")
        return dottedNameOf(node[u"typeName"]);
    if (tree.kind == u"CompositeTypeStmt")
        return relationNameOf(node[u"typevar"]);
    if (tree.kind == u"CreateSeqStmt")
        return relationNameOf(node[u"sequence"]);
    return {{}, tree.kind == u"CreateExtensionStmt" ? node[u"extname"].toString() : QString()};
}

/// Whether it changes which names or fields there are.
bool changesNames(const ParseTree &tree) {
    const QString renamed = tree.node[u"renameType"].toString();
    const bool renamesPart = renamed == u"OBJECT_DOMCONSTRAINT" || renamed == u"OBJECT_TRIGGER" ||
                             renamed == u"OBJECT_POLICY" || renamed == u"OBJECT_RULE";
    return (tree.kind == u"RenameStmt" && !renamesPart && renamed != u"OBJECT_SEQUENCE") ||
           tree.kind == u"AlterObjectSchemaStmt" || tree.kind == u"AlterExtensionStmt";
}

} // namespace

ObjectTrialStatement::ObjectTrialStatement(StepStatement original, QString defaultNamespace)
    : m_statement(std::move(original)), m_namespace(std::move(defaultNamespace)) {
    const ParseTree &tree = m_statement.tree;
    if (const QJsonValue host = hostIn(tree); host.isObject()) {
        way = Way::OnTwins;
        object.name = relationOf(host, m_namespace);
        for (const QStringView field :
             {QStringView(u"trigname"), QStringView(u"rulename"), QStringView(u"policy_name")})
            object.member += std::as_const(tree.node)[field].toString();
    } else if (object.name = nameMadeBy(tree); !object.name.name.isEmpty()) {
        way = Way::AsItIs;
    } else if (tree.kind == u"DropStmt") {
        readDrop();
    } else if (tree.node[u"renameType"].toString() == u"OBJECT_SEQUENCE") {
        way = Way::Unknown;
        object.name.name = tree.node[u"newname"].toString();
    } else if (changesNames(tree) || actionsOf(tree).value(0)[u"subtype"] == u"AT_DropOf"_s) {
        way = Way::EndsTrial;
    }
    if (object.name.schema == m_namespace)
        object.name.schema.clear();
    if (isInternalName(object.name.name) || isMortises(object.member))
        way = Way::PassedOver;
}

void ObjectTrialStatement::readDrop() {
    static const QHash<QString, QString> relations{{u"OBJECT_VIEW"_s, u"VIEW"_s}, {u"OBJECT_MATVIEW"_s, u"TABLE"_s}};
    static const QStringList members{u"OBJECT_TRIGGER"_s, u"OBJECT_RULE"_s, u"OBJECT_POLICY"_s};
    const QJsonObject &node = m_statement.tree.node;
    const QString type = node[u"removeType"].toString();
    const QJsonValue dropped = node[u"objects"][0];
    QStringList parts = droppedNameParts(dropped);
    if (members.contains(type))
        object.member = parts.takeLast();
    const QString schema = parts.value(parts.size() - 2);
    object.name = {schema == m_namespace ? QString() : schema, parts.value(parts.size() - 1)};
    way = Way::OnTwins;
    if (node[u"objects"].toArray().size() != 1) {
        way = Way::EndsTrial;
    } else if (relations.contains(type)) {
        m_substitute = u"DROP %1 IF EXISTS %2"_s.arg(relations[type], twinSql(object.name));
    } else if (members.contains(type)) {
        m_substitute =
            u"DROP %1 IF EXISTS %2 ON %3"_s.arg(type.section(u'_', 1), quoted(object.member), twinSql(object.name));
    } else if (dropped[u"ObjectWithArgs"].isObject()) {
        // A drop would lock the real things that still use it.
        way = Way::AsItIs;
        m_substitute =
            u"ALTER ROUTINE %1 RENAME TO %2"_s.arg(sqlNameOf(routineKeyOf(ObjectKind::Function, dropped)),
                                                   quoted(internalName(u"trial"_s, QString::number(m_statement.step))));
    } else {
        way = Way::Unknown;
    }
}

QString ObjectTrialStatement::sql(const QSet<QualifiedName> &twinned) const {
    if (!m_substitute.isEmpty())
        return m_substitute;
    return way == Way::OnTwins ? sqlOnTwins(twinned) : m_statement.sql;
}

QString ObjectTrialStatement::sqlOnTwins(const QSet<QualifiedName> &twinned) const {
    const ParseTree &tree = m_statement.tree;
    QStringList queries;
    forEachNode(tree.node, [&](const QJsonObject &node) { queries << node[u"ctename"].toString(); });
    const QJsonObject host = hostIn(tree).toObject();
    QMap<int, QString> twins{{tree.offsetOf(host), twinSql(object.name)}};
    forEachNode(tree.node, [&](const QJsonObject &node) {
        const QualifiedName name = relationOf(node, m_namespace);
        const bool isQuery = !node.contains(u"schemaname") && queries.contains(name.name);
        if (!node.contains(u"relname") || node == host || isQuery || !twinned.contains(name))
            return;
        // Its columns go on being found under the table's own name.
        const bool needsAlias = !name.schema.isEmpty() && !node.contains(u"alias");
        twins.insert(tree.offsetOf(node), twinSql(name) + (needsAlias ? u" AS "_s + quoted(name.name) : QString()));
    });
    QString sql = withNamesReplaced(m_statement.sql, twins);
    if (sql.isEmpty())
        return sql;
    static const QRegularExpression materialized(uR"(^CREATE\s+MATERIALIZED\s+VIEW)"_s,
                                                 QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression alteredPolicy(uR"(^ALTER\s+POLICY)"_s, QRegularExpression::CaseInsensitiveOption);
    // No materialized view may read a temporary table, and a twin has no policy to alter.
    if (tree.kind == u"CreateTableAsStmt")
        return withNoData(sql.replace(materialized, u"CREATE TABLE"_s));
    return sql.replace(alteredPolicy, u"CREATE POLICY"_s);
}

} // namespace mortise::postgres
