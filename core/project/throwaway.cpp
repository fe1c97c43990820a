#include "core/project/throwaway.h"

#include "core/postgres/scratch_copy.h"

namespace mortise {

std::unique_ptr<ThrowawayDatabase> startThrowawayServer(const QString &databaseName, const QString &setupSql,
                                                        const CancelToken &cancel) {
    return postgres::throwawayDatabase(databaseName, setupSql, cancel);
}

} // namespace mortise
