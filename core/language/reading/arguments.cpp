#include "core/language/reading/arguments.h"

#include "core/language/annotation_text.h"

#include <QRegularExpression>

namespace mortise::reading {
namespace {

/// Whether what follows an annotation's closing parenthesis is more SQL, rather than prose.
bool continuesSql(QStringView trailing) {
    const QStringView rest = trailing.trimmed();
    const bool closesMore = rest.count(u')') > rest.count(u'(') && !rest.contains(u":)") && !rest.contains(u";)");
    const auto startsWithOneOf = [](QStringView text, std::initializer_list<QStringView> words,
                                    Qt::CaseSensitivity how) {
        return std::ranges::any_of(words, [&](QStringView word) { return text.startsWith(word, how); });
    };
    const QStringView statement = rest.startsWith(u';') ? rest.sliced(1).trimmed() : QStringView();
    return closesMore || startsWithOneOf(rest, {u"AND ", u"OR ", u"::", u"+ ", u"* ", u"|| "}, Qt::CaseSensitive) ||
           startsWithOneOf(
               statement,
               {u"alter ", u"create ", u"delete ", u"drop ", u"insert ", u"select ", u"truncate ", u"update "},
               Qt::CaseInsensitive);
}

/// The option that the text after an annotation begins with, also in SQL's words; empty for prose.
QString strandedOption(const AnnotationInfo &info, QStringView trailing) {
    static const QRegularExpression start(uR"(\A[\s,]*(?|(\w+)\s*:|(ON (?:DELETE|UPDATE))\b))"_s);
    const QString written = start.match(trailing.toString()).captured(1).remove(u' ');
    for (const AnnotationOption &option : info.options) {
        if (option.key.compare(written, Qt::CaseInsensitive) == 0)
            return option.key;
    }
    return {};
}

} // namespace

bool Arguments::areWellFormed() const {
    const Annotation &syntax = m_found.syntax;
    const QString &name = syntax.info->name;
    if (!syntax.isClosed) {
        const SourceRange range = m_found.range();
        m_context.report.error(range,
                               Tr::tr("A parenthesis, bracket or quote in %1 is not closed on its line.").arg(name));
        return false;
    }
    if (syntax.hasParentheses && syntax.info->positional.contains(ArgumentKind::Sql) &&
        continuesSql(m_found.in(syntax.trailing))) {
        m_context.report.error(
            m_found.range({syntax.span.begin, syntax.trailing.end}),
            Tr::tr("%1 must hold exactly one SQL expression, but SQL goes on after its closing parenthesis.")
                .arg(name));
        return false;
    }
    if (syntax.hasWhere && syntax.predicate.isEmpty()) {
        m_context.report.error(m_found.range(), Tr::tr("WHERE needs a condition after it."));
        return false;
    }
    if (const QString key = strandedOption(*syntax.info, m_found.in(syntax.trailing)); !key.isEmpty())
        m_context.report.warning(
            m_found.range(syntax.trailing.trimmed(m_found.text)),
            Tr::tr("This has no effect. Put the option %1 inside the parentheses of %2.").arg(key, name));
    bool fine = hasRequiredArgument();
    for (const AnnotationArgument &argument : syntax.arguments)
        fine = isExpected(argument) && fine;
    return fine;
}

bool Arguments::hasRequiredArgument() const {
    const Annotation &syntax = m_found.syntax;
    const bool namesTable = m_found.id() == AnnotationId::References && !option(u"table").isEmpty();
    if (syntax.info->positional.isEmpty() || !first().isEmpty() || namesTable)
        return true;
    Diagnostic diagnostic{.message =
                              Tr::tr("%1 needs an argument, as in %2.").arg(syntax.info->name, syntax.info->synopsis),
                          .range = m_found.range()};
    const TextSpan rest = syntax.trailing.trimmed(m_found.text);
    if (!syntax.hasParentheses && !rest.isEmpty()) {
        diagnostic.fixes << replacementFix(m_found.range({syntax.span.begin, rest.end}),
                                           u"%1(%2)"_s.arg(syntax.info->name, m_found.in(rest)));
    }
    // Atomo accepts any comment, so there it may be prose.
    if (!syntax.hasParentheses && m_context.isAtomo())
        diagnostic.severity = Diagnostic::Severity::Warning;
    m_context.report.add(diagnostic);
    return false;
}

bool Arguments::isExpected(const AnnotationArgument &argument) const {
    const AnnotationInfo &info = *m_found.syntax.info;
    const TextSpan word = argument.key.isEmpty() ? argument.value : argument.key;
    const QString text = m_found.in(word).toString();
    if (argument.kind == ArgumentKind::None) {
        const QString message =
            Tr::tr("%1 does not take \"%2\". Write it as in %3.").arg(info.name, text, info.synopsis);
        const AnnotationInfo *forModel = annotationNamed(QString(u'@' + info.name));
        if (forModel && text.startsWith(u'[')) {
            const SourceRange range = m_found.range(m_found.syntax.name);
            m_context.report.error(range, withSuggestion(message, forModel->name),
                                   {replacementFix(range, forModel->name)});
            return false;
        }
        QStringList keys;
        for (const AnnotationOption &known : info.options)
            keys << known.key;
        m_context.report.unknown(m_found.range(word), message, text, keys);
        return false;
    }
    if (argument.key.isEmpty())
        return true;
    if (m_found.syntax.option(m_found.text, text) != &argument) {
        m_context.report.error(m_found.range(word), Tr::tr("The option %1 is given twice.").arg(text));
        return false;
    }
    if (argument.kind != ArgumentKind::Flag && argument.value.isEmpty()) {
        m_context.report.error(m_found.range(word), Tr::tr("The option %1 needs a colon and a value.").arg(text));
        return false;
    }
    return true;
}

TextSpan Arguments::option(QStringView key) const {
    const AnnotationArgument *argument = m_found.syntax.option(m_found.text, key);
    return argument ? argument->value : TextSpan();
}

bool Arguments::flag(QStringView key) const {
    const AnnotationArgument *argument = m_found.syntax.option(m_found.text, key);
    const QStringView value = argument ? m_found.in(argument->value) : QStringView(u"false");
    if (!value.isEmpty() && value != u"true" && value != u"false")
        m_context.report.error(m_found.range(argument->value), Tr::tr("The option %1 takes no value.").arg(key));
    return value != u"false";
}

qsizetype Arguments::choice(QStringView key) const {
    const TextSpan value = option(key);
    if (value.isEmpty())
        return -1;
    const QStringList &choices = m_found.syntax.info->option(key)->choices;
    const QString written = m_found.in(value).toString();
    QString letters = written;
    letters.removeIf([](QChar character) { return !character.isLetter(); }); // "SET NULL" is setNull
    for (qsizetype i = 0; i < choices.size(); ++i) {
        if (choices[i].compare(letters, Qt::CaseInsensitive) == 0)
            return i;
    }
    m_context.report.unknown(m_found.range(value), Tr::tr("%1 must be one of: %2.").arg(key, choices.join(u", "_s)),
                             written, choices);
    return -1;
}

void Arguments::reportBadName(TextSpan value) const {
    const SourceRange range = m_found.range(value);
    m_context.report.error(range,
                           Tr::tr("\"%1\" is not one name. A name with spaces or punctuation needs double quotes.")
                               .arg(m_found.in(value)));
}

GivenName Arguments::name(TextSpan value) const {
    const QStringView written = m_found.in(value);
    const QString text = readName(written).value_or(QString());
    if (text.isEmpty() || text.contains(QChar::Null))
        reportBadName(value);
    return {text, written.startsWith(u'`')};
}

QualifiedName Arguments::qualifiedName(TextSpan value) const {
    const QualifiedName name = readQualifiedName(m_found.in(value)).value_or(QualifiedName());
    if (name.name.isEmpty() || name.toString().contains(QChar::Null))
        reportBadName(value);
    return name;
}

QList<Mention> Arguments::mentions(TextSpan list) const {
    QList<Mention> all;
    for (const TextSpan item : listItems(m_found.text, list))
        all << mention(item);
    return all;
}

QStringList Arguments::parameters(TextSpan list) const {
    static const QRegularExpression wellFormed(uR"(\A\w+(\.\w+)?=[\w.+-]+\z)"_s,
                                               QRegularExpression::UseUnicodePropertiesOption);
    QStringList all;
    for (const TextSpan item : listItems(m_found.text, list)) {
        const QList<TextSpan> sides = splitOutside(m_found.text, item, u'=');
        const QStringView value = m_found.in(sides.value(1));
        all << m_found.in(sides.value(0)).toString().toLower() + u'=' + readName(value).value_or(value.toString());
        if (sides.size() != 2 || !wellFormed.match(all.last()).hasMatch())
            m_context.report.error(m_found.range(item), Tr::tr("Write a storage parameter as in fillfactor=70."));
    }
    return all;
}

FragmentDraft Arguments::sql(TextSpan value, SqlSyntax::Fragment kind) const {
    const bool isExpression = kind == SqlSyntax::Fragment::Expression;
    return {readSql(m_found.in(value)), m_found.range(value), kind,
            isExpression ? FragmentDraft::Columns::Own : FragmentDraft::Columns::Unchecked};
}

} // namespace mortise::reading
