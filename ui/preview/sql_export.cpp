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
    exportSql(parent, workspace, QDir(workspace.project().folder).filePath(u"migration.sql"_s),
              [plan, review] { return exportScript(*plan, dialectNamed(plan->dialect), review); });
}

void exportSql(QWidget *parent, Workspace &workspace, const QString &suggestion, const std::function<QString()> &text) {
    const auto write = [parent, &workspace, text](const QString &path) {
        auto *running = new ScriptExport(parent);
        running->job.start(
            [text, path](const CancelToken &) {
                writeTextFile(path, text());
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
    chooseFile(parent, FileChoice::Save, Tr::tr("Export SQL"), suggestion, Tr::tr("SQL files (*.sql)"), write);
}

} // namespace mortise::ui
