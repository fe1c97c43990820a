#include "core/language/writer.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/language/writing/table_writer.h"

namespace mortise {
namespace {

QStringList unmanagedLines(const Schema &live) {
    QStringList lines;
    for (const UnmanagedObject &object : live.unmanaged) {
        const QString name = object.kind + u' ' + writtenName(object.name);
        lines << (object.table.name.isEmpty() ? name : Tr::tr("%1 on %2").arg(name, writtenName(object.table)));
    }
    lines.sort();
    lines.removeDuplicates();
    return lines;
}

QStringList invalidIndexLines(const Schema &live) {
    QStringList lines;
    for (const Table &table : live.tables) {
        for (const Index &index : table.indexes) {
            if (!index.valid)
                lines << u"  "_s + Tr::tr("%1 on %2").arg(writtenName(index.name), writtenName(table.name));
        }
    }
    return lines;
}

QString importHeader(const Schema &live, const QString &source) {
    QStringList lines{Tr::tr("Imported by Mortise from %1.").arg(source)};
    if (const QStringList unmanaged = unmanagedLines(live); !unmanaged.isEmpty()) {
        lines << QString()
              << Tr::tr(
                     "The database also holds these. This file cannot declare them, and every plan leaves them alone:");
        for (const QString &line : unmanaged)
            lines << u"  "_s + line;
    }
    if (const QStringList invalid = invalidIndexLines(live); !invalid.isEmpty())
        lines << QString() << Tr::tr("A build of these indexes failed, so they are left out, and --prune drops them:")
              << invalid;
    QString text;
    for (const QString &line : std::as_const(lines)) {
        QString comment = u"// "_s + line;
        std::ranges::replace_if(
            comment, [](QChar c) { return c.isSpace() || c.category() == QChar::Other_Control; }, u' ');
        text += comment.trimmed() + u'\n';
    }
    return text;
}

QString enumText(const Enum &type, const QString &name) {
    QString text = u"export enum %1 {\n"_s.arg(name);
    writing::NamePool members;
    for (const EnumValue &value : type.values)
        text += u"  %1 = %2,\n"_s.arg(members.take(writing::pascalCase(value.label)), stringLiteral(value.label));
    if (type.name != QualifiedName{{}, enumTypeNameOf(name)})
        text += u"  // @@enum(%1)\n"_s.arg(writtenName(type.name));
    return text + u"}\n"_s;
}

} // namespace

QString writeSchema(const Schema &live, const QString &source) {
    const writing::Identifiers identifiers(live);
    writing::TableWriter tables(live, identifiers);
    QStringList parts{importHeader(live, source)};
    for (const Enum &type : live.enums)
        parts << enumText(type, identifiers.enumName(type.name));
    for (const Table &table : live.tables)
        parts << tables.write(table);
    return parts.join(u'\n');
}

} // namespace mortise
