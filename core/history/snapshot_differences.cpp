#include "core/base/tr.h"
#include "core/diff/ignore_list.h"
#include "core/diff/privilege_text.h"
#include "core/history/drift_scope.h"
#include "core/model/words.h"

#include <QSet>

#include <algorithm>

namespace mortise {
namespace {

using SnapshotLines = QMap<QString, Snapshot::Object>;

/// The tables, views and so on that can have parts.
QSet<QString> ownersIn(const Snapshot &snapshot) {
    QSet<QString> owners;
    for (const SnapshotLines &lines : {snapshot.objects, snapshot.definitions}) {
        for (const Snapshot::Object &object : lines) {
            if (object.name.isEmpty())
                owners << object.owner;
        }
    }
    return owners;
}

/// Only the definitions of the kinds that `other` has as well.
Snapshot comparableWith(const Snapshot &other, Snapshot snapshot) {
    snapshot.definitions.removeIf(
        [&](SnapshotLines::iterator each) { return !each->key || !other.kinds.contains(each->key->kind); });
    return snapshot;
}

class SnapshotComparison {
public:
    SnapshotComparison(const Snapshot &expected, const Snapshot &found, const QStringList &ignore)
        : m_ignored(ignore), m_hasOtherReader(expected.reader != found.reader), m_expectedOwners(ownersIn(expected)),
          m_foundOwners(ownersIn(found)) {
        compare(expected.objects, found.objects);
        // A record that has carried drift over from an older one may know a view by its name alone.
        for (auto at = found.definitions.cbegin(); at != found.definitions.cend(); ++at) {
            if (expected.objects.contains(at.key()) && !expected.definitions.contains(at.key()))
                m_listed << at.key();
        }
        compare(expected.definitions, found.definitions);
    }

    QList<Difference> list;

private:
    void compare(const SnapshotLines &expected, const SnapshotLines &found) {
        for (auto at = expected.cbegin(); at != expected.cend(); ++at) {
            const auto other = found.constFind(at.key());
            if (other == found.cend())
                add({at.key(), *at, std::nullopt});
            else if (other->shape != at->shape || other->sql != at->sql)
                add({at.key(), *at, *other, m_hasOtherReader && at->shape == other->shape});
        }
        for (auto at = found.cbegin(); at != found.cend(); ++at) {
            if (!expected.contains(at.key()))
                add({at.key(), std::nullopt, *at});
        }
    }

    void add(const Difference &difference) {
        const Snapshot::Object &object = difference.object();
        const bool cameOrWent = !difference.expected || !difference.found;
        const bool wentWithOwner =
            !object.name.isEmpty() && m_expectedOwners.contains(object.owner) != m_foundOwners.contains(object.owner);
        if (m_listed.contains(difference.key) || wentWithOwner ||
            ((cameOrWent || object.key) && m_ignored.has(keyOf(object))))
            return;
        m_listed << difference.key;
        list << difference;
    }

    IgnoreList m_ignored;
    bool m_hasOtherReader;
    QSet<QString> m_expectedOwners;
    QSet<QString> m_foundOwners;
    QSet<QString> m_listed;
};

QString wordingOf(const Snapshot::Object &object) {
    return QString(object.shape + u' ' + object.sql).trimmed();
}

/// A definition may be long, so it is shown from shortly before the first difference.
QString excerptOf(const QString &text, const QString &other) {
    constexpr qsizetype lead = 30;
    constexpr qsizetype longest = 120;
    const qsizetype common = std::ranges::mismatch(text, other).in1 - text.begin();
    const bool isShort = std::max(text.size(), other.size()) <= longest;
    const qsizetype begin = isShort ? 0 : std::max<qsizetype>(0, common - lead);
    return (begin > 0 ? u"…"_s : QString()) + text.mid(begin, longest).simplified() +
           (begin + longest < text.size() ? u"…"_s : QString());
}

/// Whether the SQL may be about this object, so that it could have made it as it is.
bool namesObject(const QString &sql, const Snapshot::Object &object) {
    if (!object.key)
        return hasWord(sql, (object.name.isEmpty() ? object.owner : object.name).section(u'.', -1));
    const ObjectKey &key = *object.key;
    const QString &name = key.member.isEmpty() ? key.name.name : key.member;
    if (holdsPrivileges(key) && !hasWord(sql, key.role.isEmpty() ? u"PUBLIC"_s : key.role))
        return false;
    // Most migrations name a table without a thought of its row security.
    if (key.kind == ObjectKind::RowSecurity && !hasWord(sql, u"SECURITY"_s))
        return false;
    return key.kind == ObjectKind::DefaultPrivileges || hasWord(sql, name);
}

void restoreLines(SnapshotLines &lines, const SnapshotLines &expected, const QString &prefix) {
    for (auto at = lines.lowerBound(prefix); at != lines.end() && at.key().startsWith(prefix);)
        at = lines.erase(at);
    for (auto at = expected.lowerBound(prefix); at != expected.cend() && at.key().startsWith(prefix); ++at)
        lines.insert(at.key(), *at);
}

} // namespace

QString Difference::describe() const {
    const Snapshot::Object &about = object();
    if (about.key && holdsPrivileges(*about.key)) {
        const auto valueOf = [](const std::optional<Snapshot::Object> &side) {
            return side ? std::optional(wordingOf(*side)) : std::nullopt;
        };
        return describePrivilegeDrift(*about.key, valueOf(expected), valueOf(found));
    }
    const QString name = about.key
                             ? about.key->describe()
                             : about.kind + u' ' + about.owner + (about.name.isEmpty() ? QString() : u'.' + about.name);
    if (!found)
        return Tr::tr("%1 is missing").arg(name);
    if (!expected)
        return Tr::tr("%1 is extra").arg(name);
    const QString is = wordingOf(*found);
    const QString was = wordingOf(*expected);
    return Tr::tr("%1 is [%2] instead of [%3]")
        .arg(name, about.key ? excerptOf(is, was) : is, about.key ? excerptOf(was, is) : was);
}

QList<Difference> differences(const Snapshot &expected, const Snapshot &found, const QStringList &ignore) {
    return SnapshotComparison(comparableWith(found, expected), comparableWith(expected, found), ignore).list;
}

Snapshot expectedAfter(const Snapshot &expected, const Snapshot &before, Snapshot after, const QString &sql) {
    const QSet<QString> earlierOwners = ownersIn(before);
    const QSet<QString> owners = ownersIn(after);
    for (const Difference &drift : differences(expected, before)) {
        const Snapshot::Object &object = drift.object();
        const bool lostItsOwner = earlierOwners.contains(object.owner) && !owners.contains(object.owner);
        if (drift.mayBeSpelling || lostItsOwner || after.objects.value(drift.key) != before.objects.value(drift.key) ||
            after.definitions.value(drift.key) != before.definitions.value(drift.key) || namesObject(sql, object))
            continue;
        // A whole table or view that came or went takes its parts along.
        const bool whole = object.name.isEmpty() && !(drift.expected && drift.found);
        const QString prefix = whole ? object.owner + QChar(0) : drift.key;
        restoreLines(after.objects, expected.objects, prefix);
        restoreLines(after.definitions, expected.definitions, prefix);
    }
    return after;
}

} // namespace mortise
