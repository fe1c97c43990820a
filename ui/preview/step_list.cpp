#include "ui/preview/step_list.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/script.h"

#include <QMap>

namespace mortise::ui {

StepList::StepList(const QList<Step> &planned) : steps(planned), groups(groupSteps(planned)) {
    for (qsizetype position = 0; position < groups.size(); ++position)
        groupOf.resize(groups[position].end, position);
    for (int position = 0; position < planned.size(); ++position) {
        reviewKeys << reviewKey(planned[position]);
        for (const QString &change : planned[position].changes) {
            if (!firstStepOfChange.contains(change))
                firstStepOfChange.insert(change, position);
        }
    }
}

QStringList lockLines(const Step &step) {
    QMap<LockMode, QStringList> tables;
    for (const Lock &lock : locksOf(step))
        tables[lock.mode] << lock.table.toString();
    QStringList lines;
    for (const auto &[mode, names] : tables.asKeyValueRange())
        lines.prepend(Tr::tr("%1 lock on %2").arg(lockName(mode), names.join(u", "_s)));
    if (step.lock.mode != LockMode::None && step.lock.table.name.isEmpty())
        lines.prepend(Tr::tr("Lock: %1").arg(lockName(step.lock.mode)));
    return lines;
}

SqlExcerpt excerptAround(const StepList &list, qsizetype step) {
    constexpr qsizetype reach = 20'000; // characters on each side
    constexpr qsizetype overhead = 60;  // of a step's comment
    const qsizetype count = list.steps.size();
    qsizetype first = std::clamp<qsizetype>(step, 0, count);
    qsizetype end = first;
    for (qsizetype size = 0; first > 0 && size < reach;)
        size += list.steps[--first].sql.size() + overhead;
    for (qsizetype size = 0; end < count && size < reach;)
        size += list.steps[end++].sql.size() + overhead;

    const auto omitted = [](qsizetype steps) {
        return sqlComment(counted(steps, Tr::tr("%1 more step is here. Select it to see its SQL."),
                                  Tr::tr("%1 more steps are here. Select one to see its SQL.")));
    };
    SqlExcerpt excerpt{.first = first};
    QString &text = excerpt.text;
    if (first > 0)
        text += omitted(first) + "\n\n"_L1;
    for (qsizetype position = first; position < end; ++position) {
        const StepGroup &group = list.group(position);
        if (position == group.first)
            text += group.transactional ? u"BEGIN;\n"_s : sqlComment(Tr::tr("Outside any transaction:")) + u'\n';
        const qsizetype begin = text.size();
        const Step &shown = list.steps[position];
        text += sqlComment(u"%1. %2"_s.arg(QString::number(position + 1), shown.summary)) + u'\n' + shown.sql + u';';
        excerpt.spans.append({int(begin), int(text.size())});
        text += position + 1 == group.end && group.transactional ? "\nCOMMIT;\n\n"_L1 : "\n\n"_L1;
    }
    if (end < count)
        text += omitted(count - end);
    text = text.trimmed();
    return excerpt;
}

} // namespace mortise::ui
