#include "core/project/throwaway.h"

#include "core/postgres/engine.h"
#include "core/postgres/scratch_copy.h"
#include "core/project/engines.h"
#include "core/sqlite/scratch_copy.h"

namespace mortise {

std::unique_ptr<ThrowawayDatabase> startThrowawayServer(const QString &databaseName, const QString &setupSql,
                                                        const CancelToken &cancel) {
    return postgres::throwawayDatabase(databaseName, setupSql, cancel);
}

std::unique_ptr<ThrowawayDatabase> copyDatabase(const QString &database, const CopyOptions &options) {
    ConnectOptions reading = options.connect;
    reading.readOnly = true;
    const std::unique_ptr<Connection> original = openConnection(database, reading);
    if (&original->dialect() == &postgres::dialect())
        return postgres::scratchCopy(*original, database, options);
    return sqlite::scratchCopy(*original, options);
}

std::unique_ptr<ThrowawayDatabase> emptyDatabase(const Dialect &dialect, const CancelToken &cancel) {
    return emptyDatabase(dialect, {}, cancel);
}

std::unique_ptr<ThrowawayDatabase> emptyDatabase(const Dialect &dialect, const QStringList &scripts,
                                                 const CancelToken &cancel) {
    if (&dialect == &postgres::dialect())
        return postgres::throwawayDatabase(QStringLiteral("scratch"), postgres::rolesSqlFor(scripts), cancel);
    return sqlite::throwawayDatabase();
}

} // namespace mortise
