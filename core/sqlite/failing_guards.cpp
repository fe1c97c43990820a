#include "core/sqlite/failing_guards.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/words.h"
#include "core/sqlite/database.h"

namespace mortise::sqlite {

QList<Blocker> failingGuards(Connection &connection, const QList<Step> &steps) {
    QList<Blocker> blockers;
    QSet<QualifiedName> changed;
    for (const Step &step : steps) {
        if (step.isHandWritten)
            break;
        const QualifiedName &table = step.lock.table;
        if (!isStopSql(step.sql)) {
            // An index or a trigger is dropped by its own name, on behalf of any table.
            if (step.sql.startsWith(u"DROP INDEX") || step.sql.startsWith(u"DROP TRIGGER") ||
                hasWord(step.sql, u"RENAME"_s))
                break;
            changed << table;
        } else if (!changed.contains(table) && step.sql.contains(u"pragma_table_xinfo")) {
            try {
                connection.execute(step.sql);
            } catch (const Error &error) {
                if (error.kind != Error::Kind::Failed)
                    throw;
                blockers << Blocker{Blocker::Kind::Unsupported, error.message, {ObjectRef::Kind::Table, table, {}}};
                changed << table;
            }
        }
    }
    return blockers;
}

} // namespace mortise::sqlite
