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
/// As writtenSql, but with the line breaks and indentation between words taken out.
QString oneLineSql(const QString &sql);
/// As writtenName, but in the exact form if the reader would otherwise cut it.
QString uncutName(const QString &name);

/// A column's member, with the annotations for its name, type and value. `isOwnId` is as in FieldTraits.
FieldText fieldText(const Column &column, const QString &field, bool isOwnId, const Identifiers &identifiers);

} // namespace mortise::writing
