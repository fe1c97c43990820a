#pragma once

#include "core/model/schema.h"

#include <QMap>

namespace mortise {

/// A schema as the history stores it: a line per object, so that a comparison can say what differs.
struct Snapshot {
    struct Object {
        QString kind;
        QString owner;                ///< the table or enum, or else the object itself
        QString name;                 ///< within the owner
        QString shape;                ///< what every server and release words alike
        QString sql;                  ///< expressions, which another version may print differently
        std::optional<ObjectKey> key; ///< of a definition
        bool operator==(const Object &) const = default;
    };
    QString reader; ///< the major version of the server and the release of Mortise that read it
    /// Tables, their parts and enums, and the names of views and triggers. Every release words these alike.
    QMap<QString, Object> objects;
    /// Views, functions, grants and the like. What is also in `objects` has the same key in both.
    QMap<QString, Object> definitions;
    /// Those for which `definitions` is complete: none in an older record, or where the objects were not read.
    QList<ObjectKind> kinds;

    /// One line of text, compressed.
    QString stored() const;
    /// Nothing for text that is empty, broken or of a newer format.
    static std::optional<Snapshot> fromStored(const QString &text);
};

/// `product` is ServerInfo::product.
Snapshot snapshotOf(const Schema &live, const QString &product);

struct Difference {
    QString key; ///< in Snapshot::objects or Snapshot::definitions
    std::optional<Snapshot::Object> expected;
    std::optional<Snapshot::Object> found;
    /// Only the SQL differs, and another version read it: it may mean the same.
    bool mayBeSpelling = false;

    const Snapshot::Object &object() const { return expected ? *expected : *found; }
    /// Such as "column users.age is missing".
    QString describe() const;
    bool operator==(const Difference &) const = default;
};

/// A table or a view that only one side has is one difference. `ignore` is as in DiffOptions: what it names may come
/// and go, and its definition may change.
QList<Difference> differences(const Snapshot &expected, const Snapshot &found, const QStringList &ignore = {});

/// What to record once `sql` has led from `before` to `after`. Where `before` had drifted from `expected`, and the SQL
/// neither changed nor names that object, the record keeps what was expected: a migration does not excuse drift.
Snapshot expectedAfter(const Snapshot &expected, const Snapshot &before, Snapshot after, const QString &sql);

} // namespace mortise
