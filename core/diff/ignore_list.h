#pragma once

#include "core/diff/change.h"

#include <QRegularExpression>

namespace mortise {

/// The wildcard patterns of DiffOptions::ignore.
class IgnoreList {
public:
    explicit IgnoreList(const QStringList &patterns);

    /// By its whole name or, for all but a column, by its name within its table.
    bool has(const ObjectRef &object) const;
    /// Also by the name of what it belongs to, and a routine by its name alone.
    bool has(const ObjectKey &key) const;

private:
    bool matches(const QString &name) const;

    QList<QRegularExpression> m_patterns;
};

} // namespace mortise
