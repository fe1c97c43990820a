#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/types.h"
#include "core/postgres/statement_kinds.h"

// What a block or a routine plainly holds is followed as if every branch were taken.

namespace mortise::postgres::analysis {
namespace {

constexpr qsizetype deepestCall = 8;

void followBody(Walk &walk, const Body &body, const Standing &standing) {
    for (const QString &statement : body.statements) {
        const Findings before = walk.findings;
        Walk inner(walk.catalog, walk.shapes, walk.findings, statement, standing);
        // The rest of Mortise's own blocks is their bookkeeping.
        if (standing.isGenerated &&
            !inner.source.is(0, {u"create", u"alter", u"drop", u"update", u"insert", u"delete"}))
            continue;
        try {
            followStatement(inner);
        } catch (const Error &) {
            // It cannot work here, so a guard or a handler is there to pass over it.
            walk.findings = before;
        }
    }
}

/// Those of common extensions, whose code cannot be read.
bool onlyComputes(const QString &name) {
    return name.startsWith(u"uuid_generate_") || name.startsWith(u"pgp_") || name.startsWith(u"gen_random_") ||
           name == u"gen_salt";
}

bool isReadable(const QString &language) {
    return language == u"plpgsql" || language == u"sql";
}

} // namespace

void followBlock(Walk &walk) {
    const Node options = walk.node["args"];
    const QString language = options.option("language")["arg"].constant();
    const Body body = bodyOf(codeIn(options));
    Standing standing = walk.standing;
    standing.isConditional = true;
    if (language.isEmpty() || isReadable(language))
        followBody(walk, body, standing);
    if (body.isDynamic || (!language.isEmpty() && !isReadable(language))) {
        if (walk.standing.calls.isEmpty() && classified({walk.source.sql()}).destroysData)
            walk.flag(Hazard::DestroysData);
        walk.giveUp(Tr::tr("The block puts SQL together as it runs, or is in a language that Mortise cannot read."));
    }
    walk.doubt(
        Tr::tr("Which statements of a DO block run, and how often, shows only when it runs. The locks are those of "
               "all its statements."));
}

void followRoutine(Walk &walk, const Routine &routine) {
    if (walk.standing.isGenerated || walk.findings.followed.contains(&routine))
        return;
    walk.findings.followed << &routine;
    const bool canRead =
        isReadable(routine.language) && !routine.code.isEmpty() && walk.standing.calls.size() < deepestCall;
    const Body body = canRead ? bodyOf(routine.code) : Body();
    followBody(walk, body, {.isConditional = true, .calls = walk.standing.calls + QList{&routine}});
    for (Entry *used : routine.uses) {
        if (Relation *table = relationBehind(*used))
            walk.lock(table->family(), routine.isVolatile && !canRead ? LockMode::RowExclusive : LockMode::AccessShare);
    }
    if (routine.isVolatile && (body.isDynamic || !canRead) && !onlyComputes(routine.name))
        walk.giveUp(Tr::tr("It runs %1, whose statements cannot be read beforehand.").arg(walk.described(routine)));
}

void followCalls(Walk &walk, const Node &tree) {
    for (const Node &call : tree.all("FuncCall")) {
        const QString name = call["funcname"].names().last();
        const QList<Routine *> routines = routinesCalledBy(walk.catalog, call);
        if (routines.isEmpty() && !walk.catalog.builtIns.contains(name) && !onlyComputes(name))
            walk.giveUp(Tr::tr("It calls %1, which Mortise does not know.").arg(name));
        if (name.startsWith(u"pg_sleep"))
            walk.doubt(Tr::tr("It sleeps, while its transaction keeps its locks."));
        for (const Routine *routine : routines) {
            followRoutine(walk, *routine);
            if (routine->isVolatile && !onlyComputes(name) && walk.standing.calls.isEmpty())
                walk.doubt(
                    Tr::tr(
                        "It calls %1, whose work shows only when it runs. The locks are those of all its statements.")
                        .arg(walk.described(*routine)));
        }
    }
}

} // namespace mortise::postgres::analysis
