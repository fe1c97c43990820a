#pragma once

#include "core/base/error.h"

#include <QDialog>

#include <functional>

// None of these blocks: each opens over its parent's window, and deletes itself.

namespace mortise::ui {

/// Its object name is "errorDialog".
void showError(QWidget *parent, const QString &title, const Error &error);
QDialog *showNotice(QWidget *parent, const QString &title, const QString &text);

struct Confirmation {
    QString title;
    QString text;
    QStringList items;    ///< such as what would be lost
    QString acceptText;   ///< a verb, such as "Apply"
    QString requiredText; ///< when set, the user must type it
    bool dangerous = false;
    QString option;          ///< when set, the label of a check box named "confirmOption"
    QString alternativeText; ///< when set, a third button named "alternative"
    std::function<void()> alternative;
};

/// Its object name is "confirmDialog"; it holds "confirmText" and the buttons "accept" and "reject".
QDialog *confirm(QWidget *parent, const Confirmation &confirmation, const std::function<void()> &accepted);

enum class FileChoice { Open, Save, Folder };
/// Its object name is "fileDialog". A saved file with no suffix gets that of `suggestion`.
void chooseFile(QWidget *parent, FileChoice choice, const QString &title, const QString &suggestion,
                const QString &filter, const std::function<void(const QString &)> &chosen);
/// The same for several files that exist.
void chooseFiles(QWidget *parent, const QString &title, const QString &folder, const QString &filter,
                 const std::function<void(const QStringList &)> &chosen);

/// Gives a dialog the studio's frame: a title, `body`, and a footer of buttons, where null is a stretch.
void layOutDialog(QDialog *dialog, const QString &title, QLayout *body, const QList<QWidget *> &buttons);

} // namespace mortise::ui
