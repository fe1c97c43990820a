#include "core/sqlite/objects/object_comparison.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/sqlite/objects/kinds.h"
#include "core/sqlite/objects/object_reader.h"
#include "core/sqlite/objects/references.h"
#include "core/sqlite/objects/virtual_shape.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

using ObjectsByIdentity = QHash<QString, const SchemaObject *>;

ObjectsByIdentity indexObjects(const Schema &schema) {
    ObjectsByIdentity objects;
    for (const SchemaObject &object : schema.objects)
        objects.insert(identityOf(object.key), &object);
    return objects;
}

[[noreturn]] void failAt(const ObjectReading::Problem &problem) {
    throw Error(u"%1: %2"_s.arg(placeOf(problem.range), problem.message));
}

/// A module reads its arguments by itself, and takes a word alike in any quotes.
QString meaningOfArgument(const Token &token) {
    const QString value = token.value();
    const bool isWord = std::ranges::all_of(value, [](QChar each) { return each.isLetterOrNumber() || each == u'_'; });
    return isWord ? folded(value) : value;
}

QString meaningOfWord(const Token &token) {
    if (token.kind == Token::Kind::String)
        return token.text.toString();
    if (token.isAny({u"NULL", u"TRUE", u"FALSE", u"CURRENT_TIMESTAMP", u"CURRENT_DATE", u"CURRENT_TIME"}))
        return token.text.toString().toUpper(); // in quotes, it would be a name
    if (token.isAny({u"==", u"!="}))
        return token.is(u"==") ? u"="_s : u"<>"_s;
    return token.isName() ? u'"' + folded(token.value()) : folded(token.value());
}

QStringList wordsAfterName(const SchemaObject &object) {
    const Tokens tokens(object.definition);
    const bool isVirtual = object.key.kind == ObjectKind::VirtualTable;
    QStringList words;
    for (qsizetype at = readHead(tokens).value_or(ObjectHead()).name + 1; at < tokens.size(); ++at)
        words << (isVirtual ? meaningOfArgument(tokens[at]) : meaningOfWord(tokens[at]));
    return words;
}

bool meanTheSame(const SchemaObject &live, const SchemaObject &declared) {
    if (live.definition == declared.definition)
        return true;
    if (live.key.kind != declared.key.kind || wordsAfterName(live) != wordsAfterName(declared))
        return false;
    // Case does matter in a string, even in double quotes.
    const QStringList strings = possibleStrings(live);
    return std::ranges::none_of(possibleStrings(declared),
                                [&](const QString &word) { return hasName(strings, word) && !strings.contains(word); });
}

/// A trigger's name is unique in the whole file, so one that is declared on another table takes its namesake's place.
void replaceMovedTriggers(Plan &plan) {
    const ObjectsByIdentity live = indexObjects(plan.renamed);
    QList<ObjectKey> moved;
    for (ObjectChange &change : plan.diff.objectChanges) {
        const SchemaObject *namesake =
            change.action == ObjectChange::Action::Create ? live.value(identityOf(change.to.key)) : nullptr;
        if (!namesake)
            continue;
        change = {ObjectChange::Action::Replace, *namesake, change.to};
        moved << namesake->key;
    }
    for (const ObjectKey &key : std::as_const(moved)) {
        plan.diff.objectChanges.removeIf([&](const ObjectChange &change) {
            return change.action == ObjectChange::Action::Drop && change.from.key == key;
        });
        plan.diff.undeclared.removeIf([&](const Undeclared &each) { return each.object == refOf(key); });
    }
}

} // namespace

void addLiveObjects(Schema &live) {
    if (std::exchange(live.hasObjectsRead, true))
        return;
    for (const UnmanagedObject &listed : std::as_const(live.unmanaged)) {
        const Tokens statement(listed.definition);
        if (const std::optional<ObjectHead> head = readHead(statement))
            live.objects << objectOf(statement, *head);
    }
    linkObjects(live, {});
}

void resolveObjects(Schema &declared, const Schema &live) {
    declared.dependencies.clear();
    declared.objects.removeIf([](const SchemaObject &object) { return object.engine != engineName; });
    if (declared.objects.isEmpty()) {
        const ObjectReading reading = readDeclaredObjects(declared.sqlBlocks);
        if (!reading.problems.isEmpty())
            failAt(reading.problems.first());
        declared.objects = reading.objects;
    }
    if (declared.objects.isEmpty())
        return;
    if (const std::optional<ObjectReading::Problem> cycle = cycleAmong(declared.objects))
        failAt(*cycle);
    QSet<QString> tables;
    for (const Table &table : std::as_const(declared.tables))
        tables << identityOf({ObjectKind::Table, table.name});
    const ObjectsByIdentity namesakes = indexObjects(live);
    for (SchemaObject &object : declared.objects) {
        if (tables.contains(identityOf(object.key)))
            failAt({Tr::tr("The %1 is declared twice: a model has its name. Remove or rename one of them.")
                        .arg(object.key.describe()),
                    object.origin.range});
        if (const SchemaObject *namesake = namesakes.value(identityOf(object.key)))
            (object.key.kind == ObjectKind::Trigger ? object.key.member : object.key.name.name) =
                ownNameOf(namesake->key);
    }
    linkObjects(declared, live);
}

void normaliseDefinitions(const Schema &live, Schema &declared) {
    const ObjectsByIdentity namesakes = indexObjects(live);
    for (SchemaObject &object : declared.objects) {
        const SchemaObject *namesake = namesakes.value(identityOf(object.key));
        object.canonical = namesake && meanTheSame(*namesake, object) ? namesake->meaning() : QString();
    }
}

void completeChanges(Plan &plan) {
    if (plan.diff.objectChanges.isEmpty())
        return;
    replaceMovedTriggers(plan);
    for (ObjectChange &change : plan.diff.objectChanges)
        change.destroysData = losesValues(shapeOf(change.from.definition), shapeOf(change.to.definition));
}

void addObjectsAfter(Schema &after, const Plan &plan) {
    if (!plan.live.hasObjectsRead)
        return;
    addLiveObjects(after);
    const ObjectsByIdentity before = indexObjects(plan.live);
    for (SchemaObject &object : after.objects) {
        const SchemaObject *former = before.value(identityOf(object.key));
        if (former && !isChangedByPlan(plan, object.key.kind, ownNameOf(object.key)))
            object.canonical = former->meaning();
    }
}

bool isChangedByPlan(const Plan &plan, ObjectKind kind, const QString &name) {
    return std::ranges::any_of(plan.diff.objectChanges, [&](const ObjectChange &change) {
        const ObjectKey &key = change.object().key;
        return (key.kind == ObjectKind::Trigger) == (kind == ObjectKind::Trigger) && sameName(ownNameOf(key), name);
    });
}

bool isChangedByPlan(const Plan &plan, const UnmanagedObject &object) {
    return object.objectKind && isChangedByPlan(plan, *object.objectKind, object.name.name);
}

} // namespace mortise::sqlite
