#include "ui/review/branch_dialog.h"

#include "core/base/tr.h"
#include "core/review/git_branches.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/notices.h"

#include <QAction>
#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace mortise::ui {

BranchDialog::BranchDialog(QWidget *parent, const QString &folder)
    : QDialog(parent), m_folder(new QLineEdit(QDir::toNativeSeparators(folder))), m_head(new QComboBox),
      m_base(new QComboBox), m_problem(new Banner("branchProblem", Banner::Shape::Rounded)),
      m_accept(makeButton(tr("Review"), "accept", "primary")) {
    setObjectName(u"branchDialog"_s);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(560);
    m_folder->setObjectName(u"branchFolder"_s);
    m_head->setObjectName(u"branchHead"_s);
    m_base->setObjectName(u"branchBase"_s);
    for (QComboBox *revisions : {m_head, m_base}) {
        revisions->setEditable(true);
        revisions->setInsertPolicy(QComboBox::NoInsert);
        revisions->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    }
    QAction *browse = m_folder->addAction(themeIcon(u"folder"_s), QLineEdit::TrailingPosition);
    browse->setText(tr("Choose a folder"));
    auto *form = new QFormLayout;
    form->addRow(tr("Branch"), m_head);
    form->addRow(tr("Since it left"), m_base);
    form->addRow(tr("Migrations in"), m_folder);
    QBoxLayout *body = makeColumn(
        {makeParagraph(tr("The migrations that the branch has added are read from git. Nothing is checked out."),
                       "muted"),
         m_problem},
        14);
    body->insertLayout(1, form);
    QPushButton *cancel = makeButton(tr("Cancel"), "reject");
    layOutDialog(this, tr("Review a git branch"), body, {nullptr, cancel, m_accept});
    m_accept->setDefault(true);
    m_accept->setEnabled(false);

    connect(browse, &QAction::triggered, this, [this] {
        chooseFile(this, FileChoice::Folder, tr("The folder of the migrations"), this->folder(), {},
                   [this](const QString &chosen) { m_folder->setText(QDir::toNativeSeparators(chosen)); });
    });
    connect(m_folder, &QLineEdit::textChanged, this, &BranchDialog::listBranches);
    connect(m_base, &QComboBox::currentTextChanged, this,
            [this](const QString &base) { m_accept->setEnabled(!base.trimmed().isEmpty()); });
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_accept, &QPushButton::clicked, this, &QDialog::accept);
    listBranches();
}

QString BranchDialog::folder() const {
    return QDir::cleanPath(QDir::current().absoluteFilePath(QDir::fromNativeSeparators(m_folder->text().trimmed())));
}

ReviewSource BranchDialog::source() const {
    const QString head = m_head->currentText().trimmed();
    return {.kind = ReviewSource::Kind::Branch,
            .paths = {folder()},
            .base = m_base->currentText().trimmed(),
            .head = head == m_head->itemText(0) ? QString() : head};
}

void BranchDialog::listBranches() {
    const auto fill = [this](const GitBranches &branches) {
        m_problem->hide();
        m_head->clear();
        m_head->addItem(tr("The working tree"));
        m_head->addItems(branches.names);
        m_base->clear();
        m_base->addItems(branches.names);
        m_base->setCurrentIndex(m_base->findText(branches.trunk));
    };
    m_job.start([folder = folder()](const CancelToken &) { return readGitBranches(folder); }, fill,
                [this, fill](const Error &error) {
                    fill({});
                    m_problem->showMessage(Tone::Danger, error.text());
                });
}

} // namespace mortise::ui
