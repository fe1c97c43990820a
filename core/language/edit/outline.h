#pragma once

#include "core/language/text_span.h"

#include <QList>
#include <QString>

namespace mortise::edit {

/// An interface, a builder's model, an enum or a type alias.
struct OutlineItem {
    enum class Kind { Model, Enum, Alias };
    struct Member {
        QString name;
        QString detail; ///< its type or value, as written
        TextSpan nameSpan;
    };
    Kind kind = Kind::Model;
    QString name;
    TextSpan nameSpan;
    TextSpan span;
    QList<Member> members;
};

struct Outline {
    QList<OutlineItem> items;
    QList<TextSpan> sqlTemplates; ///< what lies between the backticks of the `@@sql` constants

    const OutlineItem *itemAt(int offset) const;
    const OutlineItem *itemNamed(QStringView name) const;
    bool isInSql(int offset) const;
    /// Keeps the offsets true after an edit, until a new outline is made.
    void follow(int position, int removed, int added);
};

/// Works on half-typed text too: what cannot be read is left out.
Outline outlineOf(const QString &text);

} // namespace mortise::edit
