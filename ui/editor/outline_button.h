#pragma once

#include "ui/widgets/entry_list.h"

#include <QToolButton>

namespace mortise {
struct SchemaObject;
}

namespace mortise::ui {

class FileTabs;
class SchemaDocument;
class SchemaIndex;

/// Names the model, field or object at the cursor, and opens the outline to go to another, to a file or to a line.
class OutlineButton : public QToolButton {
    Q_OBJECT
public:
    OutlineButton(SchemaDocument *document, FileTabs *tabs, const SchemaIndex *index);

    /// `:12` goes to a line.
    void showOutline(const QString &typed = {});
    /// Opens the only one, or lists them to choose from.
    void offerFiles(const QStringList &paths);

private:
    struct Place {
        Entry entry;
        QString file;
        int offset = 0;
        const SchemaObject *object = nullptr; ///< holds until the file is read again
    };
    using Finder = std::function<QList<Place>(const QString &)>;

    void followCursor();
    QList<const SchemaObject *> listedObjects() const;
    QList<Place> search(const QString &typed) const;
    QList<Place> withPartitionsNested(QList<Place> places) const;
    QList<Place> fieldsLike(const QString &typed) const;
    QList<Place> filesLike(const QStringList &paths, const QString &typed) const;
    void locate(const QString &placeholder, const QString &typed, const Finder &find);
    void goTo(const Place &place);

    SchemaDocument *m_document;
    FileTabs *m_tabs;
    const SchemaIndex *m_index;
    QList<Place> m_places; ///< of the latest search
};

} // namespace mortise::ui
