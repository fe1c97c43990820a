#include "core/postgres/mentions/untracked_text.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace mortise::postgres {
namespace {

struct Lexeme {
    enum class Kind { Word, QuotedName, String, Mark };
    Kind kind = Kind::Mark;
    QString text;

    bool isName() const { return kind == Kind::Word || kind == Kind::QuotedName; }
    bool is(QStringView word) const { return (kind == Kind::Word || kind == Kind::Mark) && text == word; }
};

/// The server's scanner would give up on a piece of dynamic SQL, or on another language. This takes any text.
QList<Lexeme> lexemesOf(const QString &code) {
    static const QRegularExpression pattern(
        uR"re(--[^\n]*|/\*.*?\*/|[eE]'((?:[^'\\]++|\\.|'')*+)'|'((?:[^']++|'')*+)'|\$((?!\d)\w*)\$(.*?)\$\3\$)re"
        uR"re(|"((?:[^"]++|"")*+)"|%[\d$]*[IsL]\b|(\w[\w$]*)|\S)re"_s,
        QRegularExpression::DotMatchesEverythingOption | QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression escapedSpace(uR"(\\[nrt])"_s);
    enum Group { EscapeString = 1, PlainString, DollarTag, DollarString, Quoted, Word };
    using Kind = Lexeme::Kind;
    QList<Lexeme> all;
    for (const QRegularExpressionMatch &match : pattern.globalMatch(code)) {
        const int group = match.lastCapturedIndex();
        QString text = match.captured(group);
        if (group == EscapeString)
            text.replace(escapedSpace, u" "_s).replace(u"\\'"_s, u"''"_s);
        if (group == EscapeString || group == PlainString)
            all << Lexeme{Kind::String, text.replace(u"''"_s, u"'"_s)};
        else if (group == DollarString)
            all << Lexeme{Kind::String, text};
        else if (group == Quoted)
            all << Lexeme{Kind::QuotedName, text.replace(u"\"\""_s, u"\""_s)};
        else if (group == Word)
            all << Lexeme{Kind::Word, text.toLower()};
        else if (!text.startsWith(u"--") && !text.startsWith(u"/*"))
            all << Lexeme{Kind::Mark, text};
    }
    return all;
}

/// Tells 'DELETE FROM users' and 'app.users' from 'no users found'.
bool looksLikeSql(const QString &value) {
    static const QRegularExpression sign(
        uR"(\b(select|from|join|into|update|table|truncate|view|where|set|call|by)\b|[=(]|\A\S+\z)"_s,
        QRegularExpression::CaseInsensitiveOption);
    return value.contains(sign);
}

} // namespace

UntrackedText UntrackedText::ofBody(const QString &definition) {
    const QList<Lexeme> all = lexemesOf(definition);
    UntrackedText text;
    QString body;
    for (qsizetype at = 1; at < all.size(); ++at) {
        if (all[at - 1].is(u"language"))
            text.m_quotesStrings = all[at].text != u"sql" && all[at].text != u"plpgsql";
        else if (all[at - 1].is(u"as") && all[at].kind == Lexeme::Kind::String)
            body = all[at].text;
    }
    text.addCode(body, 0);
    return text;
}

UntrackedText UntrackedText::ofArguments(const QString &definition) {
    const QList<Lexeme> all = lexemesOf(definition);
    UntrackedText text;
    for (auto each = all.crbegin(); each != all.crend() && !each->is(u"("); ++each) {
        if (each->kind != Lexeme::Kind::Mark)
            text.addString(each->text, true, 0);
    }
    return text;
}

void UntrackedText::addCode(const QString &code, int depth) {
    const QList<Lexeme> all = lexemesOf(code);
    bool isMessage = false;
    bool isExecuted = false;
    for (qsizetype at = 0; at < all.size(); ++at) {
        const Lexeme &each = all[at];
        isMessage = each.is(u"raise") || (isMessage && !each.is(u";"));
        isExecuted = each.is(u"execute") || (isExecuted && !each.is(u";"));
        const bool isString =
            each.kind == Lexeme::Kind::String || (each.kind == Lexeme::Kind::QuotedName && m_quotesStrings);
        if (isString && !isMessage) {
            addString(each.text, isExecuted || looksLikeSql(each.text), depth);
        } else if (each.isName()) {
            const bool isQualified = all.value(at - 1).is(u".") && all.value(at - 2).isName();
            m_uses[each.text] << Use{isQualified ? all[at - 2].text : QString(), all.value(at + 1).is(u"(")};
        }
    }
}

void UntrackedText::addString(const QString &value, bool isCode, int depth) {
    constexpr int deepest = 4;
    m_literals << value;
    m_uses[value] << Use{{}, true}; // as format('%I', …) and a cast to regproc take it
    if (isCode && depth < deepest)
        addCode(value, depth + 1);
}

} // namespace mortise::postgres
