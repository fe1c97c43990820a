#include "core/postgres/scratch_copy.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/conninfo.h"
#include "core/postgres/local_cluster.h"
#include "core/postgres/parse_tree.h"
#include "core/postgres/parser.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

#include <algorithm>

namespace mortise::postgres {
namespace {

constexpr qint64 emptyClusterBytes = qint64(48) * 1024 * 1024;

struct ClusterDatabase final : ThrowawayDatabase {
    ClusterDatabase(const ClusterOptions &options, QString name) : cluster(options), name(std::move(name)) {}
    QString address() const override { return cluster.url(name); }

    LocalCluster cluster;
    QString name;
};

/// What a dump does not carry.
struct OriginalFacts {
    int majorVersion = 0;
    qint64 bytes = 0;
    QString encoding;
    QString localeClause;
    QStringList searchPath;
    QStringList roles;
    QString user;
};

OriginalFacts readOriginalFacts(Connection &connection) {
    const auto texts = [&](const QString &sql) {
        QStringList values;
        for (const Row &row : connection.query(sql).rows) {
            for (const Value &value : row)
                values << value.value_or(QString());
        }
        return values;
    };
    // The columns of a locale differ between versions, hence the JSON.
    const QStringList row = texts(uR"(
        SELECT current_setting('server_version_num')::int / 10000, pg_database_size(d.oid), pg_encoding_to_char(encoding),
               format('LC_COLLATE %L LC_CTYPE %L', datcollate, datctype) || CASE j ->> 'datlocprovider'
                   WHEN 'i' THEN format(' LOCALE_PROVIDER icu ICU_LOCALE %L', coalesce(j ->> 'datlocale', j ->> 'daticulocale'))
                   WHEN 'b' THEN format(' LOCALE_PROVIDER builtin BUILTIN_LOCALE %L', j ->> 'datlocale') ELSE '' END,
               current_user
        FROM pg_database d, to_jsonb(d) j WHERE datname = current_database())"_s);
    return {row.value(0).toInt(),
            row.value(1).toLongLong(),
            row.value(2),
            row.value(3),
            texts(u"SELECT unnest(current_schemas(false))"_s),
            texts(u"SELECT rolname FROM pg_roles WHERE rolname !~ '^pg_' AND rolname <> 'postgres'"_s),
            row.value(4)};
}

/// The oldest that can handle this version.
InstalledProgram programFor(const QString &name, int majorVersion, const QString &package) {
    const QList<InstalledProgram> programs = installedPrograms(name);
    for (const InstalledProgram &program : programs) {
        if (program.majorVersion >= majorVersion)
            return program;
    }
    const QString version = QString::number(majorVersion);
    throw Error(programs.isEmpty()
                    ? Tr::tr("A copy of a PostgreSQL database needs the program %1, which was not found.").arg(name)
                    : Tr::tr("A copy of this database needs %1 of PostgreSQL %2 or newer, but the newest here is %3.")
                          .arg(name, version, QString::number(programs.last().majorVersion)),
                Tr::tr("Install the package '%1-%2', or put its bin folder on the PATH.").arg(package, version));
}

void createLikeOriginal(ClusterDatabase &copy, const OriginalFacts &original, bool keepsAccess) {
    const QString create =
        u"CREATE DATABASE %1 TEMPLATE template0 ENCODING %2 "_s.arg(quoted(copy.name), literal(original.encoding));
    try {
        copy.cluster.execute(create + original.localeClause);
    } catch (const Error &) {
        copy.cluster.execute(create + u"LOCALE 'C'"_s);
        copy.notes << Tr::tr("This computer lacks the database's locale, so text sorts differently in the copy.");
    }
    QStringList statements;
    for (const QString &role : original.roles) // policies and grants name them
        statements << u"CREATE ROLE "_s + quoted(role) + (keepsAccess ? u" SUPERUSER"_s : QString());
    if (!original.searchPath.isEmpty())
        statements << u"ALTER DATABASE %1 SET search_path = %2"_s.arg(quoted(copy.name),
                                                                      quotedList(original.searchPath));
    copy.cluster.execute(statements.join(u';'));
}

/// The password goes in the environment, since every user can read a command line.
QString dumpConninfo(const QString &database, const ConnectOptions &options, QProcessEnvironment &environment) {
    Settings shown{{u"fallback_application_name"_s, u"mortise"_s}};
    for (const auto &[key, value] : withoutBlanks(parseAddress(database).value_or(Settings()))) {
        if (key == u"password")
            environment.insert(u"PGPASSWORD"_s, value);
        else if (!isSecretSetting(key))
            shown.emplace_back(key, value);
    }
    if (!options.password.isEmpty())
        environment.insert(u"PGPASSWORD"_s, options.password);
    return conninfoOf(shown);
}

/// The archive format, unlike a plain dump, gives the original no way to send commands to a psql on this computer.
void dumpInto(const ClusterDatabase &copy, const QString &dumpProgram, const QString &database,
              const CopyOptions &options) {
    QProcessEnvironment dumpEnvironment = QProcessEnvironment::systemEnvironment();
    QStringList dumpArguments{u"--format=custom"_s, u"--compress=0"_s, u"--no-password"_s, u"--lock-wait-timeout=30s"_s,
                              u"--dbname="_s + dumpConninfo(database, options.connect, dumpEnvironment)};
    if (options.content == CopyContent::Schema)
        dumpArguments << u"--schema-only"_s;
    QProcessEnvironment restoreEnvironment = QProcessEnvironment::systemEnvironment();
    for (const QString &variable : restoreEnvironment.keys()) {
        if (variable.startsWith(u"PG"))
            restoreEnvironment.remove(variable);
    }

    QProcess dump;
    QProcess restore;
    dump.setProcessEnvironment(dumpEnvironment);
    dump.setStandardInputFile(QProcess::nullDevice());
    dump.setStandardOutputProcess(&restore);
    restore.setProcessEnvironment(restoreEnvironment);
    dump.start(dumpProgram, dumpArguments << u"--no-subscriptions"_s << u"--no-publications"_s);
    restore.start(QFileInfo(dumpProgram).dir().filePath(u"pg_restore"_s),
                  (options.keepsAccess ? QStringList() : QStringList{u"--no-owner"_s, u"--no-privileges"_s}) +
                      QStringList{u"--exit-on-error"_s, u"--no-tablespaces"_s, u"--no-security-labels"_s,
                                  u"--host="_s + copy.cluster.folder(), u"--port=5432"_s, u"--username=postgres"_s,
                                  u"--dbname="_s + copy.name});
    const auto succeeds = [&](QProcess &process) {
        while (process.state() != QProcess::NotRunning && !process.waitForFinished(50)) {
            if (options.connect.cancel.isCancelled()) {
                dump.terminate(); // it then cancels its statement on the original
                restore.kill();
            }
        }
        return process.error() != QProcess::FailedToStart && process.exitStatus() == QProcess::NormalExit &&
               process.exitCode() == 0;
    };
    const bool restored = succeeds(restore);
    if (!restored && !dump.waitForFinished(200))
        dump.terminate();
    const bool dumped = succeeds(dump);
    options.connect.cancel.throwIfCancelled();
    if (dumped && restored)
        return;

    Error error(Tr::tr("The database could not be copied."),
                Tr::tr("The role must be able to read every table, this computer's server needs the database's "
                       "extensions, and TMPDIR needs room. --schema-only leaves the rows out."));
    error.detail = QString::fromUtf8(dump.readAllStandardError() + restore.readAllStandardError()).trimmed().left(2000);
    if (restore.error() == QProcess::FailedToStart)
        error.detail = Tr::tr("There is no pg_restore beside %1.").arg(dumpProgram);
    throw Error(error);
}

} // namespace

std::unique_ptr<ThrowawayDatabase> throwawayDatabase(const QString &name, const QString &setupSql,
                                                     const CancelToken &cancel) {
    auto database = std::make_unique<ClusterDatabase>(ClusterOptions{.cancel = cancel}, name);
    database->cluster.execute(u"CREATE DATABASE "_s + quoted(name));
    database->cluster.execute(setupSql, name);
    return database;
}

QString rolesSqlFor(const QStringList &scripts) {
    QSet<QString> roles;
    for (const QString &script : scripts) {
        for (const Statement &statement : splitStatements(script)) {
            forEachNode(ParseTree(statement.sql).node,
                        [&](const QJsonObject &node) { roles << node[u"rolename"].toString(); });
        }
    }
    QStringList statements;
    for (const QString &role : std::as_const(roles)) {
        // The text, unlike the tree, also shows what a DO block creates.
        const QRegularExpression creation(
            uR"(CREATE\s+(ROLE|USER|GROUP)\s+"?%1(?!\w))"_s.arg(QRegularExpression::escape(role)),
            QRegularExpression::CaseInsensitiveOption);
        if (!role.isEmpty() && role != u"postgres" && !role.startsWith(u"pg_") && scripts.filter(creation).isEmpty())
            statements << u"CREATE ROLE "_s + quoted(role);
    }
    return statements.join(u';');
}

std::unique_ptr<ThrowawayDatabase> scratchCopy(Connection &connection, const QString &database,
                                               const CopyOptions &options) {
    const OriginalFacts original = readOriginalFacts(connection);
    std::optional<InstalledProgram> dump;
    if (options.content != CopyContent::Nothing)
        dump = programFor(u"pg_dump"_s, original.majorVersion, u"postgresql-client"_s);
    // A dump loads only into a server as new as the program that wrote it.
    const InstalledProgram server =
        programFor(u"initdb"_s, dump ? dump->majorVersion : original.majorVersion, u"postgresql"_s);
    requireRoomForCopy(QDir::tempPath(),
                       emptyClusterBytes + (options.content == CopyContent::Everything ? original.bytes : 0));

    auto copy = std::make_unique<ClusterDatabase>(
        ClusterOptions{.binFolder = QFileInfo(server.path).absolutePath(),
                       .settings = {u"max_wal_size=256MB"_s, u"autovacuum=off"_s, u"max_locks_per_transaction=256"_s},
                       .cancel = options.connect.cancel},
        u"scratch"_s);
    if (server.majorVersion != original.majorVersion)
        copy->notes << Tr::tr("The copy runs on PostgreSQL %1, and the original on %2.")
                           .arg(QString::number(server.majorVersion), QString::number(original.majorVersion));
    createLikeOriginal(*copy, original, options.keepsAccess);
    if (dump) {
        dumpInto(*copy, dump->path, database, options);
        // Without its user mappings, a foreign table in the copy cannot reach the real one.
        copy->cluster.execute(u"DELETE FROM pg_catalog.pg_user_mapping; ANALYZE"_s, copy->name);
    } else if (!original.searchPath.isEmpty()) {
        copy->cluster.execute(u"CREATE SCHEMA IF NOT EXISTS "_s + quoted(original.searchPath.first()), copy->name);
    }
    if (options.keepsAccess) // default privileges go by who makes an object
        copy->cluster.execute(u"ALTER DATABASE %1 SET role = %2"_s.arg(quoted(copy->name), literal(original.user)));
    return copy;
}

} // namespace mortise::postgres
