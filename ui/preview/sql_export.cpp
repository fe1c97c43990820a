#include "ui/preview/sql_export.h"

#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/widgets/dialogs.h"
#include "ui/workspace/workspace.h"

#include <QDir>

namespace mortise::ui {
namespace {

/// Lives until its file is written, so that a second export cannot cancel the first.
struct ScriptExport : QObject {
    using QObject::QObject;
    Job job;
};

} // namespace

void exportPlan(QWidget *parent, Workspace &workspace, const std::shared_ptr<const Plan> &plan, const Review &review) {
    const auto write = [parent, &workspace, plan, review](const QString &path) {
        auto *running = new ScriptExport(parent);
        running->job.start(
            [plan, review, path](const CancelToken &) {
                writeTextFile(path, exportScript(*plan, dialectNamed(plan->dialect), review));
                return path;
            },
            [running, &workspace](const QString &written) {
                running->deleteLater();
                emit workspace.statusMessage(Tr::tr("The SQL is in %1.").arg(QDir::toNativeSeparators(written)));
            },
            [running, parent](const Error &error) {
                running->deleteLater();
                showError(parent, Tr::tr("The SQL was not exported"), error);
            });
    };
    chooseFile(parent, FileChoice::Save, Tr::tr("Export SQL"),
               QDir(workspace.project().folder).filePath(u"migration.sql"_s), Tr::tr("SQL files (*.sql)"), write);
}

} // namespace mortise::ui
