#include "ui/connection/connection_dialog.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/connection/keychain.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/workspace.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace mortise::ui {
namespace {

/// The address under which the keychain would hold its password; empty when that cannot be told now.
QString keychainAddress(const QString &database, const QString &folder) {
    try {
        return withoutSecrets(resolvedAddress(database, folder));
    } catch (const Error &) {
        return {};
    }
}

bool isRemembered(const QString &database, const QString &folder) {
    const QString address = keychainAddress(database, folder);
    return !address.isEmpty() && keychain::has(address);
}

} // namespace

ConnectionDialog::ConnectionDialog(Workspace &workspace, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_connect(makeButton(tr("Connect"), "accept", "primary")),
      m_editor(new AddressEditor) {
    setObjectName(u"connectionDialog"_s);
    setAttribute(Qt::WA_DeleteOnClose);
    const Project &project = workspace.project();
    m_editor->setFolder(project.folder);
    createFields();
    QPushButton *cancel = makeButton(tr("Cancel"), "reject");
    QPushButton *saveOnly = makeButton(tr("Save"), "saveEnvironments");
    QBoxLayout *body = makeRow({createList(), m_editor}, 20);
    body->setStretchFactor(m_editor, 1);
    layOutDialog(this, tr("Connections"), body, {m_editor->testButton(), nullptr, cancel, saveOnly, m_connect});
    m_editor->orderTabs();
    m_connect->setDefault(true);
    resize(840, 620);

    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(saveOnly, &QPushButton::clicked, this, [this] {
        if (save())
            accept();
    });
    connect(m_connect, &QPushButton::clicked, this, [this] {
        if (!save())
            return;
        accept();
        emit connectRequested(m_entries[m_shown].environment.name, m_entries[m_shown].credentials);
    });

    int current = 0;
    for (const Environment &environment : project.environments) {
        if (environment.name == project.defaultEnvironment)
            m_default = m_entries.size();
        if (workspace.environment() && environment.name == workspace.environment()->name)
            current = m_list->count();
        m_entries.append({environment, {environment.database, {}, isRemembered(environment.database, project.folder)}});
        m_list->addItem(new QListWidgetItem(themeIcon(u"database"_s), environment.name));
    }
    if (m_entries.isEmpty())
        addEntry();
    m_list->setCurrentRow(current);
}

QWidget *ConnectionDialog::createList() {
    m_list = new QListWidget;
    m_list->setObjectName(u"environments"_s);
    m_list->setAccessibleName(tr("Environments"));
    m_list->setProperty("kind", u"framed"_s);
    m_list->setIconSize({16, 16});
    QPushButton *add = makeButton(tr("Add"), "addEnvironment", "", u"plus"_s);
    m_remove = makeButton(tr("Remove"), "removeEnvironment", "", u"minus"_s);
    QBoxLayout *column = makeColumn({m_list}, 8);
    column->addLayout(makeRow({add, m_remove}));
    column->addWidget(makeParagraph(tr("These are saved in mortise.json, with no password."), "muted"));
    auto *side = new QWidget;
    side->setLayout(column);
    side->setFixedWidth(std::max(230, add->sizeHint().width() + m_remove->sizeHint().width() + 8));
    connect(m_list, &QListWidget::currentRowChanged, this, &ConnectionDialog::showEntry);
    connect(add, &QPushButton::clicked, this, &ConnectionDialog::addEntry);
    connect(m_remove, &QPushButton::clicked, this, &ConnectionDialog::removeEntry);
    return side;
}

void ConnectionDialog::createFields() {
    m_name = new QLineEdit;
    m_name->setObjectName(u"environmentName"_s);
    connect(m_name, &QLineEdit::textEdited, this,
            [this](const QString &name) { m_list->currentItem()->setText(name); });
    const auto checkBox = [](const QString &text, const QString &name, const QString &meaning) {
        auto *box = new QCheckBox(text);
        box->setObjectName(name);
        box->setToolTip(meaning);
        box->setAccessibleDescription(meaning);
        return box;
    };
    m_readOnly = checkBox(tr("Read-only"), u"readOnly"_s, tr("Plan and check, but never change this database"));
    m_production = checkBox(tr("Production"), u"production"_s,
                            tr("Show a banner, and ask for the database's name before each change"));
    m_isDefault = checkBox(tr("Default"), u"defaultEnvironment"_s, tr("Connect to this one when the project opens"));
    m_editor->form()->insertRow(0, tr("Name"), m_name);
    m_editor->form()->insertRow(1, QString(), makeRow({m_readOnly, m_production, m_isDefault, nullptr}, 18));
}

void ConnectionDialog::addEntry() {
    QString name = u"development"_s;
    for (int number = 2; !m_list->findItems(name, Qt::MatchExactly).isEmpty(); ++number)
        name = u"environment-%1"_s.arg(number);
    m_entries.append({{.name = name}, {}});
    m_list->addItem(new QListWidgetItem(themeIcon(u"database"_s), name));
    m_list->setCurrentRow(m_list->count() - 1);
    m_name->setFocus();
    m_name->selectAll();
}

void ConnectionDialog::removeEntry() {
    keepEntry();
    const int row = std::exchange(m_shown, -1);
    m_entries.removeAt(row);
    m_default = m_default == row ? -1 : m_default - (m_default > row ? 1 : 0);
    {
        const QSignalBlocker quietly(m_list);
        delete m_list->takeItem(row);
    }
    showEntry(m_list->currentRow());
}

void ConnectionDialog::showEntry(int row) {
    keepEntry();
    m_shown = row;
    for (QWidget *widget : std::initializer_list<QWidget *>{m_editor, m_editor->testButton(), m_remove, m_connect})
        widget->setEnabled(row >= 0);
    const Entry entry = m_entries.value(row);
    m_name->setText(entry.environment.name);
    m_readOnly->setChecked(entry.environment.readOnly);
    m_production->setChecked(entry.environment.production);
    m_isDefault->setChecked(row >= 0 && row == m_default);
    m_editor->setCredentials(entry.credentials);
}

void ConnectionDialog::keepEntry() {
    if (m_shown < 0)
        return;
    const Credentials credentials = m_editor->credentials();
    m_entries[m_shown] = {
        {m_name->text().trimmed(), credentials.database, m_readOnly->isChecked(), m_production->isChecked()},
        credentials};
    if (m_isDefault->isChecked())
        m_default = m_shown;
    else if (m_default == m_shown)
        m_default = -1;
}

bool ConnectionDialog::refuse(qsizetype row, const QString &problem) {
    m_list->setCurrentRow(int(row));
    m_editor->verdict()->showMessage(Tone::Danger, problem);
    return false;
}

bool ConnectionDialog::save() {
    keepEntry();
    Project project = m_workspace.project();
    project.environments.clear();
    project.defaultEnvironment = m_entries.value(m_default).environment.name;
    qsizetype row = 0;
    try {
        QStringList kept;
        for (; row < m_entries.size(); ++row) {
            const Entry entry = m_entries[row];
            const Environment &environment = entry.environment;
            if (environment.name.isEmpty() ||
                std::ranges::count(project.environments, environment.name, &Environment::name) > 0)
                return refuse(row, tr("Give this environment a name of its own."));
            if (environment.database.isEmpty())
                return refuse(row, tr("Paste an address, or fill in the fields."));
            if (!environment.database.contains("${"_L1))
                dialectOf(environment.database); // throws for what is no address
            project.environments << environment;
            if (entry.credentials.remember)
                kept << keychainAddress(environment.database, project.folder);
        }
        row = m_shown;
        const QList<Environment> before = m_workspace.project().environments;
        m_workspace.updateProject(project);
        for (const Environment &environment : before) {
            const QString address = keychainAddress(environment.database, project.folder);
            if (!address.isEmpty() && !kept.contains(address))
                keychain::forget(address);
        }
    } catch (const Error &error) {
        return refuse(row, error.text());
    }
    return true;
}

} // namespace mortise::ui
