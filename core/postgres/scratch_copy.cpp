#include "core/postgres/scratch_copy.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/local_cluster.h"

namespace mortise::postgres {
namespace {

struct ClusterDatabase final : ThrowawayDatabase {
    ClusterDatabase(const ClusterOptions &options, QString name) : cluster(options), name(std::move(name)) {}
    QString address() const override { return cluster.url(name); }

    LocalCluster cluster;
    QString name;
};

} // namespace

std::unique_ptr<ThrowawayDatabase> throwawayDatabase(const QString &name, const QString &setupSql,
                                                     const CancelToken &cancel) {
    auto database = std::make_unique<ClusterDatabase>(ClusterOptions{.cancel = cancel}, name);
    database->cluster.execute(u"CREATE DATABASE "_s + quoted(name));
    database->cluster.execute(setupSql, name);
    return database;
}

} // namespace mortise::postgres
