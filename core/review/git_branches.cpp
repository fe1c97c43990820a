#include "core/review/git_branches.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/history/git_command.h"

#include <QFileInfo>

namespace mortise {

GitBranches readGitBranches(const QString &path) {
    QFileInfo folder(QFileInfo(path).absoluteFilePath());
    while (!folder.isDir() && !folder.isRoot())
        folder.setFile(folder.absolutePath());
    QString listing;
    try {
        listing =
            QString::fromUtf8(gitOutput(folder.absoluteFilePath(), {u"for-each-ref"_s, u"--sort=-committerdate"_s,
                                                                    u"--format=%(refname:short) %(symref:short)"_s,
                                                                    u"refs/heads"_s, u"refs/remotes"_s}));
    } catch (const Error &error) {
        throw Error(Tr::tr("The branches cannot be listed: %1").arg(error.message),
                    Tr::tr("Choose a folder in a git repository."));
    }
    GitBranches branches;
    QStringList trunks{u"main"_s, u"master"_s, u"develop"_s, u"trunk"_s};
    for (const QString &line : listing.split(u'\n', Qt::SkipEmptyParts)) {
        if (const QString remoteHead = line.section(u' ', 1); remoteHead.isEmpty())
            branches.names << line.trimmed();
        else
            trunks.prepend(remoteHead);
    }
    trunks.removeIf([&](const QString &name) { return !branches.names.contains(name); });
    branches.trunk = trunks.value(0, branches.names.value(0));
    return branches;
}

} // namespace mortise
