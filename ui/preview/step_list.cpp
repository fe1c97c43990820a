#include "ui/preview/step_list.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/plain_sql.h"
#include "core/plan/script.h"

#include <QMap>

#include <ranges>

namespace mortise::ui {
namespace {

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

QString holdingOf(const StepList &list, qsizetype position) {
    const QString own = holdSentence(list.holds, position);
    const auto earlier = std::ranges::find_if(list.holds, [&](const Hold &hold) {
        return hold.first < position && position <= hold.last && hold.lock.table == list.steps[position].lock.table;
    });
    if (!own.isEmpty() || earlier == list.holds.end())
        return own;
    return Tr::tr("The table is locked from step %1 until the commit after step %2.")
        .arg(earlier->first + 1)
        .arg(earlier->last + 1);
}

bool hasFold(const Step &step) {
    return !step.gist.isEmpty() && step.gist != step.sql;
}

/// A statement of a file goes by its line, since its summary only repeats it.
QString stepHeading(const StepList &list, qsizetype position) {
    const Step &step = list.steps[position];
    const QString number = QString::number(position + 1);
    if (step.isHandWritten && position < list.lines.size())
        return sqlComment(Tr::tr("%1. Line %2").arg(number, QString::number(list.lines[position])));
    return sqlComment(u"%1. %2"_s.arg(number, step.summary));
}

class ExcerptWriter {
public:
    ExcerptWriter(const StepList &list, qsizetype selected, const Unfolding &unfolding)
        : m_list(list), m_selected(selected), m_unfolding(unfolding) {}

    SqlExcerpt write(qsizetype first, qsizetype end) {
        m_excerpt.first = first;
        if (first > 0)
            m_excerpt.text += omitted(first) + "\n\n"_L1;
        for (qsizetype position = first; position < end;)
            position = writeFrom(position, end);
        if (end < m_list.steps.size())
            m_excerpt.text += omitted(m_list.steps.size() - end);
        m_excerpt.text = m_excerpt.text.trimmed();
        return m_excerpt;
    }

private:
    static QString omitted(qsizetype steps) {
        return sqlComment(counted(steps, Tr::tr("%1 more step is here. Select it to see its SQL."),
                                  Tr::tr("%1 more steps are here. Select one to see its SQL.")));
    }

    bool isUnfolded(qsizetype position) const { return m_unfolding.isUnfolded(m_list.reviewKeys[position]); }

    bool isHidden(qsizetype position) const {
        return isScaffolding(m_list.steps[position]) && position != m_selected && !isUnfolded(position);
    }

    /// The bounds of a transaction are hidden along with the last of its steps.
    bool showsBounds(const StepGroup &group) const {
        return !std::ranges::all_of(std::views::iota(group.first, group.end),
                                    [this](qsizetype position) { return isHidden(position); });
    }

    QString opening(qsizetype position) const {
        const StepGroup &group = m_list.group(position);
        if (position != group.first || !showsBounds(group))
            return {};
        return group.transactional ? u"BEGIN;\n"_s : QString(sqlComment(Tr::tr("Outside any transaction:")) + u'\n');
    }

    bool commitsAfter(qsizetype position) const {
        const StepGroup &group = m_list.group(position);
        return position + 1 == group.end && group.transactional && showsBounds(group);
    }

    /// Writes one step, or one line for a run of hidden ones. Returns the position of the next.
    qsizetype writeFrom(qsizetype first, qsizetype limit) {
        qsizetype end = first + 1;
        while (end < limit && isHidden(first) && isHidden(end) && !commitsAfter(end - 1) && opening(end).isEmpty())
            ++end;
        QString &text = m_excerpt.text;
        text += opening(first);
        const int begin = int(text.size());
        if (!isHidden(first))
            writeStep(first);
        else if (end == first + 1)
            writeFold(u"▸ %1. %2"_s.arg(QString::number(end), m_list.steps[first].summary), first, end);
        else
            writeFold(u"▸ "_s + Tr::tr("%1 to %2. Scaffolding").arg(first + 1).arg(end), first, end);
        m_excerpt.spans.resize(end - m_excerpt.first, {begin, int(text.size())});
        text += commitsAfter(end - 1) ? "\nCOMMIT;\n\n"_L1 : isHidden(first) ? "\n"_L1 : "\n\n"_L1;
        return end;
    }

    void writeStep(qsizetype position) {
        const Step &step = m_list.steps[position];
        QString &text = m_excerpt.text;
        text += stepHeading(m_list, position) + u'\n';
        if (hasFold(step) && isUnfolded(position)) {
            writeFold(u"▾ "_s + Tr::tr("Exactly as it runs:"), position, position + 1);
            text += u'\n' + step.sql + u';';
        } else if (hasFold(step) && !isScaffolding(step)) {
            text += plainSql(step) + u'\n';
            writeFold(u"▸ "_s + counted(step.sql.count(u'\n') + 1, Tr::tr("In short. It runs as %1 line"),
                                        Tr::tr("In short. It runs as %1 lines")),
                      position, position + 1);
        } else {
            text += step.sql + u';';
        }
    }

    void writeFold(const QString &line, qsizetype first, qsizetype end) {
        m_excerpt.folds.insert(int(m_excerpt.text.size()), m_list.reviewKeys.sliced(first, end - first));
        m_excerpt.text += sqlComment(line);
    }

    const StepList &m_list;
    qsizetype m_selected;
    const Unfolding &m_unfolding;
    SqlExcerpt m_excerpt;
};

} // namespace

StepList::StepList(const QList<Step> &planned)
    : steps(planned), groups(groupSteps(planned)), holds(holdsOf(planned)),
      hasScaffolding(std::ranges::any_of(planned, hasFold)) {
    for (qsizetype position = 0; position < groups.size(); ++position)
        groupOf.resize(groups[position].end, position);
    for (int position = 0; position < planned.size(); ++position) {
        reviewKeys << reviewKey(planned[position]);
        for (const QString &change : planned[position].changes) {
            if (!firstStepOfChange.contains(change))
                firstStepOfChange.insert(change, position);
        }
    }
    for (const Hold &hold : std::as_const(holds)) {
        for (const qsizetype position : hold.longSteps) {
            if (position > hold.first && !planned[position].lock.blocksWrites())
                underEarlierLocks << position;
        }
    }
}

QStringList costLines(const StepList &list, qsizetype position) {
    const Step &step = list.steps[position];
    QStringList sentences{list.effects.value(position).unknownBecause, costSentence(step), holdingOf(list, position)};
    if (list.underEarlierLocks.contains(position))
        sentences << Tr::tr("Yet writers wait meanwhile, for the locks of earlier steps in its transaction.");
    sentences.removeAll(QString());
    return QStringList{sentences.join(u' ')} + lockLines(step);
}

void Unfolding::toggle(const QStringList &keys) {
    const QSet<QString> toggled(keys.begin(), keys.end());
    exceptions = exceptions.contains(toggled) ? exceptions - toggled : exceptions + toggled;
}

SqlExcerpt excerptAround(const StepList &list, qsizetype step, const Unfolding &unfolding) {
    constexpr qsizetype reach = 20'000; // characters on each side
    constexpr qsizetype overhead = 60;  // of a step's comment
    const qsizetype count = list.steps.size();
    qsizetype first = std::clamp<qsizetype>(step, 0, count);
    qsizetype end = first;
    for (qsizetype size = 0; first > 0 && size < reach;)
        size += list.steps[--first].sql.size() + overhead;
    for (qsizetype size = 0; end < count && size < reach;)
        size += list.steps[end++].sql.size() + overhead;
    return ExcerptWriter(list, step, unfolding).write(first, end);
}

} // namespace mortise::ui
