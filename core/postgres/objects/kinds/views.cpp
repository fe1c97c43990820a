#include "core/base/error.h"
#include "core/diff/dependency_graph.h"
#include "core/postgres/objects/forms/view_forms.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/object_resolver.h"
#include "core/postgres/parser.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {
namespace {

constexpr QStringView viewOptions = u"' WITH (' || (SELECT string_agg(option_name || '=' || option_value, ', ') FROM "
                                    u"pg_options_to_table(reloptions)) || ')'";

/// `options` is SQL for what stands between the name and AS.
QString viewListing(const QString &keyword, const QString &options, const QString &condition) {
    return uR"sql(
SELECT c.oid AS id, relnamespace AS namespace, relname AS name,
       concat('CREATE %1 ', %2, %3, E' AS\n', rtrim(pg_get_viewdef(c.oid), ';')) AS definition,
       ARRAY(SELECT concat('ALTER VIEW ', %2, ' ALTER COLUMN ', quote_ident(attname), ' SET DEFAULT ', pg_get_expr(adbin, 0))
           FROM pg_attrdef JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum
           WHERE adrelid = c.oid ORDER BY attnum) AS amendments,
       to_json(ARRAY(SELECT unnest(ARRAY[attname::text, concat(format_type(atttypid, atttypmod),
           ' COLLATE ' || nullif(nullif(attcollation, 0), 100)::regcollation)])
           FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 ORDER BY attnum)) AS columns
FROM pg_class c WHERE c.oid >= 16384 AND (%4))sql"_s.arg(keyword, nameInCatalog(u"relnamespace"_s, u"relname"_s),
                                                         options, condition);
}

/// The query of CREATE MATERIALIZED VIEW.
QString queryOfMaterialized(const QString &definition) {
    const QString sql = withNoData(definition);
    QList<SqlToken> tokens = syntax().tokens(sql);
    tokens.removeIf([](const SqlToken &token) { return token.kind == SqlToken::Kind::Comment; });
    const int begin = tokens.at(wordsOf(sql).indexOf(u"as")).end;
    return sql.mid(begin, tokens.at(tokens.size() - 3).begin - begin);
}

/// Its access method and storage parameters, as the catalog query spells them.
QString optionsOfMaterialized(const QJsonValue &into) {
    QStringList parameters;
    for (const QJsonValue each : into[u"options"].toArray()) {
        const QJsonValue option = each[u"DefElem"];
        const QJsonValue value = option[u"arg"];
        const QString word = value[u"Integer"].isObject() ? QString::number(value[u"Integer"][u"ival"].toInt())
                             : value[u"TypeName"].isObject()
                                 ? dottedNameOf(value[u"TypeName"][u"names"]).name
                                 : value[u"Float"][u"fval"].toString(value[u"String"][u"sval"].toString(u"true"_s));
        if (!option[u"defnamespace"].isString())
            parameters << option[u"defname"].toString() + u'=' + word;
    }
    const QString method = into[u"accessMethod"].toString(u"heap"_s);
    return (method == u"heap" ? QString() : u" USING "_s + quoted(method)) +
           (parameters.isEmpty() ? QString() : u" WITH (%1)"_s.arg(parameters.join(u", "_s)));
}

/// `SELECT *` means the columns that there are when the view is made, so a view that says it follows them.
void followChangedColumns(Plan &plan) {
    QSet<ObjectKey> reshaped;
    for (const Change &change : std::as_const(plan.diff.changes)) {
        if (isOneOf<AddColumn, DropColumn, RenameColumn>(change))
            reshaped << everyColumnOf(infoOf(change).subject.owner);
    }
    QHash<ObjectKey, qsizetype> changes;
    for (qsizetype position = 0; position < plan.diff.objectChanges.size(); ++position) {
        const ObjectChange &change = plan.diff.objectChanges.at(position);
        const auto nameAndType = [](const Column &column) { return column.name + u' ' + column.type.sql; };
        changes.insert(change.object().key, position);
        if (!std::ranges::equal(change.from.columns, change.to.columns, {}, nameAndType, nameAndType))
            reshaped << everyColumnOf(change.object().key.name);
    }
    QList<Pair> unchecked = plan.diff.objects;
    const auto follow = [&](Pair pair) {
        if (pair.live < 0 || pair.declared < 0)
            return true;
        SchemaObject wanted = plan.declared.objects.at(pair.declared);
        if (std::ranges::none_of(wanted.dependsOn, [&](const ObjectKey &used) { return reshaped.contains(used); }))
            return false;
        wanted.columns.clear();
        wanted.canonical.clear();
        reshaped << everyColumnOf(wanted.key.name);
        if (changes.contains(wanted.key))
            plan.diff.objectChanges[changes[wanted.key]].to = wanted;
        else
            plan.diff.objectChanges << ObjectChange{ObjectChange::Action::Replace, plan.renamed.objects.at(pair.live),
                                                    wanted};
        return true;
    };
    while (!reshaped.isEmpty() && unchecked.removeIf(follow) > 0) {
    }
}

class AnyViewRules : public KindRules {
public:
    AnyViewRules(ObjectKind viewKind, const QString &sqlKeyword) : KindRules(viewKind, sqlKeyword, u"pg_class"_s) {}

    bool surelyEqual(const SchemaObject &live, const SchemaObject &declared, const KnownNames &names) const override {
        return live.amendments.isEmpty() && declared.amendments.isEmpty() &&
               areSameView(live.definition, declared.definition, names);
    }
    LockMode lockToDrop() const override { return LockMode::AccessExclusive; }
    bool canStepAside() const override { return true; }
};

class ViewRules final : public AnyViewRules {
public:
    ViewRules() : AnyViewRules(ObjectKind::View, u"VIEW"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return viewListing(keyword, viewOptions.toString(), u"relkind = 'v'"_s);
    }
    QString idOf(const ObjectKey &key) const override {
        return u"(SELECT oid FROM pg_class WHERE oid = %1 AND relkind = 'v')"_s.arg(regclassOf(key.name));
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (statement.is(u"ViewStmt") && statement[u"view"][u"relpersistence"].toString() == u"t")
            throw Error(Tr::tr("A temporary view is no part of a schema."), Tr::tr("Remove TEMPORARY."));
        if (statement.is(u"ViewStmt"))
            return {{.key = {kind, relationNameOf(statement[u"view"])}}};
        const auto setsDefault = [](const QJsonValue &action) {
            return action[u"AlterTableCmd"][u"subtype"] == u"AT_ColumnDefault"_s;
        };
        const bool amends = statement[u"objtype"] == u"OBJECT_VIEW"_s
                                ? statement[u"cmds"][0][u"AlterTableCmd"][u"subtype"] != u"AT_ChangeOwner"_s
                                : std::ranges::all_of(statement[u"cmds"].toArray(), setsDefault);
        if (statement.is(u"AlterTableStmt") && amends)
            return {{.key = {kind, relationNameOf(statement[u"relation"])}, .amendments = {statement.sql}}};
        return {};
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        return retargeted(object, twinKey(object.key).name);
    }
    void completeChanges(Plan &plan) const override { followChangedColumns(plan); }

    void create(StepWriter &writer, const SchemaObject &to) const override {
        addReplacing(writer, {.to = to}, LockMode::None);
    }

    /// The server replaces a view in place if that only adds columns at its end.
    bool mustRemake(const Plan & /*plan*/, const ObjectChange &change) const override {
        const QList<Column> &old = change.from.columns;
        const auto isSame = [](const Column &a, const Column &b) {
            return a.name == b.name && a.type.sql == b.type.sql;
        };
        return old.isEmpty() || !std::ranges::equal(old, change.to.columns.mid(0, old.size()), isSame) ||
               !change.from.amendments.isEmpty();
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        addReplacing(writer, change, lockToDrop());
    }
};

class MaterializedViewRules final : public AnyViewRules {
public:
    MaterializedViewRules() : AnyViewRules(ObjectKind::MaterializedView, u"MATERIALIZED VIEW"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return viewListing(
            keyword,
            u"CASE relkind WHEN 'v' THEN obj_description(c.oid, 'pg_class') ELSE concat(' USING \"' || "
            "(SELECT amname FROM pg_am WHERE oid = relam AND amname <> 'heap') || '\"', %1) END"_s.arg(viewOptions),
            u"relkind = 'm' OR relkind = 'v' AND relnamespace = pg_my_temp_schema()"_s);
    }
    QString idOf(const ObjectKey &key) const override {
        return key.name.schema == u"pg_temp"
                   ? regclassOf(key.name) + u"::oid"_s
                   : u"(SELECT oid FROM pg_class WHERE oid = %1 AND relkind = 'm')"_s.arg(regclassOf(key.name));
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (!statement.is(u"CreateTableAsStmt") || statement[u"objtype"] != u"OBJECT_MATVIEW"_s)
            return {};
        return {{.key = {kind, relationNameOf(statement[u"into"][u"rel"])}}};
    }

    /// It cannot be temporary, so its twin is a view that has the options as its comment.
    QStringList twinStatements(const SchemaObject &object) const override {
        const QJsonValue into = ObjectStatement(object.definition)[u"into"];
        const QString name = quoted(twinKey(object.key).name);
        const QString columns = quotedList(namePartsOf(into[u"colNames"]));
        return {u"CREATE VIEW %1%2 AS %3"_s.arg(name, columns.isEmpty() ? columns : u" (%1)"_s.arg(columns),
                                                queryOfMaterialized(object.definition)),
                u"COMMENT ON VIEW %1 IS %2"_s.arg(name, literal(optionsOfMaterialized(into)))};
    }

    void create(StepWriter &writer, const SchemaObject &to) const override {
        const qsizetype first = writer.plan().steps.size();
        KindRules::create(writer, to);
        obeyRowSecurity(writer.plan().steps[first]);
    }
};

} // namespace

QString withNoData(const QString &sql) {
    const QList<SqlToken> tokens = syntax().tokens(sql);
    const QStringList words = wordsOf(sql);
    if (words.last() != u"data" || !QStringList{u"with"_s, u"no"_s}.contains(words.value(words.size() - 2)))
        return sql + u"\nWITH NO DATA"_s;
    return words[words.size() - 2] == u"no" ? sql : sql.left(tokens.last().begin) + u"NO DATA"_s;
}

void obeyRowSecurity(Step &step) {
    step.before << u"SET LOCAL row_security = on"_s;
    step.after << u"SET LOCAL row_security = off"_s;
}

const KindRules &viewRules() {
    static const ViewRules rules;
    return rules;
}

const KindRules &materializedViewRules() {
    static const MaterializedViewRules rules;
    return rules;
}

} // namespace mortise::postgres
