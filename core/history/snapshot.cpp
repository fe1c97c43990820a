#include "core/history/snapshot.h"

#include "core/base/tr.h"
#include "core/base/version.h"
#include "core/diff/change.h"
#include "core/model/sql_text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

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

Snapshot::Object indexObject(const QualifiedName &table, const Index &index) {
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

QString objectPath(const Snapshot::Object &object) {
    return object.owner + prefixed(u"."_s, object.name);
}

} // namespace

QString Snapshot::stored() const {
    QJsonArray list;
    for (const Object &object : objects)
        list << QJsonArray{object.kind, object.owner, object.name, object.shape, object.sql};
    const QJsonObject json{{u"format"_s, snapshotFormat}, {u"reader"_s, reader}, {u"objects"_s, list}};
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
        for (const Constraint &constraint : table.constraints)
            addObject(snapshot, constraintObject(table.name, constraint));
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
    return snapshot;
}

QString Difference::describe() const {
    const QString name = object().kind + u' ' + objectPath(object());
    if (!found)
        return Tr::tr("%1 is missing").arg(name);
    if (!expected)
        return Tr::tr("%1 is extra").arg(name);
    return Tr::tr("%1 is [%2] instead of [%3]")
        .arg(name, joinedWords({found->shape, found->sql}), joinedWords({expected->shape, expected->sql}));
}

QList<Difference> differences(const Snapshot &expected, const Snapshot &found, const QStringList &ignore) {
    QList<QRegularExpression> patterns;
    for (const QString &pattern : ignore)
        patterns << QRegularExpression::fromWildcard(pattern, Qt::CaseSensitive);
    const auto isListedAlone = [&](const Snapshot::Object &object) {
        const QString table = objectKey(u"table"_s, object.owner, {});
        if (!object.name.isEmpty() && expected.objects.contains(table) != found.objects.contains(table))
            return false;
        return std::none_of(patterns.cbegin(), patterns.cend(), [&](const QRegularExpression &pattern) {
            return pattern.match(object.owner).hasMatch() || pattern.match(objectPath(object)).hasMatch();
        });
    };

    QList<Difference> list;
    for (auto at = expected.objects.cbegin(); at != expected.objects.cend(); ++at) {
        const auto other = found.objects.constFind(at.key());
        if (other == found.objects.cend()) {
            if (isListedAlone(*at))
                list << Difference{at.key(), *at, std::nullopt};
        } else if (*other != *at) {
            list << Difference{at.key(), *at, *other, expected.reader != found.reader && at->shape == other->shape};
        }
    }
    for (auto at = found.objects.cbegin(); at != found.objects.cend(); ++at) {
        if (!expected.objects.contains(at.key()) && isListedAlone(*at))
            list << Difference{at.key(), std::nullopt, *at};
    }
    return list;
}

Snapshot expectedAfter(const Snapshot &expected, const Snapshot &before, Snapshot after, const QString &sql) {
    const auto isNamed = [&](const QString &name) {
        const QString word = QRegularExpression::escape(name.section(u'.', -1));
        return sql.contains(
            QRegularExpression(uR"((?<!\w)%1(?!\w))"_s.arg(word), QRegularExpression::CaseInsensitiveOption));
    };
    for (const Difference &drift : differences(expected, before)) {
        const Snapshot::Object &object = drift.object();
        const bool lostItsTable =
            !object.name.isEmpty() && !after.objects.contains(objectKey(u"table"_s, object.owner, {}));
        if (drift.mayBeSpelling || lostItsTable || after.objects.value(drift.key) != before.objects.value(drift.key) ||
            isNamed(object.name.isEmpty() ? object.owner : object.name))
            continue;
        // A whole table that came or went takes its parts along.
        const bool whole = object.kind == u"table" && !(drift.expected && drift.found);
        const QString prefix = whole ? object.owner + QChar(0) : drift.key;
        for (auto at = after.objects.lowerBound(prefix); at != after.objects.end() && at.key().startsWith(prefix);)
            at = after.objects.erase(at);
        for (auto at = expected.objects.lowerBound(prefix);
             at != expected.objects.cend() && at.key().startsWith(prefix); ++at)
            after.objects.insert(at.key(), *at);
    }
    return after;
}

} // namespace mortise
