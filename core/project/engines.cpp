#include "core/project/engines.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/postgres/engine.h"
#include "core/sqlite/engine.h"

#include <QDir>

namespace mortise {
namespace {

/// The file of `sqlite:PATH`; `sqlite:///PATH` is taken too, since other tools write it so.
std::optional<QString> sqliteFileOf(const QString &database) {
    for (const QString &prefix : {u"sqlite://"_s, u"sqlite:"_s}) {
        if (database.startsWith(prefix))
            return database.sliced(prefix.size());
    }
    return std::nullopt;
}

} // namespace

const Dialect &dialectNamed(QStringView name) {
    if (name == u"postgres" || name == u"postgresql")
        return postgres::dialect();
    if (name == u"sqlite")
        return sqlite::dialect();
    throw Error(Tr::tr("There is no dialect named '%1'.").arg(name), Tr::tr("Choose postgres or sqlite."));
}

const Dialect &dialectOf(QStringView database) {
    if (sqliteFileOf(database.toString()))
        return sqlite::dialect();
    if (postgres::isAddress(database.toString()))
        return postgres::dialect();
    // The text is not repeated, because it may hold a password.
    throw Error(Tr::tr("The database address is not one that Mortise knows."),
                Tr::tr("Write postgres://user@host/database, libpq's 'host=… dbname=…', or sqlite:PATH."));
}

QList<const SqlSyntax *> syntaxesFor(const QString &database) {
    if (database.isEmpty())
        return {&postgres::dialect().syntax(), &sqlite::dialect().syntax()};
    return {&dialectOf(database).syntax()};
}

std::unique_ptr<Connection> openConnection(const QString &database, const ConnectOptions &options) {
    if (&dialectOf(database) == &sqlite::dialect())
        return sqlite::connect(*sqliteFileOf(database), options);
    return postgres::connect(database, options);
}

QString anchoredAddress(const QString &database, const QString &folder) {
    const QString file = sqliteFileOf(database).value_or(QString());
    return file.isEmpty() ? database : QString(u"sqlite:"_s + QDir(folder).absoluteFilePath(file));
}

QString withoutSecrets(const QString &database) {
    return sqliteFileOf(database) ? database : postgres::withoutSecrets(database);
}

} // namespace mortise
