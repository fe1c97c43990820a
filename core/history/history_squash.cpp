#include "core/history/history.h"

#include "core/base/tr.h"
#include "core/history/authoring.h"
#include "core/history/checksum.h"
#include "core/history/replay.h"
#include "core/model/sql_text.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

struct SquashBodies {
    QString up;
    std::optional<QString> down;
};

/// A file's statements, set apart so that they keep their own transactions.
QString squashPart(const QString &file, const QString &text, const Dialect &dialect) {
    const QString body = parseMigrationText(text).body.trimmed();
    QString last = u";"_s;
    for (const SqlToken &token : dialect.syntax().tokens(body)) {
        if (token.kind != SqlToken::Kind::Comment)
            last = body.mid(token.begin, token.end - token.begin);
    }
    return u"\n%1\n%2\n\n%3%4\n"_s.arg(sqlComment(u"==== "_s + file), newTransactionMark, body,
                                       last == u";" ? QString() : u"\n;"_s);
}

SquashBodies joinedBodies(const QList<Migration> &originals, const Dialect &dialect) {
    SquashBodies bodies{.down = QString()};
    for (const Migration &original : originals) {
        bodies.up += squashPart(original.upFile(), original.up, dialect);
        if (bodies.down && original.down)
            bodies.down->prepend(squashPart(original.downFile(), *original.down, dialect));
        else
            bodies.down.reset();
    }
    return bodies;
}

/// A scratch database has no default privileges to revoke, and its superuser owns everything already.
bool mayDependOnRights(const Migration &migration) {
    static const QRegularExpression statement(
        uR"(^\s*(ALTER DEFAULT PRIVILEGES\b.*)?REVOKE\b|\b(TO|AUTHORIZATION|ROLE)\s+"?postgres\b)"_s,
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    return migration.up.contains(statement);
}

/// The plan that builds the final schema at once, once a replay has shown that it gives what the originals give.
/// Throws Error with the reason when it does not.
SquashBodies compactBodies(const QList<Migration> &originals, const Dialect &dialect, const CancelToken &cancel) {
    if (std::ranges::any_of(originals, mayDependOnRights))
        throw Error(Tr::tr("What they do to privileges or owners may not show on an empty database."));
    Replay replay(emptyDatabaseFor(originals, dialect, cancel), originals, cancel);
    if (!replay.outcome().ok())
        throw Error(Tr::tr("They do not run on an empty database."));
    const ReadResult declared = readSchema(replay.session().importSchema({.all = true}).text, u"schema.ts"_s,
                                           {Profile::Plain, {&dialect.syntax()}});
    const Error differs(Tr::tr("A direct build would not give exactly their schema."));
    if (!declared.schema || !replay.session().live().backfills.isEmpty())
        throw Error(differs);

    std::unique_ptr<ThrowawayDatabase> database = emptyDatabaseFor(originals, dialect, cancel);
    const Plan plan = Session(database->address(), {.mayCreate = true, .cancel = cancel}).plan(*declared.schema);
    const SquashBodies bodies{upBody(plan, dialect), downBody(plan, dialect)};
    Replay direct(std::move(database), {Migration{u"1"_s, u"squashed"_s, bodies.up}}, cancel);
    if (!direct.outcome().ok() || !differences(replay.results().last(), direct.results().last()).isEmpty() ||
        objectFingerprintOf(replay.session().liveWithObjects()) !=
            objectFingerprintOf(direct.session().liveWithObjects()))
        throw Error(differs);
    return bodies;
}

MigrationHeader squashHeader(const QList<Migration> &originals, const QString &previous, const Dialect &dialect) {
    MigrationHeader header{.description =
                               Tr::tr("Squash of %1 to %2").arg(originals.first().label(), originals.last().label()),
                           .revision = originals.last().revision,
                           .previous = previous,
                           .dialect = dialect.name()};
    for (const Migration &original : originals) {
        if (original.header) {
            header.renames << original.header->renames;
            header.replaces << original.header->replaces;
        }
        header.replaces << ReplacedMigration{original.revision, checksumOf(original.up), original.isSquash()};
    }
    return header;
}

} // namespace

Migration History::squash(const SquashOptions &options, const CancelToken &cancel) const {
    const MigrationFolder files = verifiedFolder();
    const qsizetype first = options.from.isEmpty() ? 0 : files.positionOf(options.from);
    const qsizetype end = options.to.isEmpty() ? files.migrations.size() : files.positionOf(options.to) + 1;
    if (end - first < 2)
        throw Error(Tr::tr("A squash needs at least two migrations."), {}, Error::Kind::Refused);
    const Timeline line = timelineFor(files);
    if (!line.entries[first].records.isEmpty() && line.entries[end - 1].state != TimelineEntry::State::Applied)
        throw Error(Tr::tr("The database has only some of these migrations, and could not finish them after a squash."),
                    Tr::tr("Run 'mortise migrate' first, or narrow the range with --from and --to."),
                    Error::Kind::Refused);

    const QString name = migrationName(options.title);
    const QList<Migration> originals = files.migrations.mid(first, end - first);
    const Dialect &dialect = requireDialectOfHistory(m_session, files.migrations);
    bool isGenerated = true;
    for (const Migration &original : originals) {
        const MigrationScript script = scriptOf(original.upFile(), original.up, dialect);
        isGenerated = isGenerated && script.isGenerated;
        if (!script.isGenerated && !script.settings.isEmpty() && original.number() != originals.last().number())
            m_hooks.warn(
                Tr::tr("The settings that %1 makes now last to the end of the squash.").arg(original.upFile()));
    }
    SquashBodies bodies = joinedBodies(originals, dialect);
    try {
        if (isGenerated && first == 0 && !options.keepStatements)
            bodies = compactBodies(originals, dialect, cancel);
    } catch (const Error &error) {
        cancel.throwIfCancelled();
        m_hooks.warn(Tr::tr("The squash keeps every statement of the originals. %1").arg(error.message));
    }

    MigrationHeader header = squashHeader(originals, files.migrations.value(first - 1).revision, dialect);
    Migration squashed{.revision = header.revision, .name = name};
    if (bodies.down)
        squashed.down = migrationText(
            {header.description, header.revision, header.previous, header.dialect, header.renames}, *bodies.down);
    header.seal = checksumOf(bodies.up);
    squashed.up = migrationText(header, bodies.up);
    squashed.header = header;

    // The originals go last, so that a failure on the way loses none of them.
    const QDir directory(m_project.migrationsPath());
    if (name == originals.last().name)
        throw Error(Tr::tr("%1 has that name already.").arg(originals.last().upFile()),
                    Tr::tr("Give the squash another name."), Error::Kind::Refused);
    writeMigration(directory.path(), squashed);
    for (const Migration &original : originals) {
        for (const QString &file : {original.upFile(), original.downFile()}) {
            if (directory.exists(file) && !QFile::remove(directory.filePath(file)))
                throw Error(Tr::tr("%1 is written, but %2 could not be removed.").arg(squashed.upFile(), file),
                            Tr::tr("Remove the replaced files yourself, and run 'mortise lock repair'."));
        }
    }
    writeLockFile(lockPath(), lockFileOf(files.migrations.first(first) + QList{squashed} + files.migrations.mid(end)));
    return squashed;
}

} // namespace mortise
