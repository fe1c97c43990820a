#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/parser.h"
#include "core/postgres/statement_kinds.h"

#include <pg_query.h>

namespace mortise::postgres::analysis {
namespace {

void lockNothing(Walk & /*walk*/) {}

Handlers allHandlers() {
    Handlers handlers{{u"AlterTableStmt"_s, alterTable},
                      {u"DropStmt"_s, dropObjects},
                      {u"RenameStmt"_s, renameObject},
                      {u"AlterObjectSchemaStmt"_s, moveObject},
                      {u"DoStmt"_s, followBlock}};
    for (const auto group : {tableHandlers, indexHandlers, dataHandlers, maintenanceHandlers, objectHandlers,
                             typeHandlers, sessionHandlers})
        handlers.insert(group());
    for (const QString &kind : u"AlterCollation AlterDatabase AlterDatabaseSet AlterDefaultPrivileges AlterEventTrig "
                               u"AlterFdw AlterForeignServer "
                               "AlterOpFamily AlterOperator AlterOwner AlterRoleSet AlterStats AlterSystem "
                               "AlterTSConfiguration AlterTSDictionary "
                               "AlterUserMapping CheckPoint ClosePortal CreateConversion CreateFdw "
                               "CreateForeignServer CreateOpClass "
                               "CreateOpFamily CreateRole CreateTableSpace CreateUserMapping Createdb Deallocate "
                               "DropRole DropUserMapping Listen "
                               "Notify Unlisten VariableShow"_s.split(u' '))
        handlers.insert(kind + u"Stmt"_s, lockNothing);
    return handlers;
}

/// The worst that a statement can do to the tables that it names, and to those that are tied to them.
void assumeTheWorst(Walk &walk, const QString &reason) {
    const bool defines = walk.source.is(0, {u"alter", u"create", u"drop"});
    const bool destroys = classified({walk.source.sql()}).destroysData;
    for (const QString &name : walk.standing.isGenerated ? QStringList() : syntax().namesIn(walk.source.sql())) {
        for (Relation *named : walk.catalog.relationsNamed(name)) {
            QList<Relation *> tables = named->family();
            for (const ConstraintEntry *key : named->foreignKeys() + named->referringKeys())
                tables += key->table->withPartitions() + key->target->withPartitions();
            walk.lock(tables, defines ? LockMode::AccessExclusive : LockMode::RowExclusive);
            walk.scan(named->family());
            if (walk.source.is(0, {u"alter"}))
                walk.rewrite(named->family());
        }
    }
    if (destroys && walk.standing.calls.isEmpty())
        walk.flag(Hazard::DestroysData);
    walk.giveUp(reason);
}

} // namespace

void followStatement(Walk &walk) {
    static const Handlers handlers = allHandlers();
    const ParseTree &tree = walk.source.tree;
    if (const Handler handler = handlers.value(tree.kind)) {
        handler(walk);
        return;
    }
    constexpr int grammar = PG_VERSION_NUM / 10000;
    const int version = walk.catalog.version;
    if (tree.problem.isEmpty()) {
        assumeTheWorst(walk, Tr::tr("Mortise cannot tell the effect of such a statement."));
    } else if (version > 0 && version <= grammar && !walk.standing.isConditional) {
        throw Error(Tr::tr("%1. Correct the statement.").arg(tree.problem), {}, Error::Kind::Refused);
    } else {
        assumeTheWorst(walk, Tr::tr("It is misspelt, or newer than the grammar of PostgreSQL %1 (%2).")
                                 .arg(QString::number(grammar), tree.problem));
    }
}

} // namespace mortise::postgres::analysis
