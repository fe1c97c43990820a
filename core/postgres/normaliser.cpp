#include "core/postgres/normaliser.h"

#include "core/base/tr.h"
#include "core/diff/meaning.h"
#include "core/model/sql_text.h"
#include "core/postgres/parser.h"
#include "core/postgres/session_settings.h"
#include "core/postgres/types.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QScopeGuard>

#include <algorithm>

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

constexpr QStringView volatileBlock = uR"sql(
    answers := answers || to_json(EXISTS (
        SELECT FROM pg_proc WHERE provolatile = 'v' AND proname = ANY (ARRAY(SELECT json_array_elements_text(input))::name[])));)sql";

constexpr QStringView defaultClassBlock = uR"sql(
    answers := answers || to_json(coalesce((SELECT bool_and(opcdefault) FROM pg_opclass WHERE opcname = input #>> '{}'), false));)sql";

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

} // namespace

QString Normaliser::Question::key() const {
    return sql + QChar::Null + columns.values().join(QChar::Null);
}

void Normaliser::forget() {
    m_types.clear();
    m_expressions.clear();
    m_volatile.clear();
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
    dropDefaultOperatorClasses(declared);
    QHash<QualifiedName, Table *> liveTables;
    for (Table &table : live.tables)
        liveTables.insert(table.name, &table);

    m_pending.clear();
    QList<Expression *> addedDefaults;
    for (Table &table : declared.tables) {
        Table *found = liveTables.value(table.name);
        if (!found)
            continue;
        askAboutDefaults(*found, table);
        askAboutRowExpressions(*found, table);
        for (Column &column : table.columns) {
            if (!column.defaultValue.isEmpty() && !std::as_const(*found).column(column.name))
                addedDefaults << &column.defaultValue;
        }
    }
    answerPending();
    markVolatileDefaults(addedDefaults);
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

void Normaliser::dropDefaultOperatorClasses(Schema &declared) {
    QList<IndexKey *> keys;
    QStringList asked;
    for (Table &table : declared.tables) {
        for (Index &index : table.indexes) {
            for (IndexKey &key : index.keys) {
                if (key.operatorClass.isEmpty())
                    continue;
                keys << &key;
                if (!m_defaultClasses.contains(key.operatorClass) && !asked.contains(key.operatorClass))
                    asked << key.operatorClass;
            }
        }
    }
    const QJsonArray answers = ask(defaultClassBlock.toString(), QJsonArray::fromStringList(asked));
    for (qsizetype position = 0; position < asked.size(); ++position)
        m_defaultClasses.insert(asked[position], answers[position].toBool());
    for (IndexKey *key : keys) {
        if (m_defaultClasses.value(key->operatorClass))
            key->operatorClass.clear();
    }
}

void Normaliser::askAboutDefaults(Table &live, Table &declared) {
    for (Column &column : declared.columns) {
        Column *found = column.defaultValue.isEmpty() ? nullptr : live.column(column.name);
        if (!found || found->defaultValue.isEmpty() || found->defaultValue.sql == column.defaultValue.sql)
            continue;
        for (Expression *value : {&found->defaultValue, &column.defaultValue})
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
    for (const Pending &pending : std::exchange(m_pending, {}))
        pending.expression->canonical = m_expressions.value(pending.question.key());
}

void Normaliser::markVolatileDefaults(const QList<Expression *> &defaults) {
    QStringList asked;
    QJsonArray input;
    for (const Expression *value : defaults) {
        if (m_volatile.contains(value->sql) || asked.contains(value->sql))
            continue;
        if (const QStringList functions = functionsIn(value->sql); functions.isEmpty()) {
            m_volatile.insert(value->sql, false);
        } else {
            asked << value->sql;
            input << QJsonArray::fromStringList(functions);
        }
    }
    const QJsonArray answers = ask(volatileBlock.toString(), input);
    for (qsizetype position = 0; position < asked.size(); ++position)
        m_volatile.insert(asked[position], answers[position].toBool());
    for (Expression *value : defaults)
        value->isVolatile = m_volatile.value(value->sql);
}

} // namespace mortise::postgres
