#include "ui/editor/file_notices.h"

#include "ui/editor/file_document.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/notices.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>

#include <functional>

namespace mortise::ui {

FileNotices::FileNotices(FileDocument *document)
    : m_document(document), m_conflict(new Banner("fileConflict")), m_missing(new Banner("fileMissing")),
      m_recovery(new Banner("fileRecovery")) {
    setLayout(makeColumn({m_conflict, m_missing, m_recovery}));
    addChoice(m_conflict, tr("Reload"), "reloadFile", &FileDocument::reload);
    addChoice(m_conflict, tr("Keep Mine"), "keepText", &FileDocument::keepText);
    addChoice(m_missing, tr("Save"), "saveAgain", &FileDocument::save);
    addChoice(m_recovery, tr("Restore"), "restoreText", &FileDocument::recover);
    addChoice(m_recovery, tr("Discard"), "discardText", &FileDocument::discardRecovery);
    connect(document, &FileDocument::diskStateChanged, this, &FileNotices::refresh);
    refresh();
}

void FileNotices::addChoice(Banner *banner, const QString &text, const char *name, void (FileDocument::*choice)()) {
    QPushButton *button = makeButton(text, name);
    banner->addButton(button);
    connect(button, &QPushButton::clicked, this, [this, choice] {
        try {
            std::invoke(choice, m_document);
        } catch (const Error &error) {
            showError(this, tr("The file cannot be used"), error);
        }
    });
}

void FileNotices::refresh() {
    const QString name = QFileInfo(m_document->path()).fileName();
    const auto offer = [&](Banner *banner, bool due, Tone tone, const QString &text) {
        if (due)
            banner->showMessage(tone, text.arg(name));
        else
            banner->hide();
    };
    const FileDocument::DiskState state = m_document->diskState();
    offer(m_conflict, state == FileDocument::DiskState::Changed, Tone::Warning,
          tr("%1 has changed on disk, and differs from the text here."));
    offer(m_missing, state == FileDocument::DiskState::Missing, Tone::Warning,
          tr("%1 is no longer on disk. The text here is the only copy."));
    offer(m_recovery, m_document->canRecover(), Tone::Info, tr("Unsaved edits to %1 were recovered after a crash."));
}

} // namespace mortise::ui
