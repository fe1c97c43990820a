#include "ui/welcome/new_project_dialog.h"

#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/project/session.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/notices.h"

#include <QAction>
#include <QCheckBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace mortise::ui {
namespace {

void refuseToOverwrite(const Project &project) {
    for (const QString &path : {project.schemaPath(), projectFilePath(project.folder)}) {
        if (QFileInfo::exists(path))
            throw Error(Tr::tr("%1 exists already.").arg(QDir::toNativeSeparators(path)),
                        Tr::tr("Open that project, or choose another folder."));
    }
}

QString importInto(const Project &project, const ConnectOptions &options, const ImportOptions &wanted) {
    refuseToOverwrite(project);
    const QString text = Session(project.environment()->database, options).importSchema(wanted).text;
    options.cancel.throwIfCancelled();
    refuseToOverwrite(project); // reading may have taken a while
    if (!QDir().mkpath(project.folder))
        throw Error(Tr::tr("The folder %1 cannot be made.").arg(QDir::toNativeSeparators(project.folder)),
                    Tr::tr("Check its permissions, and the room on the disk."));
    writeTextFile(project.schemaPath(), text);
    saveProject(project);
    return project.folder;
}

} // namespace

NewProjectDialog::NewProjectDialog(QWidget *parent)
    : QDialog(parent), m_editor(new AddressEditor), m_folder(new QLineEdit),
      m_everything(new QCheckBox(tr("Declare everything: also views, functions, triggers, policies and grants"))),
      m_create(makeButton(tr("Create project"), "accept", "primary")) {
    setObjectName(u"newProjectDialog"_s);
    setAttribute(Qt::WA_DeleteOnClose);
    m_everything->setObjectName(u"importEverything"_s);
    m_folder->setObjectName(u"projectFolder"_s);
    QAction *browse = m_folder->addAction(themeIcon(u"folder"_s), QLineEdit::TrailingPosition);
    browse->setText(tr("Choose a folder"));
    m_editor->form()->insertRow(0, tr("Project folder"), m_folder);
    QPushButton *cancel = makeButton(tr("Cancel"), "reject");
    QBoxLayout *body = makeColumn(
        {makeParagraph(
             tr("Mortise reads the database, and writes a schema.ts that declares it. The database does not change."),
             "muted"),
         m_everything, m_editor},
        14);
    body->setStretchFactor(m_editor, 1);
    layOutDialog(this, tr("New project from a database"), body, {m_editor->testButton(), nullptr, cancel, m_create});
    m_editor->orderTabs();
    m_create->setDefault(true);
    resize(660, 620);

    connect(m_folder, &QLineEdit::textChanged, this,
            [this](const QString &folder) { m_editor->setFolder(QDir::home().absoluteFilePath(folder)); });
    connect(browse, &QAction::triggered, this, [this] {
        chooseFile(this, FileChoice::Folder, tr("Project folder"), QDir::homePath(), {},
                   [this](const QString &folder) { m_folder->setText(QDir::toNativeSeparators(folder)); });
    });
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(this, &QDialog::rejected, this, [this] { m_job.abandon(); });
    connect(m_create, &QPushButton::clicked, this, &NewProjectDialog::importDatabase);
    m_folder->setText(QDir::toNativeSeparators(QDir::home().filePath(u"mortise-project"_s)));
    m_folder->setFocus();
}

void NewProjectDialog::importDatabase() {
    const Credentials credentials = m_editor->credentials();
    QString folder = QDir::fromNativeSeparators(m_folder->text().trimmed());
    if (folder.isEmpty() || credentials.database.isEmpty()) {
        m_editor->verdict()->showMessage(Tone::Danger, folder.isEmpty()
                                                           ? tr("Choose a folder for the project.")
                                                           : tr("Paste an address, or fill in the fields."));
        return;
    }
    if (folder.startsWith("~/"_L1))
        folder.remove(0, 2);
    const QString name = u"development"_s;
    const Project project{.folder = QDir::cleanPath(QDir::home().absoluteFilePath(folder)),
                          .environments = {{.name = name, .database = credentials.database}},
                          .defaultEnvironment = name};
    m_create->setEnabled(false);
    m_editor->verdict()->showMessage(Tone::Info, tr("Reading the database…"));
    m_job.start(
        [project, password = credentials.password, all = m_everything->isChecked()](const CancelToken &token) {
            return importInto(project, {.password = password, .readOnly = true, .cancel = token}, {.all = all});
        },
        [this, credentials](const QString &written) {
            accept();
            emit created(written, {.password = credentials.password, .remember = credentials.remember});
        },
        [this](const Error &error) {
            m_create->setEnabled(true);
            m_editor->verdict()->showMessage(Tone::Danger, error.text());
        });
}

} // namespace mortise::ui
