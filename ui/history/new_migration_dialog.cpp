#include "ui/history/new_migration_dialog.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace mortise::ui {
namespace {

QRadioButton *addContentChoice(QBoxLayout *body, const QString &text, const char *name, const QString &explanation) {
    auto *choice = new QRadioButton(text);
    choice->setObjectName(QLatin1StringView(name));
    QLabel *label = makeParagraph(explanation, "muted");
    label->setContentsMargins(24, 0, 0, 0);
    body->addSpacing(6);
    body->addWidget(choice);
    body->addWidget(label);
    return choice;
}

} // namespace

NewMigrationDialog::NewMigrationDialog(QWidget *parent, const QStringList &changes, const QString &revision,
                                       bool offersWholeSchema)
    : QDialog(parent), m_name(new QLineEdit), m_wholeSchema(nullptr) {
    constexpr qsizetype mostChangesShown = 5;
    setObjectName(u"newMigrationDialog"_s);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(520);
    m_name->setObjectName(u"migrationName"_s);
    m_name->setAccessibleName(tr("What the migration does"));
    m_name->setPlaceholderText(tr("What it does, such as “Add invoices”"));
    QLabel *file = makeParagraph({}, "muted");
    QBoxLayout *body = makeColumn({m_name, file}, 4);

    QStringList shown = changes.mid(0, mostChangesShown);
    if (changes.size() > shown.size())
        shown << tr("and %1 more").arg(changes.size() - shown.size());
    m_changes = addContentChoice(body, tr("The pending changes"), "fromChanges",
                                 changes.isEmpty() ? tr("There are none.") : shown.join(u'\n'));
    if (offersWholeSchema)
        m_wholeSchema = addContentChoice(body, tr("The whole schema"), "fromEmpty",
                                         tr("Builds a new database from nothing. For this one, choose “Record as "
                                            "Applied” afterwards."));
    QRadioButton *empty = addContentChoice(body, tr("My own SQL"), "empty",
                                           tr("Two files with no statements, for data, views and functions."));
    m_changes->setEnabled(!changes.isEmpty());
    (!changes.isEmpty() ? m_changes : m_wholeSchema ? m_wholeSchema : empty)->setChecked(true);

    QPushButton *accept = makeButton(tr("Write Files"), "accept", "primary");
    QPushButton *reject = makeButton(tr("Cancel"), "reject");
    layOutDialog(this, tr("New migration"), body, {nullptr, reject, accept});
    accept->setDefault(true);
    const auto showFileName = [this, file, accept, revision] {
        try {
            file->setText(Migration{revision, migrationName(m_name->text())}.upFile());
            accept->setEnabled(true);
        } catch (const Error &error) {
            file->setText(m_name->text().isEmpty() ? tr("It gets the revision %1.").arg(revision) : error.message);
            accept->setEnabled(false);
        }
    };
    showFileName();
    connect(m_name, &QLineEdit::textChanged, this, showFileName);
    connect(accept, &QPushButton::clicked, this, &QDialog::accept);
    connect(reject, &QPushButton::clicked, this, &QDialog::reject);
    m_name->setFocus();
}

MigrationDraft NewMigrationDialog::draft() const {
    return {m_name->text().trimmed()};
}

NewMigrationDialog::Content NewMigrationDialog::content() const {
    if (m_changes->isChecked())
        return Content::Changes;
    return m_wholeSchema && m_wholeSchema->isChecked() ? Content::WholeSchema : Content::Empty;
}

} // namespace mortise::ui
