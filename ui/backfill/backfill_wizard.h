#pragma once

#include "ui/backfill/backfill_draft.h"

#include <QWizard>

namespace mortise::ui {

class ScriptPage;
class Workspace;

/// Leads from a required column that existing rows cannot fill to a way out.
class BackfillWizard : public QWizard {
    Q_OBJECT
public:
    /// `column` is a declared one in the workspace's plan.
    BackfillWizard(Workspace &workspace, const ObjectRef &column, QWidget *parent);

    void accept() override;

signals:
    /// The plan has passed preflight.
    void runRequested(const std::shared_ptr<const mortise::Plan> &plan);

private:
    void updateButtons();
    void writeToFile();

    Workspace &m_workspace;
    BackfillDraft m_draft;
    ScriptPage *m_script;
};

} // namespace mortise::ui
