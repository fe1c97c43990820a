#include "core/history/git_state.h"

#include "core/base/error.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/history/git_command.h"

#include <QDir>
#include <QStandardPaths>

namespace mortise {
namespace {

/// Each changed path's two status letters, a space, and the path from the top of the repository.
QStringList gitChanges(const QString &folder, const QString &path) {
    return QString::fromUtf8(gitOutput(folder, {u"status"_s, u"--porcelain"_s, u"-z"_s, u"--no-renames"_s,
                                                u"--untracked-files=all"_s, u"--"_s, path}))
        .split(QChar(0), Qt::SkipEmptyParts);
}

bool hasCommittedText(const QString &folder, const QString &file) {
    try {
        return decodeText(gitOutput(folder, {u"cat-file"_s, u"blob"_s, u"HEAD:./"_s + file}), file).text ==
               readTextFile(QDir(folder).filePath(file)).text;
    } catch (const Error &) {
        return false;
    }
}

} // namespace

GitState readGitState(const QString &migrationsFolder, const QString &schemaFile) {
    if (QStandardPaths::findExecutable(u"git"_s).isEmpty())
        return {.warnings = {Tr::tr("Uncommitted edits were not looked for, since git is not installed.")}};
    GitState state;
    try {
        const QString prefix =
            QString::fromUtf8(gitOutput(migrationsFolder, {u"rev-parse"_s, u"--show-prefix"_s})).section(u'\n', 0, 0);
        for (const QString &change : gitChanges(migrationsFolder, u"."_s)) {
            const QString file = change.mid(3 + prefix.size());
            if (file.contains(u'/') || !(file.endsWith(u".up.sql") || file.endsWith(u".down.sql")))
                continue;
            if (change.startsWith(u"??") || change.startsWith(u"A "))
                state.warnings << Tr::tr("%1 is not committed to git.").arg(file);
            else if (!hasCommittedText(migrationsFolder, file))
                state.edited << file;
        }
        const QFileInfo schema(schemaFile);
        if (schema.exists() && !gitChanges(schema.absolutePath(), schema.fileName()).isEmpty())
            state.warnings << Tr::tr("%1 has uncommitted changes.").arg(schema.fileName());
    } catch (const Error &error) {
        state.warnings << (error.message.contains(u"not a git repository")
                               ? Tr::tr("The migrations are in no git repository, so edits were not looked for.")
                               : Tr::tr("Uncommitted edits were not looked for. Git says: %1").arg(error.message));
    }
    return state;
}

} // namespace mortise
