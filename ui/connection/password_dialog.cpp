#include "ui/connection/password_dialog.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/connection/keychain.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace mortise::ui {

void askForPassword(QWidget *parent, const Credentials &tried,
                    const std::function<void(const Credentials &)> &answered) {
    auto *dialog = new QDialog(parent);
    dialog->setObjectName(u"passwordDialog"_s);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setMinimumWidth(460);
    auto *password = new QLineEdit;
    password->setObjectName(u"password"_s);
    password->setAccessibleName(Tr::tr("Password"));
    password->setEchoMode(QLineEdit::Password);
    auto *remember = new QCheckBox(Tr::tr("Keep it in the system keychain"));
    remember->setObjectName(u"rememberPassword"_s);
    remember->setChecked(tried.remember || keychain::has(tried.database));
    QBoxLayout *body = makeColumn({makeParagraph(withoutSecrets(tried.database), "muted"), password, remember}, 10);
    if (!tried.password.isEmpty())
        body->insertWidget(1, makeParagraph(Tr::tr("The server did not accept that password."), "danger"));
    QPushButton *cancel = makeButton(Tr::tr("Cancel"), "reject");
    QPushButton *accept = makeButton(Tr::tr("Connect"), "accept", "primary");
    layOutDialog(dialog, Tr::tr("Password"), body, {nullptr, cancel, accept});
    accept->setDefault(true);
    password->setFocus();
    QObject::connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    QObject::connect(accept, &QPushButton::clicked, dialog, &QDialog::accept);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [=] { answered({tried.database, password->text(), remember->isChecked()}); });
    dialog->open();
}

} // namespace mortise::ui
