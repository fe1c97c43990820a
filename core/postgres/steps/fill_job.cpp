#include "core/postgres/steps/fill_job.h"

#include "core/base/tr.h"
#include "core/plan/rules.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/ddl.h"
#include "core/postgres/not_null.h"
#include "core/postgres/parser.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// A generated column has no value yet when a trigger runs, so it stands for the columns that it is made from.
QStringList sourcesOf(const Plan &plan, const Table &live, const Column &filled) {
    QStringList read = syntax().namesIn(filled.backfill);
    const bool readsWholeRow =
        syntax().columnsIn(filled.backfill).contains(live.name.name) && !live.column(live.name.name);
    for (const Column &column : live.columns) {
        if (!column.generated.isEmpty() && read.contains(column.name))
            read += syntax().columnsIn(column.generated.sql);
    }
    QList<Column> columns = live.columns;
    for (const Change &change : plan.diff.changes) {
        if (const auto *added = std::get_if<AddColumn>(&change); added && added->table == live.name)
            columns << added->column;
    }
    QStringList sources;
    for (const Column &column : std::as_const(columns)) {
        const bool isRead = read.contains(column.name) || (readsWholeRow && live.column(column.name));
        if (isRead && column.name != filled.name && column.generated.isEmpty())
            sources << column.name;
    }
    return sources;
}

QList<ObjectRef> droppedAmong(const Plan &plan, const FillJob &job) {
    const QStringList read = syntax().namesIn(job.column.backfill);
    QList<ObjectRef> dropped;
    for (const Change &change : plan.diff.changes) {
        if (!isOneOf<DropColumn, DropTable>(change))
            continue;
        const ObjectRef subject = infoOf(change).subject;
        const bool isRead =
            subject.owner == job.table
                ? read.contains(subject.name) || job.sources.contains(subject.name)
                : read.contains(subject.owner.name) && (subject.name.isEmpty() || read.contains(subject.name));
        if (isRead)
            dropped << subject;
    }
    return dropped;
}

} // namespace

FillJob::FillJob(const Plan &plan, QualifiedName tableName, Column declared)
    : table(std::move(tableName)), column(std::move(declared)),
      value(castSql(u'(' + column.backfill + u')', unboundedType(baseType(column.type, plan.live)))) {
    const Table &live = *plan.renamed.table(table);
    for (const OpenBackfill &open : plan.live.backfills) {
        if (open.table == table && open.column == column.name)
            earlier = &open;
    }
    addsColumn = !live.column(column.name);
    sources = sourcesOf(plan, live, column);
    droppedSources = droppedAmong(plan, *this);
    markColumns = earlier && !earlier->watchedColumns.isEmpty() ? earlier->markColumns : live.rowKey();
    if (std::ranges::any_of(std::as_const(markColumns), [&](const QString &key) {
            return key == column.name || !live.column(key) || !live.column(key)->generated.isEmpty();
        }))
        markColumns.clear();
}

bool FillJob::moves() const {
    return std::ranges::find(droppedSources, table, &ObjectRef::owner) != droppedSources.end();
}

bool FillJob::looksUpOwnTable() const {
    const QStringList words = wordsOf(column.backfill);
    for (qsizetype at = 1; at < words.size(); ++at) {
        const qsizetype keyword = at >= 3 && words[at - 1] == u"." ? at - 3 : at - 1;
        if ((words[keyword] == u"from" || words[keyword] == u"join") && words.value(at + 1) != u"." &&
            syntax().namesIn(words[at]).contains(table.name))
            return true;
    }
    return false;
}

QString FillJob::finishedCondition() const {
    const QString hasColumn = column.nullable ? columnExists(table, column.name) : columnIsRequired(table, column.name);
    if (droppedSources.isEmpty())
        return hasColumn + u" AND "_s + fillFunctionId(table, column.name) + u" IS NULL"_s;
    QStringList conditions{hasColumn};
    for (const ObjectRef &source : droppedSources)
        conditions << negated(source.name.isEmpty() ? relationExists(source.owner)
                                                    : columnExists(source.owner, source.name));
    return conditions.join(u" AND "_s);
}

bool postponesDefault(const Plan &plan, const QualifiedName &table, const Column &declared) {
    const Table *live = plan.renamed.table(table);
    if (!live || declared.backfill.isEmpty() || declared.defaultValue.isEmpty())
        return false;
    const FillJob job(plan, table, declared);
    if (!job.follows())
        return false;
    if (job.earlier)
        return finishesBackfill(plan, *job.earlier) && (job.ownsColumn() || !job.earlier->pendingDefault.isEmpty());
    const Column *existing = live->column(declared.name);
    return !existing || (existing->nullable && !declared.nullable && plan.isPopulated(table));
}

QList<FillJob> replacementsWithValues(const Plan &plan) {
    QList<FillJob> jobs;
    if (std::ranges::none_of(plan.diff.changes, isOneOf<DropColumn, DropTable>))
        return jobs;
    for (const Table &table : plan.declared.tables) {
        for (const Column &column : table.columns) {
            const Table *live = column.backfill.isEmpty() ? nullptr : plan.renamed.table(table.name);
            if (!live || !live->column(column.name))
                continue;
            if (FillJob job(plan, table.name, column); !job.droppedSources.isEmpty())
                jobs << job;
        }
    }
    return jobs;
}

QList<FillJob> replacementsMadeEarlier(const Plan &plan) {
    QList<FillJob> jobs = replacementsWithValues(plan);
    jobs.removeIf([](const FillJob &job) { return job.earlier || !job.column.nullable; });
    return jobs;
}

} // namespace mortise::postgres
