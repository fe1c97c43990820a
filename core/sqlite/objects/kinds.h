#pragma once

#include "core/model/schema.h"
#include "core/sqlite/tokens.h"

namespace mortise::sqlite {

inline constexpr QLatin1StringView engineName("sqlite");

/// A kind of object that SQLite has.
struct KindWords {
    ObjectKind kind;
    QStringView created; ///< what follows CREATE
    QStringView dropped; ///< what follows DROP
};

/// Null for a kind that SQLite lacks.
const KindWords *wordsOf(ObjectKind kind);

/// How a statement that makes an object begins.
struct ObjectHead {
    const KindWords *words = nullptr;
    bool isTemporary = false;
    qsizetype name = 0;     ///< this and the next two are positions of tokens
    qsizetype event = -1;   ///< a trigger's INSERT, UPDATE or DELETE
    qsizetype subject = -1; ///< a trigger's table or view
};

/// Nothing for any other statement.
std::optional<ObjectHead> readHead(const Tokens &statement);
/// With its definition as SQLite would store it, and with bare mentions in `dependsOn`.
SchemaObject objectOf(const Tokens &statement, const ObjectHead &head);

/// What SQLite calls the object. A trigger's name does not depend on its table.
QString ownNameOf(const ObjectKey &key);
/// Equal for two objects that cannot both exist.
QString identityOf(const ObjectKey &key);
QString dropSql(const ObjectKey &key);

} // namespace mortise::sqlite
