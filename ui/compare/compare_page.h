#pragma once

#include "core/project/project.h"
#include "ui/jobs/job.h"

#include <QHash>
#include <QWidget>

#include <array>

class QComboBox;
class QPushButton;
class QStackedWidget;

namespace mortise::ui {

class ComparisonView;
class EmptyState;
class Workspace;

/// Compares two of a project's environments, its schema file and that file on a git branch. It only reads.
class ComparePage : public QWidget {
    Q_OBJECT
public:
    explicit ComparePage(Workspace &workspace);

    struct Side {
        QString name;
        std::optional<Environment> environment; ///< as mortise.json has it
        QString revision;                       ///< of a schema file that is not the open one
    };

protected:
    void showEvent(QShowEvent *event) override;

private:
    void listSides();
    void offer(const QList<Side> &sides);
    void forget();
    void compare();
    void findPassword(const QString &database);
    void showMessage(const QString &icon, const QString &title, const QString &text, bool isError = false);

    Workspace &m_workspace;
    std::array<QComboBox *, 2> m_choices;
    QPushButton *m_compare;
    QPushButton *m_cancel;
    QStackedWidget *m_pages;
    EmptyState *m_placeholder;
    ComparisonView *m_view = nullptr; ///< made for the first comparison

    QList<Side> m_sides;
    QHash<QString, QString> m_passwords; ///< by address
    QStringList m_toRemember;            ///< the addresses whose password goes to the keychain once it has proved right
    Job m_branchesJob;
    Job m_job;
};

} // namespace mortise::ui
