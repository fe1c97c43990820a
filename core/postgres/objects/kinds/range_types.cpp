#include "core/postgres/objects/kinds/clauses.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/type_users.h"

namespace mortise::postgres {
namespace {

QualifiedName statedMultirangeOf(const ObjectStatement &statement) {
    const QJsonValue name = optionNamed(statement[u"params"], u"multirange_type_name").value(u"arg");
    return name[u"TypeName"].isObject() ? dottedNameOf(name[u"TypeName"][u"names"])
                                        : QualifiedName{{}, name[u"String"][u"sval"].toString()};
}

class RangeTypeRules final : public KindRules {
public:
    RangeTypeRules() : KindRules(ObjectKind::RangeType, u"TYPE"_s, u"pg_type"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT t.oid AS id, t.typnamespace AS namespace, t.typname AS name,
       concat('CREATE TYPE ', %1, ' AS RANGE (subtype = ', format_type(rngsubtype, NULL),
              ', subtype_opclass = ' || (SELECT CASE WHEN pg_opclass_is_visible(c.oid) THEN quote_ident(opcname) ELSE %2 END
                                         FROM pg_opclass c WHERE c.oid = rngsubopc AND NOT opcdefault),
              ', collation = ' || nullif(rngcollation, (SELECT typcollation FROM pg_type WHERE oid = rngsubtype))::regcollation,
              ', canonical = ' || nullif(rngcanonical, 0)::regproc,
              ', subtype_diff = ' || regexp_replace(nullif(rngsubdiff, 0)::regprocedure::text, '\([^()]*\)$', ''),
              (SELECT ', multirange_type_name = ' || %3 FROM pg_type m
               WHERE m.oid = rngmultitypid AND (m.typnamespace, m.typname::text) <> (t.typnamespace,
                   CASE WHEN t.typname ~ 'range' THEN regexp_replace(t.typname, 'range', 'multirange') ELSE t.typname || '_multirange' END)),
              ')') AS definition
FROM pg_range JOIN pg_type t ON t.oid = rngtypid WHERE t.oid >= 16384)sql"_s.arg(
            nameInCatalog(u"t.typnamespace"_s, u"t.typname"_s), nameInCatalog(u"opcnamespace"_s, u"opcname"_s),
            nameInCatalog(u"m.typnamespace"_s, u"m.typname"_s));
    }

    QString idOf(const ObjectKey &key) const override { return typeIdOf(key.name, 'r'); }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (!statement.is(u"CreateRangeStmt"))
            return {};
        return {{.key = {kind, dottedNameOf(statement[u"typeName"])}}};
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        const ObjectStatement statement(object.definition);
        QString sql = statement.sql;
        if (const QJsonObject option = optionNamed(statement[u"params"], u"multirange_type_name"); !option.isEmpty()) {
            const int offset = statement.tree.offsetOf(option);
            const QString name = statedMultirangeOf(statement).name;
            sql.replace(offset, clauseFrom(sql, offset, sql.size()).size(),
                        u"multirange_type_name = pg_temp."_s + quoted(name));
        }
        return {withTarget(sql, object.key.name, twinKey(object.key).name)};
    }

    bool canStepAside() const override { return true; }
};

} // namespace

QualifiedName multirangeOf(const SchemaObject &range) {
    if (QualifiedName stated = statedMultirangeOf(ObjectStatement(range.definition)); !stated.name.isEmpty())
        return stated;
    QString name = range.key.name.name;
    const qsizetype word = name.indexOf(u"range");
    return {range.key.name.schema, word < 0 ? name.append(u"_multirange") : name.insert(word, u"multi"_s)};
}

QString subtypeOf(const SchemaObject &range) {
    const ObjectStatement statement(spelledStatementsOf(range).first());
    return typeNameOf(optionNamed(statement[u"params"], u"subtype").value(u"arg"));
}

const KindRules &rangeTypeRules() {
    static const RangeTypeRules rules;
    return rules;
}

} // namespace mortise::postgres
