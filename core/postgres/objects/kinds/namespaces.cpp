#include "core/base/error.h"
#include "core/postgres/objects/kinds/kinds.h"

#include <QJsonArray>

namespace mortise::postgres {
namespace {

class NamespaceRules final : public KindRules {
public:
    NamespaceRules() : KindRules(ObjectKind::Namespace, u"SCHEMA"_s, u"pg_namespace"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return u"SELECT oid AS id, nspname AS name, '' AS value FROM pg_namespace WHERE nspname !~ '^pg_' AND "
               "nspname NOT IN ('information_schema', 'public') AND nspname IS DISTINCT FROM current_schema()"_s;
    }

    QString idOf(const ObjectKey &key) const override {
        return u"to_regnamespace(%1)::oid"_s.arg(literal(quoted(key.name.name)));
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (!statement.is(u"CreateSchemaStmt"))
            return {};
        const QString name = statement[u"schemaname"].toString(statement[u"authrole"][u"rolename"].toString());
        if (name.isEmpty() || !statement[u"schemaElts"].toArray().isEmpty())
            throw Error(Tr::tr("CREATE SCHEMA must name its namespace and hold nothing else. Declare what is in it by "
                               "statements of their own."));
        return {{.key = {kind, {{}, name}}, .value = QString()}};
    }

    QString definitionOf(const SchemaObject &object) const override {
        return u"CREATE SCHEMA IF NOT EXISTS "_s + quoted(object.key.name.name);
    }
};

} // namespace

const KindRules &namespaceRules() {
    static const NamespaceRules rules;
    return rules;
}

} // namespace mortise::postgres
