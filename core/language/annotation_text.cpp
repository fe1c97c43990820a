#include "core/language/annotation_text.h"

#include "core/base/tr.h"

namespace mortise {
namespace {

bool isAscii(QStringView text) {
    return std::ranges::all_of(text, [](QChar character) { return character.unicode() < 0x80; });
}

bool isWordCharacter(QChar character) {
    return character.isLetterOrNumber() || character.isMark() || character == u'_' || character == u'$';
}

bool needsEscape(QChar character) {
    const QChar::Category category = character.category();
    return category == QChar::Other_Control || category == QChar::Other_Format ||
           (character.isSpace() && character != u' ');
}

bool standsAsItIs(const QString &text) {
    return std::ranges::none_of(text, needsEscape) && composed(text) == text;
}

int skipQuoted(QStringView text, int at, int end) {
    const QChar quote = text[at];
    const bool escapeString =
        quote == u'\'' && at > 0 && text[at - 1].toUpper() == u'E' && (at < 2 || !isWordCharacter(text[at - 2]));
    for (int i = at + 1; i < end; ++i) {
        const bool doubled = text[i] == quote && quote != u'`' && i + 1 < end && text[i + 1] == quote;
        if (doubled || (text[i] == u'\\' && (escapeString || quote == u'`')))
            ++i;
        else if (text[i] == quote)
            return i + 1;
    }
    return -1;
}

int skipDollarQuoted(QStringView text, int at, int end) {
    if (at > 0 && isWordCharacter(text[at - 1]))
        return at + 1;
    int close = at + 1;
    while (close < end && (text[close].isLetter() || text[close] == u'_'))
        ++close;
    if (close >= end || text[close] != u'$')
        return at + 1;
    const QStringView tag = text.sliced(at, close + 1 - at);
    const qsizetype found = text.first(end).indexOf(tag, close + 1);
    return found < 0 ? at + 1 : int(found + tag.size());
}

bool isOneUnit(QStringView text) {
    return skipUnit(text, 0, int(text.size())) == text.size();
}

/// Reads the digits of \xHH, \uHHHH or \u{H…} at `at`, and moves past them.
std::optional<char32_t> escapedCodePoint(QStringView body, qsizetype &at) {
    const bool braced = body[at] == u'u' && body.mid(at + 1).startsWith(u'{');
    const qsizetype first = at + (braced ? 2 : 1);
    const qsizetype fixedLength = body[at] == u'x' ? 2 : 4;
    const qsizetype length = braced ? body.mid(first, 8).indexOf(u'}') : fixedLength;
    if (length <= 0 || first + length > body.size())
        return std::nullopt;
    bool valid = false;
    const uint code = body.sliced(first, length).toUInt(&valid, 16);
    if (!valid || code > QChar::LastValidCodePoint)
        return std::nullopt;
    at = first + length - (braced ? 0 : 1);
    return char32_t(code);
}

} // namespace

int skipUnit(QStringView text, int at, int end) {
    int depth = 0;
    while (at >= 0 && at < end) {
        switch (text[at].unicode()) {
        case u'\'':
        case u'"':
        case u'`':
            at = skipQuoted(text, at, end);
            break;
        case u'$':
            at = skipDollarQuoted(text, at, end);
            break;
        case u'(':
        case u'[':
            ++depth;
            ++at;
            break;
        case u')':
        case u']':
            --depth;
            [[fallthrough]];
        default:
            ++at;
        }
        if (depth <= 0)
            return at;
    }
    return -1;
}

QList<TextSpan> splitOutside(QStringView text, TextSpan span, QChar separator) {
    QList<TextSpan> parts;
    const bool bySpace = separator == u' ';
    int begin = span.begin;
    for (int at = begin; at >= 0 && at < span.end; at = skipUnit(text, at, span.end)) {
        if (bySpace ? !text[at].isSpace() : text[at] != separator)
            continue;
        if (!bySpace || at > begin)
            parts << TextSpan{begin, at}.trimmed(text);
        begin = at + 1;
    }
    if (const TextSpan last = TextSpan{begin, span.end}.trimmed(text); !last.isEmpty())
        parts << last;
    return parts;
}

QList<TextSpan> listItems(QStringView text, TextSpan value) {
    if (value.isEmpty())
        return {};
    if (text[value.begin] != u'[' || skipUnit(text, value.begin, value.end) != value.end)
        return {value};
    return splitOutside(text, {value.begin + 1, value.end - 1}, u',');
}

QString composed(QStringView text) {
    return isAscii(text) ? text.toString() : text.toString().normalized(QString::NormalizationForm_C);
}

QString unescaped(QStringView body) {
    const QString text = composed(body);
    if (!text.contains(u'\\'))
        return text;
    constexpr QStringView letters = u"nrtbfv";
    constexpr QStringView controls = u"\n\r\t\b\f\v";
    QString value;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i] != u'\\' || i + 1 == text.size()) {
            value += text[i];
            continue;
        }
        const QChar letter = text[++i];
        if (letter == u'u' || letter == u'x') {
            const char32_t code = escapedCodePoint(text, i).value_or(letter.unicode());
            value += QStringView(QChar::fromUcs4(code));
        } else if (letters.contains(letter)) {
            value += controls[letters.indexOf(letter)];
        } else if (letter != u'\n') {
            value += letter;
        }
    }
    return value;
}

QString stringLiteral(const QString &value, QChar quote) {
    const bool asciiOnly = composed(value) != value;
    QString text(quote);
    for (const QChar character : value) {
        if (character == quote || character == u'\\')
            text += u'\\' + QString(character);
        else if (character == u'\n')
            text += u"\\n"_s;
        else if (character == u'\t')
            text += u"\\t"_s;
        else if (needsEscape(character) || (asciiOnly && character.unicode() > 0x7F))
            text += u"\\u%1"_s.arg(uint(character.unicode()), 4, 16, QChar(u'0'));
        else
            text += character;
    }
    return text + quote;
}

bool isIdentifier(QStringView text) {
    const auto continues = [](QChar character) {
        return character.isLetter() || character.isDigit() || character == u'_' || character == u'$' ||
               (character.isMark() && character.category() != QChar::Mark_Enclosing);
    };
    return !text.isEmpty() && !text[0].isDigit() && !text[0].isMark() && std::ranges::all_of(text, continues);
}

std::optional<QString> readName(QStringView written) {
    if (written.isEmpty())
        return std::nullopt;
    const QChar quote = written[0];
    if (quote != u'"' && quote != u'\'' && quote != u'`') {
        const auto isBare = [](QChar c) { return isWordCharacter(c) || c == u'-' || c.isSurrogate(); };
        return std::ranges::all_of(written, isBare) ? std::optional(composed(written)) : std::nullopt;
    }
    if (!isOneUnit(written))
        return std::nullopt;
    const QStringView body = written.sliced(1, written.size() - 2);
    return quote == u'`' ? unescaped(body) : composed(body).replace(QString(2, quote), quote);
}

std::optional<QualifiedName> readQualifiedName(QStringView written) {
    const QList<TextSpan> parts = splitOutside(written, {0, int(written.size())}, u'.');
    if (parts.isEmpty() || parts.size() > 2 || written.endsWith(u'.'))
        return std::nullopt;
    const std::optional<QString> schema = parts.size() == 2 ? readName(parts.first().in(written)) : QString();
    const std::optional<QString> name = readName(parts.last().in(written));
    if (!schema || !name)
        return std::nullopt;
    return QualifiedName{*schema, *name};
}

QString readSql(QStringView written) {
    if (written.startsWith(u"sql`") && isOneUnit(written.sliced(3)))
        return unescaped(written.sliced(4, written.size() - 5));
    QString sql = composed(written);
    // A tab or a no-break space between words is a space; inside a string it is data.
    const int end = int(sql.size());
    for (int at = 0; at >= 0 && at < end;) {
        if (sql[at].isSpace())
            sql[at] = u' ';
        at = sql[at] == u'(' || sql[at] == u'[' ? at + 1 : skipUnit(sql, at, end);
    }
    return sql;
}

QString writtenName(const QString &name) {
    if (!standsAsItIs(name))
        return stringLiteral(name, u'`');
    const bool bare = isIdentifier(name) && !name.contains(u'$');
    return bare ? name : u'"' + QString(name).replace(u'"', u"\"\""_s) + u'"';
}

QString writtenName(const QualifiedName &name) {
    return name.schema.isEmpty() ? writtenName(name.name) : writtenName(name.schema) + u'.' + writtenName(name.name);
}

QString writtenSql(const QString &sql) {
    const int end = int(sql.size());
    bool plain =
        standsAsItIs(sql) && sql == sql.trimmed() && !sql.contains(u'`') && isOneUnit(QString(u'(' + sql + u')'));
    for (int at = 0; plain && at >= 0 && at < end; at = skipUnit(sql, at, end)) {
        const QStringView rest = QStringView(sql).sliced(at);
        const bool likeAnnotation = rest.size() > 1 && rest[0] == u'@' && rest[1].isLetter();
        plain = rest[0] != u',' && !rest.startsWith(u"//") && !likeAnnotation;
    }
    return plain ? sql : u"sql"_s + stringLiteral(sql, u'`');
}

} // namespace mortise
