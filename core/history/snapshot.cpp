#include "core/history/snapshot.h"

#include "core/base/tr.h"
#include "core/base/version.h"
#include "core/diff/change.h"
#include "core/diff/dependency_graph.h"
#include "core/diff/exactness.h"
#include "core/model/sql_text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace mortise {
namespace {

constexpr int snapshotFormat = 1;

QString joinedWords(QStringList words) {
    words.removeAll(QString());
    return words.join(u' ');
}

QString wordIf(bool condition, const QString &word) {
    return condition ? word : QString();
}

QString prefixed(const QString &prefix, const QString &text) {
    return wordIf(!text.isEmpty(), prefix + text);
}

QString objectKey(const QString &kind, const QString &owner, const QString &name) {
    return owner + QChar(0) + name + QChar(0) + kind;
}

void addObject(Snapshot &snapshot, const Snapshot::Object &object) {
    snapshot.objects.insert(objectKey(object.kind, object.owner, object.name), object);
}

Snapshot::Object columnObject(const QString &table, const Column &column) {
    const bool counts = column.identity != Identity::None;
    return {u"column"_s, table, column.name,
            joinedWords({column.type.sql, prefixed(u"COLLATE "_s, column.collation),
                         wordIf(!column.nullable, u"NOT NULL"_s),
                         wordIf(counts, column.identity == Identity::Serial ? u"SERIAL"_s : u"IDENTITY"_s),
                         wordIf(column.identity == Identity::Always, u"ALWAYS"_s),
                         wordIf(column.generatedIsVirtual, u"VIRTUAL"_s), wordIf(!column.generated.isEmpty(), u"AS"_s),
                         wordIf(!column.defaultValue.isEmpty(), u"DEFAULT"_s)}),
            joinedWords({column.generated.sql, column.defaultValue.sql})};
}

// An earlier release read neither a borrowed operator class nor a key that sets only some of its columns, and what it
// stored must show no drift.
Snapshot::Object indexObject(const QualifiedName &table, Index index) {
    for (IndexKey &key : index.keys) {
        if (isBorrowedClass(key.operatorClass))
            key.operatorClass.clear();
    }
    const bool computed =
        std::any_of(index.keys.begin(), index.keys.end(), [](const IndexKey &key) { return key.column.isEmpty(); });
    return {
        u"index"_s, table.toString(), refOf(table, index).name,
        joinedWords({wordIf(!index.valid, u"INVALID"_s), wordIf(index.unique, u"UNIQUE"_s), index.method,
                     wordIf(!computed, indexKeysSql(index)), prefixed(u"INCLUDE "_s, quotedList(index.include)),
                     wordIf(index.nullsNotDistinct, u"NULLS NOT DISTINCT"_s), deferralSql(index.deferral).trimmed()}),
        joinedWords({wordIf(computed, indexKeysSql(index)), prefixed(u"WHERE "_s, index.predicate.sql)})};
}

Snapshot::Object constraintObject(const QualifiedName &table, const Constraint &constraint) {
    const bool isCheck = constraint.kind == Constraint::Kind::Check;
    return {
        u"constraint"_s, table.toString(), refOf(table, constraint).name,
        joinedWords({wordIf(!constraint.validated, u"NOT VALID"_s), isCheck ? u"CHECK"_s : constraintSql(constraint)}),
        wordIf(isCheck, constraint.expression.sql)};
}

/// What has the object as a part, or else the object itself.
QString ownerText(ObjectKey key) {
    while (const std::optional<ObjectKey> subject = key.subject())
        key = *subject;
    if (factsOf(key.kind).space == NameSpace::Relation)
        return key.name.toString();
    return QString::fromLatin1(factsOf(nodeOf(key).kind).name) + u' ' + key.toString();
}

void addDefinition(Snapshot &snapshot, const ObjectKey &key, const QString &shape, const QString &sql) {
    const QString kind = QString::fromLatin1(factsOf(key.kind).name).replace(u'_', u' ');
    const QString name = !key.subject()                            ? QString()
                         : key.subjectKind || key.member.isEmpty() ? key.toString()
                                                                   : key.member;
    const QString owner = ownerText(key);
    snapshot.definitions.insert(objectKey(kind, owner, name), {kind, owner, name, shape, sql, key});
}

void addDefinitions(Snapshot &snapshot, const Schema &live) {
    for (const KindFacts &facts : objectKinds()) {
        if (facts.kind != ObjectKind::Owner)
            snapshot.kinds << facts.kind;
    }
    for (const SchemaObject &object : live.objects) {
        // A later server may know more privileges.
        const bool isWordedAlike = object.value && factsOf(object.key.kind).isSetting;
        if (object.key.kind != ObjectKind::Owner)
            addDefinition(snapshot, object.key, wordIf(isWordedAlike, object.meaning()),
                          wordIf(!isWordedAlike, object.meaning()));
    }
}

QString storedKind(std::optional<ObjectKind> kind) {
    return kind ? QString::fromLatin1(factsOf(*kind).name) : QString();
}

QJsonArray storedDefinition(const ObjectKey &key, const Snapshot::Object &object) {
    return {storedKind(key.kind),        key.name.schema, key.name.name, key.member, key.signature,
            storedKind(key.subjectKind), key.role,        object.shape,  object.sql};
}

/// A kind that only a later release knows is passed over.
void readDefinition(Snapshot &snapshot, const QJsonValue &stored) {
    const auto text = [&](qsizetype field) { return stored[field].toString(); };
    const std::optional<ObjectKind> kind = objectKindNamed(text(0));
    const std::optional<ObjectKind> subjectKind = objectKindNamed(text(5));
    if (kind && (subjectKind || text(5).isEmpty()))
        addDefinition(snapshot, {*kind, {text(1), text(2)}, text(3), text(4), subjectKind, text(6)}, text(7), text(8));
}

} // namespace

QString Snapshot::stored() const {
    QJsonArray list;
    for (const Object &object : objects)
        list << QJsonArray{object.kind, object.owner, object.name, object.shape, object.sql};
    QJsonArray defined;
    for (const Object &object : definitions)
        defined << storedDefinition(object.key.value_or(ObjectKey()), object);
    QJsonArray covered;
    for (const ObjectKind kind : kinds)
        covered << storedKind(kind);
    const QJsonObject json{{u"format"_s, snapshotFormat},
                           {u"reader"_s, reader},
                           {u"objects"_s, list},
                           {u"definitions"_s, defined},
                           {u"kinds"_s, covered}};
    return QString::fromLatin1(qCompress(QJsonDocument(json).toJson(QJsonDocument::Compact)).toBase64());
}

std::optional<Snapshot> Snapshot::fromStored(const QString &text) {
    if (text.isEmpty())
        return std::nullopt;
    const QJsonDocument json = QJsonDocument::fromJson(qUncompress(QByteArray::fromBase64(text.toLatin1())));
    if (json[u"format"].toInt() != snapshotFormat)
        return std::nullopt;
    Snapshot snapshot{.reader = json[u"reader"].toString()};
    for (const QJsonValue object : json[u"objects"].toArray())
        addObject(snapshot, {object[0].toString(), object[1].toString(), object[2].toString(), object[3].toString(),
                             object[4].toString()});
    for (const QJsonValue definition : json[u"definitions"].toArray())
        readDefinition(snapshot, definition);
    for (const QJsonValue name : json[u"kinds"].toArray()) {
        if (const std::optional<ObjectKind> kind = objectKindNamed(name.toString()))
            snapshot.kinds << *kind;
    }
    return snapshot;
}

Snapshot snapshotOf(const Schema &live, const QString &product) {
    Snapshot snapshot{.reader = u"%1, Mortise %2"_s.arg(product.section(u'.', 0, 0), version())};
    for (const Table &table : live.tables) {
        const QString name = table.name.toString();
        addObject(snapshot,
                  {u"table"_s,
                   name,
                   {},
                   joinedWords({wordIf(table.strict, u"STRICT"_s), wordIf(table.withoutRowId, u"WITHOUT ROWID"_s)}),
                   prefixed(u"PARTITION BY "_s, table.partitionBy)});
        for (const Column &column : table.columns)
            addObject(snapshot, columnObject(name, column));
        for (const Index &index : table.indexes)
            addObject(snapshot, indexObject(table.name, index));
        for (const Constraint &constraint : table.constraints) {
            if (constraint.reference.setColumns.isEmpty())
                addObject(snapshot, constraintObject(table.name, constraint));
        }
    }
    for (const Enum &type : live.enums)
        addObject(snapshot, {u"enum"_s, type.name.toString(), {}, literalList(type.labels())});
    // The kinds are fixed, so that a release that lists more of them finds no drift.
    static const QStringList kinds{u"view"_s, u"materialized view"_s, u"trigger"_s, u"exclusion constraint"_s};
    for (const UnmanagedObject &object : live.unmanaged) {
        if (!kinds.contains(object.kind))
            continue;
        const bool owned = !object.table.name.isEmpty() && !object.kind.endsWith(u"view");
        addObject(snapshot, {object.kind,
                             (owned ? object.table : object.name).toString(),
                             wordIf(owned, object.name.name),
                             {},
                             object.definition.simplified()});
    }
    if (live.hasObjectsRead)
        addDefinitions(snapshot, live);
    return snapshot;
}

} // namespace mortise
