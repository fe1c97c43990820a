#include "core/postgres/catalog.h"

#include "core/base/tr.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/catalog_contents.h"
#include "core/postgres/catalog_tables.h"
#include "core/postgres/catalog_unmanaged.h"
#include "core/postgres/session_settings.h"
#include "core/postgres/stored_expression.h"
#include "core/postgres/types.h"
#include "core/postgres/unfinished_work.h"

#include <QScopeGuard>

#include <algorithm>

namespace mortise::postgres {
namespace {

void readTables(CatalogContents &catalog) {
    listUnmanagedRelations(catalog);
    readTableParts(catalog);
    readTableUsers(catalog);
}

void readInheritance(CatalogContents &catalog, const Result &parents, const Result &inherited) {
    for (int row = 0; row < inherited.size(); ++row) {
        if (Column *found = catalog.column(inherited.number(row, 0), inherited.number(row, 1)))
            found->isInherited = true;
    }
    for (int row = 0; row < parents.size(); ++row) {
        const CatalogRelation *parent = catalog.relation(parents.number(row, 1));
        if (Table *heir = catalog.table(parents.number(row, 0)); heir && parent)
            heir->inherits << parent->name;
    }
}

/// A default that a backfill holds back counts as set, since the fill trigger stands in for it.
void showPendingDefaults(Schema &schema) {
    for (OpenBackfill &open : schema.backfills) {
        Table *table = open.pendingDefault.isEmpty() ? nullptr : schema.table(open.table);
        Column *column = table ? table->column(open.column) : nullptr;
        if (column && (column->defaultValue.isEmpty() || column->defaultValue.sql.startsWith(u"NULL")))
            column->defaultValue = storedDefault(storedExpression(open.pendingDefault).sql, column->type);
        else
            open.pendingDefault.clear();
    }
}

} // namespace

Schema readCatalog(Link &link) {
    const auto end = qScopeGuard([&] { link.runRegardless(u"ROLLBACK"_s); });
    QList<Result> results = link.runAll(beginReadingSql() + catalogSql(link.serverVersion()) + anyMarkQuery());
    const bool hasMarks = results.takeLast().flag(0, 0);
    CatalogContents catalog(std::move(results), [](const CatalogRelation &table) { return table.parent == 0; });
    readTables(catalog);
    listOtherUnmanaged(catalog);
    Schema schema = std::move(catalog.schema);
    if (catalog.hasBackfills())
        schema.backfills = readOpenBackfills(link);
    showPendingDefaults(schema);
    if (hasMarks)
        readUnfinishedWork(link, schema);
    return schema;
}

void readHeirs(Link &link, Schema &live) {
    if (std::ranges::none_of(std::as_const(live.unmanaged), [](const UnmanagedObject &object) {
            return object.objectKind == ObjectKind::Partition || object.objectKind == ObjectKind::Inheritance;
        }))
        return;
    const auto end = qScopeGuard([&] { link.runRegardless(u"ROLLBACK"_s); });
    QList<Result> results = link.runAll(beginReadingSql() + heirsSql(link.serverVersion()));
    const Result inherited = results.takeLast();
    const Result parents = results.takeLast();
    CatalogContents catalog(std::move(results), [](const CatalogRelation &table) { return table.parent != 0; });
    readTables(catalog);
    readInheritance(catalog, parents, inherited);
    live.heirs = std::move(catalog.schema.tables);
    live.heirs.removeIf(
        [&](const Table &heir) { return heir.inherits.isEmpty() || std::as_const(live).table(heir.name) != nullptr; });
}

} // namespace mortise::postgres
