#include "core/base/tr.h"
#include "core/language/reader.h"
#include "tests/support/suite.h"
#include "ui/diagram/canvas/painting.h"
#include "ui/diagram/layout/describe_schema.h"
#include "ui/diagram/layout/placement.h"
#include "ui/diagram/layout/router.h"

#include <QTest>

namespace mortise::ui::diagram {

class DiagramLayoutTest : public QObject {
    Q_OBJECT
private slots:
    void tellsCardinalities();
    void keepsCardsApart_data();
    void keepsCardsApart();
    void putsParentsLeftAndRoutesAroundCards();
    void keepsKnownPositions();
};

namespace {

Picture pictureOf(const QString &text, const Positions &known = {}) {
    Picture picture = describeSchema(readSchema(text, u"/project/schema.ts"_s, {}).schema.value(), nullptr);
    measureCards(picture, Look(false));
    if (const QString problem = placeCards(picture, known); !problem.isEmpty())
        qFatal("%s", qPrintable(problem));
    routeRelations(picture);
    return picture;
}

/// `parents` gives the tables that each one refers to.
QString linkedModels(int count, const std::function<QList<int>(int)> &parents) {
    QString text;
    for (int table = 0; table < count; ++table) {
        text += u"interface T%1 {\n  id: string\n"_s.arg(table);
        const QList<int> targets = parents(table);
        for (qsizetype i = 0; i < targets.size(); ++i)
            text += u"  link%1: string // @references(T%2)\n"_s.arg(i).arg(targets[i]);
        text += u"}\n"_s;
    }
    return text;
}

bool anyOverlap(const Picture &picture) {
    for (qsizetype a = 0; a < picture.cards.size(); ++a) {
        for (qsizetype b = 0; b < a; ++b) {
            if (picture.rectOf(a).intersects(picture.rectOf(b)))
                return true;
        }
    }
    return false;
}

} // namespace

void DiagramLayoutTest::tellsCardinalities() {
    const Picture picture = pictureOf(u"interface A {\n id: string\n}\ninterface B {\n id: string\n"
                                      " many: string // @references(A)\n maybe?: string // @references(A)\n"
                                      " one: string // @unique @references(A)\n}\n"_s);
    QStringList found;
    for (const Relation &relation : picture.relations) {
        found << picture.cards[relation.from].rows[relation.fromRow].column +
                     (relation.optional ? u" optional"_s : QString()) + (relation.toOne ? u" to one"_s : QString());
    }
    QCOMPARE(found, (QStringList{u"many"_s, u"maybe optional"_s, u"one to one"_s}));
}

void DiagramLayoutTest::keepsCardsApart_data() {
    QTest::addColumn<QString>("text");
    QTest::newRow("unrelated") << linkedModels(150, [](int) { return QList<int>(); });
    QTest::newRow("a chain") << linkedModels(150, [](int table) { return QList{std::max(table - 1, 0)}; });
    QTest::newRow("a star") << linkedModels(150, [](int) { return QList{0}; });
    QTest::newRow("a tangle with cycles")
        << linkedModels(150, [](int table) { return QList{table * 7 % 150, (table * 31 + 5) % 150}; });
}

void DiagramLayoutTest::keepsCardsApart() {
    QFETCH(QString, text);
    const Picture picture = pictureOf(text);
    QVERIFY(!anyOverlap(picture));
    QRectF bounds;
    for (qsizetype card = 0; card < picture.cards.size(); ++card)
        bounds |= picture.rectOf(card);
    // In one row or one column, 150 cards would take over 25,000 or 12,000 pixels.
    QVERIFY2(bounds.width() < 10'000 && bounds.height() < 6000,
             qPrintable(u"%1 by %2"_s.arg(bounds.width()).arg(bounds.height())));
    QCOMPARE(pictureOf(text).corners, picture.corners);
}

void DiagramLayoutTest::putsParentsLeftAndRoutesAroundCards() {
    const Picture picture =
        pictureOf(linkedModels(4, [](int table) { return table == 0 ? QList{0} : QList{table - 1, 0}; }));
    for (const Relation &relation : picture.relations) {
        QVERIFY(relation.from == relation.to ||
                picture.rectOf(relation.to).right() < picture.rectOf(relation.from).left());
        QCOMPARE(relation.route.first().y(),
                 Router::endAt(picture.cards[relation.from], picture.corners[relation.from], relation.fromRow).y);
        for (qsizetype i = 1; i < relation.route.size(); ++i) {
            const QRectF stretch =
                QRectF(relation.route[i - 1], relation.route[i]).normalized().adjusted(-0.5, -0.5, 0.5, 0.5);
            for (qsizetype card = 0; card < picture.cards.size(); ++card)
                QVERIFY(!picture.rectOf(card).adjusted(1, 1, -1, -1).intersects(stretch));
        }
    }
}

void DiagramLayoutTest::keepsKnownPositions() {
    const Picture picture =
        pictureOf(u"interface A { id: string }\ninterface B {\n id: string\n // @@was(Old)\n}\n"
                  "interface C { id: string }\ninterface D {\n id: string\n a: string // @references(A)\n}\n"_s,
                  {{{{}, u"as"_s}, {500, 40}}, {{{}, u"olds"_s}, {-900, 7}}, {{{}, u"cs"_s}, {510, 50}}});
    QCOMPARE(picture.corners[0], QPointF(500, 40));
    QCOMPARE(picture.corners[1], QPointF(-900, 7));
    QCOMPARE(picture.corners[2].x(), 510); // it only makes way
    QVERIFY((picture.corners[3] - picture.corners[0]).manhattanLength() < 600);
    QVERIFY(!anyOverlap(picture));
}

MORTISE_TEST_SUITE(DiagramLayoutTest)

} // namespace mortise::ui::diagram

#include "diagram_layout_test.moc"
