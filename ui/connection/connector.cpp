#include "ui/connection/connector.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/connection/connection_dialog.h"
#include "ui/connection/keychain.h"
#include "ui/editor/schema_document.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace mortise::ui {
namespace {

/// A production database stays one, by whatever way it is named.
Environment withGuards(Environment environment, const Project &project) {
    for (const Environment &listed : project.environments) {
        try {
            if (withoutSecrets(project.environment(listed.name)->database) != withoutSecrets(environment.database))
                continue;
        } catch (const Error &) {
            continue; // its variables are not set here
        }
        environment.readOnly = environment.readOnly || listed.readOnly;
        environment.production = environment.production || listed.production;
    }
    return environment;
}

} // namespace

Connector::Connector(Workspace &workspace, QWidget *window)
    : QObject(window), m_workspace(workspace), m_window(window), m_banner(new Banner("connectionBanner")),
      m_menu(new QMenu(tr("&Environment"), window)),
      m_manage(makeAction(this, tr("&Connections…"), "connections", u"plug"_s, Qt::CTRL | Qt::SHIFT | Qt::Key_C)),
      m_reconnect(makeAction(this, tr("Reconnec&t"), "reconnect")) {
    m_banner->addButton(makeButton(m_manage));
    m_banner->addButton(makeButton(m_reconnect, "primary"));
    connect(m_manage, &QAction::triggered, this, &Connector::manage);
    connect(m_reconnect, &QAction::triggered, &workspace, &Workspace::reconnect);
    connect(&workspace, &Workspace::connectionChanged, this, &Connector::followConnection);
    connect(&workspace, &Workspace::projectChanged, this, &Connector::fillMenu);
    connect(&workspace.document(), &SchemaDocument::opened, this, [this] { m_unlisted.reset(); });
    const auto enable = [this] {
        const bool free = m_workspace.isOpen() && !m_workspace.isWriting();
        m_manage->setEnabled(free);
        m_menu->setEnabled(free);
        m_reconnect->setEnabled(free && m_workspace.environment());
    };
    connect(&workspace, &Workspace::activityChanged, this, enable);
    enable();
}

void Connector::connectTo(const QString &environment, const Credentials &credentials) {
    const Project &project = m_workspace.project();
    try {
        if (!credentials.database.isEmpty()) {
            Environment given = environment.isEmpty() ? Environment() : project.storedEnvironment(environment);
            given.name.clear();
            given.database = credentials.database;
            connectToUnlisted(given);
        } else if (const std::optional<Environment> listed = project.environment(environment)) {
            open(*listed, credentials);
        } else if (const QString url = qEnvironmentVariable("DATABASE_URL"); !url.isEmpty()) {
            connectToUnlisted({.database = url});
        }
    } catch (const Error &error) {
        m_workspace.disconnectDatabase();
        m_banner->showMessage(Tone::Danger, error.text());
    }
}

void Connector::connectToUnlisted(const Environment &environment) {
    m_unlisted = withGuards(environment, m_workspace.project());
    open(*m_unlisted, {});
}

void Connector::open(const Environment &environment, const Credentials &credentials) {
    m_remember = credentials.remember && !credentials.password.isEmpty();
    m_triedKeychain = !credentials.password.isEmpty();
    m_workspace.connectTo(environment, credentials.password);
}

void Connector::manage() {
    auto *dialog = new ConnectionDialog(m_workspace, m_window);
    connect(dialog, &QDialog::accepted, this, &Connector::followProject);
    connect(dialog, &ConnectionDialog::connectRequested, this,
            [this](const QString &name, const Credentials &credentials) {
                connectTo(name, {.password = credentials.password, .remember = credentials.remember});
            });
    dialog->open();
}

void Connector::followProject() {
    // A guard that was just set on the connected environment holds at once.
    const std::optional<Environment> current = m_workspace.environment();
    for (const Environment &listed : m_workspace.project().environments) {
        if (current && listed.name == current->name &&
            (listed.readOnly != current->readOnly || listed.production != current->production))
            m_workspace.connectTo({current->name, current->database, listed.readOnly, listed.production},
                                  m_workspace.connectOptions().password);
    }
}

void Connector::followConnection() {
    fillMenu();
    const std::optional<Error> &error = m_workspace.connectionError();
    if (!error)
        m_banner->hide();

    else
        m_banner->showMessage(Tone::Danger, error->text());

    if (m_workspace.state() == Workspace::State::NeedsPassword)
        findPassword();
    if (m_workspace.isConnected() && std::exchange(m_remember, false))
        keychain::store(
            m_workspace.environment()->database, m_workspace.connectOptions().password, this,
            [this](const QString &reason) {
                emit m_workspace.statusMessage(
                    tr("The keychain did not take the password, so it will be asked for next time: %1").arg(reason));
            });
}

void Connector::findPassword() {
    const Environment environment = *m_workspace.environment();
    if (std::exchange(m_triedKeychain, true) || !keychain::has(environment.database)) {
        askForPassword();
        return;
    }
    m_banner->hide();
    keychain::read(environment.database, this, [this, environment](const QString &password) {
        if (m_workspace.state() != Workspace::State::NeedsPassword ||
            m_workspace.environment()->database != environment.database)
            return;
        if (password.isEmpty())
            followConnection();
        else
            m_workspace.connectTo(environment, password);
    });
}

void Connector::askForPassword() {
    const Environment environment = *m_workspace.environment();
    auto *dialog = new QDialog(m_window);
    dialog->setObjectName(u"passwordDialog"_s);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setMinimumWidth(460);
    auto *password = new QLineEdit;
    password->setObjectName(u"password"_s);
    password->setAccessibleName(tr("Password"));
    password->setEchoMode(QLineEdit::Password);
    auto *remember = new QCheckBox(tr("Keep it in the system keychain"));
    remember->setObjectName(u"rememberPassword"_s);
    remember->setChecked(m_remember || keychain::has(environment.database));
    QBoxLayout *body =
        makeColumn({makeParagraph(withoutSecrets(environment.database), "muted"), password, remember}, 10);
    if (!m_workspace.connectOptions().password.isEmpty())
        body->insertWidget(1, makeParagraph(tr("The server did not accept that password."), "danger"));
    QPushButton *cancel = makeButton(tr("Cancel"), "reject");
    QPushButton *accept = makeButton(tr("Connect"), "accept", "primary");
    layOutDialog(dialog, tr("Password"), body, {nullptr, cancel, accept});
    accept->setDefault(true);
    password->setFocus();
    connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    connect(accept, &QPushButton::clicked, dialog, &QDialog::accept);
    connect(dialog, &QDialog::accepted, this,
            [=, this] { open(environment, {.password = password->text(), .remember = remember->isChecked()}); });
    dialog->open();
}

void Connector::fillMenu() {
    for (QAction *old : m_menu->actions()) {
        m_menu->removeAction(old);
        if (old != m_manage)
            old->deleteLater(); // it may be the one that was just triggered
    }
    const auto add = [this](const Environment &environment, const std::function<void()> &choose) {
        const bool current = m_workspace.environment() && m_workspace.environment()->name == environment.name;
        const QString name = environment.name.isEmpty() ? tr("Unnamed connection") : withoutMnemonics(environment.name);
        QAction *action = m_menu->addAction(
            themeIcon(current ? u"check"_s : u"database"_s, environment.production ? Color::Danger : Color::MutedText),
            environment.production ? tr("%1 (production)").arg(name) : name);
        connect(action, &QAction::triggered, this, choose);
    };
    if (m_unlisted)
        add(*m_unlisted, [this] { open(*m_unlisted, {}); });
    for (const Environment &environment : m_workspace.project().environments)
        add(environment, [this, name = environment.name] { connectTo(name); });
    m_menu->addSeparator();
    m_menu->addAction(m_manage);
}

} // namespace mortise::ui
