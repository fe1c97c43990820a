#pragma once

#include "core/model/schema.h"

#include <QHash>
#include <QSet>

namespace mortise::postgres {

/// The names in text that the server keeps without reading it. It sees into strings that may be dynamic SQL.
class UntrackedText {
public:
    /// One place where a name stands.
    struct Use {
        QString qualifier;      ///< the name before its dot; empty when there is none, or when code supplies it
        bool mayBeCall = false; ///< a parenthesis follows, or it is all of a string
    };

    /// Of CREATE FUNCTION or PROCEDURE. A body in standard SQL has none, since the server tracks what that names.
    static UntrackedText ofBody(const QString &definition);
    /// Of CREATE TRIGGER.
    static UntrackedText ofArguments(const QString &definition);

    QList<Use> usesOf(const QString &name) const { return m_uses.value(name); }
    bool hasLiteral(const QString &value) const { return m_literals.contains(value); }

private:
    void addCode(const QString &code, int depth);
    void addString(const QString &value, bool isCode, int depth);

    QHash<QString, QList<Use>> m_uses;
    QSet<QString> m_literals;
    bool m_quotesStrings = false; ///< a language in which double quotes hold a string
};

} // namespace mortise::postgres
