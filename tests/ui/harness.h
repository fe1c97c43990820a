#pragma once

#include "core/base/error.h"

#include <QWidget>

namespace mortise::test {

/// Runs the event loop until `condition` holds, for at most 30 s. Returns whether it does.
[[nodiscard]] bool eventually(const std::function<bool()> &condition);

/// The descendant with this object name; a visible one if there are several. Throws Error when there is none.
template <typename Object>
Object *child(const QObject *parent, const char *name) {
    const QList<Object *> found = parent->findChildren<Object *>(QString::fromLatin1(name));
    if (found.isEmpty())
        throw Error(QStringLiteral("There is no child named '%1'.").arg(QLatin1StringView(name)));
    for (Object *object : found) {
        if (object->property("visible").toBool())
            return object;
    }
    return found.last();
}

/// Waits for a visible widget with this object name, such as a dialog. Throws Error when none appears.
QWidget *shown(const QWidget *parent, const char *name);
/// Waits until the named button is visible and enabled, and clicks it with the mouse. Throws Error if it never is.
void click(const QWidget *parent, const char *name);
/// Answers the file dialog that `parent` opens.
void answerFileDialog(const QWidget *parent, const QString &path);

/// When MORTISE_SCREENSHOTS names a folder, saves `name`-light.png and `name`-dark.png in it.
void screenshot(QWidget *widget, const QString &name);

} // namespace mortise::test
