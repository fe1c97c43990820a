#pragma once

#include "ui/editor/schema_document.h"

#include <QTemporaryDir>

class QWidget;

namespace mortise::test {

/// A schema.ts in a temporary folder, open in a document that has read it.
class OpenSchema {
public:
    explicit OpenSchema(const QByteArray &bytes);

    QString path(const char *name = "schema.ts") const { return m_folder.filePath(QString::fromLatin1(name)); }
    QByteArray onDisk(const char *name = "schema.ts") const;
    /// As another program would, by replacing the file.
    void write(const QByteArray &bytes, const char *name = "schema.ts") const;
    /// Throws Error if the read never comes.
    void waitForRead() const;

    ui::SchemaDocument &document() { return m_document; }

private:
    QTemporaryDir m_folder;
    ui::SchemaDocument m_document;
};

/// Shows a widget as the active window, with a model tester on each of its item views.
void showForTest(QWidget *widget, int width, int height);
/// Presses a key on the focus widget, or in the pop-up that is open; shortcuts work.
void pressKey(int key, Qt::KeyboardModifiers modifiers = {});
/// Types there; `\n` is Enter.
void typeKeys(const QString &text);

} // namespace mortise::test
