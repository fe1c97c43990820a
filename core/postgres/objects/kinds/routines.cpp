#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/parser.h"
#include "core/postgres/raw_tree.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {
namespace {

/// What CREATE FUNCTION says, apart from how it is spelt.
struct RoutineShape {
    explicit RoutineShape(const QString &sql) {
        const RawTree tree(sql);
        const RawNode statement = tree.statement();
        for (const RawNode each : statement["parameters"].children())
            readParameter(each.first());
        const RawNode returned = statement["returnType"];
        if (result.isEmpty())
            result << typeNameOf(returned);
        result << (returned["setof"] ? u"setof"_s : QString());
        for (const RawNode each : statement["options"].children())
            readOption(each.first()["defname"].text(), each.first()["arg"]);
        if (statement["sql_body"])
            options[u"sql_body"_s] = statement["sql_body"].shape();
        isComplete = statement && tree.isAsWritten();
    }
    explicit RoutineShape(const SchemaObject &object) : RoutineShape(spelledStatementsOf(object).first()) {}
    bool operator==(const RoutineShape &) const = default;

    QStringList types; ///< this and the next are of the arguments that a caller gives
    QStringList names;
    QStringList modes;
    QStringList result;
    QList<QByteArray> defaults;
    QString body;
    QMap<QString, QByteArray> options;
    bool isComplete = false; ///< the parser could read all of it

private:
    void readParameter(RawNode parameter) {
        const QString mode = parameter["mode"].text().replace(u"DEFAULT"_s, u"IN"_s);
        const QString type = typeNameOf(parameter["argType"]);
        const QString name = parameter["name"].text();
        if (mode != u"FUNC_PARAM_OUT" && mode != u"FUNC_PARAM_TABLE") {
            types << type;
            names << name;
        }
        if (mode != u"FUNC_PARAM_IN" && mode != u"FUNC_PARAM_VARIADIC")
            result << name + u' ' + type;
        modes << mode;
        if (parameter["defexpr"])
            defaults << parameter["defexpr"].shape();
    }

    /// What is as by default is left out.
    void readOption(const QString &name, RawNode argument) {
        const RawNode word = argument["String"]["sval"];
        if (name == u"as")
            body = argument["List"]["items"].nameParts().join(u'\n');
        else if (!word.is("volatile") && !word.is("unsafe") &&
                 (!argument["Boolean"] || argument["Boolean"]["boolval"].is("true")))
            options[name] += argument.shape();
    }
};

/// The server looks into a body only when it compiles it, so every name there may be one that it needs.
QList<ObjectKey> mentionsInBody(const QString &body) {
    QList<ObjectKey> mentions;
    const QStringList words = wordsOf(body);
    const auto nameAt = [&](qsizetype at) {
        return words.value(at).startsWith(u'"') ? words[at].mid(1).chopped(1) : words.value(at);
    };
    QSet<std::pair<QualifiedName, bool>> seen;
    for (qsizetype at = 0; at < words.size(); ++at) {
        const QualifiedName name{words.value(at - 1) == u"." ? nameAt(at - 2) : QString(), nameAt(at)};
        const bool isCall = words.value(at + 1) == u"(";
        if ((!words[at].front().isLetter() && !QStringView(u"_\"*").contains(words[at].front())) ||
            seen.contains({name, isCall}))
            continue;
        seen.insert({name, isCall});
        mentions.append({{ObjectKind::Table, name}, {ObjectKind::Column, {}, name.name}});
        if (isCall)
            mentions << ObjectKey{ObjectKind::Function, name, {}, u"?"_s};
    }
    return mentions;
}

class AnyRoutineRules : public KindRules {
public:
    AnyRoutineRules(ObjectKind routineKind, const QString &sqlKeyword, QString letters)
        : KindRules(routineKind, sqlKeyword, u"pg_proc"_s), m_letters(std::move(letters)) {}

    /// By the text of the signature, since a look-up by name fails while one of its types is missing.
    QString idOf(const ObjectKey &key) const override {
        const QString home = key.name.schema == u"pg_temp" ? u"pg_my_temp_schema()"_s
                             : key.name.schema.isEmpty()
                                 ? u"to_regnamespace(quote_ident(current_schema()))"_s
                                 : u"to_regnamespace(%1)"_s.arg(literal(quoted(key.name.schema)));
        return u"(SELECT oid FROM pg_proc WHERE proname = %1 AND pronamespace = %2 AND oidvectortypes(proargtypes) = "
               u"%3 AND "
               "prokind IN (%4))"_s.arg(literal(key.name.name), home, literal(key.signature), m_letters);
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        return retargeted(object, twinKey(object.key).name);
    }
    bool canStepAside() const override { return true; }

protected:
    /// The constructors of a range type are part of it.
    QString listing(const QString &definition, const QString &joins = {}) const {
        return u"SELECT p.oid AS id, pronamespace AS namespace, proname AS name, oidvectortypes(proargtypes) AS "
               u"signature, "
               "%1 AS definition FROM pg_proc p %2 WHERE p.oid >= 16384 AND prokind IN (%3) AND NOT EXISTS (SELECT "
               "FROM "
               "pg_depend WHERE classid = 'pg_proc'::regclass AND objid = p.oid AND deptype = 'i')"_s.arg(
                   definition, joins, m_letters);
    }
    static QString ownName() { return nameInCatalog(u"pronamespace"_s, u"proname"_s); }

private:
    QString m_letters;
};

class FunctionRules final : public AnyRoutineRules {
public:
    using AnyRoutineRules::AnyRoutineRules;

    QString catalogQuery(int /*serverVersion*/) const override {
        return listing(
            u"(SELECT concat('CREATE %1 ', %2, rtrim(substr(text, strpos(text, '.' || quote_ident(proname) || '(') + "
            "length(quote_ident(proname)) + 1), E'\\n')) FROM pg_get_functiondef(p.oid) AS text)"_s.arg(keyword,
                                                                                                        ownName()));
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (statement.is(u"AlterFunctionStmt")) {
            const ObjectKey key = routineKeyOf(kind, statement[u"func"]);
            return {{.key = key, .amendments = {statement.sql}}};
        }
        if (!statement.is(u"CreateFunctionStmt") ||
            statement[u"is_procedure"].toBool() != (kind == ObjectKind::Procedure))
            return {};
        const RoutineShape shape(statement.sql);
        return {{.key = {kind, dottedNameOf(statement[u"funcname"]), {}, shape.types.join(u", "_s)},
                 .mentions = mentionsInBody(shape.body)}};
    }

    bool surelyEqual(const SchemaObject &live, const SchemaObject &declared,
                     const KnownNames & /*names*/) const override {
        const RoutineShape shape(declared);
        return declared.amendments.isEmpty() && shape.isComplete && RoutineShape(live) == shape;
    }

    bool surelyDiffers(const SchemaObject &live, const SchemaObject &declared) const override {
        return RoutineShape(live).body != RoutineShape(declared).body;
    }

    void create(StepWriter &writer, const SchemaObject &to) const override {
        addReplacing(writer, {.to = to}, LockMode::None);
    }

    /// In place, callers must go on working: the result and the names of arguments stay, and no default is lost.
    bool mustRemake(const Plan & /*plan*/, const ObjectChange &change) const override {
        const RoutineShape from(change.from);
        const RoutineShape to(change.to);
        const auto keepsName = [](const QString &old, const QString &name) { return old.isEmpty() || old == name; };
        return from.result != to.result || !std::ranges::equal(from.names, to.names, keepsName) ||
               from.defaults.size() > to.defaults.size() ||
               from.options.value(u"window"_s) != to.options.value(u"window"_s);
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        addReplacing(writer, change, LockMode::None);
        if (RoutineShape(change.from).body != RoutineShape(change.to).body)
            warnOfStoredResults(writer, change.to.key);
    }

private:
    static void warnOfStoredResults(StepWriter &writer, const ObjectKey &function) {
        QStringList users;
        for (const auto &[user, used] : writer.schema().dependencies) {
            const Table *table = used == function ? writer.table(user.name) : nullptr;
            const Column *column = table && user.kind == ObjectKind::Column ? table->column(user.member) : nullptr;
            if (table && writer.isPopulated(user.name) && (!column || !column->generated.isEmpty()))
                users << user.describe();
        }
        users.removeDuplicates();
        if (!users.isEmpty())
            writer.plan().warnings << Tr::tr(
                                          "These keep what the old %1 gave for the existing rows: %2. If its results "
                                          "change, rebuild or check them.")
                                          .arg(function.describe(), users.join(u", "_s));
    }
};

class AggregateRules final : public AnyRoutineRules {
public:
    AggregateRules() : AnyRoutineRules(ObjectKind::Aggregate, u"AGGREGATE"_s, u"'a'"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return listing(
            uR"sql(concat('CREATE AGGREGATE ', %1, '(', coalesce(nullif(pg_get_function_arguments(p.oid), ''), '*'),
    E') (\n    ', concat_ws(E',\n    ', 'SFUNC = ' || %2, 'STYPE = ' || format_type(aggtranstype, NULL),
    'SSPACE = ' || nullif(aggtransspace, 0), 'INITCOND = ' || quote_literal(agginitval), 'FINALFUNC = ' || %3,
    CASE WHEN aggfinalextra THEN 'FINALFUNC_EXTRA' END, 'FINALFUNC_MODIFY = ' || %4, 'COMBINEFUNC = ' || %5,
    'SERIALFUNC = ' || %6, 'DESERIALFUNC = ' || %7, 'MSFUNC = ' || %8, 'MINVFUNC = ' || %9,
    'MSTYPE = ' || format_type(nullif(aggmtranstype, 0), NULL), 'MSSPACE = ' || nullif(aggmtransspace, 0),
    'MINITCOND = ' || quote_literal(aggminitval), 'MFINALFUNC = ' || %10,
    CASE WHEN aggmfinalextra THEN 'MFINALFUNC_EXTRA' END, 'MFINALFUNC_MODIFY = ' || %11,
    (SELECT format('SORTOP = OPERATOR(%s.%s)', oprnamespace::regnamespace, oprname) FROM pg_operator WHERE oid = aggsortop),
    CASE proparallel WHEN 's' THEN 'PARALLEL = SAFE' WHEN 'r' THEN 'PARALLEL = RESTRICTED' END,
    CASE WHEN aggkind = 'h' THEN 'HYPOTHETICAL' END), E'\n)'))sql"_s.arg(
                ownName(), helper(u"aggtransfn"_s), helper(u"aggfinalfn"_s), modification(u"aggfinalmodify"_s),
                helper(u"aggcombinefn"_s), helper(u"aggserialfn"_s), helper(u"aggdeserialfn"_s),
                helper(u"aggmtransfn"_s), helper(u"aggminvtransfn"_s), helper(u"aggmfinalfn"_s),
                modification(u"aggmfinalmodify"_s)),
            u"JOIN pg_aggregate ON aggfnoid = p.oid"_s);
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (!statement.is(u"DefineStmt") || statement[u"kind"] != u"OBJECT_AGGREGATE"_s)
            return {};
        QStringList types;
        for (const QJsonValue parameter : statement[u"args"][0][u"List"][u"items"].toArray())
            types << typeNameOf(parameter[u"FunctionParameter"][u"argType"]);
        for (const QJsonValue option : statement[u"definition"].toArray()) {
            if (option[u"DefElem"][u"defname"] == u"basetype"_s && option[u"DefElem"][u"arg"][u"TypeName"].isObject())
                types << typeNameOf(option[u"DefElem"][u"arg"]);
        }
        return {{.key = {kind, dottedNameOf(statement[u"defnames"]), {}, types.join(u", "_s)}}};
    }

    void create(StepWriter &writer, const SchemaObject &to) const override {
        addReplacing(writer, {.to = to}, LockMode::None);
    }

private:
    static QString helper(const QString &column) {
        return u"(SELECT CASE WHEN pg_function_is_visible(oid) THEN '' ELSE pronamespace::regnamespace || '.' END || "
               "quote_ident(proname) FROM pg_proc WHERE oid = %1)"_s.arg(column);
    }
    static QString modification(const QString &column) {
        return u"CASE nullif(%1, CASE aggkind WHEN 'n' THEN 'r' ELSE 'w' END::\"char\") WHEN 'r' THEN 'READ_ONLY' WHEN "
               u"'s' THEN "
               "'SHAREABLE' WHEN 'w' THEN 'READ_WRITE' END"_s.arg(column);
    }
};

} // namespace

const KindRules &functionRules() {
    static const FunctionRules rules(ObjectKind::Function, u"FUNCTION"_s, u"'f', 'w'"_s);
    return rules;
}

const KindRules &procedureRules() {
    static const FunctionRules rules(ObjectKind::Procedure, u"PROCEDURE"_s, u"'p'"_s);
    return rules;
}

const KindRules &aggregateRules() {
    static const AggregateRules rules;
    return rules;
}

} // namespace mortise::postgres
