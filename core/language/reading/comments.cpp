#include "core/language/reading/comments.h"

#include "core/language/fact_annotations.h"

#include <QRegularExpression>

namespace mortise::reading {
namespace {

using Placement = AnnotationInfo::Placement;

bool isOfField(const Annotation &annotation) {
    return annotation.info && annotation.info->placement == Placement::Field;
}

bool isOfDeclaration(const Annotation &annotation) {
    return annotation.info && !isOfField(annotation) && annotation.info->placement != Placement::File;
}

bool isDocumentationTag(QStringView name) {
    static const QStringList tags =
        u"abstract access alias alpha async augments author beta borrows callback category class const constant "
        "constructor constructs copyright defaultValue defaultvalue deprecated desc description emits enum event "
        "example experimental exports extends external file fires format func function generator global group hidden "
        "ignore implements import inheritDoc inheritdoc inline inner instance interface internal kind label lends "
        "license link listens max maxLength maximum member memberof method min minLength minimum mixes mixin module "
        "name namespace note nullable optional overload override package param pattern private prop property "
        "protected public readonly remarks required requires return returns satisfies sealed see since static summary "
        "tag template this throws title todo tutorial typedef typeParam uniqueItems use user uses var variation "
        "version virtual yields"_s.split(u' ');
    return tags.contains(name.sliced(1));
}

/// The annotation that an unknown name is a slip for, or that other tools call so.
const AnnotationInfo *intendedAnnotation(const QString &name) {
    static const QHash<QString, QString> otherNames{{u"@map"_s, u"@column"_s},
                                                    {u"@@map"_s, u"@@table"_s},
                                                    {u"@relation"_s, u"@references"_s},
                                                    {u"@ref"_s, u"@references"_s},
                                                    {u"@fk"_s, u"@references"_s},
                                                    {u"@foreignkey"_s, u"@references"_s},
                                                    {u"@pk"_s, u"@id"_s},
                                                    {u"@primary"_s, u"@id"_s},
                                                    {u"@primarykey"_s, u"@id"_s},
                                                    {u"@@primarykey"_s, u"@@id"_s},
                                                    {u"@idx"_s, u"@index"_s},
                                                    {u"@rename"_s, u"@was"_s},
                                                    {u"@renamedfrom"_s, u"@was"_s},
                                                    {u"@@references"_s, u"@@foreignKey"_s},
                                                    {u"@@tablename"_s, u"@@table"_s}};
    if (const AnnotationInfo *info = annotationNamed(otherNames.value(name.toLower())))
        return info;
    const QString word = QString(name).remove(u'@');
    const QString signs = name.first(name.size() - word.size());
    for (const QString &prefix : {signs, signs.size() == 1 ? u"@@"_s : u"@"_s}) {
        if (const AnnotationInfo *info = annotationNamed(QString(prefix + word)))
            return info;
        QStringList words;
        for (const AnnotationInfo &info : annotationCatalogue()) {
            if (info.name.count(u'@') == prefix.size())
                words << info.name.sliced(prefix.size());
        }
        if (const QString nearest = nearestName(word, words); !nearest.isEmpty())
            return annotationNamed(QString(prefix + nearest));
    }
    return nullptr;
}

/// Returns whether the text was meant as an annotation.
bool reportMisspelling(Context &context, const FoundAnnotation &found) {
    const QString name = found.in(found.syntax.name).toString();
    const SourceRange range = found.range(found.syntax.name);
    const bool isDouble = name.startsWith(u"@@");
    if (!isDouble && isDocumentationTag(name))
        return false;
    const QString message = Tr::tr("There is no annotation %1.").arg(name);
    if (name == u"@db" && found.in(found.syntax.trailing).startsWith(u'.')) {
        context.report.warning(range, withSuggestion(message, u"@type"_s));
        return false;
    }
    const AnnotationInfo *intended = intendedAnnotation(name);
    if (intended && !isDouble && (intended->placement == Placement::File || factKindOf(intended->id)))
        intended = nullptr; // other tools have an @sql, an @include and a @storage
    if (intended && (isDouble || found.syntax.hasParentheses || intended->positional.isEmpty())) {
        context.report.error(range, withSuggestion(message, intended->name), {replacementFix(range, intended->name)});
        return true;
    }
    if (isDouble)
        context.report.error(range, message);
    else if (found.syntax.hasParentheses)
        context.report.warning(range, Tr::tr("There is no annotation %1, so it has no effect.").arg(name));
    return isDouble;
}

/// Chinese and Japanese keyboards type this at sign.
void reportFullWidthSigns(Context &context, const SourceFile &file, SyntaxNode comment) {
    static const QRegularExpression word(u"[@\uFF20]{1,2}\\w+"_s);
    constexpr QChar wide(0xFF20);
    if (!comment.text().contains(wide))
        return;
    const QString text = comment.text().toString();
    for (const QRegularExpressionMatch &match : word.globalMatch(text)) {
        const QString name = match.captured().replace(wide, u'@');
        const SourceRange range = file.range(
            TextSpan{comment.begin() + int(match.capturedStart()), comment.begin() + int(match.capturedEnd())});
        if (name != match.captured() && annotationNamed(name))
            context.report.warning(
                range,
                withSuggestion(Tr::tr("There is no annotation %1, so it has no effect.").arg(match.captured()), name),
                {replacementFix(range, name)});
    }
}

/// Without its condition, a unique index would hold for every row.
void reportWrappedWhere(Context &context, const SourceFile &file, const Annotation &annotation) {
    static const QRegularExpression nextLine(uR"(\A\h*\r?\n\h*(?://+|\*)?\h*(WHERE)\h)"_s);
    constexpr int reach = 200;
    if (!annotation.info || !annotation.info->takesWhere || annotation.hasWhere)
        return;
    const int end = annotation.span.end;
    const QString rest = file.text().mid(end, reach);
    if (const QRegularExpressionMatch match = nextLine.match(rest); match.hasMatch())
        context.report.warning(
            file.range(TextSpan{end + int(match.capturedStart(1)), end + int(match.capturedEnd(1))}),
            Tr::tr("This WHERE has no effect. Put it on the line of its %1.").arg(annotation.info->name));
}

/// JSDoc has its own `@default 5` and `@type {string}`, and other tools have `@comment text`.
bool isDocumentation(const FoundAnnotation &found) {
    if (!found.syntax.hasParentheses && isOfField(found.syntax) && factKindOf(found.id()))
        return true;
    if (found.syntax.hasParentheses || found.syntax.info->positional.isEmpty() ||
        found.syntax.info->placement != Placement::Field)
        return false;
    return found.inBlockComment || found.in(found.syntax.trailing).trimmed().startsWith(u'{');
}

bool areAdjacent(const SourceFile &file, int end, int begin) {
    const QStringView between = TextSpan{end, begin}.in(file.text());
    return end <= begin && between.trimmed().isEmpty() && between.count(u'\n') <= 1;
}

using CommentIterator = QList<SyntaxNode>::const_iterator;

/// The comments that lie in a statement, directly above it, or after it on its last line.
std::pair<CommentIterator, CommentIterator> commentsAround(const SourceFile &file, SyntaxNode statement) {
    const QList<SyntaxNode> &comments = file.tree().comments();
    auto first = std::ranges::lower_bound(comments, statement.begin(), {}, &SyntaxNode::begin);
    auto last = std::ranges::lower_bound(comments, statement.end(), {}, &SyntaxNode::begin);
    for (int top = statement.begin(); first != comments.begin(); top = (--first)->begin()) {
        const SyntaxNode above = *(first - 1);
        if (!areAdjacent(file, above.end(), top) || isTrailingComment(file.text(), above.span()))
            break;
    }
    if (last != comments.end() && file.lineOf(last->begin()) == file.lineOf(statement.end()) &&
        areAdjacent(file, statement.end(), last->begin()))
        ++last;
    return {first, last};
}

class Attacher {
public:
    Attacher(Context &context, const Declaration &declaration, const QList<SyntaxNode> &members)
        : m_context(context), m_file(*declaration.file), m_statement(declaration.statement), m_members(members) {
        m_result.ofMember.resize(members.size());
    }

    AttachedAnnotations attach() {
        const auto [first, last] = commentsAround(m_file, m_statement);
        for (auto comment = first; comment != last; ++comment) {
            reportFullWidthSigns(m_context, m_file, *comment);
            for (const Annotation &syntax : findAnnotations(m_file.text(), comment->span())) {
                reportWrappedWhere(m_context, m_file, syntax);
                FoundAnnotation found{syntax, &m_file, m_file.text()};
                found.inBlockComment = comment->text().startsWith(u"/*");
                found.isTrailing = isTrailingComment(m_file.text(), comment->span());
                if (!syntax.info)
                    m_result.any = reportMisspelling(m_context, found) || m_result.any;
                else if (syntax.info->placement != Placement::File && !isDocumentation(found))
                    place(found, comment, last);
            }
        }
        return std::move(m_result);
    }

private:
    void place(FoundAnnotation &found, CommentIterator comment, CommentIterator last) {
        const bool inside = comment->begin() > m_statement.begin() && comment->end() <= m_statement.end();
        if (found.syntax.info->placement != Placement::Field) {
            found.atomoSeesIt = inside && !found.inBlockComment;
            m_result.ofDeclaration << found;
            m_result.any = true;
            return;
        }
        if (comment->begin() < m_statement.begin() && !found.syntax.hasParentheses)
            return; // prose about the declaration
        m_result.any = true;

        const qsizetype next =
            std::ranges::upper_bound(m_members, comment->begin(), {}, &SyntaxNode::begin) - m_members.begin();
        const SyntaxNode before = m_members.value(next - 1);
        const SyntaxNode after = m_members.value(next);
        const int line = m_file.lineOf(comment->begin());
        const bool leadsOnItsLine = after && areAdjacent(m_file, comment->end(), after.begin()) &&
                                    m_file.lineOf(after.begin()) == m_file.lineOf(comment->end());
        if (before && before.end() > comment->begin()) {
            if (comment->parent().is("object_type") && line != m_file.lineOf(before.begin()))
                m_context.report.warning(found.range(),
                                         Tr::tr("An annotation inside an inline object type has no effect: "
                                                "the whole object is one JSON column."));
            else
                m_result.ofMember[next - 1] << found;
        } else if (before && !leadsOnItsLine && m_file.lineOf(before.end()) == line) {
            attachToLine(found, next - 1, inside);
        } else if (after && leadsTo(comment, last, after)) {
            m_result.ofMember[next] << found;
        } else {
            reportStray(found);
        }
    }

    void attachToLine(FoundAnnotation &found, qsizetype member, bool inside) {
        found.atomoSeesIt = inside && !found.inBlockComment;
        m_result.ofMember[member] << found;
        // Atomo gives these two to every member on the line.
        if (!m_context.isAtomo() || !found.atomoSeesIt ||
            (found.id() != AnnotationId::Unique && found.id() != AnnotationId::Index))
            return;
        const int line = m_file.lineOf(m_members[member].end());
        for (--member; member >= 0 && m_members[member].is("property_signature") &&
                       m_file.lineOf(m_members[member].begin()) == line;
             --member)
            m_result.ofMember[member] << found;
    }

    /// Whether only more comments, and no blank line, lie between a comment and a member.
    bool leadsTo(CommentIterator comment, CommentIterator last, SyntaxNode member) const {
        while (comment + 1 != last && areAdjacent(m_file, comment->end(), (comment + 1)->begin()))
            ++comment;
        return areAdjacent(m_file, comment->end(), member.begin());
    }

    void reportStray(const FoundAnnotation &found) {
        const QString &name = found.syntax.info->name;
        const SourceRange range = found.range(found.syntax.name);
        const QString message =
            Tr::tr("%1 belongs to no field. Put it after a field, or on the line above one.").arg(name);
        const AnnotationInfo *forModel = annotationNamed(QString(u'@' + name));
        if (forModel && found.syntax.hasParentheses)
            m_context.report.error(range, withSuggestion(message, forModel->name),
                                   {replacementFix(range, forModel->name)});
        else if (m_context.isAtomo())
            m_context.report.warning(range, message);
        else
            m_context.report.error(range, message);
    }

    Context &m_context;
    const SourceFile &m_file;
    SyntaxNode m_statement;
    const QList<SyntaxNode> &m_members;
    AttachedAnnotations m_result;
};

} // namespace

AttachedAnnotations attachAnnotations(Context &context, const Declaration &declaration,
                                      const QList<SyntaxNode> &members) {
    return Attacher(context, declaration, members).attach();
}

QList<AnnotationId> annotationsAround(const SourceFile &file, SyntaxNode statement) {
    QList<AnnotationId> ids;
    const auto [first, last] = commentsAround(file, statement);
    for (auto comment = first; comment != last; ++comment) {
        for (const Annotation &syntax : findAnnotations(file.text(), comment->span())) {
            const FoundAnnotation found{syntax, &file, file.text(), {}, comment->text().startsWith(u"/*")};
            const bool isAbove = comment->begin() < statement.begin();
            if (isOfDeclaration(syntax) || (!isAbove && isOfField(syntax) && !isDocumentation(found)))
                ids << found.id();
        }
    }
    return ids;
}

void reportLooseAnnotations(Context &context, const SourceFile &file) {
    const QList<SyntaxNode> &comments = file.tree().comments();
    auto next = comments.begin();
    const auto reportUpTo = [&](CommentIterator end) {
        for (; next < end; ++next) {
            for (const Annotation &annotation : findAnnotations(file.text(), next->span())) {
                // One in the middle of a sentence is prose.
                const QStringView lead = TextSpan{next->begin(), annotation.span.begin}.in(file.text());
                if (isOfDeclaration(annotation) && lead.trimmed() == u"//")
                    context.report.warning(
                        file.range(annotation.span),
                        Tr::tr("%1 belongs to no model, so it has no effect. Put it inside the model's braces.")
                            .arg(annotation.info->name));
            }
        }
    };
    for (const SyntaxNode statement : file.tree().root().items()) {
        const auto [first, last] = commentsAround(file, statement);
        reportUpTo(first);
        next = last;
    }
    reportUpTo(comments.end());
}

} // namespace mortise::reading
