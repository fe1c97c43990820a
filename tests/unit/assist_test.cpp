#include "core/base/tr.h"
#include "core/language/edit/assist.h"
#include "core/project/engines.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::edit {

class AssistTest : public QObject {
    Q_OBJECT
private slots:
    void completes_data();
    void completes();
    void explainsAColumnInEachEngine();
    void explainsModelsAndAnnotations();
    void outlinesHalfTypedText();
};

namespace {

const char *const assistedInterfaces =
    "enum Kind { A = 'a' }\n"
    "interface Customer {\n  id: number\n  email: string // @unique\n}\n"
    "interface Invoice {\n  id: number\n  netTotal: number // @default(0) @index\n"
    "  customerId: number // @references(Customer)\n  // @@check(net_total >= 0)\n~\n}\n";
const char *const assistedBuilder =
    "export const Bin = model('bins', {\n  fields: {\n    netLoad: number(),\n~\n  },\n})\n";

/// A file that read well, in whose line `~` the user then types.
struct Typing {
    explicit Typing(const char *file)
        : text(QString::fromUtf8(file)), at(int(text.indexOf(u'~'))), outline(outlineOf(text.remove(u'~'))),
          read(readSchema(text, u"/project/schema.ts"_s, {})) {}

    Completions complete(const QString &line) {
        outline.follow(at, 0, int(line.size()));
        return completionsAt({line, int(line.size()), at, int(line.indexOf(u"//"))}, outline, &read);
    }

    Explanation explain(const QString &word, const QString &dialect = u"postgres"_s) const {
        const int offset = int(text.lastIndexOf(word)) + 2;
        const int begin = int(text.lastIndexOf(u'\n', offset)) + 1;
        return explanationAt({text.sliced(begin).section(u'\n', 0, 0), offset - begin, begin}, outline, &read,
                             dialectNamed(dialect));
    }

    QString text;
    int at;
    Outline outline;
    ReadResult read;
};

} // namespace

void AssistTest::completes_data() {
    QTest::addColumn<bool>("builder");
    QTest::addColumn<QString>("line");
    QTest::addColumn<QString>("typed");
    QTest::addColumn<QString>("offered");
    QTest::addColumn<QString>("notOffered");
    const auto row = [](bool builder, const char *line, const char *typed, const char *offered, const char *other) {
        QTest::newRow(line) << builder << QString::fromUtf8(line) << QString::fromUtf8(typed)
                            << QString::fromUtf8(offered) << QString::fromUtf8(other);
    };
    row(false, "  a: string // @un", "@un", "@unique", "@@enum");
    row(false, "  // @@", "@@", "@@index", "@unique");
    row(false, "  // @@index([", "", "netTotal", "email");
    row(false, "  // @@index([id, cu", "cu", "customerId", "name");
    row(false, "  // @@index([id, ", "", "customerId", "name");
    row(false, "  // @@index([id], ", "", "include", "netTotal");
    row(false, "  // @@index([id]) WHERE ne", "ne", "net_total", "netTotal");
    row(false, "  // @@check(abs(ne", "ne", "net_total", "name");
    row(false, "  // @@check(coalesce(id, ", "", "net_total", "name");
    row(false, "  // @@check(id <> 'ne", "ne", "", "net_total");
    row(false, "  a: number // @references(Cu", "Cu", "Customer", "Kind");
    row(false, "  a: number // @references(Customer.", "", "email", "netTotal");
    row(false, "  a: number // @references(Customer, on", "on", "onDelete", "Customer");
    row(false, "  a: number // @references(Customer, onDelete: ", "", "cascade", "onUpdate");
    row(false, "  a: number // @type(", "", "numeric", "id");
    row(false, "  a: string // write to me@ex", "ex", "", "@unique");
    row(false, "  a?: st", "st", "string", "@unique");
    row(false, "  a: null | K", "K", "Kind", "id");
    row(false, "  str", "str", "", "string");
    row(true, "    a: te", "te", "text", "string");
    row(true, "    a: text().", "", "required", "text");
    row(true, "    a: relation('", "", "bins", "text");
    row(true, "    a: number().backfill('ne", "ne", "net_load", "text");
}

void AssistTest::completes() {
    QFETCH(bool, builder);
    QFETCH(QString, line);
    QFETCH(QString, typed);
    QFETCH(QString, offered);
    QFETCH(QString, notOffered);
    Typing typing(builder ? assistedBuilder : assistedInterfaces);
    const Completions completions = typing.complete(line);
    QStringList labels;
    for (const Completion &item : completions.items)
        labels << item.label;
    QCOMPARE(line.sliced(completions.begin - typing.at), typed);
    QVERIFY2(offered.isEmpty() ? labels.isEmpty() : labels.contains(offered), qPrintable(labels.join(u' ')));
    QVERIFY(!labels.contains(notOffered));
}

void AssistTest::explainsAColumnInEachEngine() {
    const Typing typing(assistedInterfaces);
    for (const QString &dialect : {u"postgres"_s, u"sqlite"_s}) {
        const Explanation total = typing.explain(u"netTotal"_s, dialect);
        QCOMPARE(total.title, u"Column invoices.net_total"_s);
        const QStringList lines = total.sql.split(u'\n');
        QVERIFY2(lines.size() == 3 && lines[0].startsWith(u"\"net_total\" ") && lines[0].contains(u"DEFAULT"),
                 qPrintable(total.sql));
        QVERIFY(total.sql.contains(u"CHECK (net_total >= 0)") && total.sql.contains(u"CREATE INDEX"));
        QVERIFY(typing.explain(u" id:"_s, dialect).sql.contains(u"PRIMARY KEY"));
        QVERIFY(typing.explain(u"customerId"_s, dialect).sql.contains(u"REFERENCES \"customers\""));
    }
}

void AssistTest::explainsModelsAndAnnotations() {
    const Typing typing(assistedInterfaces);
    QVERIFY(typing.explain(u"Customer"_s).sql.startsWith(u"CREATE TABLE \"customers\""));
    QCOMPARE(typing.explain(u"@default"_s).title, u"@default(sql)"_s);
    QCOMPARE(typing.explain(u"Kind"_s).sql, u"'a'"_s);
    QVERIFY(typing.explain(u"interface"_s).isEmpty());
}

void AssistTest::outlinesHalfTypedText() {
    Outline outline = outlineOf(u"interface A {\n  id: string\n  name: \n}\ninterface B {\n  id: number\n}\n"_s);
    QCOMPARE(outline.items.size(), 2);
    QCOMPARE(outline.items[1].members[0].detail, u"number"_s);
    const int before = outline.items[1].nameSpan.begin;
    outline.follow(35, 0, 6);
    QCOMPARE(outline.items[1].nameSpan.begin, before + 6);
    QCOMPARE(outline.itemAt(40)->name, u"A"_s);
}

MORTISE_TEST_SUITE(AssistTest)

} // namespace mortise::edit

#include "assist_test.moc"
