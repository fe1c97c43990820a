#pragma once

#include "core/project/address_forms.h"
#include "core/project/project.h"
#include "ui/jobs/job.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QPushButton;

namespace mortise::ui {

class Banner;

/// What is needed to open a database.
struct Credentials {
    QString database; ///< as mortise.json holds it
    QString password;
    bool remember = false; ///< in the keychain, once it has proved right
};

/// The address with its variables replaced and its path absolute. Throws Error.
QString resolvedAddress(const QString &database, const QString &projectFolder);

/// A database's address as one line and as fields, kept in step, with its password and a Test button.
class AddressEditor : public QWidget {
    Q_OBJECT
public:
    AddressEditor();

    /// Relative paths start here.
    void setFolder(const QString &folder) { m_folder = folder; }
    void setCredentials(const Credentials &credentials);
    Credentials credentials() const;
    /// For rows that should line up with the address's.
    QFormLayout *form() const { return m_form; }
    /// Has Tab visit the form from top to bottom. Call it once rows are added and the editor is in its dialog.
    void orderTabs();
    Banner *verdict() const { return m_verdict; }
    /// For the dialog to place.
    QPushButton *testButton() const { return m_test; }

private:
    struct Input {
        qsizetype form;
        AddressField field;
        QWidget *row;
        QLineEdit *edit;
    };

    void addInput(qsizetype form, const AddressField &field);
    void readAddress();
    void writeAddress();
    void showRows();
    void test();

    QList<AddressForm> m_forms = addressForms();
    QString m_folder;
    QMap<QString, QString> m_values; ///< also those with no field
    bool m_holdsPassword = false;    ///< the line does, until it is written again
    QFormLayout *m_form;
    QLineEdit *m_address;
    QComboBox *m_engine;
    QList<Input> m_inputs;
    QLineEdit *m_password;
    QCheckBox *m_remember;
    QPushButton *m_advanced;
    QPushButton *m_test;
    Banner *m_verdict;
    Job m_testJob;
};

} // namespace mortise::ui
