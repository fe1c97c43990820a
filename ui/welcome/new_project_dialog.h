#pragma once

#include "ui/connection/address_editor.h"

#include <QDialog>

class QCheckBox;

namespace mortise::ui {

/// Writes a schema.ts and a mortise.json for a database that exists.
class NewProjectDialog : public QDialog {
    Q_OBJECT
public:
    explicit NewProjectDialog(QWidget *parent);

signals:
    /// `credentials` holds only the password: the address is the project's default environment.
    void created(const QString &folder, const mortise::ui::Credentials &credentials);

private:
    void importDatabase();

    AddressEditor *m_editor;
    QLineEdit *m_folder;
    QCheckBox *m_everything;
    QPushButton *m_create;
    Job m_job;
};

} // namespace mortise::ui
