#pragma once

#include <QWidget>

class QBoxLayout;
class QStackedWidget;
class QTabBar;

namespace mortise::ui {

class FileDocument;
class FileNotices;
class FindBar;
class SchemaDocument;
class SourceEdit;

/// An editor for schema.ts, and one for each linked file that is open. The tabs show once there are two.
class FileTabs : public QWidget {
    Q_OBJECT
public:
    struct Page {
        FileDocument *file = nullptr;
        SourceEdit *editor = nullptr;
        FindBar *findBar = nullptr;
        FileNotices *notices = nullptr;
    };

    FileTabs(SchemaDocument *schema, SourceEdit *schemaEditor);

    const Page &current() const;
    /// Brings a file to the front, and opens it if need be. Null for one that the schema does not take in, and for
    /// one that cannot be read, having said why.
    SourceEdit *showFile(const QString &path);
    /// Asks about unsaved edits. schema.ts stays.
    void closeCurrent();

signals:
    /// Another file is in front, or the cursor has moved in it.
    void placeChanged();
    void undoChanged();
    void menuRequested(const QPoint &position);

private:
    void addPage(FileDocument *file, SourceEdit *editor);
    void removePage(const FileDocument *file);
    int positionOf(const QString &path) const;
    void requestClose(FileDocument *file);
    void showTitles();

    SchemaDocument *m_schema;
    QTabBar *m_tabs;
    QBoxLayout *m_notices;
    QStackedWidget *m_stack;
    QList<Page> m_pages;
};

} // namespace mortise::ui
