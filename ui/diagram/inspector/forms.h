#pragma once

#include <QList>
#include <QString>

#include <functional>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QWidget;

namespace mortise::ui {
class SqlInput;
}

// The inputs that the inspector and its dialogs are made of. `name` is the object name.

namespace mortise::ui::diagram {

struct FormRow {
    QString label; ///< also the input's accessible name
    QWidget *input = nullptr;
};

QLineEdit *makeNameInput(const char *name, const QString &placeholder = {});
SqlInput *makeSqlInput(const char *name, const QString &placeholder);
QComboBox *makeChoice(const char *name);
QCheckBox *makeCheckBox(const QString &text, const char *name);
QFormLayout *makeForm(const QList<FormRow> &rows);

/// Calls `commit` with the text when the user has changed it, and pressed Enter or moved on.
void onCommit(QLineEdit *input, const std::function<void(const QString &)> &commit);
void onCommit(SqlInput *input, const std::function<void(const QString &)> &commit);
/// Whether an input within `form` holds typing that has not been committed.
bool holdsTyping(const QWidget *form);
/// Calls `changed` whenever that may have changed. The inputs must already have their onCommit.
void onTyping(QWidget *form, const std::function<void()> &changed);
/// As Enter would, in whichever input holds typing.
void commitTyping(const QWidget *form);
/// Shows a value, unless the user is in the middle of typing another.
void showValue(QLineEdit *input, const QString &text);
void showValue(SqlInput *input, const QString &sql);

/// Opens a dialog, named "designDialog", that stays open and shows the Error for as long as `accept` throws one.
void askInForm(QWidget *parent, const QString &title, const QString &acceptText, const QList<FormRow> &rows,
               const std::function<void()> &accept);

} // namespace mortise::ui::diagram
