#include "core/postgres/family/own_parts.h"
#include "core/postgres/family/sql_units.h"
#include "core/postgres/family/table_part.h"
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
WHERE indisvalid AND NOT i.relispartition AND (r.relkind = 'm' OR r.relispartition OR r.relnamespace = pg_my_temp_schema())
  AND i.oid NOT IN (SELECT conindid FROM pg_constraint WHERE contype IN ('p', 'u', 'x')))sql"_s.arg(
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
        const QualifiedName table = relationNameOf(statement[u"relation"]);
        QString name = statement[u"idxname"].toString();
        QString sql = QString(statement.sql).replace(concurrently, u"\\1"_s);
        if (name.isEmpty()) {
            const SqlUnits units(sql);
            const qsizetype on = units.find({u"on"_s});
            name = TablePart(statement).usualName(table.name);
            sql = u"%1 %2 %3"_s.arg(units.text(0, on), quoted(name), units.text(on));
        }
        return {{.key = {kind, table, name}, .definition = sql}};
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        return twinOfRelation(object.key.name) + retargeted(object, twinKey(object.key).name);
    }

    void resolve(Schema &declared, const Schema &live) const override { resolveOwnParts(kind, declared, live); }

    void create(StepWriter &writer, const SchemaObject &to) const override {
        if (isBuiltOnline(writer, to.key))
            buildOwnPart(writer, {.to = to});
        else
            KindRules::create(writer, to);
    }

    bool mustRemake(const Plan &plan, const ObjectChange &change) const override {
        return std::ranges::find(plan.live.heirs, change.to.key.name, &Table::name) == plan.live.heirs.end();
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override { buildOwnPart(writer, change); }

    /// A partition's index that its parent has adopted meanwhile stays.
    void drop(StepWriter &writer, const SchemaObject &from) const override {
        if (!writer.table(from.key.name))
            return KindRules::drop(writer, from);
        writer.add(stepOn(writer, from.key, lockToDrop(),
                          doBlock(u"IF (SELECT NOT relispartition FROM pg_class WHERE oid = %1) THEN %2; END IF;"_s.arg(
                              idOf(from.key), dropSql(from.key))),
                          describe(ObjectChange{ObjectChange::Action::Drop, from})),
                   Reach::Partitions);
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
