#pragma once

#include "ui/connection/address_editor.h"

#include <QDialog>

class QListWidget;

namespace mortise::ui {

class Workspace;

/// Edits the project's environments, and chooses one to connect to.
class ConnectionDialog : public QDialog {
    Q_OBJECT
public:
    ConnectionDialog(Workspace &workspace, QWidget *parent);

signals:
    /// The environments are saved by then.
    void connectRequested(const QString &environment, const mortise::ui::Credentials &credentials);

private:
    struct Entry {
        Environment environment;
        Credentials credentials;
    };

    QWidget *createList();
    void createFields();
    void addEntry();
    void removeEntry();
    void showEntry(int row);
    void keepEntry();
    bool save();
    bool refuse(qsizetype row, const QString &problem);

    Workspace &m_workspace;
    QList<Entry> m_entries;
    int m_shown = -1;
    qsizetype m_default = -1;
    QListWidget *m_list = nullptr;
    QPushButton *m_connect;
    QPushButton *m_remove = nullptr;
    AddressEditor *m_editor;
    QLineEdit *m_name = nullptr;
    QCheckBox *m_readOnly = nullptr;
    QCheckBox *m_production = nullptr;
    QCheckBox *m_isDefault = nullptr;
};

} // namespace mortise::ui
