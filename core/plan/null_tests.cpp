#include "core/plan/null_tests.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise {
namespace {

/// Every table and view is a composite type too, and a domain may be based on one. A wrong yes does no harm.
bool mayBeComposite(const SqlType &type, const Schema &live) {
    if (type.kind != SqlType::Kind::Custom || live.namespaces.isEmpty() || type.meaning().endsWith(u']'))
        return false;
    const QString name = type.meaning().section(u'.', -1).remove(u'"');
    const auto bearsName = [&](const auto &object) { return object.name.name == name; };
    return std::ranges::any_of(live.unmanaged, bearsName) || std::ranges::any_of(live.tables, bearsName);
}

} // namespace

QString isNullSql(const Column &column, const Schema &live) {
    return quoted(column.name) + (mayBeComposite(column.type, live) ? u" IS NOT DISTINCT FROM NULL"_s : u" IS NULL"_s);
}

QString isNotNullSql(const Column &column, const Schema &live) {
    return quoted(column.name) + (mayBeComposite(column.type, live) ? u" IS DISTINCT FROM NULL"_s : u" IS NOT NULL"_s);
}

} // namespace mortise
