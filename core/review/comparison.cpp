#include "core/review/comparison.h"

#include "core/base/tr.h"
#include "core/diff/ignore_list.h"
#include "core/diff/object_diff.h"
#include "core/plan/offline_plans.h"
#include "core/plan/write_steps.h"
#include "core/project/throwaway.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

/// What a host or an administrator often provides, so that a file which is silent on it does not mean it to go.
bool isOftenProvided(const KindFacts &facts) {
    using enum ObjectKind;
    return facts.isSetting || QList{Extension, Comment, Grant, DefaultPrivileges}.contains(facts.kind);
}

QList<ObjectKind> manageableKinds(bool oftenProvided) {
    QList<ObjectKind> kinds;
    for (const KindFacts &facts : objectKinds()) {
        if (facts.plural && isOftenProvided(facts) == oftenProvided)
            kinds << facts.kind;
    }
    return kinds;
}

Schema managing(Schema declared, const QList<ObjectKind> &kinds) {
    for (const ObjectKind kind : kinds) {
        if (factsOf(kind).plural && !declared.managed.contains(kind))
            declared.managed << kind;
    }
    if (!declared.managedNamespaces)
        declared.managedNamespaces.emplace();
    for (Table &table : declared.tables)
        table.mayRecreate = false;
    return declared;
}

/// Lists what the database has of the kinds that the plan leaves alone.
QList<Undeclared> keptObjects(const Plan &plan) {
    Schema declared = plan.declared;
    declared.managed = manageableKinds(true);
    Diff diff{.undeclared = plan.diff.undeclared};
    diffObjects(plan.renamed, declared, {.ignore = plan.options.diff.ignore}, diff);
    QList<Undeclared> kept = diff.undeclared.mid(plan.diff.undeclared.size());
    kept.removeIf([&](const Undeclared &each) { return plan.declared.managed.contains(each.object.objectKind); });
    return kept;
}

/// A file has no rows, so a change that needs an empty table is no obstacle. Its SQL stops where the table has any.
void allowForEmptyTables(Plan &plan, const Dialect &dialect) {
    QStringList reasons;
    for (const Blocker &blocker : std::as_const(plan.blockers)) {
        if (plan.isPopulated(blocker.subject.owner))
            reasons << Tr::tr("The SQL works only while %1 is empty: %2")
                           .arg(blocker.subject.owner.toString(), blocker.message);
    }
    if (reasons.isEmpty())
        return;
    Plan relaxed = plan;
    for (const Blocker &blocker : std::as_const(plan.blockers))
        relaxed.emptyTables << blocker.subject.owner;
    writeSteps(relaxed, dialect);
    relaxed.warnings += reasons;
    if (relaxed.blockers.isEmpty())
        plan = relaxed;
}

Plan fromDatabaseToFile(Session &from, const Schema &to, const PlanOptions &options) {
    Plan plan = from.plan(managing(to, manageableKinds(false)), options);
    plan.diff.undeclared += keptObjects(plan);
    return plan;
}

Schema declarationOf(const Schema &live, const Dialect &dialect, const QStringList &ignore) {
    const QString text = writeImport(live, {}, {.all = true}, &dialect.syntax()).text;
    const ReadResult read = readSchema(text, u"import.ts"_s, {Profile::Plain, {&dialect.syntax()}});
    if (!read.schema)
        throw Error(
            Tr::tr("The schema of the second database cannot be declared: %1").arg(read.diagnostics.value(0).message),
            Tr::tr("'mortise import --all' shows what it has."));
    Schema declared = managing(*read.schema, {});
    const IgnoreList ignored(ignore);
    declared.tables.removeIf(
        [&](const Table &table) { return ignored.has(ObjectRef{ObjectRef::Kind::Table, table.name}); });
    declared.objects.removeIf([&](const SchemaObject &object) { return ignored.has(object.key); });
    return declared;
}

QString majorVersionOf(const Session &session) {
    static const QRegularExpression number(uR"(\d+)"_s);
    return number.match(session.info().product).captured();
}

/// Servers of one version spell one definition alike, so where a role can make no twin, the two catalogs settle it.
void takeCatalogSpellings(Schema &declared, const Schema &live, const QList<ObjectRef> &uncompared) {
    for (SchemaObject &object : declared.objects) {
        const auto found = uncompared.contains(refOf(object.key))
                               ? std::ranges::find(live.objects, object.key, &SchemaObject::key)
                               : live.objects.end();
        if (found != live.objects.end()) {
            object.canonical = found->meaning();
            object.columns = found->columns;
        }
    }
}

/// What no schema file can say is in no plan, so a difference in it must at least be told.
QStringList unplannedDifferences(const ComparedSide &from, const ComparedSide &to) {
    const auto namesIn = [](const ComparedSide &side) {
        QStringList names;
        for (const UnmanagedObject &object : side.session->live().unmanaged) {
            if (!object.objectKind)
                names << object.kind + u' ' + object.name.toString();
        }
        return names;
    };
    QStringList warnings;
    for (const auto &[side, other] : {std::pair(&from, &to), std::pair(&to, &from)}) {
        const QStringList others = namesIn(*other);
        for (const QString &name : namesIn(*side)) {
            if (!others.contains(name))
                warnings << Tr::tr("Only %1 has %2, which Mortise does not make or drop.").arg(side->name, name);
        }
    }
    return warnings;
}

Plan betweenDatabases(const ComparedSide &from, const ComparedSide &to, const PlanOptions &options) {
    const Schema live = to.session->liveWithObjects();
    Schema declared = declarationOf(live, to.session->dialect(), options.diff.ignore);
    Plan plan = from.session->plan(declared, options);
    if (!plan.diff.uncompared.isEmpty() && majorVersionOf(*from.session) == majorVersionOf(*to.session)) {
        takeCatalogSpellings(declared, live, plan.diff.uncompared);
        plan = from.session->plan(declared, options);
    }
    plan.warnings += unplannedDifferences(from, to);
    return plan;
}

/// The database judges the spellings on the way to the file, and the way back is the one asked for.
Plan fromFileToDatabase(const Schema &from, Session &to, const PlanOptions &options) {
    const Dialect &dialect = to.dialect();
    PlanOptions away{.diff = options.diff, .assumePopulated = true};
    away.diff.renames.clear();
    Plan forward = to.plan(managing(from, manageableKinds(false)), away);
    allowForEmptyTables(forward, dialect);
    PlanOptions back = options;
    back.diff.allNamespaces = true;
    Plan plan = changesBack(dialect, forward, dialect.schemaAfter(forward), back);
    writeSteps(plan, dialect);
    allowForEmptyTables(plan, dialect);
    plan.diff.uncompared = forward.diff.uncompared;
    for (const Undeclared &kept : keptObjects(forward))
        plan.warnings << Tr::tr("Only the database has %1 %2, a kind that the schema file does not manage.")
                             .arg(kindName(kept.object).replace(u'_', u' '), kept.object.toString());
    return plan;
}

/// Throws Error when there is no server to be had, or when `from` needs something that it lacks.
Plan planOnThrowaway(const Schema &from, const Schema &to, const Dialect &dialect, const PlanOptions &options,
                     const CancelToken &cancel) {
    QStringList scripts;
    for (const SqlBlock &block : from.sqlBlocks + to.sqlBlocks)
        scripts << block.sql;
    const std::unique_ptr<ThrowawayDatabase> database = emptyDatabase(dialect, scripts, cancel);
    Session session(database->address(), {.mayCreate = true, .cancel = cancel});
    const Outcome built = session.apply(session.plan(from), {.confirmDestroy = true});
    if (!built.ok())
        throw built.error.value_or(Error(Tr::tr("The first schema could not be built.")));
    session.refresh();
    return session.plan(to, options);
}

Plan betweenFiles(const Schema &from, const Schema &to, const Dialect &dialect, const PlanOptions &options,
                  const CancelToken &cancel) {
    QList<ObjectKind> kinds = manageableKinds(false);
    for (const SchemaObject &object : dialect.resolve(from, {}).objects)
        kinds << object.key.kind;
    const Schema target = managing(to, kinds);
    Plan plan;
    QStringList doubts;
    try {
        plan = planOnThrowaway(from, target, dialect, options, cancel);
    } catch (const Error &error) {
        if (error.kind == Error::Kind::Cancelled)
            throw;
        const Schema live = dialect.schemaAfter(planWithNoDatabase(dialect, {}, from, {}));
        plan = planWithNoDatabase(dialect, live, target, options);
        if (!plan.isEmpty())
            doubts << Tr::tr("The files were compared as text, so another spelling may show as a change. No "
                             "throwaway database could judge them: %1")
                          .arg(error.message);
    }
    allowForEmptyTables(plan, dialect);
    plan.warnings += doubts;
    return plan;
}

} // namespace

Plan comparePlan(const ComparedSide &from, const ComparedSide &to, const Dialect &dialect, const PlanOptions &options,
                 const CancelToken &cancel) {
    for (const ComparedSide *side : {&from, &to}) {
        if (side->session && &side->session->dialect() != &dialect)
            throw Error(Tr::tr("%1 is a %2 database, and the comparison is for %3.")
                            .arg(side->name, side->session->dialect().name(), dialect.name()),
                        Tr::tr("Compare two of one engine, or each with the schema file."));
    }
    const PlanOptions exact{.diff = {.prune = true, .ignore = options.diff.ignore, .renames = options.diff.renames},
                            .backfills = options.backfills,
                            .assumePopulated = !from.session};
    Plan plan = from.session && to.session ? betweenDatabases(from, to, exact)
                : from.session             ? fromDatabaseToFile(*from.session, to.declared, exact)
                : to.session               ? fromFileToDatabase(from.declared, *to.session, exact)
                                           : betweenFiles(from.declared, to.declared, dialect, exact, cancel);
    plan.target = from.name;
    if (from.session)
        return plan;
    // These would be the sizes of some other database.
    for (Step &step : plan.steps)
        step.tableRows = step.tableBytes = -1;
    return plan;
}

} // namespace mortise
