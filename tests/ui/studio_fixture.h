#pragma once

#include "core/base/tr.h"
#include "tests/support/project_folder.h"
#include "tests/ui/harness.h"
#include "ui/diff/diff_rows.h"
#include "ui/window/main_window.h"

namespace mortise::ui {
class DiffModel;
class DiffView;
} // namespace mortise::ui

namespace mortise::test {

/// The real window, shown, with a model tester on each of its models. A wait that never ends throws Error.
class Studio {
public:
    Studio();
    /// Opens the project, and waits for its first diff.
    explicit Studio(const ProjectFolder &project);

    ui::MainWindow *window() { return &m_window; }
    ui::Workspace &workspace() { return m_window.workspace(); }
    void click(const char *name) { test::click(&m_window, name); }
    QWidget *shown(const char *name) { return test::shown(&m_window, name); }
    bool isShown(const char *name) const;
    /// Of a label, a banner, a line edit or a view of SQL.
    QString text(const char *name) const;
    void waitForText(const char *name, const QString &part);
    /// Replaces what a line edit or an SQL input holds, by keys.
    void type(const char *name, const QString &text);
    /// The texts of a list's rows.
    QStringList itemsOf(const char *name) const;
    /// Clicks the first row of a list that holds `part`.
    void selectItem(const char *name, const QString &part);
    /// Puts a tester on the models that were made after the window.
    void testModels();
    /// Waits until the diff and the steps show the plan for the present text.
    void waitForPlan();

    /// Types at the end of the first line that holds `line`.
    void typeAfter(const QString &line, const QString &text);
    /// Each row of the diff, as "State name" or as its message.
    QStringList diffLines() const;
    void waitForDiff(const QString &line);
    /// The first row whose line holds `part`.
    ui::DiffRow diffRow(const QString &part) const;
    void selectDiffRow(const QString &part);
    /// Clicks the row's button or box.
    void pressDiffRow(const QString &part);

    /// Answers the confirmation, having typed `name` if it is given.
    void confirm(const QString &name = {});
    /// Waits for the run to end, and returns its title and result.
    QString waitForResult();
    /// Apply, confirm and wait.
    QString apply(const QString &name = {});
    /// The states of the run's steps, as their labels.
    QStringList stepStates() const;

    /// At 1280×720 and 1920×1080, in both themes, when MORTISE_SCREENSHOTS is set.
    void screenshots(const QString &name);

private:
    /// Of the page in front.
    ui::DiffView *diffView() const;
    const ui::DiffModel *diffModel() const;
    QModelIndex diffIndex(const QString &part) const;
    void require(const QString &what, const std::function<bool()> &condition);

    ui::MainWindow m_window;
};

/// The superuser "ann", who must give the password "open sesame". It restarts the server.
void addRoleWithPassword(postgres::LocalCluster &cluster);
/// Makes the tables of a schema.ts, through the command line.
void createTables(const ScratchDatabase &database, const QString &schema);

} // namespace mortise::test

#define MORTISE_VERIFY_HOLDS(text, part)                                                                               \
    do {                                                                                                               \
        const QString &checkedText = (text);                                                                           \
        QVERIFY2(checkedText.contains(part), qPrintable(checkedText));                                                 \
    } while (false)
