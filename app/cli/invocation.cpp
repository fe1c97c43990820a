#include "app/cli/invocation.h"

#include "app/cli/console.h"
#include "app/cli/text.h"
#include "core/base/tr.h"
#include "core/project/engines.h"

#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>

#include <future>

namespace mortise::cli {
namespace {

bool seemsToDeclareObjects(const QString &path) {
    QFile file(path);
    const QByteArray text = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    return text.contains("@@sql") || text.contains("@@include") || text.contains("@@manage");
}

} // namespace

Invocation::Invocation(Arguments arguments, CancelToken cancel)
    : m_arguments(std::move(arguments)), m_cancel(std::move(cancel)) {}

const Project &Invocation::project() {
    if (m_project)
        return *m_project;
    const auto absolute = [&](const QString &option) { return QFileInfo(m_arguments.value(option)); };
    QString folder = findProjectFolder(QDir::currentPath());
    if (m_arguments.has(u"schema"_s)) {
        // A schema file that belongs to another project goes with that project's databases.
        const QString own = findProjectFolder(absolute(u"schema"_s).absolutePath());
        if (QFileInfo::exists(projectFilePath(own)))
            folder = own;
    }
    Project project = loadProject(folder);
    if (m_arguments.has(u"schema"_s))
        project.schema = absolute(u"schema"_s).absoluteFilePath();
    if (m_arguments.has(u"dir"_s))
        project.migrations = absolute(u"dir"_s).absoluteFilePath();
    if (m_arguments.has(u"profile"_s))
        project.profile = profileNamed(m_arguments.value(u"profile"_s));
    return m_project.emplace(std::move(project));
}

std::optional<Environment> Invocation::findEnvironment() {
    const QString name = m_arguments.value(u"env"_s);
    if (m_arguments.has(u"db"_s)) {
        // With both, --db gives the address and the environment still gives its guards.
        Environment environment = name.isEmpty() ? Environment() : project().storedEnvironment(name);
        environment.database = m_arguments.value(u"db"_s);
        return environment;
    }
    if (std::optional<Environment> environment = project().environment(name))
        return environment;
    if (const QString url = qEnvironmentVariable("DATABASE_URL"); !url.isEmpty())
        return Environment{.database = url};
    return std::nullopt;
}

void Invocation::setEnvironment(const Environment &environment) {
    m_environment = environment;
    m_password.clear(); // it was typed for another server
}

bool Invocation::hasDatabase() {
    if (!m_environment)
        m_environment = findEnvironment();
    return m_environment.has_value();
}

const Environment &Invocation::environment() {
    if (hasDatabase())
        return *m_environment;
    QStringList names;
    for (const Environment &environment : project().environments)
        names << environment.name;
    throw Error(Tr::tr("No database is given."),
                names.isEmpty() ? Tr::tr("Pass --db with a PostgreSQL URL or sqlite:PATH, or set DATABASE_URL.")
                                : Tr::tr("Pass --env with one of these: %1.").arg(names.join(u", ")));
}

std::function<ReadResult()> Invocation::schemaReader(const Dialect *dialect) {
    const QString path = shownPath(project().schemaPath());
    if (!QFileInfo::exists(path))
        throw Error(Tr::tr("The schema file %1 does not exist.").arg(path),
                    Tr::tr("Name another with --schema, or start one with 'mortise init'."));
    ReadOptions options{.profile = project().profile};
    if (dialect)
        options.syntaxes = {&dialect->syntax()};
    else
        options.syntaxes = syntaxesFor(hasDatabase() ? environment().database : QString());
    return [path, options] { return readSchemaFile(path, options); };
}

Schema Invocation::reportedSchema(ReadResult result) {
    const Palette paint(Stream::Err);
    qint64 errors = 0;
    for (const Diagnostic &diagnostic : result.diagnostics) {
        const bool isError = diagnostic.severity == Diagnostic::Severity::Error;
        errors += isError ? 1 : 0;
        printNote(paint(isError ? Tone::Bad : Tone::Caution, printable(diagnostic.toString())));
    }
    if (!result.schema)
        throw Error(counted(errors, Tr::tr("The schema has %1 error."), Tr::tr("The schema has %1 errors.")));
    return std::move(*result.schema);
}

Schema Invocation::readDeclared(const Dialect *dialect) {
    return reportedSchema(schemaReader(dialect)());
}

std::pair<Schema, Session> Invocation::readDeclaredAndLive() {
    // A mistake in the file is told at once, however long the server takes.
    std::future<ReadResult> reading = std::async(std::launch::async, [read = schemaReader(nullptr), cancel = m_cancel] {
        auto giveUp = qScopeGuard([&] { cancel.cancel(); });
        ReadResult result = read();
        if (result.schema)
            giveUp.dismiss();
        return result;
    });
    std::optional<Session> session;
    try {
        session.emplace(environment().database, connectOptions(Access::Plan));
        Schema live = session->live();
        // The connection keeps them for the plan, and the file is still being read.
        if (seemsToDeclareObjects(project().schemaPath()))
            session->connection().readObjects(live);
    } catch (const Error &error) {
        Schema declared = reportedSchema(reading.get());
        if (error.kind != Error::Kind::NeedsPassword)
            throw;
        return {std::move(declared), open(Access::Plan)};
    }
    return {reportedSchema(reading.get()), std::move(*session)};
}

Pace Invocation::pace() const {
    Pace pace;
    pace.batchSize = m_arguments.number(u"batch-size"_s, 1, 100'000'000).value_or(pace.batchSize);
    pace.pause = m_arguments.duration(u"batch-pause"_s).value_or(pace.pause);
    pace.jobs = m_arguments.number(u"jobs"_s, 1, 64).value_or(pace.jobs);
    pace.maxReplicaLag = m_arguments.duration(u"max-replica-lag"_s).value_or(pace.maxReplicaLag);
    return pace;
}

PlanOptions Invocation::planOptions() {
    PlanOptions options;
    options.diff.prune = m_arguments.has(u"prune"_s);
    options.diff.ignore = project().ignore;
    options.diff.renames = m_arguments.values(u"rename"_s);
    for (const QString &backfill : m_arguments.values(u"backfill"_s)) {
        const QString column = backfill.section(u'=', 0, 0).trimmed();
        const QString sql = backfill.section(u'=', 1).trimmed();
        if (!column.contains(u'.') || sql.isEmpty())
            throw m_arguments.usageError(Tr::tr("--backfill takes the form 'table.column=SQL'."));
        if (options.backfills.contains(column))
            throw m_arguments.usageError(Tr::tr("--backfill gives two values for one column."));
        options.backfills.insert(column, sql);
    }
    options.leaveOut = m_arguments.values(u"leave-out"_s);
    const RunOptions run = runOptions();
    options.pace = run.pace;
    options.lockWait = run.lockWait;
    options.lockAttempts = run.lockAttempts;
    options.keepFillTrigger = m_arguments.has(u"keep-fill-trigger"_s);
    options.suppressTriggers = m_arguments.has(u"suppress-triggers"_s);
    options.force = m_arguments.has(u"force"_s);
    return options;
}

RunOptions Invocation::runOptions() const {
    RunOptions options{.pace = pace()};
    options.lockWait = m_arguments.duration(u"lock-wait"_s).value_or(options.lockWait);
    if (options.lockWait.count() == 0) // to a server, a timeout of zero is no timeout
        throw m_arguments.usageError(Tr::tr("--lock-wait must be at least 1ms."));
    options.lockAttempts = m_arguments.number(u"lock-attempts"_s, 1, 1'000'000).value_or(options.lockAttempts);
    options.lockTimeout = m_arguments.duration(u"lock-timeout"_s).value_or(options.lockTimeout);
    options.skipLock = m_arguments.has(u"skip-lock"_s);
    options.confirmDestroy = m_arguments.has(u"confirm-destroy"_s);
    return options;
}

ConnectOptions Invocation::connectOptions(Access access) const {
    return {.password = m_password,
            .readOnly = access == Access::Read || access == Access::Plan,
            .mayCreate = access == Access::Plan || access == Access::Create,
            .cancel = m_cancel};
}

Session Invocation::open(Access access) {
    const Environment &target = environment();
    if (target.readOnly && !connectOptions(access).readOnly)
        throw Error(Tr::tr("The environment '%1' is read-only.").arg(target.name),
                    Tr::tr("Choose another with --env, or change \"readOnly\" in mortise.json."), Error::Kind::Refused);
    constexpr int mostPrompts = 3;
    for (int prompts = 0;; ++prompts) {
        try {
            return Session(target.database, connectOptions(access));
        } catch (const Error &error) {
            if (error.kind != Error::Kind::NeedsPassword || !canAsk() || prompts == mostPrompts)
                throw;
            if (prompts > 0)
                printNote(printable(error.message));
        }
        m_password = askSecret(Tr::tr("Password for %1:").arg(withoutSecrets(target.database)), m_cancel);
    }
}

bool Invocation::isInteractive() const {
    return canAsk() && !m_arguments.has(u"yes"_s);
}

void Invocation::confirm(const Session &session, const QString &question) {
    if (m_arguments.has(u"yes"_s))
        return;
    if (!canAsk())
        throw Error(Tr::tr("Nothing was changed, because there is no terminal to ask on."),
                    Tr::tr("Pass --yes to go ahead without being asked."), Error::Kind::Refused);
    if (!environment().production) {
        if (!askYesNo(question, m_cancel))
            throw Error(Tr::tr("Nothing was changed."), {}, Error::Kind::Refused);
        return;
    }
    const QString name = session.info().database;
    const QString banner = Tr::tr("'%1' is a production environment.").arg(environment().name);
    printNote(Palette(Stream::Err)(Tone::Bad, printable(banner)));
    if (ask(question + u' ' + Tr::tr("Type the database's name, %1, to go ahead:").arg(name), m_cancel) != name)
        throw Error(Tr::tr("That is not the database's name. Nothing was changed."), {}, Error::Kind::Refused);
}

void Invocation::confirmOnTerminal(const Session &session, const QString &question) {
    if (canAsk() || environment().production)
        confirm(session, question);
}

} // namespace mortise::cli
