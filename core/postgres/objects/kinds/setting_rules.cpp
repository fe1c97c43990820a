#include "core/postgres/objects/kinds/setting_rules.h"

#include "core/base/error.h"
#include "core/postgres/objects/object_reader.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/settings.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {
namespace {

QList<QStringList> splitAtCommas(const QStringList &words) {
    QList<QStringList> parts(1);
    int depth = 0;
    for (const QString &word : words) {
        depth += int(word == u"(") - int(word == u")");
        if (word == u"," && depth == 0)
            parts.emplace_back();
        else
            parts.last() << word;
    }
    return parts;
}

/// Numbers are taken from the words, since the parser's tree leaves out those below one.
QList<TableAction> tableActionsOf(const ObjectStatement &statement) {
    static const QStringList relations{u"OBJECT_TABLE"_s, u"OBJECT_MATVIEW"_s};
    if (!statement.is(u"AlterTableStmt") || !relations.contains(statement[u"objtype"].toString()))
        return {};
    const QList<QStringList> words = splitAtCommas(wordsOf(statement.sql));
    QList<TableAction> actions;
    for (const QJsonValue each : statement[u"cmds"].toArray()) {
        const QJsonValue command = each[u"AlterTableCmd"];
        actions << TableAction{command[u"subtype"].toString(), command[u"name"].toString(), command[u"def"],
                               words.value(actions.size())};
    }
    return actions;
}

bool isSettingAction(const TableAction &action) {
    static const QStringList subtypes =
        u"EnableRowSecurity DisableRowSecurity ForceRowSecurity NoForceRowSecurity SetLogged SetUnLogged SetRelOptions "
        "ResetRelOptions ReplicaIdentity ClusterOn DropCluster SetIdentity SetStatistics SetStorage SetCompression "
        "SetOptions ResetOptions"_s.split(u' ');
    return subtypes.contains(action.subtype.mid(3));
}

QString parameterName(const QString &key) {
    QStringList parts;
    for (const QString &part : key.split(u'.'))
        parts << (syntax().namesIn(part) == QStringList{part} ? part : quoted(part));
    return parts.join(u'.');
}

} // namespace

SettingMap TableAction::parameters() const {
    SettingMap settings;
    const qsizetype first = words.indexOf(u"("_s) + 1;
    for (const QStringList &item : splitAtCommas(words.mid(first, words.size() - first - 1))) {
        const QString text = item.join(QString()).remove(u'"').remove(u'\'');
        const QString value = text.contains(u'=') ? text.section(u'=', 1) : u"true"_s;
        settings.insert(text.section(u'=', 0, 0), subtype.startsWith(u"AT_Reset") ? SettingRules::unset() : value);
    }
    return settings;
}

void refuseContradiction(const SchemaObject &object, const SourceRange &other) {
    throw Error(Tr::tr("%1: The %2 is stated twice, in different ways. It is also stated at %3.")
                    .arg(placeOf(object.origin.range), object.key.describe(), placeOf(other)),
                Tr::tr("Keep one of them."));
}

void mergeRepeatedFacts(Schema &declared, ObjectKind kind) {
    QHash<ObjectKey, std::pair<QString, SourceRange>> stated;
    declared.objects.removeIf([&](const SchemaObject &object) {
        if (object.key.kind != kind)
            return false;
        const auto first = stated.constFind(object.key);
        if (first == stated.cend()) {
            stated.insert(object.key, {object.meaning(), object.origin.range});
            return false;
        }
        if (first->first != object.meaning())
            refuseContradiction(object, first->second);
        return true;
    });
}

QList<SchemaObject> SettingRules::read(const ObjectStatement &statement) const {
    const QList<TableAction> all = tableActionsOf(statement);
    QList<SchemaObject> objects;
    for (const TableAction &action : all) {
        if (said(action).isEmpty())
            continue;
        const QualifiedName table = relationNameOf(statement[u"relation"]);
        const ObjectKey key = factsOf(kind).space == NameSpace::Attachment
                                  ? ObjectKey{ObjectKind::Column, table, action.name}.attachment(kind)
                                  : ObjectKey{kind, table};
        if (std::ranges::find(objects, key, &SchemaObject::key) == objects.end())
            objects << SchemaObject{key};
    }
    if (!objects.isEmpty() && !std::ranges::all_of(all, isSettingAction))
        throw Error(Tr::tr("This ALTER TABLE does more than choose settings."),
                    Tr::tr("Give its other actions a statement of their own."));
    return objects;
}

SettingMap SettingRules::statedBy(const SchemaObject &object) const {
    SettingMap stated;
    for (const QString &sql : QStringList{object.definition} + object.amendments) {
        for (const TableAction &action : tableActionsOf(ObjectStatement(sql))) {
            const bool isOfOtherColumn = !object.key.member.isEmpty() && action.name != object.key.member;
            const SettingMap more = isOfOtherColumn ? SettingMap() : said(action);
            for (const auto &[key, value] : more.asKeyValueRange()) {
                if (stated.value(key, value) != value)
                    refuseContradiction(object, object.origin.range);
                stated.insert(key, value);
            }
        }
    }
    stated.removeIf([](const SettingMap::iterator &each) { return each.value() == unset(); });
    return stated;
}

void SettingRules::tidy(Schema &schema) const {
    QHash<QualifiedName, const Table *> tables;
    for (const QList<Table> *list : {&schema.tables, &schema.heirs}) {
        for (const Table &table : *list)
            tables.insert(table.name, &table);
    }
    for (SchemaObject &object : schema.objects) {
        if (object.key.kind != kind)
            continue;
        const Table *table = tables.value(object.key.name);
        object.value = settingsText(withoutDefaults(object.value ? settingsOf(object) : statedBy(object), object.key,
                                                    table ? table->column(object.key.member) : nullptr),
                                    kind == ObjectKind::StorageParameters ? object.meaning() : QString());
        object.definition.clear();
        object.amendments.clear();
    }
}

void SettingRules::finishReading(Schema &live) const {
    tidy(live);
    live.objects.removeIf(
        [&](const SchemaObject &object) { return object.key.kind == kind && settingsOf(object).isEmpty(); });
}

void SettingRules::resolve(Schema &declared, const Schema & /*live*/) const {
    // The reader has kept apart the statements that spell the default namespace and those that do not.
    QHash<ObjectKey, qsizetype> firsts;
    for (qsizetype position = 0; position < declared.objects.size(); ++position) {
        const SchemaObject object = declared.objects.at(position);
        if (object.key.kind != kind || object.value)
            continue;
        if (const qsizetype first = firsts.value(object.key, -1); first < 0) {
            firsts.insert(object.key, position);
        } else {
            declared.objects[first].amendments << object.definition << object.amendments;
            declared.objects.removeAt(position--);
        }
    }
    tidy(declared);
    mergeRepeatedFacts(declared, kind);
}

QString SettingRules::definitionOf(const SchemaObject &object) const {
    const QStringList all = actions(object, {}, settingsOf(object));
    return all.isEmpty() ? QString() : u"ALTER TABLE ONLY %1 %2"_s.arg(quoted(object.key.name), all.join(u", "_s));
}

void SettingRules::completeChanges(Plan &plan) const {
    plan.diff.objectChanges.removeIf([&](const ObjectChange &change) {
        return change.object().key.kind == kind && settingsOf(change.from) == settingsOf(change.to);
    });
}

void SettingRules::create(StepWriter &writer, const SchemaObject &to) const {
    alter(writer, {.to = to});
}

void SettingRules::drop(StepWriter &writer, const SchemaObject &from) const {
    const ObjectChange *planned = settingChangeOf(writer.plan(), from.key);
    alter(writer, planned ? *planned : ObjectChange{ObjectChange::Action::Drop, from});
}

void SettingRules::alter(StepWriter &writer, const ObjectChange &change) const {
    const ObjectKey &key = change.object().key;
    const SettingMap from = settingsOf(change.from);
    const SettingMap to = settingsOf(change.to);
    const QStringList all = actions(change.object(), from, to);
    if (!all.isEmpty())
        writer.add(stepOn(writer, key, lockFor(from, to),
                          u"ALTER TABLE ONLY %1 %2"_s.arg(quoted(key.name), all.join(u", "_s)), describe(change)),
                   Reach::Table);
}

QStringList SettingRules::parameterActions(const SettingMap &from, const SettingMap &to, const QString &orderedLike) {
    QStringList set;
    QStringList reset;
    for (const QString &key : keysInOrderOf(to, orderedLike))
        set << parameterName(key) + u" = "_s + literal(to[key]);
    for (const auto &[key, value] : from.asKeyValueRange()) {
        if (!to.contains(key))
            reset << parameterName(key);
    }
    QStringList all;
    if (!set.isEmpty())
        all << u"SET (%1)"_s.arg(set.join(u", "_s));
    if (!reset.isEmpty())
        all << u"RESET (%1)"_s.arg(reset.join(u", "_s));
    return all;
}

} // namespace mortise::postgres
