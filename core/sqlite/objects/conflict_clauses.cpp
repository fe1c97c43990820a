#include "core/sqlite/objects/conflict_clauses.h"

#include "core/base/tr.h"

#include <algorithm>
#include <array>

namespace mortise::sqlite {
namespace {

constexpr std::array<std::pair<OnConflict, QStringView>, 5> conflictClauseTable{{
    {OnConflict::Rollback, u"ON CONFLICT ROLLBACK"},
    {OnConflict::Abort, u"ON CONFLICT ABORT"},
    {OnConflict::Fail, u"ON CONFLICT FAIL"},
    {OnConflict::Ignore, u"ON CONFLICT IGNORE"},
    {OnConflict::Replace, u"ON CONFLICT REPLACE"},
}};

} // namespace

OnConflict conflictPolicyOf(const QString &clause) {
    const auto *found =
        std::ranges::find_if(conflictClauseTable, [&](const auto &row) { return row.second == clause; });
    return found == conflictClauseTable.end() ? OnConflict::Default : found->first;
}

QString conflictSql(OnConflict policy) {
    const auto *found = std::ranges::find_if(conflictClauseTable, [&](const auto &row) { return row.first == policy; });
    return found == conflictClauseTable.end() ? QString() : u' ' + found->second.toString();
}

} // namespace mortise::sqlite
