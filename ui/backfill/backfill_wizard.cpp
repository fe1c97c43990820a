#include "ui/backfill/backfill_wizard.h"

#include "core/base/tr.h"
#include "ui/backfill/pace_page.h"
#include "ui/backfill/remedy_page.h"
#include "ui/backfill/script_page.h"
#include "ui/backfill/value_page.h"
#include "ui/editor/schema_document.h"
#include "ui/preview/sql_export.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/workspace/workspace.h"

#include <QAbstractButton>

namespace mortise::ui {

BackfillWizard::BackfillWizard(Workspace &workspace, const ObjectRef &column, QWidget *parent)
    : QWizard(parent), m_workspace(workspace), m_draft{workspace.plan(), column},
      m_script(new ScriptPage(m_draft, workspace)) {
    setObjectName(u"backfillWizard"_s);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Fill %1").arg(column.toString()));
    setWizardStyle(ClassicStyle);
    setOptions(NoBackButtonOnStartPage | HaveCustomButton1 | HaveCustomButton2);
    setPage(BackfillPage::Remedy, new RemedyPage(m_draft));
    setPage(BackfillPage::Value, new ValuePage(m_draft, workspace));
    setPage(BackfillPage::Pace, new PacePage(m_draft));
    setPage(BackfillPage::Script, m_script);
    setButtonLayout({CancelButton, Stretch, BackButton, CustomButton1, CustomButton2, NextButton, FinishButton});
    setButtonText(CancelButton, tr("Cancel"));
    setButtonText(BackButton, tr("&Back"));
    setButtonText(NextButton, tr("&Next"));
    setButtonText(CustomButton1, tr("&Export SQL…"));
    setButtonText(CustomButton2, tr("&Write into the file"));
    setButtonText(FinishButton, buttonText(CustomButton2));
    m_script->setButtonText(FinishButton, tr("&Run…"));
    setStyleProperty(button(NextButton), "kind", "primary");
    setStyleProperty(button(FinishButton), "kind", "primary");
    resize(820, 580);

    connect(this, &QWizard::currentIdChanged, this, &BackfillWizard::updateButtons);
    connect(m_script, &QWizardPage::completeChanged, this, &BackfillWizard::updateButtons);
    connect(button(CustomButton1), &QAbstractButton::clicked, this,
            [this] { exportPlan(this, m_workspace, m_script->plan()); });
    connect(button(CustomButton2), &QAbstractButton::clicked, this, &BackfillWizard::writeToFile);
}

void BackfillWizard::accept() {
    if (currentPage() != m_script) {
        writeToFile();
        return;
    }
    QWizard::accept();
    emit runRequested(m_script->plan());
}

void BackfillWizard::updateButtons() {
    for (const WizardButton which : {CustomButton1, CustomButton2})
        button(which)->setVisible(currentPage() == m_script);
    button(CustomButton1)->setEnabled(m_script->plan() != nullptr);
}

void BackfillWizard::writeToFile() {
    const ObjectRef &column = m_draft.subject;
    try {
        m_workspace.document().edit([&](const edit::Source &source) {
            if (m_draft.remedy == BackfillDraft::Remedy::Optional)
                return edit::setOptional(source, column.owner, column.name, true);
            const auto write = m_draft.remedy == BackfillDraft::Remedy::Default ? edit::setDefault : edit::setBackfill;
            return write(source, column.owner, column.name, m_draft.expression);
        });
    } catch (const Error &error) {
        showError(this, tr("The choice cannot be written into the file"), error);
        return;
    }
    if (m_draft.remedy == BackfillDraft::Remedy::Backfill)
        m_workspace.setPlanOptions(m_draft.paced(m_workspace.planOptions()));
    emit m_workspace.sourceRequested(m_draft.column().origin.range);
    QWizard::accept();
}

} // namespace mortise::ui
