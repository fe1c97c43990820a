#pragma once

#include "core/language/writing/identifiers.h"

namespace mortise::writing {

struct FieldText {
    QString name;
    bool optional = false;
    QString type;
    QStringList annotations;
};

/// `name(a, b)`, or `name` alone when there are no arguments.
QString annotationText(const QString &name, const QStringList &arguments);
/// As writtenName, but in the exact form if the reader would otherwise cut it.
QString uncutName(const QString &name);

/// A column's member, with the annotations for its name, type and value. `isOwnId` is as in FieldTraits.
FieldText fieldText(const Column &column, const QString &field, bool isOwnId, const Identifiers &identifiers);
/// The union of string literals that would give exactly this check on the column; empty when there is none.
QString unionOfCheck(const Constraint &check, const Column &column);

} // namespace mortise::writing
