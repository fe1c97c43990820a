#pragma once

#include <QList>
#include <QString>

#include <functional>
#include <optional>

namespace mortise {

struct SqlToken {
    enum class Kind { Keyword, Identifier, String, Number, Comment, Operator };
    Kind kind;
    int begin; ///< UTF-16 offsets
    int end;
};

/// An engine's grammar, for code that handles SQL text and has no database. Safe to use from any thread.
class SqlSyntax {
public:
    enum class Fragment { Expression, Type, OperatorClass, PartitionKey };
    /// Given a column's name, the SQL to put in its place, or nothing to leave it.
    using ColumnReplacer = std::function<std::optional<QString>(const QString &)>;

    virtual ~SqlSyntax() = default;

    /// Why `text` is not exactly one such fragment; nothing when it is. SQL comments are refused.
    virtual std::optional<QString> fragmentError(const QString &text, Fragment fragment) const = 0;
    /// Replaces references to the row's own columns; strings and function names that look alike stay.
    virtual QString replaceColumns(const QString &expression, const ColumnReplacer &replacer) const = 0;
    /// Never fails: what cannot be read is left out.
    virtual QList<SqlToken> tokens(const QString &sql) const = 0;

    QStringList columnsIn(const QString &expression) const {
        QStringList names;
        replaceColumns(expression, [&](const QString &name) {
            if (!names.contains(name))
                names << name;
            return std::nullopt;
        });
        return names;
    }
};

} // namespace mortise
