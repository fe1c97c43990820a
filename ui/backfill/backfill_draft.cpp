#include "ui/backfill/backfill_draft.h"

#include "core/base/tr.h"
#include "core/diff/change_graph.h"
#include "core/model/sql_text.h"
#include "core/project/address_forms.h"
#include "core/project/engines.h"

#include <algorithm>
#include <cmath>

namespace mortise::ui {

TableFacts BackfillDraft::facts() const {
    const Table *live = plan->renamed.table(subject.owner);
    return live ? live->facts : TableFacts();
}

bool BackfillDraft::addsColumn() const {
    const Table *live = plan->renamed.table(subject.owner);
    return !live || !live->column(subject.name);
}

bool BackfillDraft::isOnServer() const {
    return std::ranges::any_of(addressForms(), [this](const AddressForm &form) {
        return form.dialect == plan->dialect && form.takesPassword;
    });
}

PlanOptions BackfillDraft::paced(PlanOptions options) const {
    options.pace = pace;
    options.keepFillTrigger = keepFillTrigger;
    options.suppressTriggers = suppressTriggers;
    return options;
}

QStringList BackfillDraft::unrelatedChanges(const Plan &in) const {
    const QSet<QString> needed = ChangeGraph(in.diff, in.renamed, in.declared, dialectNamed(in.dialect).syntax())
                                     .neededToFill(subject, expression);
    QStringList keys;
    for (const ChangeSummary &change : in.changeSummaries()) {
        if (!needed.contains(change.info.key()))
            keys << change.info.key();
    }
    return keys;
}

std::optional<std::chrono::milliseconds> BackfillDraft::estimate(const Pace &at) const {
    constexpr double rowsPerSecond = 120'000; // of one connection to a modest server
    const auto rows = double(facts().estimatedRows);
    if (rows < 0)
        return std::nullopt;
    const int jobs = isOnServer() && at.pause.count() == 0 ? std::min(at.jobs, 2) : 1; // a pause implies one job
    const double working = 1000 * rows / rowsPerSecond / jobs;
    const double resting = std::floor(rows / at.batchSize) * double(at.pause.count());
    return std::chrono::seconds(qRound64((working + resting) / 1000) + 1);
}

QString BackfillDraft::constantSql(const QString &value) const {
    const SqlType::Kind kind = column().type.kind;
    const QString word = value.trimmed().toLower();
    bool isInteger = false;
    const qint64 integer = word.toLongLong(&isInteger);
    if (kind == SqlType::Kind::Integer && isInteger)
        return QString::number(integer);
    if (kind == SqlType::Kind::Boolean && (word == "true"_L1 || word == "false"_L1))
        return word;
    return literal(value);
}

QString BackfillDraft::lookupSql(const Constraint &foreignKey, const QString &parentColumn) const {
    const QString parent = subject.owner.name == "parent"_L1 ? u"referenced"_s : u"parent"_s;
    QStringList matches;
    for (qsizetype position = 0; position < foreignKey.columns.size(); ++position)
        matches << u"%1.%2 = %3.%4"_s.arg(parent, quoted(foreignKey.reference.columns.value(position)),
                                          quoted(subject.owner.name), quoted(foreignKey.columns[position]));
    return u"(SELECT %1.%2 FROM %3 AS %1 WHERE %4)"_s.arg(parent, quoted(parentColumn),
                                                          quoted(foreignKey.reference.table), matches.join(" AND "_L1));
}

} // namespace mortise::ui
