#include "core/postgres/names/own_table_access.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/own_tables.h"

#include <QScopeGuard>

namespace mortise::postgres {

bool hasTableIn(Link &link, const QString &space, const QString &name) {
    return link.run(u"SELECT FROM pg_tables WHERE schemaname = coalesce(nullif($1, ''), current_schema()) "
                    "AND tablename = $2"_s,
                    {space, name})
               .size() > 0;
}

void createOwnTableIn(Link &link, const QString &space, const QString &name, const QString &definition) {
    const QString creation = ownTableCreation(name, definition, Durability::Kept);
    if (space.isEmpty()) {
        link.run(doBlock(creation));
        return;
    }
    link.run(doBlock(u"PERFORM set_config('search_path', %1 || ', ' || path_before, true);\n%2\n"
                     "PERFORM set_config('search_path', path_before, true);"_s.arg(literal(quoted(space)), creation),
                     u"path_before text := coalesce(nullif(current_setting('search_path'), ''), '\"\"');"_s));
}

QString ownTableRows(Link &link, const QString &space, const QString &name) {
    const Result facts = link.run(u"SELECT %1, pg_is_in_recovery()"_s.arg(hasFilledCopy(space, name)));
    return facts.flag(0, 0) ? rowsWithCopy(space, name, facts.flag(0, 1)) : quoted(QualifiedName{space, name});
}

Rows changeOwnTableIn(Link &link, const QString &space, const QString &name, const QString &sql,
                      const Row &parameters) {
    if (!link.run(u"SELECT "_s + relationExists({space, durableCopyName(name)})).flag(0, 0))
        return link.run(sql, parameters).rows();
    const bool standsAlone = !link.inTransaction();
    const auto undo = qScopeGuard([&] {
        if (standsAlone && link.inTransaction())
            link.runRegardless(u"ROLLBACK"_s);
    });
    if (standsAlone)
        link.run(u"BEGIN"_s);
    link.run(doBlock(ownTableRestoration(space, name)));
    Rows rows = link.run(sql, parameters).rows();
    link.run(doBlock(ownTableCopying(space, name)));
    if (standsAlone)
        link.run(u"COMMIT"_s);
    return rows;
}

} // namespace mortise::postgres
