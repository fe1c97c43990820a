#include "core/language/reading/file_annotations.h"

#include "core/base/error.h"
#include "core/language/annotation_text.h"
#include "core/language/reading/arguments.h"
#include "core/language/reading/file_comments.h"
#include "core/language/reading/file_pattern.h"
#include "core/language/reading/values.h"

#include <QDir>

namespace mortise::reading {
namespace {

/// So that materializedViews, materialized_views and "materialized views" are one word.
QString lettersOf(QString word) {
    return word.removeIf([](QChar character) { return !character.isLetter(); }).toLower();
}

std::optional<QString> engineNamed(QStringView written) {
    const QString name = readName(written).value_or(QString()).toLower();
    if (name == u"postgres" || name == u"postgresql")
        return u"postgres"_s;
    return name == u"sqlite" ? std::optional(name) : std::nullopt;
}

QStringList optionsOf(const AnnotationInfo &info) {
    QStringList keys;
    for (const AnnotationOption &option : info.options)
        keys << option.key;
    return keys;
}

/// Nothing for an unknown word. Tables, columns and enums are always managed, so their words add no kind.
std::optional<QList<ObjectKind>> kindsNamed(const QString &written) {
    const QString word = lettersOf(written) == u"schemas" ? u"namespaces"_s : lettersOf(written);
    if (word == u"tables" || word == u"columns" || word == u"enums")
        return QList<ObjectKind>();
    QList<ObjectKind> kinds;
    for (const KindFacts &facts : objectKinds()) {
        const QString singular = lettersOf(QString::fromLatin1(facts.name));
        const QStringList words{u"all"_s, lettersOf(QString::fromLatin1(facts.plural)), singular, singular + u's'};
        if (facts.plural && words.contains(word))
            kinds << facts.kind;
    }
    return kinds.isEmpty() ? std::nullopt : std::optional(kinds);
}

/// What is given for two engines is for any.
QString eitherEngine(const QString &one, const QString &other) {
    return one == other ? one : QString();
}

class FileAnnotationReader {
public:
    explicit FileAnnotationReader(Context &context) : m_context(context) {}

    FileDeclarations read(QList<const SourceFile *> files) {
        for (qsizetype i = 0; i < files.size(); ++i) {
            for (const FoundAnnotation &found : fileAnnotationsOf(m_context, *files[i]))
                apply(found);
            followImports(*files[i], files);
        }
        for (const SourceFile *file : m_context.modules.openFiles()) {
            if (!files.contains(file))
                readImportedConstants(*file);
        }
        std::ranges::sort(m_result.managed);
        if (m_hasAllNamespaces)
            m_result.namespaces = QStringList();
        return std::move(m_result);
    }

private:
    void followImports(const SourceFile &file, QList<const SourceFile *> &wholeFiles) {
        static const QRegularExpression marks(uR"(@@(sql|include|manage|namespaces)\b)"_s);
        QList<Import> imports = file.imports.values() + file.wholeModules;
        for (const auto &[exportedName, origin] : file.exports)
            imports << origin;
        std::ranges::stable_sort(imports, {}, [](const Import &each) { return each.source.begin(); });
        const SourceFile *module = nullptr;
        for (qsizetype i = 0; i < imports.size(); ++i) {
            const Import &import = imports[i];
            if (i == 0 || import.source != imports[i - 1].source)
                module = m_context.modules.openIfItHas(file, import, marks);
            if (!module || wholeFiles.contains(module))
                continue;
            if (import.name == u"*" && !import.source.parent().child("import_clause"))
                wholeFiles << module;
            else
                m_importedNames[module] << localNameOf(*module, import.name);
        }
    }

    static QString localNameOf(const SourceFile &module, const QString &exportedName) {
        const auto found = std::ranges::find(module.exports, exportedName, &std::pair<QString, Import>::first);
        return found == module.exports.end() ? exportedName : found->second.name;
    }

    /// Such a module may be another database's schema, so only what is named counts.
    void readImportedConstants(const SourceFile &module) {
        const QStringList names = m_importedNames.value(&module);
        const auto isImported = [&](SyntaxNode constant) {
            return names.contains(u"*") || names.contains(nameOf(constant.field("name")));
        };
        for (const FoundAnnotation &found : fileAnnotationsOf(m_context, module)) {
            if (found.id() == AnnotationId::Sql && std::ranges::any_of(constantsMarkedBy(found), isImported))
                apply(found);
            else
                m_context.report.warning(found.range(),
                                         Tr::tr("%1 has no effect, since only other names are imported from this file. "
                                                "Take it in whole with export * from.")
                                             .arg(found.syntax.info->name));
        }
    }

    void apply(const FoundAnnotation &found) {
        const Annotation &syntax = found.syntax;
        if (!syntax.isClosed) {
            Arguments(m_context, found).areWellFormed();
            return;
        }
        const QList<TextSpan> parts = splitOutside(found.text, syntax.inside, u',');
        const bool isList = parts.size() == 1 && found.id() != AnnotationId::Include;
        const QList<TextSpan> words = isList ? listItems(found.text, parts.first()) : parts;
        if (found.id() == AnnotationId::Sql)
            readConstants(found, words);
        else if (words.isEmpty())
            m_context.report.error(
                found.range(), Tr::tr("%1 needs an argument, as in %2.").arg(syntax.info->name, syntax.info->synopsis));
        else if (found.id() == AnnotationId::Include)
            readIncludes(found, words);
        else if (found.id() == AnnotationId::Manage)
            readKinds(found, words);
        else
            readNamespaces(found, words);
    }

    void reportUnknown(const FoundAnnotation &found, TextSpan word) {
        const QStringList known = optionsOf(*found.syntax.info);
        const QString written = found.in(word).toString();
        m_context.report.unknown(
            found.range(word),
            Tr::tr("%1 does not take \"%2\". It takes: %3.").arg(found.syntax.info->name, written, known.join(u", "_s)),
            written, known);
    }

    /// Empty for any engine; nothing after a report.
    std::optional<QString> engineOf(const FoundAnnotation &found, const QList<TextSpan> &words) {
        std::optional<QString> engine;
        for (const TextSpan word : words) {
            const std::optional<QString> named = engineNamed(found.in(word));
            if (!named) {
                reportUnknown(found, word);
                return std::nullopt;
            }
            engine = eitherEngine(*named, engine.value_or(*named));
        }
        return engine.value_or(QString());
    }

    /// Returns whether a block of this identity is there already. It then serves this engine too.
    bool widen(const QString &identity, const QString &engine) {
        const qsizetype position = m_blockPositions.value(identity, -1);
        if (position >= 0)
            m_result.blocks[position].block.engine = eitherEngine(m_result.blocks[position].block.engine, engine);
        return position >= 0;
    }

    void addBlock(const QString &identity, const WrittenBlock &block) {
        m_blockPositions.insert(identity, m_result.blocks.size());
        m_result.blocks << block;
    }

    void readConstants(const FoundAnnotation &found, const QList<TextSpan> &words) {
        const SourceFile &file = *found.file;
        const std::optional<QString> engine = engineOf(found, words);
        const QList<SyntaxNode> constants = constantsMarkedBy(found);
        const auto hasValue = [](SyntaxNode constant) { return bool(constant.field("value")); };
        if (constants.isEmpty() || !std::ranges::all_of(constants, hasValue)) {
            m_context.report.error(found.range(), Tr::tr("@@sql marks no constant. Put it above one at the top level, "
                                                         "as in const views = String.raw`CREATE VIEW …`."));
            return;
        }
        for (const SyntaxNode constant : constants) {
            const QString identity = file.path() + u'\n' + QString::number(constant.begin());
            if (!engine || widen(identity, *engine))
                continue;
            const std::optional<ConstantText> value = constantTextOf(m_context, file, constant.field("value"));
            if (!value)
                continue;
            const TextSpan span{value->sourceOffsetOf(0), value->sourceOffsetOf(int(value->text.size()))};
            if (value->text.contains(QChar::Null))
                m_context.report.error(file.range(span), Tr::tr("SQL cannot hold a zero character. Remove it."));
            else
                addBlock(identity, {{value->text, *engine, file.range(span)}, &file, *value});
        }
    }

    void readIncludes(const FoundAnnotation &found, QList<TextSpan> words) {
        // After a path, a word with no dot, slash or star can only be an engine.
        const auto engines =
            std::find_if(words.begin() + 1, words.end(), [&](TextSpan word) { return isIdentifier(found.in(word)); });
        const std::optional<QString> engine = engineOf(found, {engines, words.end()});
        words.erase(engines, words.end());
        for (const TextSpan word : engine ? words : QList<TextSpan>()) {
            const QString pattern = readName(found.in(word)).value_or(found.in(word).toString());
            const QString folder = QFileInfo(found.file->path()).path();
            const auto [paths, searched] = filesMatching(folder, pattern);
            m_result.inclusions << Inclusion{found.range(word), pattern, paths, searched};
            if (paths.isEmpty())
                m_context.report.error(found.range(word), nothingToInclude(folder, pattern));
            for (const QString &path : paths)
                include(path, *engine, found.range(word));
        }
    }

    static QString nothingToInclude(const QString &folder, const QString &pattern) {
        if (QFileInfo(QDir(folder).filePath(pattern)).isDir())
            return Tr::tr("%1 is a folder. Name its files, as in @@include(%2).")
                .arg(pattern, QDir(pattern).filePath(u"*.sql"_s));
        return (hasWildcards(pattern)
                    ? Tr::tr("No file matches %1. Check the pattern, which starts at this file's folder.")
                    : Tr::tr("There is no file %1 to include. Check the path, which starts at this file's folder."))
            .arg(pattern);
    }

    void include(const QString &path, const QString &engine, const SourceRange &named) {
        const QString identity = QFileInfo(path).canonicalFilePath();
        if (widen(identity, engine))
            return;
        m_result.includedFiles << path;
        try {
            const QString sql = m_context.modules.textOf(path);
            addBlock(identity, {{sql, engine, {path, 0, int(sql.size()), 1, 1}}});
        } catch (const Error &error) {
            m_context.report.error(named, error.text().replace(u'\n', u' '));
        }
    }

    void readKinds(const FoundAnnotation &found, const QList<TextSpan> &words) {
        for (const TextSpan word : words) {
            const std::optional<QList<ObjectKind>> kinds = kindsNamed(found.in(word).toString());
            if (!kinds)
                reportUnknown(found, word);
            for (const ObjectKind kind : kinds.value_or(QList<ObjectKind>())) {
                if (!m_result.managed.contains(kind))
                    m_result.managed << kind;
            }
        }
    }

    void readNamespaces(const FoundAnnotation &found, const QList<TextSpan> &words) {
        QStringList names = m_result.namespaces.value_or(QStringList());
        for (const TextSpan word : words) {
            m_hasAllNamespaces = m_hasAllNamespaces || found.in(word) == u"all";
            names << Arguments(m_context, found).name(word).text;
        }
        names.removeDuplicates();
        m_result.namespaces = names;
    }

    Context &m_context;
    FileDeclarations m_result;
    QHash<QString, qsizetype> m_blockPositions;
    QHash<const SourceFile *, QStringList> m_importedNames;
    bool m_hasAllNamespaces = false;
};

} // namespace

bool FileDeclarations::isEmpty() const {
    return managed.isEmpty() && std::ranges::all_of(blocks, [](const WrittenBlock &each) {
               return QStringView(each.block.sql).trimmed().isEmpty();
           });
}

void FileDeclarations::addTo(Schema &schema) const {
    for (const WrittenBlock &written : blocks)
        schema.sqlBlocks << written.block;
    schema.managed = managed;
    schema.managedNamespaces = namespaces;
}

FileDeclarations readFileAnnotations(Context &context, QList<const SourceFile *> files) {
    return FileAnnotationReader(context).read(std::move(files));
}

} // namespace mortise::reading
