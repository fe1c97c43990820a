#include "core/postgres/normaliser.h"

#include "core/base/tr.h"
#include "core/diff/meaning.h"
#include "core/model/collation.h"
#include "core/model/sql_text.h"
#include "core/postgres/collations.h"
#include "core/postgres/parse_tree.h"
#include "core/postgres/parser.h"
#include "core/postgres/session_settings.h"
#include "core/postgres/types.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QScopeGuard>

#include <algorithm>
#include <list>

namespace mortise::postgres {
namespace {

constexpr qsizetype expressionsPerExplain = 200;

// Each block sees its input as `input`, and appends one answer per element to `answers`.
// EXPLAIN prints a NULL of a type as NULL::type, modifiers included.
constexpr QStringView typesBlock = uR"sql(
    BEGIN
        EXECUTE 'EXPLAIN (VERBOSE, COSTS OFF, FORMAT JSON) SELECT CAST(NULL AS ' || (input #>> '{}') || ')' INTO plan;
        answers := answers || to_json(regexp_replace(plan #>> '{0,Plan,Output,0}', '^.*::', ''));
    EXCEPTION WHEN OTHERS THEN answers := answers || 'null'::json;
    END;)sql";

// One expression that the server rejects must not cost the others in its group their answer.
constexpr QStringView expressionsBlock = uR"sql(
    source := ' FROM json_to_record(''{}'') AS t(' || (input ->> 'columns') || ')';
    BEGIN
        EXECUTE 'EXPLAIN (VERBOSE, COSTS OFF, FORMAT JSON) SELECT '
            || (SELECT string_agg(e, ', ') FROM json_array_elements_text(input -> 'sql') e) || source INTO STRICT plan;
        answers := answers || ARRAY(SELECT json_array_elements(plan #> '{0,Plan,Output}'));
    EXCEPTION WHEN OTHERS THEN
        FOR item IN SELECT json_array_elements_text(input -> 'sql') LOOP
            BEGIN
                EXECUTE 'EXPLAIN (VERBOSE, COSTS OFF, FORMAT JSON) SELECT ' || item || source INTO plan;
                answers := answers || (plan #> '{0,Plan,Output,0}');
            EXCEPTION WHEN OTHERS THEN answers := answers || 'null'::json;
            END;
        END LOOP;
    END;)sql";

// Whether a default is volatile, and else why a sound one has no value.
constexpr QStringView defaultsBlock = uR"sql(
    IF EXISTS (SELECT FROM pg_proc WHERE provolatile = 'v'
               AND proname = ANY (ARRAY(SELECT json_array_elements_text(input -> 'functions'))::name[])) THEN
        answers := answers || '[true]'::json;
        CONTINUE;
    END IF;
    plan := NULL;
    BEGIN
        EXECUTE 'EXPLAIN (FORMAT JSON) SELECT (' || (input ->> 'sql') || ')' INTO plan;
        EXECUTE 'SELECT (' || (input ->> 'sql') || ')';
        answers := answers || '[false]'::json;
    EXCEPTION WHEN OTHERS THEN answers := answers || json_build_array(false, CASE WHEN plan IS NOT NULL THEN SQLERRM END);
    END;)sql";

// The name as the catalog spells it, whether it is a default, and whether a column of this type would get another.
constexpr QStringView operatorClassBlock = uR"sql(
    answers := answers || (
        SELECT json_build_array(min(CASE WHEN pg_opclass_is_visible(c.oid) THEN '' ELSE opcnamespace::regnamespace || '.' END
                                    || quote_ident(opcname)), bool_and(opcdefault),
               bool_or(c.oid < 16384 AND input ->> 2 <> '' AND (t IS NULL OR opcintype <> t AND (opcintype = 1042 OR EXISTS (
                   SELECT FROM pg_opclass o WHERE o.opcdefault AND o.opcintype = t AND o.opcmethod = c.opcmethod)))))
        FROM pg_opclass c JOIN pg_namespace n ON n.oid = opcnamespace, to_regtype(nullif(input ->> 2, '')) t
        WHERE opcname = input ->> 1 AND (nspname = input ->> 0 OR input ->> 0 = '' AND pg_opclass_is_visible(c.oid)));)sql";

// The namespace that the catalog gives a collation. A bare name that finds none means the only one of that name.
constexpr QStringView collationBlock = uR"sql(
    answers := answers || (
        SELECT to_json(CASE WHEN bool_or(pg_collation_is_visible(c.oid)) THEN '' WHEN count(*) = 1 THEN min(nspname::text)
                            ELSE input ->> 0 END)
        FROM pg_collation c JOIN pg_namespace n ON n.oid = collnamespace
        WHERE collname = input ->> 1 AND input ->> 0 IN ('', nspname));)sql";

/// An operator class as it is written after an index key.
struct WrittenClass {
    explicit WrittenClass(const QString &sql) {
        const QJsonValue key =
            ParseTree(u"CREATE INDEX ON t (c %1)"_s.arg(sql)).node.value(u"indexParams")[0][u"IndexElem"];
        const QStringList parts = namePartsOf(key[u"opclass"]);
        name = {parts.value(parts.size() - 2), parts.value(parts.size() - 1)};
        const QStringList words = wordsOf(sql);
        for (const QString &word : words.mid(parts.size() * 2 - 1))
            options += word == u"," ? u", "_s : word.startsWith(u'\'') ? storedOption(word) : word;
    }

    static QString storedOption(const QString &string) {
        bool isNumber = false;
        const QString bare = string.mid(1, string.size() - 2);
        bare.toDouble(&isNumber);
        return isNumber ? bare : string;
    }

    QualifiedName name;
    QString options; ///< with their parentheses, in the catalog's spelling
};

/// Visits each column and index key that names a collation.
template <typename SchemaType, typename Visitor>
void forEachCollated(SchemaType &schema, const Visitor &visit) {
    const auto visitAll = [&](auto &objects) {
        const auto isCollated = [](const auto &object) { return !object.collation.isEmpty(); };
        if (std::ranges::none_of(std::as_const(objects), isCollated))
            return;
        for (auto &object : objects) {
            if (isCollated(object))
                visit(object);
        }
    };
    for (auto &table : schema.tables) {
        visitAll(table.columns);
        for (auto &index : table.indexes)
            visitAll(index.keys);
    }
}

QStringList rowExpressionTexts(const Table &table) {
    QStringList texts;
    forEachRowExpression(table, [&](const Expression &expression) { texts << expression.sql; });
    return texts;
}

/// Questions whose columns agree in type, and so can share one EXPLAIN.
struct QuestionGroup {
    QMap<QString, QString> columns;
    QJsonArray sql;
    QStringList keys;

    bool accepts(const Normaliser::Question &question) const {
        if (keys.size() >= expressionsPerExplain || columns.size() + question.columns.size() > 1000)
            return false;
        for (auto column = question.columns.cbegin(); column != question.columns.cend(); ++column) {
            if (columns.value(column.key(), column.value()) != column.value())
                return false;
        }
        return true;
    }

    QJsonObject toJson() const {
        QStringList definitions{u"_mortise_row boolean"_s};
        for (auto column = columns.cbegin(); column != columns.cend(); ++column)
            definitions << quoted(column.key()) + u' ' + column.value();
        return {{u"columns"_s, definitions.join(u", "_s)}, {u"sql"_s, sql}};
    }
};

bool isDeclaredVolatile(const SchemaObject &function) {
    return std::ranges::none_of(ParseTree(function.definition).node[u"options"].toArray(),
                                [](const QJsonValue &option) {
                                    return option[u"DefElem"][u"defname"] == u"volatility"_s &&
                                           option[u"DefElem"][u"arg"][u"String"][u"sval"] != u"volatile"_s;
                                });
}

/// The server cannot speak for what the plan has yet to create. A function that it does not know may be an extension's.
bool mayCallVolatileObject(const Expression &value, bool isUnknownToServer, const Schema &declared) {
    const QStringList called = declared.objects.isEmpty() ? QStringList() : functionsIn(value.sql);
    const auto isCalled = [&](const SchemaObject &object) {
        return object.key.kind == ObjectKind::Function && called.contains(object.key.name.name);
    };
    if (std::ranges::any_of(declared.objects, isCalled))
        return std::ranges::any_of(declared.objects, [&](const SchemaObject &object) {
            return isCalled(object) && isDeclaredVolatile(object);
        });
    return isUnknownToServer && std::ranges::any_of(declared.objects, [](const SchemaObject &object) {
               return object.key.kind == ObjectKind::Extension;
           });
}

} // namespace

QString Normaliser::Question::key() const {
    return sql + QChar::Null + columns.values().join(QChar::Null);
}

void Normaliser::forget() {
    m_types.clear();
    m_expressions.clear();
    m_defaults.clear();
    m_operatorClasses.clear();
    m_collationNamespaces.clear();
}

QJsonArray Normaliser::ask(const QString &block, const QJsonArray &input) {
    if (input.isEmpty())
        return {};
    const QString program =
        u"DECLARE input json; answers json[] := '{}'; plan json; source text; item text; BEGIN "
        "FOR input IN SELECT json_array_elements(current_setting('mortise.input')::json) LOOP %1 END LOOP; "
        "PERFORM set_config('mortise.answers', to_json(answers)::text, true); END"_s.arg(block);
    const auto end = qScopeGuard([&] { m_link.runRegardless(u"ROLLBACK"_s); });
    const QString json = QString::fromUtf8(QJsonDocument(input).toJson(QJsonDocument::Compact));
    const QList<Result> results = m_link.runAll(
        beginReadingSql() + u"SET LOCAL mortise.input = %1; DO %2; SELECT current_setting('mortise.answers')"_s.arg(
                                literal(json), literal(program)));
    return QJsonDocument::fromJson(results.last().text(0, 0).toUtf8()).array();
}

void Normaliser::normalise(Schema &live, Schema &declared) {
    normaliseTypes(declared);
    normaliseOperatorClasses(declared);
    normaliseCollations(live, declared);
    QHash<QualifiedName, Table *> liveTables;
    for (Table &table : live.tables)
        liveTables.insert(table.name, &table);

    m_pending.clear();
    QList<Expression *> addedDefaults;
    std::list<PartitionKeys> keys;
    for (Table &table : declared.tables) {
        Table *found = liveTables.value(table.name);
        if (!found)
            continue;
        askAboutDefaults(*found, table);
        askAboutRowExpressions(*found, table);
        if (found->partitionBy != table.partitionBy && !found->partitionBy.isEmpty() && !table.partitionBy.isEmpty())
            askAboutPartitionKeys(keys.emplace_back(PartitionKeys{found, &table}));
        for (Column &column : table.columns) {
            if (!column.defaultValue.isEmpty() && !std::as_const(*found).column(column.name))
                addedDefaults << &column.defaultValue;
        }
    }
    answerPending();
    for (const PartitionKeys &key : keys) {
        if (!key.liveRow.canonical.isEmpty() && key.liveRow.canonical == key.declaredRow.canonical &&
            wordsOf(key.live->partitionBy).value(0) == wordsOf(key.declared->partitionBy).value(0))
            key.declared->partitionBy = key.live->partitionBy;
    }
    examineDefaults(addedDefaults, declared);
}

void Normaliser::normaliseTypes(Schema &declared) {
    const auto forEachOwnType = [&](const auto &visit) {
        for (Table &table : declared.tables) {
            for (Column &column : table.columns) {
                if (column.type.kind == SqlType::Kind::Custom || column.type.kind == SqlType::Kind::Enum)
                    visit(column.type);
            }
        }
    };
    QSet<QString> unknown;
    forEachOwnType([&](const SqlType &type) {
        if (!m_types.contains(type.sql))
            unknown << type.sql;
    });
    const QStringList asked = unknown.values();
    const QJsonArray answers = ask(typesBlock.toString(), QJsonArray::fromStringList(asked));
    for (qsizetype position = 0; position < asked.size(); ++position)
        m_types.insert(asked[position], answers[position].toString());
    forEachOwnType([&](SqlType &type) { type.canonical = m_types.value(type.sql); });
}

void Normaliser::normaliseOperatorClasses(Schema &declared) {
    QList<std::pair<IndexKey *, QString>> keys;
    QStringList asked; // each a class, a zero and the column's type
    for (Table &table : declared.tables) {
        for (Index &index : table.indexes) {
            for (IndexKey &key : index.keys) {
                if (key.operatorClass.isEmpty())
                    continue;
                const Column *column = std::as_const(table).column(key.column);
                const QString question =
                    key.operatorClass + QChar::Null + (column ? column->type.meaning() : QString());
                keys.emplace_back(&key, question);
                if (!m_operatorClasses.contains(question) && !asked.contains(question))
                    asked << question;
            }
        }
    }
    QList<WrittenClass> written;
    QJsonArray input;
    for (const QString &question : std::as_const(asked)) {
        const QualifiedName &name = written.emplace_back(question.section(QChar::Null, 0, 0)).name;
        input.append(QJsonArray{name.schema, name.name, question.section(QChar::Null, 1)});
    }
    const QJsonArray answers = ask(operatorClassBlock.toString(), input);
    for (qsizetype position = 0; position < asked.size(); ++position) {
        const QString name = answers[position][0].toString();
        const QString &options = written.at(position).options;
        QString spelling = asked[position].section(QChar::Null, 0, 0);
        if (!name.isEmpty() && !options.isEmpty())
            spelling = name + u' ' + options;
        else if (answers[position][1].toBool())
            spelling = answers[position][2].toBool() ? u"pg_catalog."_s + name : QString();
        else if (!name.isEmpty())
            spelling = name;
        m_operatorClasses.insert(asked[position], spelling);
    }
    for (const auto &[key, question] : std::as_const(keys))
        key->operatorClass = m_operatorClasses.value(question);
}

void Normaliser::normaliseCollations(const Schema &live, Schema &declared) {
    QSet<QString> offPath;
    forEachCollated(live, [&](const auto &object) {
        if (!object.collationNamespace.isEmpty())
            offPath << object.collation;
    });
    QList<QualifiedName> asked;
    QJsonArray input;
    forEachCollated(declared, [&](const auto &object) {
        const QualifiedName name = collationOf(object);
        if ((name.schema.isEmpty() && !offPath.contains(name.name)) || m_collationNamespaces.contains(name) ||
            asked.contains(name))
            return;
        asked << name;
        input.append(QJsonArray{name.schema, name.name});
    });
    const QJsonArray answers = ask(collationBlock.toString(), input);
    for (qsizetype position = 0; position < asked.size(); ++position)
        m_collationNamespaces.insert(asked[position], answers[position].toString());
    if (!m_collationNamespaces.isEmpty())
        forEachCollated(declared, [&](auto &object) {
            object.collationNamespace = m_collationNamespaces.value(collationOf(object));
        });
}

void Normaliser::askAboutDefaults(Table &live, Table &declared) {
    for (Column &column : declared.columns) {
        // Asking for a column that may be written copies all of the table's.
        const Column *found = column.defaultValue.isEmpty() ? nullptr : std::as_const(live).column(column.name);
        if (!found || found->defaultValue.isEmpty() || found->defaultValue.sql == column.defaultValue.sql)
            continue;
        for (Expression *value : {&live.column(column.name)->defaultValue, &column.defaultValue})
            m_pending << Pending{value, {castSql(u'(' + value->sql + u')', unboundedType(column.type))}};
    }
}

// Both sides are read with the declared types, so an expression that a new type would respell counts as changed.
void Normaliser::askAboutRowExpressions(Table &live, Table &declared) {
    const QStringList liveTexts = rowExpressionTexts(live);
    const QStringList declaredTexts = rowExpressionTexts(declared);
    if (liveTexts.isEmpty() || declaredTexts.isEmpty() || sameNames(liveTexts, declaredTexts))
        return;
    for (Table *table : {&live, &declared}) {
        forEachRowExpression(*table, [&](Expression &expression) {
            if (!m_columnsIn.contains(expression.sql))
                m_columnsIn.insert(expression.sql, syntax().columnsIn(expression.sql));
            Question question{u'(' + expression.sql + u')'};
            for (const QString &name : m_columnsIn.value(expression.sql)) {
                const Column *column = std::as_const(declared).column(name);
                if (const Column *known = column ? column : std::as_const(live).column(name))
                    question.columns.insert(name, known->type.meaning());
            }
            // The server stores a generated value with the cast to its column's type made visible in some versions.
            for (const Column &column : std::as_const(table->columns)) {
                const Column *wanted =
                    &column.generated == &expression ? std::as_const(declared).column(column.name) : nullptr;
                if (wanted)
                    question.sql = castSql(question.sql, unboundedType(wanted->type));
            }
            m_pending << Pending{&expression, question};
        });
    }
}

void Normaliser::askAboutPartitionKeys(PartitionKeys &keys) {
    const auto ask = [&](Expression &row, const QString &key) {
        row.sql = u"ROW"_s + key.mid(key.indexOf(u'('));
        Question question{row.sql};
        for (const Column &column : std::as_const(keys.live->columns))
            question.columns.insert(column.name, column.type.meaning());
        m_pending << Pending{&row, question};
    };
    ask(keys.liveRow, keys.live->partitionBy);
    ask(keys.declaredRow, keys.declared->partitionBy);
}

void Normaliser::answerPending() {
    QList<QuestionGroup> groups;
    QSet<QString> asked;
    for (const Pending &pending : std::as_const(m_pending)) {
        const QString key = pending.question.key();
        if (m_expressions.contains(key) || asked.contains(key))
            continue;
        asked << key;
        if (groups.isEmpty() || !groups.last().accepts(pending.question))
            groups.emplace_back();
        groups.last().columns.insert(pending.question.columns);
        groups.last().sql << pending.question.sql;
        groups.last().keys << key;
    }
    QJsonArray input;
    QStringList keys;
    for (const QuestionGroup &group : groups) {
        input << group.toJson();
        keys += group.keys;
    }
    const QJsonArray answers = ask(expressionsBlock.toString(), input);
    for (qsizetype position = 0; position < keys.size() && answers.size() == keys.size(); ++position)
        m_expressions.insert(keys[position], answers[position].toString());
    for (const Pending &pending : std::exchange(m_pending, {})) {
        const QString answer = m_expressions.value(pending.question.key());
        // The planner has resolved every COLLATE by the time EXPLAIN prints.
        pending.expression->canonical =
            answer.isEmpty() ? answer : answer + collationSignature(pending.expression->sql);
    }
}

void Normaliser::examineDefaults(const QList<Expression *> &defaults, const Schema &declared) {
    QStringList asked;
    QJsonArray input;
    for (const Expression *value : defaults) {
        if (m_defaults.contains(value->sql) || asked.contains(value->sql))
            continue;
        if (const QStringList functions = functionsIn(value->sql); functions.isEmpty()) {
            m_defaults.insert(value->sql, {});
        } else {
            asked << value->sql;
            input << QJsonObject{{u"sql"_s, value->sql}, {u"functions"_s, QJsonArray::fromStringList(functions)}};
        }
    }
    const QJsonArray answers = ask(defaultsBlock.toString(), input);
    for (qsizetype position = 0; position < asked.size(); ++position)
        m_defaults.insert(asked[position], answers[position].toArray());
    for (Expression *value : defaults) {
        const QJsonValue answer = m_defaults.value(value->sql);
        const bool isUnknown = answer[1].isNull();
        value->isVolatile = answer[0].toBool() || mayCallVolatileObject(*value, isUnknown, declared);
        value->failure = answer[1].toString();
    }
}

} // namespace mortise::postgres
