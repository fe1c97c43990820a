#include "core/language/writer.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/language/writing/fact_text.h"
#include "core/language/writing/import_header.h"
#include "core/language/writing/imported_part.h"
#include "core/language/writing/object_constants.h"
#include "core/language/writing/table_writer.h"

namespace mortise {
namespace {

QString enumText(const Enum &type, const QString &name, const writing::FactAnnotations &facts) {
    QString text = u"export enum %1 {\n"_s.arg(name);
    writing::NamePool members;
    for (const EnumValue &value : type.values)
        text += u"  %1 = %2,\n"_s.arg(members.take(writing::pascalCase(value.label)), stringLiteral(value.label));
    if (type.name != QualifiedName{{}, enumTypeNameOf(name)})
        text += u"  // @@enum(%1)\n"_s.arg(writtenName(type.name));
    for (const QString &annotation : facts.of({ObjectKind::Enum, type.name}))
        text += u"  // %1\n"_s.arg(annotation);
    return text + u"}\n"_s;
}

QString scopeText(const Schema &live, const ImportOptions &options) {
    QStringList names;
    for (const QString &name : options.namespaces)
        names << (name == u"all" ? u"\"all\""_s : writtenName(name));
    names.removeDuplicates();
    if (names.isEmpty() && options.all && !live.namespaces.isEmpty())
        names << u"all"_s;
    return (options.all ? u"// @@manage(all)\n"_s : QString()) +
           (names.isEmpty() ? QString() : u"// @@namespaces(%1)\n"_s.arg(names.join(u", "_s)));
}

} // namespace

QString writeSchema(const Schema &live, const QString &source) {
    return writeImport(live, source, {}, nullptr).text;
}

ImportedFile writeImport(const Schema &live, const QString &source, const ImportOptions &options,
                         const SqlSyntax *syntax) {
    Schema part = writing::importedPart(live, options);
    const writing::FactAnnotations facts(part);
    part.objects.removeIf([&](const SchemaObject &object) { return facts.covers(object); });
    const writing::Identifiers identifiers(part);
    writing::TableWriter tables(part, identifiers);
    const bool writesObjects = options.all && syntax;
    writing::ObjectConstants constants =
        writesObjects ? writing::ObjectConstants(part, *syntax) : writing::ObjectConstants();
    const bool leavesOutObjects =
        !writesObjects && (!part.heirs.isEmpty() || std::ranges::any_of(part.objects, writing::isWrittenAsSql));

    QStringList parts{writing::importHeader(part, live, source, leavesOutObjects), scopeText(live, options)};
    parts << constants.takeFoundations();
    for (const Enum &type : part.enums)
        parts << enumText(type, identifiers.enumName(type.name), facts) << constants.takeOf(type.name);
    for (const Table &table : part.tables)
        parts << tables.write(table, facts, options.all && !live.namespaces.isEmpty()) << constants.takeOf(table.name);
    parts << constants.takeRest();
    parts.removeAll(QString());
    return {parts.join(u'\n'), part.tables.size(), leavesOutObjects};
}

} // namespace mortise
