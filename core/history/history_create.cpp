#include "core/history/history.h"

#include "core/base/tr.h"
#include "core/history/authoring.h"
#include "core/history/expectations.h"
#include "core/plan/planner.h"

#include <QDir>

namespace mortise {
namespace {

/// The lock file lies beside its folder, so two folders with one parent would overwrite each other's.
void refuseAnothersLock(const QString &lockPath, const LockStatus &status) {
    if (!status.lock || status.lock->entries.isEmpty())
        return;
    const QDir parent = QFileInfo(lockPath).dir();
    for (const QString &folder : parent.entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (parent.exists(folder + u'/' + status.lock->entries.first().file))
            throw Error(Tr::tr("%1 belongs to the migrations in the folder %2 beside it.").arg(lockPath, folder),
                        Tr::tr("Give each migrations folder a parent folder of its own. To start afresh, delete that "
                               "mortise.lock."),
                        Error::Kind::Refused);
    }
}

QStringList undeclaredKinds(const Schema &live, const Schema &declared) {
    QMultiHash<QString, ObjectKind> names;
    for (const SchemaObject &object : declared.objects)
        names.insert(object.key.member.isEmpty() ? object.key.name.name : object.key.member, object.key.kind);
    QStringList kinds;
    for (const UnmanagedObject &object : live.unmanaged) {
        const bool isDeclared = object.objectKind && names.contains(object.name.name, *object.objectKind);
        if (!isDeclared && !kinds.contains(object.kind))
            kinds << object.kind;
    }
    return kinds;
}

} // namespace

Plan History::planNext(const Schema &declared, PlanOptions options, bool fromEmpty) const {
    session().refresh();
    if (session().connection().bindNames(declared, session().live()))
        session().refresh();
    const bool isFirst = folderWithNonePending().migrations.isEmpty();
    const Schema live = session().live();
    options.assumePopulated = true;
    if (fromEmpty) {
        if (!isFirst)
            throw Error(Tr::tr("Only the first migration can start from an empty database."), {}, Error::Kind::Refused);
        Schema empty{.defaultNamespace = live.defaultNamespace, .hasObjectsRead = true};
        if (live.namespaces.contains(live.defaultNamespace))
            empty.namespaces << live.defaultNamespace;
        Plan plan = makePlan(session().connection(), empty, declared, options);
        if (const QStringList kinds = undeclaredKinds(live, plan.declared); !kinds.isEmpty())
            m_hooks.warn(Tr::tr("The database has objects that the schema file does not declare, so this migration "
                                "does not create them: %1. Declare them ('mortise import --all' shows how), or add "
                                "their SQL to it.")
                             .arg(kinds.join(u", ")));
        return plan;
    }
    if (isFirst && !live.tables.isEmpty())
        m_hooks.warn(Tr::tr("This first migration starts from the tables that the database has, so it cannot build a "
                            "new one. For that, write it with --from-empty and run 'mortise migrate --baseline'."));
    for (const QString &warning : driftWarnings())
        m_hooks.warn(warning);
    Plan plan = session().plan(declared, options);
    session().preflight(plan);
    return plan;
}

Migration History::create(const MigrationDraft &draft, const Plan &plan) const {
    if (!plan.blockers.isEmpty())
        throw Error(plan.blockers.first().message, Tr::tr("No migration was written."), Error::Kind::Refused);
    if (plan.steps.isEmpty())
        throw Error(Tr::tr("The database matches the schema file, so there is no migration to write."), {},
                    Error::Kind::Refused);
    const Dialect &dialect = session().dialect();
    return add(folderWithNonePending(), draft,
               {.dialect = dialect.name(),
                .renames = renamesOf(plan),
                .expects = expectationsOf(plan, dialect),
                .steps = plan.steps.size()},
               upBody(plan, dialect, draft.review), downBody(plan, dialect));
}

Migration History::createEmpty(const MigrationDraft &draft) const {
    const MigrationFolder files = folder();
    timelineFor(files).requireIntact();
    MigrationHeader header;
    if (m_session)
        header.dialect = m_session->dialect().name();
    else if (!files.migrations.isEmpty())
        header.dialect = files.migrations.last().header.value_or(header).dialect;
    return add(files, draft, header, emptyUpBody(), emptyDownBody());
}

MigrationFolder History::folderWithNonePending() const {
    MigrationFolder files = folder();
    const Timeline line = timelineFor(files);
    line.requireIntact();
    for (const TimelineEntry &entry : line.entries) {
        if (entry.state != TimelineEntry::State::Applied)
            throw Error(Tr::tr("%1 is pending, and a new migration would repeat its work.").arg(entry.label()),
                        Tr::tr("Run 'mortise migrate' first."), Error::Kind::Refused);
    }
    return files;
}

Migration History::add(const MigrationFolder &files, const MigrationDraft &draft, MigrationHeader header,
                       const QString &up, const QString &down) const {
    header.description = draft.description.trimmed().isEmpty() ? draft.title : draft.description;
    header.revision = files.nextRevision();
    header.previous = files.migrations.isEmpty() ? QString() : files.migrations.last().revision;
    const Migration migration{.revision = header.revision,
                              .name = migrationName(draft.title),
                              .up = migrationText(header, up),
                              .down = migrationText(header, down),
                              .header = header};
    // With no database to vouch for the other files, their checksums stay as they are.
    const LockStatus status = readLockStatus(lockPath(), files.migrations);
    if (files.migrations.isEmpty())
        refuseAnothersLock(lockPath(), status);
    LockFile lock = !m_session && status.wouldForget && status.lock
                        ? *status.lock
                        : lockFileOf((m_session ? files : verifiedFolder()).migrations);
    lock.append(migration);
    const QDir directory(m_project.migrationsPath());
    writeMigration(directory.path(), migration);
    try {
        writeLockFile(lockPath(), lock);
    } catch (const Error &) {
        QFile::remove(directory.filePath(migration.upFile()));
        QFile::remove(directory.filePath(migration.downFile()));
        throw;
    }
    if (m_session) {
        for (const QString &departure : status.departures())
            m_hooks.warn(Tr::tr("%1 The lock file now lists the files as they are.").arg(departure));
    }
    return migration;
}

} // namespace mortise
