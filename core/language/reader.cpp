#include "core/language/reader.h"

#include "core/base/text_file.h"
#include "core/language/reading/comments.h"
#include "core/language/reading/file_annotations.h"
#include "core/language/reading/stages.h"

namespace mortise {
namespace {

QString noTablesMessage(const reading::Context &context, SourceDialect dialect) {
    if (QStringView(context.modules.main().text()).trimmed().isEmpty())
        return Tr::tr("The file is empty, so it declares no tables. Add an interface, or import a database.");
    if (dialect == SourceDialect::Builder)
        return Tr::tr("The file declares no tables. A table is an exported constant that calls model().");
    if (context.isAtomo())
        return Tr::tr("The file declares no tables. In the Atomo profile, a table is an exported interface that "
                      "schema.models lists; the plain profile needs no list.");
    return Tr::tr("The file declares no tables. A table is an interface with an id field or an annotation.");
}

Schema readStages(reading::Context &context, const ReadOptions &options, ReadResult &result) {
    using namespace reading;
    SourceDialect &dialect = result.dialect;
    const SourceFile &file = context.modules.main();
    const QList<const SourceFile *> files = context.isAtomo() ? QList{&file} : context.modules.wholeFiles();
    if (std::ranges::any_of(files, [](const SourceFile *each) { return usesBuilder(*each); })) {
        dialect = SourceDialect::Builder;
        readBuilderModels(context);
    } else {
        if (context.isAtomo())
            readAtomoInterfaces(context);
        else
            readPlainInterfaces(context);
        readSchemaObject(context);
    }
    readConstraintBlocks(context);
    reportLooseAnnotations(context, file);
    reportUnreadDeclarations(context, dialect);

    Schema schema = buildSchema(context, options.syntaxes);
    const FileDeclarations declarations = readFileAnnotations(context, files);
    declarations.addTo(schema);
    readObjects(declarations.blocks, options.syntaxes, schema, context.report);
    result.files = declarations.includedFiles;
    result.inclusions = declarations.inclusions;
    if (schema.tables.isEmpty() && declarations.isEmpty() && !context.report.hasErrors())
        context.report.error(file.range(TextSpan()), noTablesMessage(context, dialect));
    return schema;
}

} // namespace

ReadResult readSchema(const QString &text, const QString &path, const ReadOptions &options) {
    reading::Context context(text, path);
    context.modules.setOpenTexts(options.openTexts);
    const reading::SourceFile &file = context.modules.main();
    ReadResult result;
    result.profile = context.profile = options.profile.value_or(usesAtomo(file) ? Profile::Atomo : Profile::Plain);
    // What follows a syntax error would mostly be reports of its effects.
    if (!context.report.hasErrors()) {
        Schema schema = readStages(context, options, result);
        if (!context.report.hasErrors())
            result.schema = std::move(schema);
    } else if (usesBuilder(file)) {
        result.dialect = SourceDialect::Builder;
    }
    result.diagnostics = context.report.sorted(path);
    result.files = context.modules.paths() + result.files;
    return result;
}

ReadResult readSchemaFile(const QString &path, const ReadOptions &options) {
    return readSchema(readTextFile(path).text, path, options);
}

} // namespace mortise
