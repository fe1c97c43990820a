#include "core/language/reading/modules.h"

#include "core/base/error.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFileInfo>

namespace mortise::reading {
namespace {

QString fileOfModule(const QString &importer, const QString &module) {
    const QString path = QDir::cleanPath(QFileInfo(importer).path() + u'/' + module);
    QStringList candidates{path + u".ts"_s, path + u".tsx"_s, path + u".d.ts"_s, path + u"/index.ts"_s};
    if (path.endsWith(u".js") || path.endsWith(u".mjs") || path.endsWith(u".cjs"))
        candidates.prepend(path.chopped(2) + u"ts"_s);
    else if (path.endsWith(u"ts"))
        candidates.prepend(path);
    for (const QString &candidate : std::as_const(candidates)) {
        for (const QString &form : {candidate, candidate.normalized(QString::NormalizationForm_D)}) {
            if (QFileInfo(form).isFile())
                return form;
        }
    }
    return {};
}

} // namespace

Modules::Modules(const QString &text, const QString &path, Reporter &reporter) : m_reporter(reporter) {
    m_byRealPath.insert(QFileInfo(path).canonicalFilePath(), add(path, text));
}

QStringList Modules::paths() const {
    QStringList all;
    for (const std::unique_ptr<SourceFile> &file : m_files)
        all << file->path();
    return all;
}

QString Modules::textOf(const QString &path) const {
    return m_openTexts.contains(path) ? m_openTexts[path] : readTextFile(path).text;
}

const SourceFile *Modules::add(const QString &path, const QString &text) {
    const SourceFile &file = *m_files.emplace_back(std::make_unique<SourceFile>(path, text));
    for (const SyntaxProblem &problem : file.tree().problems()) {
        QList<QuickFix> fixes;
        if (!problem.missing.isEmpty())
            fixes << QuickFix{Tr::tr("Insert %1").arg(problem.missing),
                              {{problem.span.begin, problem.span.end, problem.missing}}};
        m_reporter.error(file.range(problem.span), problem.message, fixes);
    }
    return file.tree().problems().isEmpty() ? &file : nullptr;
}

const SourceFile *Modules::open(const SourceFile &from, const Import &import) {
    const std::pair key(&from, import.module);
    if (const auto known = m_byImport.constFind(key); known != m_byImport.cend())
        return *known;
    const SourceFile *file = nullptr;
    const QString path = fileOfModule(from.path(), import.module);
    const QString realPath = QFileInfo(path).canonicalFilePath();
    if (path.isEmpty()) {
        m_reporter.error(
            from.range(import.source),
            Tr::tr("There is no TypeScript file for the import \"%1\". Check its path.").arg(import.module));
    } else if (m_byRealPath.contains(realPath)) {
        file = m_byRealPath.value(realPath);
    } else {
        try {
            file = add(path, textOf(path));
        } catch (const Error &error) {
            m_reporter.error(from.range(import.source), error.text().replace(u'\n', u' '));
        }
        m_byRealPath.insert(realPath, file);
    }
    m_byImport.insert(key, file);
    return file;
}

const SourceFile *Modules::openIfItHas(const SourceFile &from, const Import &import,
                                       const QRegularExpression &pattern) {
    const QString path = import.isRelative() ? fileOfModule(from.path(), import.module) : QString();
    try {
        return !path.isEmpty() && textOf(path).contains(pattern) ? open(from, import) : nullptr;
    } catch (const Error &) {
        return nullptr;
    }
}

QList<const SourceFile *> Modules::openFiles() const {
    QList<const SourceFile *> all;
    for (const std::unique_ptr<SourceFile> &file : m_files)
        all << file.get();
    return all;
}

Modules::Lookup Modules::find(const SourceFile &file, SourceFile::Space space, const QString &name) {
    Visited visited;
    const qsizetype dot = name.indexOf(u'.');
    if (dot < 0)
        return findLocal(file, space, name, visited);
    Import import = file.imports.value(name.first(dot));
    if (import.module.isEmpty() || (import.isRelative() && import.name != u"*"))
        return {};
    import.name = name.sliced(dot + 1);
    return follow(file, import, space, visited);
}

Modules::Lookup Modules::findLocal(const SourceFile &file, SourceFile::Space space, const QString &name,
                                   Visited &visited) {
    if (const Declaration *declaration = file.declaration(space, name))
        return {declaration};
    const auto import = file.imports.constFind(name);
    return import == file.imports.cend() ? Lookup() : follow(file, *import, space, visited);
}

Modules::Lookup Modules::follow(const SourceFile &from, const Import &import, SourceFile::Space space,
                                Visited &visited) {
    if (import.module.isEmpty())
        return findLocal(from, space, import.name, visited);
    if (!import.isRelative())
        return {.package = import.module};
    const SourceFile *file = open(from, import);
    if (!file)
        return {.reported = true};
    if (visited.contains({file, import.name}))
        return {};
    visited.insert({file, import.name});

    for (const auto &[exportedName, origin] : file->exports) {
        if (exportedName == import.name)
            return follow(*file, origin, space, visited);
    }
    if (const Declaration *declaration = file->declaration(space, import.name))
        return {declaration};
    for (Import whole : file->wholeModules) {
        whole.name = import.name;
        const Lookup found = whole.isRelative() ? follow(*file, whole, space, visited) : Lookup();
        if (found.declaration || found.reported)
            return found;
    }
    return {};
}

QList<const SourceFile *> Modules::wholeFiles() {
    QList<const SourceFile *> files{&main()};
    for (qsizetype i = 0; i < files.size(); ++i) {
        const SourceFile &from = *files[i];
        for (const Import &import : from.wholeModules) {
            const SourceFile *file = import.isRelative() ? open(from, import) : nullptr;
            if (file && !files.contains(file))
                files << file;
        }
    }
    return files;
}

QList<const Declaration *> Modules::ownTypes() {
    QList<const Declaration *> types;
    QSet<const Declaration *> seen;
    const auto take = [&](const Declaration *declaration) {
        if (declaration && !seen.contains(declaration)) {
            seen << declaration;
            types << declaration;
        }
    };
    for (const SourceFile *file : wholeFiles()) {
        for (const Declaration &declaration : file->declarations(SourceFile::Space::Types))
            take(&declaration);
        for (const auto &[exportedName, origin] : file->exports) {
            Visited visited;
            take(follow(*file, origin, SourceFile::Space::Types, visited).declaration);
        }
    }
    return types;
}

} // namespace mortise::reading
