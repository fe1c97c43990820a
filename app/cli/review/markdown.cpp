#include "app/cli/review/markdown.h"

#include "app/cli/text.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace mortise::cli::markdown {
namespace {

QString backticksBeyond(const QString &plain, qsizetype least) {
    static const QRegularExpression run(u"`+"_s);
    qsizetype length = least;
    for (const QRegularExpressionMatch &match : run.globalMatch(plain))
        length = std::max(length, match.capturedLength() + 1);
    return QString(length, u'`');
}

QString entity(QChar character) {
    static const QHash<QChar, QString> named{{u'<', u"&lt;"_s}, {u'>', u"&gt;"_s}, {u'&', u"&amp;"_s}};
    return named.value(character, u"&#%1;"_s.arg(int(character.unicode())));
}

QString escaped(const QString &word) {
    QString result;
    for (qsizetype at = 0; at < word.size(); ++at) {
        const QChar character = word[at];
        const bool isInsideName = character == u'_' && at > 0 && at + 1 < word.size() &&
                                  word[at - 1].isLetterOrNumber() && word[at + 1].isLetterOrNumber();
        result += !isInsideName && QStringView(u"\\`*_[]<>&|~$#").contains(character) ? entity(character) : character;
    }
    return result;
}

} // namespace

QString text(const QString &plain) {
    // A forge finds mentions, references, addresses and emoji after it has undone the escapes. Only code is spared.
    static const QRegularExpression linked(uR"(@|[#!]\d|GH-\d|://|www\.|:[\w+-]+:)"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression listMark(uR"(\A\d*\K[-+.)=](?=[ =-]|\z))"_s);
    QStringList words = oneLine(plain).split(u' ', Qt::SkipEmptyParts);
    for (QString &word : words)
        word = word.contains(linked) ? code(word) : escaped(word);
    QString line = words.join(u' ');
    if (const QRegularExpressionMatch mark = listMark.match(line); mark.hasMatch())
        line.replace(mark.capturedStart(), 1, entity(line[mark.capturedStart()]));
    return line;
}

QString code(const QString &plain) {
    // Renderers differ on a pipe in code in a table, so it stands between two spans.
    QStringList parts = oneLine(plain).split(u'|');
    for (QString &part : parts) {
        const QString ticks = backticksBeyond(part, 1);
        const QString padding = ticks.size() > 1 ? u" "_s : QString();
        if (!part.isEmpty())
            part = ticks + padding + part + padding + ticks;
    }
    return parts.join(entity(u'|'));
}

QString paragraph(const QString &markup) {
    return markup.isEmpty() ? markup : QString(markup + u"\n\n"_s);
}

QString codeBlock(const QString &source, const QString &language) {
    constexpr qsizetype longest = 20'000;
    const bool isCut = source.size() > longest;
    const QString shown =
        printable(isCut ? source.first(longest - (source[longest - 1].isHighSurrogate() ? 1 : 0)) : source);
    return paragraph(u"%1%2\n%3\n%1"_s.arg(backticksBeyond(shown, 3), language, shown.trimmed())) +
           paragraph(isCut ? Tr::tr("This is cut short.") : QString());
}

QString list(const QStringList &plainItems) {
    QStringList lines;
    for (const QString &item : plainItems)
        lines << u"- "_s + text(item);
    return paragraph(lines.join(u'\n'));
}

QString table(const QList<QStringList> &rows) {
    if (rows.size() < 2)
        return {};
    QStringList lines;
    for (const QStringList &row : rows)
        lines << u"| "_s + row.join(u" | "_s) + u" |"_s;
    lines.insert(1, u'|' + u"---|"_s.repeated(rows.first().size()));
    return paragraph(lines.join(u'\n'));
}

QString table(const Rows &rows) {
    constexpr int widestValue = 80;
    QList<QStringList> grid(1);
    for (const QString &column : rows.columns)
        grid[0] << text(column);
    for (const Row &row : rows.rows) {
        QStringList &cells = grid.emplaceBack();
        for (const Value &value : row)
            cells << (!value ? u"*NULL*"_s : value->isEmpty() ? u"*''*"_s : text(elided(oneLine(*value), widestValue)));
    }
    return table(grid);
}

QString folded(const QString &plainTitle, const QString &blocks) {
    if (blocks.isEmpty())
        return {};
    return paragraph(u"<details><summary>%1</summary>"_s.arg(oneLine(plainTitle).toHtmlEscaped())) + blocks +
           paragraph(u"</details>"_s);
}

void Comment::add(const QString &blocks) {
    constexpr qsizetype longest = 64'000; // GitHub takes 65,536 characters
    m_isCut = m_isCut || m_text.size() + blocks.size() > longest;
    if (!m_isCut)
        m_text += blocks;
}

QString Comment::text() const {
    const QString ending =
        m_isCut ? Tr::tr("The rest does not fit in a comment. The text and JSON formats have it all.") : QString();
    return QString(m_text + ending).trimmed() + u'\n';
}

} // namespace mortise::cli::markdown
