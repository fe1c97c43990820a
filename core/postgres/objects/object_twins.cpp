#include "core/postgres/objects/object_twins.h"

#include "core/base/parallel.h"
#include "core/diff/dependency_graph.h"
#include "core/postgres/link.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/object_catalog.h"
#include "core/postgres/raw_tree.h"
#include "core/postgres/session_settings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QScopeGuard>

#include <algorithm>
#include <span>

namespace mortise::postgres {
namespace {

// Each twin is undone at once, which frees its locks and its name. With pg_temp last on the path, it hides nothing.
constexpr QStringView twinsProgram = uR"sql(
DECLARE _input json; _answers json[] := '{}'; _answer json; _statement text; _twin oid; _home text;
BEGIN
    CREATE TEMPORARY TABLE _mortise_twins ();
    PERFORM set_config('search_path', concat_ws(', ', nullif(current_setting('search_path'), ''), 'pg_temp'), true);
    FOR _input IN SELECT json_array_elements(current_setting('mortise.input')::json) LOOP
        _answer := NULL;
        BEGIN
            FOR _statement IN SELECT json_array_elements_text(_input -> 3) LOOP EXECUTE _statement; END LOOP;
            EXECUTE 'SELECT ' || (_input ->> 2) INTO _twin;
            CASE (_input ->> 0)::integer %1 END CASE;
            _home := concat(quote_ident(nullif(_input ->> 1, '')) || '.');
            _answer := regexp_replace(_answer::text, 'pg_temp(_\d+)?\.', replace(substr(left(to_json(_home)::text, -1), 2), '\', '\\'), 'g');
            RAISE SQLSTATE 'MT000';
        EXCEPTION WHEN SQLSTATE 'MT000' THEN NULL;
        WHEN OTHERS THEN _answer := json_build_object('code', SQLSTATE, 'error', SQLERRM);
        END;
        _answers := _answers || _answer;
    END LOOP;
    PERFORM set_config('mortise.answers', to_json(_answers)::text, true);
END)sql";

/// A missing right, a read-only session, a busy table or an event trigger's veto says nothing of the definition.
bool isAboutSession(const QString &code) {
    return code == u"42501" || code == u"25006" || code == u"55P03" || code.startsWith(u"P0");
}

bool haveSameTrees(const SchemaObject &live, const SchemaObject &declared) {
    const auto shapesOf = [](const SchemaObject &object) {
        QList<QByteArray> shapes;
        for (const QString &sql : QStringList{object.definition} + object.amendments) {
            const RawTree tree(withTarget(sql, object.key.name, object.key.name));
            shapes << (tree.statement() ? tree.statement().shapeWithout({"replace", "if_not_exists"}) : sql.toUtf8());
        }
        return shapes;
    };
    return shapesOf(live) == shapesOf(declared);
}

void agree(SchemaObject &wanted, const SchemaObject &found) {
    wanted.canonical = found.meaning();
    wanted.columns = found.columns;
}

} // namespace

void ObjectComparer::forget() {
    m_spellings.clear();
    m_overloads.reset();
}

void ObjectComparer::spell(const QList<SchemaObject> &objects) {
    QJsonArray input;
    QList<const SchemaObject *> asked;
    QMap<int, QString> readers;
    for (const SchemaObject &object : objects) {
        if (m_spellings.contains(object.text()))
            continue;
        const KindRules &rules = *rulesFor(object.key.kind);
        const int kind = static_cast<int>(rules.kind);
        if (!readers.contains(kind))
            readers[kind] = u"WHEN %1 THEN SELECT to_json(q) INTO _answer FROM (%2) q WHERE id = _twin;"_s.arg(
                QString::number(kind), rules.catalogQuery(m_link.serverVersion()));
        input.append(QJsonArray{kind, object.key.name.schema, rules.idOf(rules.twinKey(object.key)),
                                QJsonArray::fromStringList(rules.twinStatements(object))});
        asked << &object;
    }
    if (asked.isEmpty())
        return;

    QJsonArray answers;
    try {
        const auto end = qScopeGuard([&] { m_link.runRegardless(u"ROLLBACK"_s); });
        const QList<Result> results = m_link.runAll(
            beginTrialSql() + u"SET LOCAL check_function_bodies = off; SET LOCAL client_min_messages = error; "
                              "SET LOCAL plan_cache_mode = force_generic_plan; SET LOCAL enable_seqscan = off; "
                              "SET LOCAL mortise.input = %1; DO %2; SELECT current_setting('mortise.answers')"_s.arg(
                                  literal(QString::fromUtf8(QJsonDocument(input).toJson(QJsonDocument::Compact))),
                                  literal(twinsProgram.arg(readers.values().join(u'\n')))));
        answers = QJsonDocument::fromJson(results.last().text(0, 0).toUtf8()).array();
    } catch (const Error &error) {
        if (!isAboutSession(error.code))
            throw;
        while (answers.size() < asked.size())
            answers << QJsonObject{{u"code"_s, error.code}, {u"error"_s, error.message}};
    }
    for (qsizetype position = 0; position < asked.size(); ++position) {
        const QJsonValue answer = answers.at(position);
        const ObjectKey &key = asked[position]->key;
        Spelling spelling{{.key = key,
                           .definition = restorableSql(key.kind, answer[u"definition"].toString()),
                           .columns = viewColumnsOf(answer[u"columns"])}};
        for (const QJsonValue amendment : answer[u"amendments"].toArray()) {
            if (amendment.isString())
                spelling.twin.amendments << restorableSql(key.kind, amendment.toString());
        }
        if (isAboutSession(answer[u"code"].toString()))
            spelling.refusal = Tr::tr("this session cannot make the temporary copy that it takes (%1)")
                                   .arg(answer[u"error"].toString());
        m_spellings.insert(asked[position]->text(), spelling);
    }
}

QList<ObjectComparer::Pairing> ObjectComparer::compareTexts(const Schema &live, Schema &declared) {
    QHash<ObjectKey, const SchemaObject *> liveObjects;
    for (qsizetype position = 0; !declared.objects.isEmpty() && position < live.objects.size(); ++position)
        liveObjects.insert(live.objects[position].key, &live.objects[position]);
    QList<Pairing> open;
    for (SchemaObject &wanted : declared.objects) {
        const SchemaObject *found = liveObjects.value(wanted.key);
        if (!found || wanted.value || !wanted.canonical.isEmpty())
            continue;
        if (wanted.meaning() == found->meaning())
            agree(wanted, *found);
        else
            open << Pairing{&wanted, found};
    }
    if (open.isEmpty())
        return open;

    if (!m_overloads)
        m_overloads = readOverloads(m_link);
    const KnownNames names(live, *m_overloads);
    const std::span<Pairing> pairs(open.data(), size_t(open.size()));
    forEachInParallel(open.size(), [&](qsizetype position) {
        auto &[wanted, found, needsTwin] = pairs[size_t(position)];
        const KindRules &rules = *rulesFor(wanted->key.kind);
        const bool isSame = rules.surelyEqual(*found, *wanted, names);
        needsTwin = !isSame && !rules.twinStatements(*wanted).isEmpty();
        if (isSame || (!needsTwin && haveSameTrees(*found, *wanted)))
            agree(*wanted, *found);
    });
    open.removeIf([](const Pairing &pair) { return !pair.needsTwin; });
    return open;
}

void ObjectComparer::compare(const Schema &live, Schema &declared) {
    QList<Pairing> open = compareTexts(live, declared);
    QList<SchemaObject> asked;
    for (const Pairing &pair : std::as_const(open))
        asked << *pair.wanted;
    spell(std::exchange(asked, {}));

    open.removeIf([&](const Pairing &pair) {
        SchemaObject *wanted = pair.wanted;
        const SchemaObject *found = pair.found;
        const auto [twin, refusal] = spellingOf(*wanted);
        if (twin.definition.isEmpty()) {
            if (haveSameTrees(*found, *wanted))
                agree(*wanted, *found);
            else if (!rulesFor(wanted->key.kind)->surelyDiffers(*found, *wanted))
                wanted->uncompared = refusal;
            return true;
        }
        agree(*wanted, twin);
        if (twin.text() == found->text())
            return true;
        asked << twin << *found;
        return false;
    });
    // The server's spelling may change again when it is read back.
    spell(asked);
    for (const Pairing &pair : std::as_const(open)) {
        const SchemaObject once = spellingOf(*pair.wanted).twin;
        const QString twice = spellingOf(once).twin.text();
        const QString liveAgain = spellingOf(*pair.found).twin.text();
        if (twice == pair.found->text() || once.text() == liveAgain || (twice == liveAgain && !twice.isEmpty()))
            agree(*pair.wanted, *pair.found);
    }
}

} // namespace mortise::postgres
