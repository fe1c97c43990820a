#include "core/plan/connection.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

namespace mortise {

QString Probe::query() const {
    QStringList columns = key + values;
    columns.removeDuplicates();
    return u"SELECT %1 FROM %2 WHERE %3"_s.arg(columns.isEmpty() ? u"*"_s : quotedList(columns), source, condition);
}

bool Connection::holds(const QString &condition) {
    return query(u"SELECT CASE WHEN %1 THEN 1 ELSE 0 END"_s.arg(condition)).scalar() == u"1";
}

void Connection::createOwnTable(const QString &name, const QString &definition) {
    execute(u"CREATE TABLE IF NOT EXISTS %1 %2"_s.arg(quoted(name), definition));
}

QString Connection::ownTableSource(const QString &name) {
    return quoted(name);
}

std::optional<Blocker> Connection::runProbe(const Probe &probe) {
    const TransactionGuard transaction(*this, Access::Read);
    Blocker blocker = probe.blocker;
    // Counting first lets the usual answer, none, cost one pass that the engine may run in parallel.
    blocker.count =
        query(u"SELECT count(*) FROM %1 WHERE %2"_s.arg(probe.source, probe.condition)).scalar().toLongLong();
    if (blocker.count == 0)
        return std::nullopt;
    blocker.query = probe.query();
    blocker.sample = query(blocker.query + u" LIMIT "_s + QString::number(sampleSize));
    return blocker;
}

} // namespace mortise
