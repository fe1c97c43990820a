#include "core/base/error.h"
#include "core/postgres/objects/kinds/kinds.h"

#include <QRegularExpression>

namespace mortise::postgres {
namespace {

/// The indexes of relations that no model declares.
class IndexRules final : public KindRules {
public:
    IndexRules() : KindRules(ObjectKind::Index, u"INDEX"_s, u"pg_class"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT i.oid AS id, 'pg_class' AS of_class, indrelid AS of_id, i.relname AS member,
       concat('CREATE ', CASE WHEN indisunique THEN 'UNIQUE ' END, 'INDEX ', quote_ident(i.relname), ' ON ', %1,
              substring(pg_get_indexdef(i.oid) FROM ' USING \w+ \(.*')) AS definition
FROM pg_index JOIN pg_class i ON i.oid = indexrelid JOIN pg_class r ON r.oid = indrelid
WHERE indisvalid AND (r.relkind = 'm' OR r.relnamespace = pg_my_temp_schema()))sql"_s.arg(
            nameInCatalog(u"r.relnamespace"_s, u"r.relname"_s));
    }

    QString idOf(const ObjectKey &key) const override {
        return u"(SELECT indexrelid FROM pg_index WHERE indexrelid = %1 AND indrelid = %2 AND indisvalid)"_s.arg(
            regclassOf({key.name.schema, key.member}), regclassOf(key.name));
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        static const QRegularExpression concurrently(uR"(^(CREATE\s+(UNIQUE\s+)?INDEX)\s+CONCURRENTLY\b)"_s,
                                                     QRegularExpression::CaseInsensitiveOption);
        if (!statement.is(u"IndexStmt"))
            return {};
        const QString name = statement[u"idxname"].toString();
        if (name.isEmpty())
            throw Error(Tr::tr("This index has no name, so it could not be found again."), Tr::tr("Give it one."));
        return {{.key = {kind, relationNameOf(statement[u"relation"]), name},
                 .definition = QString(statement.sql).replace(concurrently, u"\\1"_s)}};
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        return twinOfRelation(object.key.name) + retargeted(object, twinKey(object.key).name);
    }

    LockMode lockToCreate() const override { return LockMode::Share; }
    LockMode lockToDrop() const override { return LockMode::AccessExclusive; }
    bool canStepAside() const override { return true; }
};

} // namespace

const KindRules &indexRules() {
    static const IndexRules rules;
    return rules;
}

} // namespace mortise::postgres
