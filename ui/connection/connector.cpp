#include "ui/connection/connector.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/connection/connection_dialog.h"
#include "ui/connection/keychain.h"
#include "ui/connection/password_dialog.h"
#include "ui/editor/schema_document.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QDir>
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
        const bool free = !m_workspace.isWriting();
        m_manage->setEnabled(free);
        m_menu->setEnabled(free);
        m_reconnect->setEnabled(free && m_workspace.environment());
    };
    connect(&workspace, &Workspace::activityChanged, this, enable);
    enable();
    fillMenu();
}

void Connector::connectTo(const QString &environment, const Credentials &credentials) {
    connectAsIn(m_workspace.project(), environment, credentials);
}

void Connector::connectAsIn(const Project &project, const QString &environment, const Credentials &credentials) {
    try {
        if (!credentials.database.isEmpty()) {
            Environment given = environment.isEmpty() ? Environment() : project.storedEnvironment(environment);
            given.name.clear();
            given.database = credentials.database;
            connectToUnlisted(withGuards(given, project));
        } else if (const std::optional<Environment> listed = project.environment(environment)) {
            open(*listed, credentials);
        } else if (const QString url = qEnvironmentVariable("DATABASE_URL"); !url.isEmpty()) {
            connectToUnlisted(withGuards({.database = url}, project));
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

/// With no project there is no mortise.json to keep it in.
void Connector::askForAddress() {
    auto *dialog = new QDialog(m_window);
    dialog->setObjectName(u"addressDialog"_s);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto *editor = new AddressEditor;
    editor->setFolder(QDir::currentPath());
    QPushButton *cancel = makeButton(tr("Cancel"), "reject");
    QPushButton *accept = makeButton(tr("Connect"), "accept", "primary");
    layOutDialog(dialog, tr("Connect to a database"), makeColumn({editor}),
                 {editor->testButton(), nullptr, cancel, accept});
    editor->orderTabs();
    accept->setDefault(true);
    dialog->resize(660, 520);
    connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    connect(accept, &QPushButton::clicked, dialog, [this, dialog, editor] {
        try {
            const Credentials credentials = editor->credentials();
            m_unlisted = Environment{.database = resolvedAddress(credentials.database, QDir::currentPath())};
            dialog->accept();
            open(*m_unlisted, credentials);
        } catch (const Error &error) {
            editor->verdict()->showMessage(Tone::Danger, error.text());
        }
    });
    dialog->open();
}

void Connector::manage() {
    if (!m_workspace.isOpen())
        return askForAddress();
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
        askForPassword(m_window, {environment.database, m_workspace.connectOptions().password, m_remember},
                       [this, environment](const Credentials &given) { open(environment, given); });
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
