#include "tests/support/project_folder.h"

#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/support/paths.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace mortise::test {

ProjectFolder::ProjectFolder(const ScratchDatabase &database, const QString &schema, const QString &guard) {
    QJsonObject environment{{u"database"_s, database.url()}};
    if (!guard.isEmpty())
        environment.insert(guard, true);
    const QJsonObject project{{u"format"_s, 1},
                              {u"defaultEnvironment"_s, u"test"_s},
                              {u"environments"_s, QJsonObject{{u"test"_s, environment}}}};
    write(u"mortise.json"_s, QString::fromUtf8(QJsonDocument(project).toJson()));
    write(u"schema.ts"_s, schema);
}

QString ProjectFolder::path(const QString &name) const {
    return name.isEmpty() ? m_folder.path() : m_folder.filePath(name);
}

void ProjectFolder::write(const QString &name, const QString &text) const {
    QDir().mkpath(QFileInfo(path(name)).path());
    writeTextFile(path(name), text);
}

QString ProjectFolder::read(const QString &name) const {
    return readTextFile(path(name)).text;
}

ProgramResult ProjectFolder::shell(const QString &script) const {
    QProcess process;
    process.setWorkingDirectory(path());
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(u"bash"_s, {u"-c"_s, u"PATH=${0%/*}:$PATH\n"_s + script, programPath(u"mortise"_s)});
    const bool exited = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace mortise::test
