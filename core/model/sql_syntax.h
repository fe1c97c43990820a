#pragma once

#include "core/model/schema.h"

#include <QList>
#include <QStringList>

#include <functional>
#include <optional>

namespace mortise {

struct SqlToken {
    enum class Kind { Keyword, Identifier, String, Number, Comment, Operator };
    Kind kind;
    int begin; ///< UTF-16 offsets
    int end;
};

/// What blocks of SQL declare. Each object's origin is the range of its statement.
struct ObjectReading {
    struct Problem {
        QString message;
        SourceRange range;
    };
    QList<SchemaObject> objects;
    QList<Problem> problems; ///< such as a syntax error, a statement that defines nothing, or an object declared twice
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
    /// As Dialect::name.
    virtual QString engine() const { return {}; }
    /// Reads all of a file's blocks for this engine together, since one may amend what another defines.
    virtual ObjectReading readObjects(const QList<SqlBlock> & /*blocks*/) const { return {}; }

    QStringList columnsIn(const QString &expression) const {
        QStringList names;
        replaceColumns(expression, [&](const QString &name) {
            if (!names.contains(name))
                names << name;
            return std::nullopt;
        });
        return names;
    }

    /// Every word that may be a name, unquoted. Unlike columnsIn it sees into subqueries, and may list too much.
    QStringList namesIn(const QString &sql) const {
        QStringList names;
        for (const SqlToken &token : tokens(sql)) {
            if (token.kind != SqlToken::Kind::Identifier && token.kind != SqlToken::Kind::Keyword)
                continue;
            const QString word = sql.mid(token.begin, token.end - token.begin);
            const bool isQuoted = word.size() > 1 && word.startsWith(u'"');
            names << (isQuoted ? word.mid(1, word.size() - 2).replace(QStringLiteral("\"\""), QStringLiteral("\""))
                               : word.toLower());
        }
        return names;
    }
};

} // namespace mortise
