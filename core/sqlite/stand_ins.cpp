#include "core/sqlite/stand_ins.h"

#include "core/base/tr.h"
#include "core/sqlite/database.h"
#include "core/sqlite/stored_text.h"
#include "core/sqlite/tokens.h"

#include <QRegularExpression>
#include <QScopeGuard>

#include <sqlite3.h>

namespace mortise::sqlite {
namespace {

/// Its groups are the kind of thing and its name.
QRegularExpressionMatch missingExtension(const QString &message) {
    static const QRegularExpression pattern(
        uR"((?:no such|unknown) (collation|function|module|tokenizer)(?: sequence)?: (.*?)(?:\(\))?$)"_s);
    return pattern.match(message);
}

bool storesNoValue(const QString &sql, const QString &message) {
    const Tokens tokens(sql);
    if (tokens[0].is(u"ALTER"))
        return message.startsWith(u"error in ");
    return tokens[0].is(u"SELECT") || (tokens[0].is(u"CREATE") && tokens[1].is(u"TABLE"));
}

/// A name that the file does not use already is a slip, and not the application's.
bool usesCollation(Database &database, const QString &name) {
    return std::ranges::any_of(database.query(u"SELECT sql FROM sqlite_schema WHERE sql LIKE '%collate%'"_s).rows,
                               [&](const Row &row) {
                                   const Tokens tokens(*row.first());
                                   for (qsizetype at = 0; at < tokens.size(); ++at) {
                                       if (tokens[at].is(u"COLLATE") && sameName(tokens[at + 1].value(), name))
                                           return true;
                                   }
                                   return false;
                               });
}

} // namespace

bool lacksExtension(const QString &message) {
    return missingExtension(message).hasMatch();
}

bool StandIns::addFor(const QString &message) {
    const QRegularExpressionMatch missing = missingExtension(message);
    const QByteArray name = toStoredText(missing.captured(2));
    if (missing.captured(1) == u"collation" && !m_collations.contains(name)) {
        m_collations << name;
        const auto compare = [](void *self, int, const void *, int, const void *) {
            static_cast<StandIns *>(self)->m_wereCalled = true;
            return 0;
        };
        return sqlite3_create_collation(m_database.handle(), name.constData(), SQLITE_UTF8, this, compare) == SQLITE_OK;
    }
    if (missing.captured(1) != u"function" || m_functions.contains(name))
        return false;
    m_functions << name;
    const auto call = [](sqlite3_context *context, int, sqlite3_value **) {
        static_cast<StandIns *>(sqlite3_user_data(context))->m_wereCalled = true;
    };
    return sqlite3_create_function(m_database.handle(), name.constData(), -1, SQLITE_UTF8 | SQLITE_DETERMINISTIC, this,
                                   call, nullptr, nullptr) == SQLITE_OK;
}

bool StandIns::define(const QString &sql) {
    for (;;) {
        try {
            m_database.query(sql);
            return true;
        } catch (const Error &error) {
            if (!addFor(error.message))
                return false;
        }
    }
}

void StandIns::defineVirtualTable(const QString &name, const QString &sql) {
    define(sql);
    if (m_database.hasTable(name))
        return;
    m_database.query(u"PRAGMA writable_schema = ON"_s);
    m_database.query(u"INSERT INTO sqlite_schema VALUES ('table', $1, $1, 0, $2)"_s, {name, sql});
    m_database.query(u"PRAGMA writable_schema = RESET"_s);
}

void StandIns::clear() noexcept {
    for (const QByteArray &name : std::exchange(m_collations, {}))
        sqlite3_create_collation(m_database.handle(), name.constData(), SQLITE_UTF8, nullptr, nullptr);
    for (const QByteArray &name : std::exchange(m_functions, {}))
        sqlite3_create_function(m_database.handle(), name.constData(), -1, SQLITE_UTF8, nullptr, nullptr, nullptr,
                                nullptr);
}

Rows queryWithStandIns(Database &database, const QString &sql, const Row &parameters) {
    Rows result;
    StandIns standIns(database);
    const auto tryIt = [&]() -> std::optional<Error> {
        try {
            result = database.query(sql, parameters);
            return std::nullopt;
        } catch (const Error &error) {
            const QRegularExpressionMatch missing = missingExtension(error.message);
            if (missing.captured(1) != u"collation" || !storesNoValue(sql, error.message) ||
                !usesCollation(database, missing.captured(2)) || !standIns.addFor(error.message))
                throw;
            return error;
        }
    };
    const std::optional<Error> lack = tryIt();
    if (!lack)
        return result;
    database.query(u"SAVEPOINT stand_ins"_s);
    auto undo = qScopeGuard([&] { database.tidy(u"ROLLBACK TO stand_ins; RELEASE stand_ins"_s); });
    while (tryIt()) {
    }
    if (standIns.wereCalled())
        throw Error(*lack);
    database.query(u"RELEASE stand_ins"_s);
    undo.dismiss();
    return result;
}

} // namespace mortise::sqlite
