#include "ui/diagram/inspector/forms.h"

#include "core/base/tr.h"
#include "ui/editor/sql_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/notices.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QWheelEvent>

#include <algorithm>

namespace mortise::ui::diagram {
namespace {

/// Scrolling past it must not edit the schema.
class Choice : public QComboBox {
protected:
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }
};

} // namespace

QLineEdit *makeNameInput(const char *name, const QString &placeholder) {
    auto *input = new QLineEdit;
    input->setObjectName(QLatin1StringView(name));
    input->setPlaceholderText(placeholder);
    return input;
}

SqlInput *makeSqlInput(const char *name, const QString &placeholder) {
    auto *input = new SqlInput;
    input->setObjectName(QLatin1StringView(name));
    input->setPlaceholderText(placeholder);
    return input;
}

QComboBox *makeChoice(const char *name) {
    auto *choice = new Choice;
    choice->setObjectName(QLatin1StringView(name));
    choice->setFocusPolicy(Qt::StrongFocus);
    choice->setInsertPolicy(QComboBox::NoInsert);
    choice->setMaxVisibleItems(14);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    return choice;
}

QCheckBox *makeCheckBox(const QString &text, const char *name) {
    auto *box = new QCheckBox(text);
    box->setObjectName(QLatin1StringView(name));
    return box;
}

QFormLayout *makeForm(const QList<FormRow> &rows) {
    auto *form = new QFormLayout;
    form->setContentsMargins(0, 0, 0, 0);
    form->setHorizontalSpacing(10);
    form->setVerticalSpacing(7);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    for (const FormRow &row : rows) {
        QLabel *label = makeLabel(row.label, "muted");
        if (!row.label.isEmpty()) {
            label->setBuddy(row.input);
            label->setMinimumHeight(30);
            row.input->setAccessibleName(row.label);
        }
        form->addRow(label, row.input);
    }
    return form;
}

void onCommit(QLineEdit *input, const std::function<void(const QString &)> &commit) {
    QObject::connect(input, &QLineEdit::editingFinished, input, [input, commit] {
        if (!input->isModified())
            return;
        input->setModified(false);
        commit(input->text().trimmed());
    });
}

void onCommit(SqlInput *input, const std::function<void(const QString &)> &commit) {
    QObject::connect(input, &SqlInput::editingFinished, input, [input, commit] {
        if (!input->document()->isModified())
            return;
        input->document()->setModified(false);
        commit(input->sql());
    });
}

bool holdsTyping(const QWidget *form) {
    return std::ranges::any_of(form->findChildren<QLineEdit *>(), &QLineEdit::isModified) ||
           std::ranges::any_of(form->findChildren<SqlInput *>(),
                               [](const SqlInput *input) { return input->document()->isModified(); });
}

void onTyping(QWidget *form, const std::function<void()> &changed) {
    for (const QLineEdit *input : form->findChildren<QLineEdit *>()) {
        QObject::connect(input, &QLineEdit::textChanged, form, changed);
        QObject::connect(input, &QLineEdit::editingFinished, form, changed);
    }
    for (const SqlInput *input : form->findChildren<SqlInput *>())
        QObject::connect(input, &SqlInput::modificationChanged, form, changed);
}

void commitTyping(const QWidget *form) {
    for (QLineEdit *input : form->findChildren<QLineEdit *>()) {
        if (input->isModified())
            emit input->editingFinished();
    }
    for (SqlInput *input : form->findChildren<SqlInput *>())
        emit input->editingFinished();
}

void showValue(QLineEdit *input, const QString &text) {
    if (input->hasFocus() && input->isModified())
        return;
    if (input->text() != text) {
        input->setText(text);
        input->setCursorPosition(0);
    }
}

void showValue(SqlInput *input, const QString &sql) {
    if (!input->hasFocus() || !input->document()->isModified())
        input->setSql(sql);
}

void askInForm(QWidget *parent, const QString &title, const QString &acceptText, const QList<FormRow> &rows,
               const std::function<void()> &accept) {
    auto *dialog = new QDialog(parent);
    dialog->setObjectName(u"designDialog"_s);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto *refusal = new Banner("designRefusal", Banner::Shape::Rounded);
    QBoxLayout *body = makeColumn({refusal}, 10);
    body->insertLayout(0, makeForm(rows));
    QPushButton *cancel = makeButton(Tr::tr("Cancel"), "reject");
    QPushButton *confirm = makeButton(acceptText, "accept", "primary");
    layOutDialog(dialog, title, body, {nullptr, cancel, confirm});
    confirm->setDefault(true);
    dialog->setMinimumWidth(440);

    QObject::connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    QObject::connect(confirm, &QPushButton::clicked, dialog, [dialog, refusal, accept] {
        try {
            accept();
            dialog->accept();
        } catch (const Error &error) {
            refusal->showMessage(Tone::Danger, error.text());
            dialog->adjustSize();
        }
    });
    for (const FormRow &row : rows) {
        if (const auto *sql = qobject_cast<SqlInput *>(row.input))
            QObject::connect(sql, &SqlInput::accepted, confirm, &QPushButton::click);
    }
    dialog->open();
    rows.first().input->setFocus();
}

} // namespace mortise::ui::diagram
