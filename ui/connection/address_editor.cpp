#include "ui/connection/address_editor.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/connection/keychain.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/notices.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

namespace mortise::ui {

QString resolvedAddress(const QString &database, const QString &projectFolder) {
    const Project project{.folder = projectFolder,
                          .environments = {{.name = Tr::tr("this connection"), .database = database}}};
    return project.environment(project.environments.first().name)->database;
}

AddressEditor::AddressEditor()
    : m_form(new QFormLayout), m_address(new QLineEdit), m_engine(new QComboBox), m_password(new QLineEdit),
      m_remember(new QCheckBox(tr("Keep the password in the system keychain"))),
      m_advanced(makeButton(tr("TLS and service"), "advancedFields", "link")),
      m_test(makeButton(tr("Test"), "testConnection", "", u"plug"_s)),
      m_verdict(new Banner("connectionVerdict", Banner::Shape::Rounded)) {
    m_address->setObjectName(u"address"_s);
    m_address->setPlaceholderText(tr("Paste a URL, or fill in the fields"));
    m_engine->setObjectName(u"engine"_s);
    m_password->setObjectName(u"password"_s);
    m_password->setEchoMode(QLineEdit::Password);
    m_password->setPlaceholderText(tr("From .pgpass or the keychain, or asked for"));
    m_remember->setObjectName(u"rememberPassword"_s);
    m_advanced->setCheckable(true);

    m_form->setContentsMargins(0, 0, 4, 0);
    m_form->setHorizontalSpacing(14);
    m_form->setVerticalSpacing(7);
    m_form->addRow(tr("Address"), m_address);
    m_form->addRow(tr("Engine"), m_engine);
    const auto addInputs = [this](bool advanced) {
        for (qsizetype form = 0; form < m_forms.size(); ++form) {
            for (const AddressField &field : std::as_const(m_forms[form].fields)) {
                if (field.advanced == advanced)
                    addInput(form, field);
            }
        }
    };
    addInputs(false);
    m_form->addRow(tr("Password"), m_password);
    m_form->addRow(QString(), m_remember);
    m_advanced->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_form->addRow(QString(), m_advanced);
    addInputs(true);
    for (const AddressForm &form : std::as_const(m_forms))
        m_engine->addItem(form.title, form.dialect);

    auto *scroll = new QScrollArea;
    auto *fields = new QWidget;
    fields->setLayout(m_form);
    scroll->setWidget(fields);
    scroll->setWidgetResizable(true);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QBoxLayout *column = makeColumn({scroll, m_verdict}, 8);
    column->setStretchFactor(scroll, 1);
    setLayout(column);

    connect(m_address, &QLineEdit::textEdited, this, [this, length = qsizetype(0)](const QString &text) mutable {
        const bool pasted = qAbs(text.size() - length) > 1;
        readAddress();
        if (pasted && m_holdsPassword)
            writeAddress();
        length = m_address->text().size();
    });
    connect(m_address, &QLineEdit::editingFinished, this, [this] {
        if (m_holdsPassword)
            writeAddress();
    });
    connect(m_engine, &QComboBox::activated, this, [this] {
        m_values.clear();
        writeAddress();
    });
    connect(m_advanced, &QPushButton::toggled, this, &AddressEditor::showRows);
    connect(m_test, &QPushButton::clicked, this, &AddressEditor::test);
    showRows();
}

void AddressEditor::addInput(qsizetype form, const AddressField &field) {
    auto *edit = new QLineEdit;
    QWidget *row = edit;
    if (field.kind == AddressField::Kind::Choice) {
        auto *choices = new QComboBox;
        choices->addItems(field.choices);
        choices->setLineEdit(edit);
        choices->setInsertPolicy(QComboBox::NoInsert);
        choices->setCurrentIndex(-1);
        connect(choices, &QComboBox::activated, this, &AddressEditor::writeAddress);
        row = choices;
    } else if (field.kind == AddressField::Kind::File) {
        QAction *browse = edit->addAction(themeIcon(u"folder"_s), QLineEdit::TrailingPosition);
        browse->setText(tr("Choose a file"));
        connect(browse, &QAction::triggered, this, [this, edit, title = field.label] {
            chooseFile(this, FileChoice::Open, title, m_folder, {}, [this, edit](const QString &path) {
                edit->setText(path);
                writeAddress();
            });
        });
    }
    edit->setObjectName("field_"_L1 + field.key);
    edit->setPlaceholderText(field.placeholder);
    connect(edit, &QLineEdit::textEdited, this, &AddressEditor::writeAddress);
    m_form->addRow(field.label, row);
    m_inputs.append({form, field, row, edit});
}

void AddressEditor::orderTabs() {
    QWidgetList fields;
    for (int row = 0; row < m_form->rowCount(); ++row) {
        QLayoutItem *item = m_form->itemAt(row, QFormLayout::FieldRole);
        fields << item->widget();
        for (int part = 0; item->layout() && part < item->layout()->count(); ++part)
            fields << item->layout()->itemAt(part)->widget();
    }
    fields.removeAll(nullptr);
    fields << m_test;
    for (qsizetype next = 1; next < fields.size(); ++next)
        setTabOrder(fields[next - 1], fields[next]);
}

void AddressEditor::setCredentials(const Credentials &credentials) {
    m_address->setText(credentials.database);
    m_password->setText(credentials.password);
    m_remember->setChecked(credentials.remember);
    m_advanced->setChecked(false);
    readAddress();
    if (m_holdsPassword)
        writeAddress();
    m_address->setCursorPosition(0);
}

Credentials AddressEditor::credentials() const {
    const AddressForm &form = m_forms[m_engine->currentIndex()];
    return {m_holdsPassword ? form.join(m_values) : m_address->text().trimmed(),
            form.takesPassword ? m_password->text() : QString(), form.takesPassword && m_remember->isChecked()};
}

void AddressEditor::readAddress() {
    const QString text = m_address->text().trimmed();
    m_testJob.abandon();
    m_verdict->hide();
    m_values.clear();
    m_holdsPassword = false;
    try {
        if (!text.isEmpty() && !text.contains("${"_L1)) {
            m_engine->setCurrentIndex(m_engine->findData(dialectOf(text).name()));
            const AddressParts parts = m_forms[m_engine->currentIndex()].split(text);
            m_values = parts.values;
            m_holdsPassword = !parts.password.isEmpty();
            if (m_holdsPassword)
                m_password->setText(parts.password);
        }
    } catch (const Error &error) {
        m_verdict->showMessage(Tone::Info, error.text()); // no alarm: it may be half typed
    }
    for (const Input &input : std::as_const(m_inputs)) {
        input.edit->setText(m_values.value(input.field.key));
        if (input.field.advanced && !input.edit->text().isEmpty())
            m_advanced->setChecked(true);
    }
    showRows();
}

void AddressEditor::writeAddress() {
    for (const Input &input : std::as_const(m_inputs)) {
        if (input.form == m_engine->currentIndex())
            m_values.insert(input.field.key, input.edit->text().trimmed());
    }
    m_address->setText(m_forms[m_engine->currentIndex()].join(m_values));
    m_address->setCursorPosition(0);
    m_holdsPassword = false;
    m_testJob.abandon();
    m_verdict->hide();
    showRows();
}

void AddressEditor::showRows() {
    const AddressForm &form = m_forms[m_engine->currentIndex()];
    // An address with variables can be taken apart only once they are replaced.
    const bool hasFields = !m_address->text().contains("${"_L1);
    for (const Input &input : std::as_const(m_inputs))
        m_form->setRowVisible(input.row, hasFields && input.form == m_engine->currentIndex() &&
                                             (!input.field.advanced || m_advanced->isChecked()));
    m_form->setRowVisible(m_engine, hasFields);
    m_form->setRowVisible(m_password, form.takesPassword);
    m_form->setRowVisible(m_remember, form.takesPassword);
    m_form->setRowVisible(m_advanced, hasFields && std::ranges::any_of(form.fields, &AddressField::advanced));
    m_advanced->setIcon(themeIcon(m_advanced->isChecked() ? u"chevron-down"_s : u"chevron-right"_s, Color::Accent));
}

void AddressEditor::test() {
    const Credentials entered = credentials();
    const auto failed = [this](const Error &error) { m_verdict->showMessage(Tone::Danger, error.text()); };
    try {
        const QString database = resolvedAddress(entered.database, m_folder);
        const auto attempt = [this, database, failed](const QString &password) {
            m_testJob.start(
                [database, password](const CancelToken &token) {
                    return openConnection(database, {.password = password, .readOnly = true, .cancel = token})->info();
                },
                [this](const ServerInfo &server) {
                    m_verdict->showMessage(Tone::Success,
                                           tr("Connected to %1 on %2.").arg(server.database, server.product));
                },
                failed);
        };
        m_verdict->showMessage(Tone::Info, tr("Connecting…"));
        if (entered.password.isEmpty() && keychain::has(database))
            keychain::read(database, this, attempt);
        else
            attempt(entered.password);
    } catch (const Error &error) {
        failed(error);
    }
}

} // namespace mortise::ui
