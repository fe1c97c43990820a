#pragma once

#include "core/diff/change.h"

#include <QRegularExpression>

namespace mortise {

/// The wildcard patterns of DiffOptions::ignore.
class IgnoreList {
public:
    explicit IgnoreList(const QStringList &patterns);

    /// By its whole name, by the name of what it belongs to or, for all but a column, by its name within its table.
    /// A routine also by its name alone.
    bool has(const ObjectKey &key) const;
    /// Of a table, an enum, a namespace or a part of a table.
    bool has(const ObjectRef &object) const;

private:
    bool matches(const QString &name) const;

    QList<QRegularExpression> m_patterns;
};

} // namespace mortise
