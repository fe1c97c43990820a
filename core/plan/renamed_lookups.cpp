#include "core/plan/renamed_lookups.h"

#include "core/base/tr.h"
#include "core/diff/expression_reads.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise {
namespace {

/// The table's rows under their new column names.
QString selectRenamed(const Plan &plan, const QualifiedName &name) {
    const Table &renamed = *plan.renamed.table(name);
    const Table &live = plan.live.tables.at(&renamed - plan.renamed.tables.constData());
    QStringList columns;
    for (qsizetype position = 0; position < live.columns.size(); ++position)
        columns << quoted(live.columns.at(position).name) + u" AS "_s + quoted(renamed.columns.at(position).name);
    return u"SELECT %1 FROM %2"_s.arg(columns.join(u", "_s), quoted(live.name));
}

} // namespace

QString withLookupsRenamed(const QString &expression, const QualifiedName &table, const Plan &plan,
                           const SqlSyntax &syntax) {
    if (std::ranges::none_of(plan.diff.changes, isOneOf<RenameTable, RenameColumn>))
        return expression;
    const QList<ObjectRef> read = objectsReadBy(expression, table, plan.renamed, syntax);
    QList<QualifiedName> shadowed;
    for (const Change &change : plan.diff.changes) {
        const ObjectRef subject = infoOf(change).subject;
        if (subject.owner == table || !read.contains(subject))
            continue;
        // WITH cannot stand in for a qualified name.
        if (!isOneOf<RenameTable, RenameColumn>(change) || !subject.owner.schema.isEmpty())
            return expression;
        if (!shadowed.contains(subject.owner))
            shadowed << subject.owner;
    }
    if (shadowed.isEmpty())
        return expression;

    // Two levels, because SQLite takes a WITH query that reads a table of its own name for a recursive one.
    QStringList sources;
    QStringList shadows;
    for (const QualifiedName &name : std::as_const(shadowed)) {
        const QString source = u"_mortise_lookup_%1"_s.arg(sources.size());
        sources << u"%1 AS (%2)"_s.arg(source, selectRenamed(plan, name));
        shadows << u"%1 AS (SELECT * FROM %2)"_s.arg(quoted(name), source);
    }
    return u"(WITH %1 SELECT (WITH %2 SELECT (%3)))"_s.arg(sources.join(u", "_s), shadows.join(u", "_s), expression);
}

} // namespace mortise
