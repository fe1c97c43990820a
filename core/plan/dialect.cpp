#include "core/plan/dialect.h"

namespace mortise {

QString Dialect::scriptBody(const Plan &plan, const QStringList &comments) const {
    QStringList sections{scriptPreamble().trimmed()};
    for (const StepGroup &group : groupSteps(plan.steps)) {
        QStringList texts;
        for (qsizetype at = group.first; at < group.end; ++at)
            texts << comments[at] + guardedSql(plan.steps[at]);
        sections << scriptGroup(plan.steps.mid(group.first, texts.size()), texts, group.transactional).trimmed();
    }
    sections.removeAll(QString());
    return sections.join(u"\n\n");
}

} // namespace mortise
