#include "core/language/reading/annotation_reader.h"
#include "core/language/reading/field_types.h"
#include "core/language/reading/stages.h"
#include "core/language/reading/values.h"

namespace mortise::reading {
namespace {

class PlainReader {
public:
    explicit PlainReader(Context &context) : m_context(context), m_shapes(context), m_types(context, m_shapes) {}

    void read() {
        m_pending = m_context.modules.ownTypes();
        m_seen = {m_pending.cbegin(), m_pending.cend()};
        // A reference to an imported interface adds to the list.
        for (qsizetype i = 0; i < m_pending.size(); ++i)
            readDeclaration(*m_pending[i]);
        for (const SyntaxNode space : m_context.modules.main().namespaces) {
            if (space.text().contains(u"interface"))
                m_context.report.warning(
                    m_context.modules.main().range(space.field("name")),
                    Tr::tr("Interfaces inside a TypeScript namespace make no tables. Move them to the top level."));
        }
    }

private:
    void readDeclaration(const Declaration &declaration) {
        for (const Declaration &part : declaration.laterParts) {
            if (part.node.type() != declaration.node.type() || part.node.is("type_alias_declaration"))
                m_context.report.error(part.nameRange(), Tr::tr("%1 is declared twice.").arg(part.name));
        }
        if (declaration.isEnum()) {
            // One of numbers is more likely a set of constants, and counts only once a field uses it.
            const QList<SyntaxNode> members = declaration.node.field("body").items();
            const auto isText = [](SyntaxNode member) {
                return !member.field("value") || stringValue(member.field("value"));
            };
            if (std::ranges::all_of(members, isText))
                readEnum(m_context, declaration);
            return;
        }
        if (!declaration.isInterface() && !declaration.statement.text().contains(u"@@table"))
            return;
        const Shape shape = m_shapes.shapeOf(declaration);
        const bool isTemplate = !declaration.isInterface() || declaration.node.field("type_parameters");
        const bool isTable = isTemplate ? shape.has(AnnotationId::Table) : shape.hasAnnotations || shape.member(u"id");
        if (shape.has(AnnotationId::Ignore))
            return;
        for (Diagnostic problem : shape.problems) {
            problem.severity = isTable ? Diagnostic::Severity::Error : Diagnostic::Severity::Warning;
            m_context.report.add(problem);
        }
        if (isTable)
            readModel(declaration, shape);
    }

    void readModel(const Declaration &declaration, const Shape &shape) {
        ModelDraft model = modelOf(declaration);
        applyAnnotations(m_context, shape.annotations, model);
        follow(model.entries);
        model.fields.reserve(shape.members.size());
        for (const Member &member : shape.members) {
            FieldDraft field = member.field();
            applyAnnotations(m_context, member.annotations, field);
            if (field.noColumn)
                continue;
            field.type = m_types.typeOf(member, !field.sqlType.isEmpty());
            field.column.nullable = member.optional || field.type.nullable;
            if (field.type.enumDeclaration && (!field.type.isArray || !field.sqlType.isEmpty()))
                readEnum(m_context, *field.type.enumDeclaration);
            follow(field.entries);
            model.fields << std::move(field);
        }
        m_context.draft.models << std::move(model);
    }

    void follow(const QList<EntryDraft> &entries) {
        for (const EntryDraft &entry : entries) {
            if (entry.targetDeclaration && !m_seen.contains(entry.targetDeclaration)) {
                m_seen << entry.targetDeclaration;
                m_pending << entry.targetDeclaration;
            }
        }
    }

    Context &m_context;
    ShapeReader m_shapes;
    TypeReader m_types;
    QList<const Declaration *> m_pending;
    QSet<const Declaration *> m_seen;
};

} // namespace

void readPlainInterfaces(Context &context) {
    PlainReader(context).read();
}

} // namespace mortise::reading
