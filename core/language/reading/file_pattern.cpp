#include "core/language/reading/file_pattern.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"

#include <QDir>
#include <QRegularExpression>

namespace mortise::reading {
namespace {

/// Links are not followed, since they can form a ring.
QStringList withAllSubfolders(QStringList folders) {
    for (qsizetype i = 0; i < folders.size(); ++i) {
        const QDir folder(folders[i]);
        for (const QString &name : folder.entryList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks))
            folders << folder.filePath(name);
    }
    return folders;
}

QStringList entriesMatching(const QDir &folder, const QString &part) {
    if (folder.exists(part))
        return {folder.filePath(part)};
    const QRegularExpression shape(QRegularExpression::wildcardToRegularExpression(composed(part)));
    const QDir::Filters hidden = part.startsWith(u'.') ? QDir::Hidden : QDir::Filters();
    QStringList paths;
    for (const QString &name : folder.entryList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot | hidden)) {
        if (shape.isValid() && composed(name).contains(shape))
            paths << folder.filePath(name);
    }
    return paths;
}

} // namespace

bool hasWildcards(QStringView pattern) {
    return pattern.contains(u'*') || pattern.contains(u'?') || pattern.contains(u'[');
}

PatternMatches filesMatching(const QString &folder, const QString &pattern) {
    QStringList parts = pattern.split(u'/', Qt::SkipEmptyParts);
    if (parts.endsWith(u"**"_s))
        parts << u"*"_s;
    QStringList paths{pattern.startsWith(u'/') ? u"/"_s : folder};
    QStringList searched;
    for (const QString &part : std::as_const(parts)) {
        std::ranges::transform(std::as_const(paths), std::back_inserter(searched), &QDir::cleanPath);
        QStringList deeper;
        for (const QString &path : std::as_const(paths))
            deeper << (part == u"**" ? withAllSubfolders({path}) : entriesMatching(QDir(path), part));
        deeper.removeDuplicates();
        paths = deeper;
    }
    // A broken link stays, to be reported as the missing file that it is.
    paths.removeIf([](const QString &path) { return QFileInfo::exists(path) && !QFileInfo(path).isFile(); });
    std::ranges::transform(paths, paths.begin(), &QDir::cleanPath);
    paths.sort();
    searched.removeDuplicates();
    return {paths, searched};
}

} // namespace mortise::reading
