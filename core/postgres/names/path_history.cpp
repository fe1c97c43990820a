#include "core/postgres/names/path_history.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/names/own_table_access.h"

namespace mortise::postgres {
namespace {

QString recordsOf(Link &link, const OwnTableOnPath &history) {
    return ownTableRows(link, history.space, historyTableName.toString()) + u" AS records"_s;
}

} // namespace

QList<OwnTableOnPath> ownTablesOnPath(Link &link) {
    const Result found = link.run(uR"(
        SELECT nspname, relname = $1, pg_get_userbyid(relowner) = current_user,
               has_table_privilege(c.oid, 'SELECT') AND NOT row_security_active(c.oid), obj_description(c.oid, 'pg_class')
        FROM unnest(current_schemas(false)) WITH ORDINALITY AS path (nspname, place)
        JOIN pg_namespace n USING (nspname)
        JOIN pg_class c ON relnamespace = n.oid AND relname IN ($1, '_mortise_backfills')
        ORDER BY place, relname DESC)"_s,
                                  {historyTableName.toString()});
    QList<OwnTableOnPath> tables;
    for (int row = 0; row < found.size(); ++row)
        tables << OwnTableOnPath{found.text(row, 0), found.flag(row, 1), found.flag(row, 2), found.flag(row, 3),
                                 found.text(row, 4)};
    return tables;
}

// A record names the role that logged in, which says nothing of a role that was set afterwards.
bool wasWrittenByRole(Link &link, const OwnTableOnPath &history) {
    return history.isReadable &&
           link.run(u"SELECT FROM %1 WHERE current_user = session_user "
                    "AND right(applied_by, length(current_user) + 3) = ' (' || current_user || ')' LIMIT 1"_s.arg(
                        recordsOf(link, history)))
                   .size() > 0;
}

QSet<QString> filesRunBy(Link &link, const OwnTableOnPath &history) {
    if (!history.isReadable)
        return {};
    const Result found = link.run(u"SELECT file_checksum FROM "_s + recordsOf(link, history));
    QSet<QString> checksums;
    for (int row = 0; row < found.size(); ++row)
        checksums << found.text(row, 0);
    return checksums;
}

QString pathComment(const QStringList &entries) {
    return u"Mortise's history for the search path "_s + quotedList(entries);
}

void commentOnHistory(Link &link, const QString &space, const QString &comment) {
    const QualifiedName history{space, historyTableName.toString()};
    if (link.run(u"SELECT FROM pg_class WHERE oid = %1 AND pg_has_role(relowner, 'USAGE') "
                 "AND obj_description(oid, 'pg_class') IS NULL"_s.arg(regclassOf(history)))
            .size() > 0)
        link.run(u"COMMENT ON TABLE %1 IS %2"_s.arg(quoted(history), literal(comment)));
}

} // namespace mortise::postgres
