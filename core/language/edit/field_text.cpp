#include "core/language/edit/field_text.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/edit/text_lines.h"

namespace mortise::edit {

using reading::Call;

namespace {

const QString &annotationName(AnnotationId id) {
    return std::ranges::find(annotationCatalogue(), id, &AnnotationInfo::id)->name;
}

/// The member that a piece of text makes on its own.
SyntaxNode onlyMember(const SyntaxTree &tree) {
    const QList<SyntaxNode> statements = tree.root().items();
    const QList<SyntaxNode> members = statements.value(0).field("body").items();
    return tree.problems().isEmpty() && statements.size() == 1 && members.size() == 1 ? members[0] : SyntaxNode();
}

QString inInterface(QStringView member) {
    return u"interface X {\n%1\n}"_s.arg(member);
}

} // namespace

FieldText::FieldText(SchemaText &schema, const QualifiedName &tableName, const QString &columnName)
    : table(tableOf(schema.source, tableName)), column(columnOf(schema.source, table, columnName)), m_schema(schema),
      m_span(spanOf(schema.source, column.origin)), m_member(nodeSpanning(schema.tree(), m_span)) {
    if (!m_member) { // `.field('name', value)`
        m_member = schema.tree().nodeAt(m_span.end - 1).parent();
        m_value = m_member.items().value(1);
    } else if (isBuilder(schema.source)) {
        m_value = m_member.field("value");
    }
    if (isBuilder(schema.source) && !m_value)
        refuseConstant();
    m_calls = reading::callChain(schema.file, m_value);
    m_calls.removeIf([this](const Call &call) { return !holds(m_span, call.nameSpan); });
}

void FieldText::refuseConstant() const {
    throw Error(Tr::tr("The field %1 stands for a constant, so it cannot be changed from here.").arg(column.field),
                Tr::tr("Change it in the editor."));
}

bool FieldText::commentsAreRead() const {
    return !m_value ||
           (isInText(m_schema.source, table.origin) && holds(spanOf(m_schema.source, table.origin), m_span));
}

bool FieldText::prefersComment() const {
    return isAtomo(m_schema.source) && commentsAreRead() && !m_member.is("arguments");
}

bool FieldText::takesFromConstant(const Origin &origin) const {
    const TextSpan declared = spanOf(m_schema.source, origin);
    return !holds(m_span, declared) && std::ranges::any_of(reading::callChain(m_schema.file, m_value),
                                                           [&](const Call &call) { return call.span == declared; });
}

bool FieldText::removeDeclared(const Origin &origin) {
    if (takesFromConstant(origin))
        refuseConstant();
    return m_schema.removeDeclared(origin);
}

SyntaxNode FieldText::nameNode() const {
    return m_member.is("arguments") ? m_member.firstItem() : m_member.field(m_value ? "key" : "name");
}

QList<SyntaxNode> FieldText::comments() const {
    if (!commentsAreRead())
        return {};
    return commentsAround(m_schema.tree(), {m_span.begin, endWithSeparator(m_member)});
}

QList<Annotation> FieldText::annotations(AnnotationId id) const {
    QList<Annotation> found = annotationsIn(m_schema.tree(), comments());
    found.removeIf([id](const Annotation &annotation) { return annotation.info->id != id; });
    return found;
}

QList<Call> FieldText::modifiers(QStringView name) const {
    QList<Call> found = m_calls;
    found.removeIf([&](const Call &call) { return call.name != name || m_schema.text()[call.span.begin] != u'.'; });
    return found;
}

bool FieldText::has(AnnotationId id) const {
    return !annotations(id).isEmpty() || !modifiers(annotationName(id).sliced(1)).isEmpty();
}

void FieldText::annotate(const QString &annotation) {
    if (!commentsAreRead())
        refuseConstant();
    if (m_member.is("arguments"))
        m_schema.out.insert(m_member.end() - 1, u" /* %1 */"_s.arg(annotation));
    else
        m_schema.out.annotate(m_member, annotation);
}

void FieldText::addModifier(const QString &call) {
    const int lastDot = m_calls.size() > 1 ? m_calls.last().span.begin : m_span.begin;
    const bool lineEach = m_calls.size() > 1 && beginsLine(m_schema.text(), lastDot);
    m_schema.out.insert(m_value.end(),
                        (lineEach ? u'\n' + indentAt(m_schema.text(), lastDot) : QString()) + u'.' + call);
}

void FieldText::add(AnnotationId id, const QString &value, const QString &written) {
    const QString &name = annotationName(id);
    if (m_value && (value.isEmpty() || !prefersComment()))
        addModifier(u"%1(%2)"_s.arg(name.sliced(1), value.isEmpty() ? QString() : m_schema.out.literal(value)));
    else
        annotate(value.isEmpty() ? name : u"%1(%2)"_s.arg(name, written));
}

void FieldText::set(AnnotationId id, const QString &value, const QString &written) {
    const QList<Call> calls = modifiers(annotationName(id).sliced(1));
    if (value.isEmpty())
        remove(id);
    else if (const QList<Annotation> found = annotations(id); !found.isEmpty())
        m_schema.out.replace(found.last().positional(), written);
    else if (!calls.isEmpty() && !calls.last().arguments.isEmpty())
        m_schema.out.replace(calls.last().arguments.first().span(), m_schema.out.literal(value));
    else
        add(id, value, written);
}

void FieldText::remove(AnnotationId id) {
    for (const Annotation &annotation : annotations(id))
        m_schema.out.removeFromComment(annotation.span);
    removeModifiers(annotationName(id).sliced(1));
}

void FieldText::removeModifiers(QStringView name) {
    for (const Call &call : modifiers(name))
        m_schema.out.removeCall(call.span);
}

void FieldText::setType(const QString &type) {
    const QString written = writtenType(m_schema.source, type);
    if (!m_value) {
        const SyntaxNode old = m_member.field("type").firstItem();
        if (!old) {
            m_schema.out.insert(m_member.end(), u": "_s + written);
            return;
        }
        // The null may be in an alias, or in the middle of a union, and so go with the old type.
        const auto isOptionalIn = [this](const Table *owner) { return owner->column(column.name)->nullable; };
        if (std::ranges::all_of(tablesSharing(m_schema.source, column), isOptionalIn) && !m_member.child("?") &&
            !hasNullAtAnEnd(old) && !old.is("predefined_type") && old.text() != u"Date")
            m_schema.out.insert(nameNode().end(), u"?"_s);
        m_schema.out.replace(typeWithoutNull(old), written);
        return;
    }
    if (m_calls.isEmpty() || m_calls.first().span.begin != m_value.begin())
        refuseConstant();
    const QString builder = written.section(u'(', 0, 0);
    m_schema.out.replace(m_calls.first().span, written);
    m_schema.ensureImported(builder);
    // Alone among the builders, datetime() is required unless it says otherwise.
    const bool saysWhich = !modifiers(u"required").isEmpty() || !modifiers(u"optional").isEmpty();
    if (!saysWhich && (builder == u"datetime") == column.nullable)
        addModifier(column.nullable ? u"optional()"_s : u"required()"_s);
}

QString FieldText::defaultModifier(const QString &sql) const {
    using enum SqlType::Kind;
    const SqlType::Kind kind = column.type.kind;
    const bool isString = sql.startsWith(u'\'') && skipUnit(sql, 0, int(sql.size())) == sql.size();
    if (kind == Text && isString)
        return u"default(%1)"_s.arg(m_schema.out.literal(readName(sql).value_or(QString())));
    if ((kind == Integer && reading::isIntegerText(sql)) || (kind == Boolean && (sql == u"true" || sql == u"false")))
        return u"default(%1)"_s.arg(sql);
    if (sql.compare(u"now()", Qt::CaseInsensitive) == 0)
        return u"defaultNow()"_s;
    return prefersComment() ? QString() : u"defaultSql(%1)"_s.arg(m_schema.out.literal(sql));
}

void FieldText::setDefault(const QString &sql) {
    const std::optional<ConstraintBlock::Line> line = m_schema.blockDefault(table, column);
    QList<Call> calls;
    for (const QStringView name : {u"default", u"defaultNow", u"defaultSql"})
        calls += modifiers(name);
    const bool annotated = !annotations(AnnotationId::Default).isEmpty();
    if (!sql.isEmpty())
        remove(AnnotationId::NoDefault);

    if (line && sql.isEmpty()) {
        m_schema.out.removeFromComment(line->span);
    } else if (line) {
        m_schema.out.replace(line->sides(m_schema.text()).second, writtenSql(sql));
    } else if (sql.isEmpty() && !annotated && calls.isEmpty()) {
        annotate(annotationName(AnnotationId::NoDefault)); // the default that it has is implied
    } else if (!m_value || annotated) {
        set(AnnotationId::Default, sql, writtenSql(sql));
    } else if (sql.isEmpty() || defaultModifier(sql).isEmpty()) {
        for (const Call &call : std::as_const(calls))
            removeModifiers(call.name);
        if (!sql.isEmpty())
            add(AnnotationId::Default, sql, writtenSql(sql));
    } else if (calls.isEmpty()) {
        addModifier(defaultModifier(sql));
    } else {
        m_schema.out.replace(std::ranges::max(calls, {}, [](const Call &call) { return call.span.begin; }).span,
                             u'.' + defaultModifier(sql));
    }
}

QString writtenType(const Source &source, const QString &type) {
    const QString written = isBuilder(source) && isIdentifier(type) ? type + u"()"_s : type;
    const SyntaxTree tree(isBuilder(source) ? written : inInterface(u"x: "_s + written));
    const SyntaxNode node =
        isBuilder(source) ? tree.root().firstItem().firstItem() : onlyMember(tree).field("type").firstItem();
    const bool suits = !isBuilder(source) || node.field("function").is("identifier");
    if (written.isEmpty() || node.text() != written || !suits || !tree.problems().isEmpty())
        throw Error(Tr::tr("\"%1\" is not a type.").arg(type), Tr::tr("Choose one from the list."));
    return written;
}

QString typeOfField(const Source &source, const Column &column) {
    const QStringView member = spanOf(source, column.origin).in(source.text);
    if (!isBuilder(source)) {
        const SyntaxTree tree(inInterface(member));
        return typeWithoutNull(onlyMember(tree).field("type").firstItem()).in(tree.text()).toString().simplified();
    }
    const bool chained = member.startsWith(u'.');
    const reading::SourceFile file({}, (chained ? u"x%1"_s : u"x({ %1 })"_s).arg(member));
    const QList<SyntaxNode> arguments = file.tree().root().firstItem().firstItem().field("arguments").items();
    const SyntaxNode value = chained ? arguments.value(1) : arguments.value(0).firstItem().field("value");
    const Call builder = reading::callChain(file, value).value(0);
    return builder.arguments.isEmpty() ? builder.name : builder.span.in(file.text()).toString().simplified();
}

QString defaultText(const Expression &value) {
    switch (value.kind) {
    case Expression::Kind::Now:
        return u"now()"_s;
    case Expression::Kind::RandomId:
        return u"uuid()"_s;
    case Expression::Kind::EmptyArray:
        return u"[]"_s;
    case Expression::Kind::Sql:
        break;
    }
    return value.sql;
}

} // namespace mortise::edit
