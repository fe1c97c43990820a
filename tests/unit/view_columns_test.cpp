#include "core/base/tr.h"
#include "core/language/edit/view_columns.h"
#include "core/project/engines.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::edit {

class ViewColumnsTest : public QObject {
    Q_OBJECT
private slots:
    void tellsColumns_data();
    void tellsColumns();
};

void ViewColumnsTest::tellsColumns_data() {
    QTest::addColumn<QString>("sql");
    QTest::addColumn<QString>("expected");
    QTest::newRow("names and aliases") << "v AS SELECT t.a, b AS \"B c\", max(a, b) m FROM t" << "a<a, B c<b, m<";
    QTest::newRow("no name") << "v AS SELECT *, a + b, a IS DISTINCT FROM b FROM t"
                             << "*<, a + b<, a IS DISTINCT FROM b<";
    QTest::newRow("a list of its own") << "v (x, y) AS SELECT DISTINCT a, 1 FROM t" << "x<a, y<";
    QTest::newRow("values") << "v (x) AS VALUES (1)" << "x<";
    QTest::newRow("common table") << "v AS WITH w AS (SELECT 1 AS a) SELECT a /* , b */ FROM w" << "a<";
    QTest::newRow("in parentheses") << "v AS (SELECT a)" << "a<a";
    QTest::newRow("cut short") << "v AS SELECT a, (b" << "a<a, (b<";
}

void ViewColumnsTest::tellsColumns() {
    QFETCH(QString, sql);
    for (const SqlSyntax *syntax : syntaxesFor()) {
        QStringList columns;
        for (const ViewColumn &column : columnsOfView(u"CREATE VIEW "_s + sql, *syntax))
            columns << column.name + u'<' + column.source;
        QTEST(columns.join(u", "_s), "expected");
    }
}

MORTISE_TEST_SUITE(ViewColumnsTest)

} // namespace mortise::edit

#include "view_columns_test.moc"
