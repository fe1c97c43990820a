#include "ui/history/script_outline.h"

#include "core/base/tr.h"
#include "core/history/migration_script.h"
#include "core/model/sql_text.h"
#include "core/plan/plain_sql.h"

namespace mortise::ui {
namespace {

QString outlinedStep(const Step &step) {
    if (isScaffolding(step))
        return sqlComment(Tr::tr("Scaffolding: %1").arg(step.summary));
    QStringList remarks;
    if (!step.sql.simplified().startsWith(step.summary.chopped(qMin<qsizetype>(1, step.summary.size()))))
        remarks << step.summary;
    for (const Hazard hazard : step.hazards)
        remarks << hazardLabel(hazard);
    if (!step.gist.isEmpty() && step.gist != step.sql)
        remarks << Tr::tr("in short");
    return (remarks.isEmpty() ? QString() : sqlComment(remarks.join(u" · ")) + u'\n') + plainSql(step);
}

} // namespace

QString outlineOf(const QString &text, const Dialect &dialect) {
    const MigrationScript script = parseMigrationScript(text, dialect);
    if (script.steps.isEmpty() || script.isIrreversible)
        return text;
    QStringList sections;
    if (!script.remarks.isEmpty())
        sections << sqlComment(script.remarks.join(u'\n'));
    for (const StepGroup &group : groupSteps(script.steps)) {
        if (group.transactional)
            sections << u"BEGIN;"_s;
        for (qsizetype at = group.first; at < group.end; ++at)
            sections << outlinedStep(script.steps[at]);
        if (group.transactional)
            sections << u"COMMIT;"_s;
    }
    return sections.join(u"\n\n");
}

} // namespace mortise::ui
