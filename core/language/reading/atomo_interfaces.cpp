#include "core/language/annotation_text.h"
#include "core/language/reading/annotation_reader.h"
#include "core/language/reading/atomo.h"
#include "core/language/reading/shapes.h"
#include "core/language/reading/stages.h"
#include "core/language/reading/values.h"

namespace mortise::reading {
namespace {

/// Reads the interfaces as Atomo does, and says where that differs from what the TypeScript means.
class AtomoReader {
public:
    explicit AtomoReader(Context &context) : m_context(context), m_file(context.modules.main()), m_shapes(context) {}

    void read() {
        findListedModels();
        findEnums();
        for (const Declaration &declaration : m_file.declarations(SourceFile::Space::Types)) {
            if (declaration.isInterface())
                readInterface(declaration);
        }
    }

private:
    void warn(SyntaxNode node, const QString &message, const QList<QuickFix> &fixes = {}) {
        m_context.report.warning(m_file.range(node), message, fixes);
    }

    bool isInterfaceName(const QString &name) const {
        const Declaration *declaration = m_file.declaration(SourceFile::Space::Types, name);
        return declaration && declaration->isInterface();
    }

    void findListedModels() {
        const SyntaxNode listed = propertyOf(m_file, schemaObject(m_file), u"models");
        if (listed.is("array")) {
            m_isUnseen = true;
            warn(listed, Tr::tr("Atomo makes tables only of the keys of an object, as in \"models: { Model: {} }\". "
                                "Mortise reads this list."));
        }
        for (const SyntaxNode entry : listed.items()) {
            const SyntaxNode key = entry.is("pair") ? entry.field("key") : entry;
            m_listed << nameOf(key);
            if (entry.is("pair") && !isInterfaceName(nameOf(key)))
                warn(key, Tr::tr("This file has no interface %1, so Atomo makes no table of it.").arg(nameOf(key)));
        }

        bool definesModels = false;
        for (const Declaration &constant : m_file.declarations(SourceFile::Space::Values)) {
            if (!callsDefineModel(m_file, constant))
                continue;
            definesModels = true;
            const QString model = constant.name.endsWith(u"Model") ? constant.name.chopped(5) : constant.name;
            if (!isInterfaceName(model) && !isInterfaceName(constant.name))
                m_context.report.error(constant.nameRange(),
                                       Tr::tr("defineModel needs an interface %1 in this file.").arg(model));
        }
        for (const Import &import : m_file.imports) {
            if (!definesModels && (import.module == u"@atomo/schema" || import.module == u"@atomo-cc/schema")) {
                m_isUnseen = true;
                warn(import.source,
                     Tr::tr("With this import and no defineModel, Atomo looks for model() calls and makes no table "
                            "of any interface. Mortise reads the interfaces."));
            }
        }

        const Declaration *schema = m_file.declaration(SourceFile::Space::Values, u"schema"_s);
        if (schema && (!schema->exported || schema->node.field("type"))) {
            m_isUnseen = true;
            warn(schema->node.field("name"),
                 Tr::tr("Atomo sees this object only when it is spelt \"export const schema = {\", and "
                        "so makes no tables. Mortise reads it."));
        } else if (schema && schema->node.field("value").is("as_expression")) {
            warn(schema->node.field("name"), Tr::tr("Atomo rejects \"as\" after the schema object. Mortise reads it."));
        }
    }

    /// Atomo reads on to a line that ends an alias in `;`, or an enum in a lone `}`, and misses an enum in between.
    void findEnums() {
        const QString &text = m_file.text();
        qsizetype blindUntil = 0;
        const auto nextLineWhere = [&](qsizetype at, const auto &ends) {
            for (at = text.lastIndexOf(u'\n', at) + 1; at < text.size();) {
                const qsizetype end = text.indexOf(u'\n', at);
                const QStringView line = QStringView(text).mid(at, end < 0 ? -1 : end - at);
                at += line.size() + 1;
                if (ends(line.trimmed()))
                    break;
            }
            return at;
        };
        for (const Declaration &declaration : m_file.declarations(SourceFile::Space::Types)) {
            if (!declaration.exported || declaration.isInterface() || declaration.node.child("const"))
                continue;
            const int begin = declaration.statement.begin();
            if (declaration.isEnum())
                m_enums.insert(declaration.name, begin >= blindUntil);
            if (begin < blindUntil)
                continue;
            blindUntil = nextLineWhere(
                begin, [&](QStringView line) { return declaration.isEnum() ? line == u"}" : line.endsWith(u';'); });
        }
    }

    void readInterface(const Declaration &declaration) {
        const QString &name = declaration.name;
        const SyntaxNode nameNode = declaration.node.field("name");
        const bool isMessage = name.endsWith(u"Input") || name.endsWith(u"Command");
        if (!m_listed.contains(name)) {
            const QList<SyntaxNode> members = declaration.node.field("body").items();
            const bool hasId =
                std::ranges::any_of(members, [](SyntaxNode member) { return member.field("name").text() == u"id"; });
            if (declaration.exported && !isMessage && hasId && !declaration.statement.text().contains(u"@@ignore"))
                warn(nameNode, Tr::tr("%1 is not a key of schema.models, so Atomo makes no table of it.").arg(name));
            return;
        }
        if (!declaration.exported || isMessage) {
            warn(nameNode,
                 Tr::tr("Atomo makes no table of %1: a model must be exported, and not be named …Input or …Command.")
                     .arg(name));
            return;
        }

        const Shape shape = m_shapes.ownShapeOf(declaration, {&m_file, declaration.node});
        ModelDraft model = modelOf(declaration);
        if (m_isUnseen)
            model.table.origin.note = Context::atomoNote();
        if (const SyntaxNode bases = declaration.node.child("extends_type_clause"))
            warn(bases, Tr::tr("Atomo ignores \"extends\", so the inherited members get no column."));
        m_comma = {};
        m_bodyEnd = int(m_file.text().indexOf(u'}', declaration.node.field("body").begin()));
        applyAnnotations(m_context, seenAnnotations(shape.annotations), model);
        for (const FoundAnnotation &found : shape.annotations) {
            if (found.isTrailing && (found.id() == AnnotationId::ModelUnique || found.id() == AnnotationId::ModelIndex))
                m_context.report.warning(found.range(),
                                         Tr::tr("After a member, this also makes Atomo index that member on its own. "
                                                "Move it to a line of its own."));
        }
        for (const Member &member : shape.members) {
            if (isDropped(member))
                model.droppedFields << member.name;
            else if (FieldDraft field = readMember(member); !field.noColumn)
                model.fields << std::move(field);
        }
        if (!model.ignored)
            m_context.draft.models << std::move(model);
    }

    QList<FoundAnnotation> seenAnnotations(QList<FoundAnnotation> annotations) const {
        for (FoundAnnotation &found : annotations)
            found.atomoSeesIt = found.atomoSeesIt && found.syntax.span.end <= m_bodyEnd;
        return annotations;
    }

    bool isDropped(const Member &member) {
        const SyntaxNode node = member.signature.node;
        const SyntaxNode name = node.field("name");
        const SyntaxNode colon = node.field("type");
        const QStringView type = member.type().node.text();
        const QStringView firstLine = type.left(type.indexOf(u'\n'));
        if (member.type().node.is("union_type") || firstLine.contains(u'|'))
            warn(node, Tr::tr("Atomo makes no column of %1, because its type holds a \"|\". Use a single type, with "
                              "\"?\" if it is optional.")
                           .arg(member.name));
        else if (name.is("string"))
            warn(node, Tr::tr("Atomo makes no column of %1, because its name is quoted.").arg(member.name));
        else if (!colon)
            warn(node, Tr::tr("Atomo makes no column of %1, because it has no type.").arg(member.name));
        else if (colon.begin() != name.end() + (member.optional ? 1 : 0))
            warn(node, Tr::tr("Atomo makes no column of %1, because a space stands before its colon.").arg(member.name),
                 {{Tr::tr("Remove the space"), {{name.end(), colon.begin(), member.optional ? u"?"_s : QString()}}}});
        else
            return false;
        return true;
    }

    FieldDraft readMember(const Member &member) {
        const SyntaxNode node = member.signature.node;
        FieldDraft field = member.field();
        applyAnnotations(m_context, seenAnnotations(member.annotations), field);
        if (member.name == u"id") {
            field.type.kind = SqlType::Kind::Text;
            field.entries.removeIf([](const EntryDraft &entry) { return entry.kind == EntryDraft::Kind::Index; });
            if (member.type().node.text() != u"string" && field.sqlType.isEmpty())
                warn(node, Tr::tr("Atomo makes id a TEXT column, whatever its type."));
        } else {
            readType(member, field);
        }
        if (member.name == u"email") {
            field.entries.prepend(fieldEntry(EntryDraft::Kind::Index, {member.name, field.nameRange}, field.nameRange));
            field.entries.first().index.unique = true;
        }

        const bool followsComma = m_comma && m_file.lineOf(m_comma.begin()) == m_file.lineOf(node.begin());
        if (node.begin() > m_bodyEnd)
            warn(node,
                 Tr::tr("Atomo stops at the first \"}\" in an interface, so it makes no column of %1. Mortise does.")
                     .arg(member.name));
        else if (followsComma)
            warn(node,
                 Tr::tr("Atomo makes no column of %1, because a comma parts it from the member before. Mortise does.")
                     .arg(member.name));
        if (node.begin() > m_bodyEnd || followsComma) {
            field.column.origin.note = Context::atomoNote();
            for (EntryDraft &entry : field.entries)
                entry.origin.note = Context::atomoNote();
        }
        m_comma = node.nextSibling().is(",") ? node.nextSibling() : SyntaxNode();
        return field;
    }

    void readType(const Member &member, FieldDraft &field) {
        using Kind = SqlType::Kind;
        static const QHash<QString, Kind> scalars{{u"string"_s, Kind::Text},
                                                  {u"File"_s, Kind::Text},
                                                  {u"number"_s, Kind::Integer},
                                                  {u"boolean"_s, Kind::Boolean},
                                                  {u"Date"_s, Kind::Timestamp}};
        const SyntaxNode node = member.signature.node;
        const SyntaxNode type = member.type().node;
        const QString text = composed(type.text());
        field.type = {.kind = m_enums.contains(text) ? Kind::Text : scalars.value(text, Kind::Json),
                      .isArray = text.endsWith(u"[]")};
        if (!field.sqlType.isEmpty())
            return;

        const Declaration *declared = m_file.declaration(SourceFile::Space::Types, text);
        const SyntaxNode comma = node.nextSibling();
        if (comma.is(",") && (field.type.kind != Kind::Json || field.type.isArray)) {
            field.type = {};
            warn(node,
                 Tr::tr("Atomo takes the comma for part of the type, and so makes %1 a JSONB column with no default.")
                     .arg(member.name),
                 {replacementFix(m_file.range(comma), u";"_s)});
        } else if (m_enums.contains(text) && !m_enums.value(text)) {
            field.column.origin.note = Context::atomoNote();
            warn(node, Tr::tr("Atomo misses the enum %1 and makes %2 a JSONB column; Mortise makes it TEXT. End each "
                              "\"export type\" above "
                              "it with \";\", and put each enum's \"}\" on a line of its own.")
                           .arg(text, member.name));
        } else if (m_enums.contains(text)) {
            warn(node, Tr::tr("Atomo stores %1 as TEXT, and the database does not enforce the values of %2.")
                           .arg(member.name, text));
        } else if ((declared && !declared->isInterface()) || m_file.imports.contains(text) || text == u"bigint" ||
                   text.startsWith(u"Array<") || type.is("literal_type")) {
            warn(node, Tr::tr("Atomo does not know the type %1, and makes %2 a JSONB column with no default.")
                           .arg(text, member.name));
        } else if (type.is("object_type") && text.contains(u'\n')) {
            warn(node, Tr::tr("Atomo also makes columns of the members inside %1. Mortise makes one JSONB column.")
                           .arg(member.name));
        }
    }

    Context &m_context;
    const SourceFile &m_file;
    ShapeReader m_shapes;
    QSet<QString> m_listed;
    QHash<QString, bool> m_enums; ///< the exported ones, and whether Atomo finds each
    bool m_isUnseen = false;      ///< Atomo makes no table of this file
    int m_bodyEnd = 0;            ///< where Atomo takes the current interface to end
    SyntaxNode m_comma;           ///< after the previous member
};

} // namespace

void readAtomoInterfaces(Context &context) {
    AtomoReader(context).read();
}

} // namespace mortise::reading
