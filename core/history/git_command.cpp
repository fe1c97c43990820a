#include "core/history/git_command.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QProcess>
#include <QRegularExpression>

namespace mortise {
namespace {

/// A hook inherits variables that name a repository, an index or a work tree, and here the folder alone must decide.
/// Those stay that say how git is installed and whose repositories it trusts.
QProcessEnvironment gitEnvironment() {
    static const QRegularExpression dropped(u"^GIT_(?!CONFIG_|EXEC_PATH$|DISCOVERY_ACROSS_FILESYSTEM$)"_s);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString &variable : environment.keys().filter(dropped))
        environment.remove(variable);
    environment.insert(u"LC_ALL"_s, u"C"_s);
    return environment;
}

} // namespace

QByteArray gitOutput(const QString &folder, const QStringList &arguments, const QByteArray &input) {
    QProcess git;
    git.setProcessEnvironment(gitEnvironment());
    git.start(u"git"_s, QStringList{u"--no-optional-locks"_s, u"--literal-pathspecs"_s, u"-C"_s, folder} + arguments);
    if (git.waitForStarted()) {
        git.write(input);
        git.closeWriteChannel();
    }
    if (!git.waitForFinished() || git.exitStatus() != QProcess::NormalExit)
        throw Error(git.errorString());
    if (git.exitCode() != 0)
        throw Error(QString::fromUtf8(git.readAllStandardError()).section(u'\n', 0, 0));
    return git.readAllStandardOutput();
}

} // namespace mortise
