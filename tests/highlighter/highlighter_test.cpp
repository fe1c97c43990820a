#include "ui/editor/highlight/highlighter.h"

#include <QTest>

using mortise::ui::Highlighter;

class HighlighterTest : public QObject {
    Q_OBJECT
private slots:
    void isTheOneThatWasBuilt();
    void marksSchema_data();
    void marksSchema();
    void marksSql_data();
    void marksSql();
};

namespace {

/// The text with each styled piece as `K«export»`, the letter standing for the style.
QString marked(Highlighter::Language language, const QString &text) {
    const QString letters = QStringLiteral("PKTSNCFAG");
    const auto highlighter = mortise::ui::makeHighlighter(language);
    Highlighter::State state;
    QStringList lines = text.split(u'\n');
    for (QString &line : lines) {
        QList<Highlighter::Style> styles(line.size(), Highlighter::Style::Plain);
        for (const Highlighter::Span &span : highlighter->highlightLine(line, state))
            std::fill(styles.begin() + span.begin, styles.begin() + span.end, span.style);
        QString result;
        for (qsizetype begin = 0, end = 0; begin < line.size(); begin = end) {
            while (end < line.size() && styles[end] == styles[begin])
                ++end;
            const QString piece = line.sliced(begin, end - begin);
            const bool plain = styles[begin] == Highlighter::Style::Plain;
            result += plain ? piece : QString(letters[int(styles[begin])] + u'«' + piece + u'»');
        }
        line = result;
    }
    return lines.join(u'\n');
}

void checkMarks(Highlighter::Language language) {
    QFETCH(QString, expected);
    QString text = expected;
    for (qsizetype at = 0; (at = text.indexOf(u'«')) > 0;)
        text.remove(at - 1, 2);
    QCOMPARE(marked(language, text.remove(u'»')), expected);
}

void addMarks(const char *name, const char *expected) {
    QTest::newRow(name) << QString::fromUtf8(expected);
}

} // namespace

void HighlighterTest::isTheOneThatWasBuilt() {
#ifdef MORTISE_HAVE_KF6
    const QString expected = QStringLiteral("KSyntaxHighlighting");
#else
    const QString expected = QStringLiteral("built-in");
#endif
    QCOMPARE(mortise::ui::makeHighlighter(Highlighter::Language::Schema)->name(), expected);
}

void HighlighterTest::marksSchema_data() {
    QTest::addColumn<QString>("expected");
    addMarks("interface", "K«export» K«interface» T«Invoice» K«extends» T«Base» {");
    addMarks("member", "  memo?: T«string» | K«null»");
    addMarks("members named like keywords", "  number: T«number»; type: T«Kind»; from?: T«Date»");
    addMarks("alias", "K«type» T«Size» = S«'s'» | S«\"m\"» | N«10.5»");
    addMarks("non-Latin name", "  größe2: T«Über»");
    addMarks("annotations", "a: T«string» C«// »A«@unique»C« »A«@type»G«(varchar(20))»C« why»");
    addMarks("parenthesis in a literal", "C«// »A«@default»G«(':)')»C« smile»");
    addMarks("partial index", "C«// »A«@@unique»G«([a, b])»C« »A«WHERE»G« a > 0»");
    addMarks("constraints block", "C«// »A«check:»G« a > 0»");
    addMarks("address", "C«// write to help@example.org»");
    addMarks("unclosed arguments end with the line", "C«// »A«@default»G«(now(»\nK«export»");
    addMarks("block comment", "C«/** Its name.»\nC« * »A«@index»\nC« */» name: T«string»");
    addMarks("comment ends inside arguments", "C«/* »A«@default»G«(1 »C«*/» K«export»");
    addMarks("comment marks in a string", "S«'http://a/*b\\' @id'» + N«1»");
    addMarks("template", "S«`one»\nS«two`» K«as» K«const»");
    addMarks("SQL in a marked template", "C«// »A«@@sql»G«(postgres)»\nK«const» v = T«String».rawS«`»\n"
                                         "  K«CREATE» K«VIEW» v K«AS» K«SELECT» S«'x'» C«-- why»\nS«`» K«as» K«const»");
    addMarks("the mark holds for one template", "C«// »A«@@sql»\nK«const» a = S«`»K«SELECT»S«`», b = S«`SELECT`»");
    addMarks("a backtick ends what the SQL left open", "C«/* »A«@@sql»C« */» S«`»C«-- a \\` b»S«`» K«as»\nK«const»");
    addMarks("a mark after a template is not for the next", "a = S«`x`» C«// »A«@@sql»\nb = S«`SELECT`»");
    addMarks("builder", "code: F«text»().F«default»(S«'x'»), load: F«number»().F«max»(N«12»),");
}

void HighlighterTest::marksSchema() {
    checkMarks(Highlighter::Language::Schema);
}

void HighlighterTest::marksSql_data() {
    QTest::addColumn<QString>("expected");
    addMarks("statement", "K«ALTER» K«TABLE» \"order\" K«add» \"a\" T«numeric»(N«12») K«DEFAULT» F«abs»(N«0.5»);");
    addMarks("keyword before a parenthesis", "K«CHECK»(total2 > N«0») C«-- isn't negative»");
    addMarks("literal over two lines", "K«SELECT» S«'it''s -- one»\nS«text'»::T«text»");
    addMarks("block comment", "C«/* DROP»\nC«TABLE */» K«COMMIT»");
}

void HighlighterTest::marksSql() {
    checkMarks(Highlighter::Language::Sql);
}

QTEST_GUILESS_MAIN(HighlighterTest)
#include "highlighter_test.moc"
