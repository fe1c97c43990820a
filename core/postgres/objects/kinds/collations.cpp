#include "core/postgres/objects/kinds/kinds.h"

namespace mortise::postgres {
namespace {

class CollationRules final : public KindRules {
public:
    CollationRules() : KindRules(ObjectKind::Collation, u"COLLATION"_s, u"pg_collation"_s) {}

    QString catalogQuery(int serverVersion) const override {
        const QString locale = serverVersion >= 170000   ? u"colllocale"_s
                               : serverVersion >= 150000 ? u"colliculocale"_s
                                                         : u"NULL"_s;
        return uR"sql(
SELECT oid AS id, collnamespace AS namespace, collname AS name,
       'CREATE COLLATION ' || %1 || ' (' || concat_ws(', ',
           'provider = ' || CASE collprovider WHEN 'i' THEN 'icu' WHEN 'b' THEN 'builtin' ELSE 'libc' END,
           coalesce('locale = ' || quote_literal(coalesce(%2, CASE WHEN collcollate = collctype THEN collcollate::text END)),
                    'lc_collate = ' || quote_literal(collcollate) || ', lc_ctype = ' || quote_literal(collctype)),
           CASE WHEN NOT collisdeterministic THEN 'deterministic = false' END,
           'rules = ' || quote_literal(%3::text)) || ')' AS definition
FROM pg_collation WHERE oid >= 16384)sql"_s.arg(nameInCatalog(u"collnamespace"_s, u"collname"_s), locale,
                                                serverVersion >= 160000 ? u"collicurules"_s : u"NULL"_s);
    }

    QString idOf(const ObjectKey &key) const override {
        return u"to_regcollation(%1)::oid"_s.arg(boundNameText(key.name));
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (!statement.is(u"DefineStmt") || statement[u"kind"].toString() != u"OBJECT_COLLATION")
            return {};
        return {{.key = {kind, dottedNameOf(statement[u"defnames"])}}};
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        return retargeted(object, twinKey(object.key).name);
    }

    bool canStepAside() const override { return true; }
};

} // namespace

const KindRules &collationRules() {
    static const CollationRules rules;
    return rules;
}

} // namespace mortise::postgres
