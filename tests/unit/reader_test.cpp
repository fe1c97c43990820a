#include "core/language/annotation_text.h"
#include "core/language/annotations.h"
#include "core/language/writer.h"
#include "tests/support/suite.h"
#include "tests/unit/language_fixtures.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

class ReaderTest : public QObject {
    Q_OBJECT

private slots:
    void objectsKeepTheirRanges();
    void refusesWithOneError_data();
    void refusesWithOneError();
    void warnsOfWhatHasNoEffect_data();
    void warnsOfWhatHasNoEffect();
    void tellsOptionsFromProse();
    void quickFixMendsTheFile_data();
    void quickFixMendsTheFile();
    void readsAsPeopleType_data();
    void readsAsPeopleType();
    void profileCanBeOverridden();
    void hidesAtomosOwnTables();
    void collidingNamesDoNotDependOnOrder();
    void readsLongUnions();
    void readsALargeFileInPieces();
    void anyTextSurvivesAnImport_data();
    void anyTextSurvivesAnImport();
    void importSaysOnlyWhatConventionsDoNot();
    void importNamesAnInvalidIndex();
    void everyAnnotationHasHelp();
};

void ReaderTest::objectsKeepTheirRanges() {
    const QString declaration = u"export interface A {\n  id: string\n  n?: number // @index\n  // @@check(n > 0)\n}"_s;
    const QString text = u"// \U0001F600\n"_s + declaration + u'\n';
    const Table table = readSource(text).schema.value().tables.first();
    const auto textOf = [&](const Origin &origin) {
        return text.sliced(origin.range.begin, origin.range.end - origin.range.begin);
    };
    QCOMPARE(textOf(table.origin), declaration);
    QCOMPARE(textOf(table.columns[1].origin), u"n?: number"_s);
    QCOMPARE(textOf(table.indexes[0].origin), u"@index"_s);
    QCOMPARE(textOf(table.constraints[1].origin), u"@@check(n > 0)"_s);
    QCOMPARE(table.columns[1].origin.range.line, 4);
    QCOMPARE(table.columns[1].origin.range.column, 3);
    QCOMPARE(table.model, u"A"_s);
}

void ReaderTest::refusesWithOneError_data() {
    QTest::addColumn<QString>("text");
    QTest::addColumn<QString>("expected");
    const QString table = u"interface A { id: string }\n"_s;
    QTest::newRow("empty") << u" \n"_s << u"s.ts:1:1: The file is empty"_s;
    QTest::newRow("no tables") << u"interface P { a: string }"_s << u"declares no tables"_s;
    QTest::newRow("no models") << table + u"export const schema = { models: {} }"_s << u"declares no tables"_s;
    QTest::newRow("cut short") << table + u"interface B {\n  id: string\n"_s << u"Syntax error"_s;
    QTest::newRow("no type") << table + u"interface B {\n  id: ;\n}"_s << u"s.ts:3:"_s;
    QTest::newRow("no separator") << table + u"interface B { id: string b: string }"_s << u"s.ts:2:"_s;
    QTest::newRow("open comment") << table + u"/* interface B { id: string }"_s << u"s.ts:2:"_s;
    QTest::newRow("missing import") << u"import { B } from './nowhere'\ninterface A extends B {}"_s << u"./nowhere"_s;
    QTest::newRow("brackets") << table + u"const x = "_s + u"["_s.repeated(100'000) << u"limit of 200"_s;
    QTest::newRow("generics") << table + u"type T = "_s + u"Array<"_s.repeated(100'000) << u"limit of 200"_s;
    QTest::newRow("size") << table + QString(qsizetype(17) << 20, u' ') << u"16 MB"_s;
    QTest::newRow("extends itself") << u"interface A extends A, A { id: string }"_s << u"refers to itself"_s;
    QString doubling = u"interface A { id: T0 }\ntype T60 = string\n"_s;
    for (int i = 0; i < 60; ++i)
        doubling += u"type T%1 = T%2 | T%2\n"_s.arg(i).arg(i + 1);
    QTest::newRow("doubling") << doubling << u"refers to itself"_s;
    for (const char *rest : {" + 2", "; drop table a", "::text", ")"})
        QTest::newRow(rest) << u"interface A {\n n: number // @default(1)%1\n}"_s.arg(QLatin1StringView(rest))
                            << u"exactly one"_s;
    QTest::newRow("a model with no fields")
        << u"const A = model('a', { fields: { id: text() } })\nconst B = model('b', { feilds: { id: text() } })"_s
        << u"s.ts:2:11: model() needs an object"_s;
    QTest::newRow("reserved") << u"interface A {\n// @@table(_mortise_x)\n}"_s << u"reserved"_s;
    QTest::newRow("builtins")
        << u"export interface A { id: string }\nexport const schema = { models: { A: {} }, builtins: { jobs: {} } }"_s
        << u"only the table users"_s;
}

void ReaderTest::refusesWithOneError() {
    QFETCH(QString, text);
    QFETCH(QString, expected);
    const ReadResult result = readSource(text);
    QVERIFY(!result.schema);
    const QString said = diagnosticLines(result).join(u'\n');
    QVERIFY2(result.diagnostics.size() == 1 && said.contains(expected), qPrintable(said));
}

void ReaderTest::warnsOfWhatHasNoEffect_data() {
    QTest::addColumn<QString>("text");
    QTest::addColumn<QString>("expected");
    const QString table = u"interface A {\n  id: string\n  b: string %1\n}\n"_s;
    const QString plain = table.arg(QString());
    const QString builder = u"const A = model('a', { fields: { id: text() }%1 })\n"_s;
    const QString body = u"{\n  id: string\n  c: string // @unique\n}\n"_s;
    const auto row = [](const char *name, const QString &text, const QString &expected) {
        QTest::newRow(name) << text << expected;
    };
    row("option outside", table.arg(u"// @references(A), onDelete: cascade"), u"option onDelete inside"_s);
    row("option in SQL", table.arg(u"// @references(A) ON UPDATE CASCADE"), u"option onUpdate inside"_s);
    row("wrapped WHERE", table.arg(u"// @@unique([b])\n  // WHERE b <> ''"), u"s.ts:4:6: warning: This WHERE"_s);
    row("another tool's type", table.arg(u"// @db.VarChar(20)"), u"Did you mean @type?"_s);
    row("full-width sign", table.arg(u"// \uFF20unique"), u"Did you mean @unique?"_s);
    row("class", plain + u"export class B "_s + body, u"B makes no table, since it is a class"_s);
    row("alias", plain + u"type B = "_s + body, u"B makes no table, since it is a type alias"_s);
    row("@@table above an alias", plain + u"// @@table(b)\ntype B = { id: string }"_s, u"inside its braces"_s);
    row("interface beside a builder", builder.arg(QString()) + u"interface B "_s + body, u"B makes no table"_s);
    row("misspelt key", builder.arg(u", constrains: []"), u"Did you mean constraints?"_s);

    row("prose", table.arg(u"// @references(A) note: on delete we archive\n  // where it is set"), {});
    row("alias as a base", u"type B = "_s + body + u"interface A extends B {}"_s, {});
    row("alias as a table", u"type B = {\n  id: string\n  // @@table(b)\n}"_s, {});
    row("class with JSDoc", plain + u"class B {\n  /** @default 5 */\n  c = 5\n}"_s, {});
    row("Atomo's own key", builder.arg(u", access: {}"), {});
}

void ReaderTest::warnsOfWhatHasNoEffect() {
    QFETCH(QString, text);
    QFETCH(QString, expected);
    const ReadResult result = readSource(text);
    const QString said = diagnosticLines(result).join(u'\n');
    QVERIFY2(result.schema && result.diagnostics.size() == (expected.isEmpty() ? 0 : 1) && said.contains(expected),
             qPrintable(said));
}

void ReaderTest::tellsOptionsFromProse() {
    const QStringList outline = outlineOf(readSource(u"interface A {\n id: number // @identity (always)\n"
                                                     " b: string // @unique (name: one_b)\n"
                                                     " c: string // @index (name lookups)\n}"_s));
    QCOMPARE(outline.filter(u"id Integer always"_s).size(), 1);
    QCOMPARE(outline.filter(u"one_b unique"_s).size(), 1);
    QCOMPARE(outline.filter(u"idx_as_c"_s).size(), 1);
}

void ReaderTest::quickFixMendsTheFile_data() {
    QTest::addColumn<QString>("member");
    for (const char *member :
         {"b: string // @uniqe", "b: string // @map(c)", "b: strng", "b: string // @default 'x'",
          "b: string // @default(abc)", "b: string // @references(Usr)", "// @@index([fulName])",
          "// @index([fullName])", "// @@check(fullName <> '')", "b: string // @column(a) @column(b)",
          "b: string // @references(User, onDelete: cascde)"})
        QTest::newRow(member) << QString::fromUtf8(member);
}

void ReaderTest::quickFixMendsTheFile() {
    QFETCH(QString, member);
    QString text = u"interface User {\n  id: string\n  fullName: string\n  %1\n}\n"_s.arg(member);
    const QList<Diagnostic> diagnostics = readSource(text).diagnostics;
    QCOMPARE(diagnostics.size(), 1);
    QCOMPARE(diagnostics[0].fixes.size(), 1);
    const TextEdit edit = diagnostics[0].fixes[0].edits.first();
    QCOMPARE(diagnosticLines(readSource(text.replace(edit.begin, edit.end - edit.begin, edit.text))), QStringList());
}

void ReaderTest::readsAsPeopleType_data() {
    QTest::addColumn<QString>("from");
    QTest::addColumn<QString>("to");
    QTest::newRow("tabs") << u" "_s << u"\t"_s;
    QTest::newRow("no-break spaces") << u" "_s << u"\u00A0"_s;
    QTest::newRow("ideographic spaces") << u" "_s << u"\u3000"_s;
    QTest::newRow("no semicolons") << u";"_s << QString();
    QTest::newRow("commas") << u";"_s << u","_s;
    QTest::newRow("trailing spaces") << u"\n"_s << u"  \n"_s;
    QTest::newRow("decomposed accents") << u"\u00E9"_s << u"e\u0301"_s;
    QTest::newRow("no space after slashes") << u"// "_s << u"//"_s;
}

void ReaderTest::readsAsPeopleType() {
    QFETCH(QString, from);
    QFETCH(QString, to);
    QString text =
        u"export interface Caf\u00E9 {\n  id: string;\n  r\u00E9gion: '\u00E9' | 'b'; // @default('\u00E9') @index\n"
        "  名前?: number; // @type(double precision)\n  // @@unique([r\u00E9gion, 名前]) WHERE (r\u00E9gion = 'b')\n}\n"_s;
    const QStringList clean = outlineOf(readSource(text));
    QCOMPARE(clean.value(0), u"caf\u00E9s"_s);
    QCOMPARE(outlineOf(readSource(text.replace(from, to))), clean);
}

void ReaderTest::profileCanBeOverridden() {
    const QString text =
        u"export interface A { id: number }\nexport const schema = { models: { A: { tableName: 't' } } }"_s;
    QCOMPARE(readSource(text).profile, Profile::Atomo);
    QCOMPARE(outlineOf(readSource(text)).value(1), u"  id Text = RandomId"_s);
    QCOMPARE(outlineOf(readSource(text, Profile::Plain)).first(2), (QStringList{u"t"_s, u"  id Integer identity"_s}));
}

void ReaderTest::hidesAtomosOwnTables() {
    const QStringList hidden =
        readSource(u"export interface Library { id: string }\nexport interface Job { id: string }\n"
                   "export const schema = { models: { Library: { tableName: 'libs' }, Job: {} } }"_s)
            .schema.value()
            .hiddenTables;
    QVERIFY(hidden.contains(u"event_log"_s));
    QVERIFY(hidden.contains(u"librarys_projection"_s));
    QVERIFY(!hidden.contains(u"jobs"_s));
    QCOMPARE(readSource(u"interface A { id: string }"_s).schema.value().hiddenTables, QStringList());
}

void ReaderTest::collidingNamesDoNotDependOnOrder() {
    const auto indexesOf = [](const QString &first, const QString &second) {
        const QString text = u"interface A {\n%1: string // @unique\n%2: string // @unique\n// @@table(%3)\n}"_s;
        return readSource(text.arg(first, second, QString(60, u't'))).schema.value().tables[0].indexes;
    };
    const QList<Index> forward = indexesOf(u"a"_s, u"b"_s);
    const QList<Index> backward = indexesOf(u"b"_s, u"a"_s);
    QVERIFY(forward[0].name != forward[1].name);
    QCOMPARE(forward[0].name, backward[1].name);
    QCOMPARE(forward[1].name, backward[0].name);
}

void ReaderTest::readsLongUnions() {
    QStringList values;
    for (int i = 0; i < 2000; ++i)
        values << u"'v%1'"_s.arg(i);
    const ReadResult result = readSource(u"interface A { id: string; v: %1 }"_s.arg(values.join(u" | "_s)));
    QCOMPARE(result.schema.value().tables[0].constraints[1].expression.sql,
             u"\"v\" IN (%1)"_s.arg(values.join(u", "_s)));
}

void ReaderTest::readsALargeFileInPieces() {
    QString text;
    for (int i = 0; i < 600; ++i)
        text += u"export interface T%1 {\n  id: string\n  n: number // @index\n}\n\n"_s.arg(i);
    const Schema whole = readSource(text).schema.value();
    QCOMPARE(whole.tables.size(), 600);
    for (qsizetype i = 0; i < whole.tables.size(); ++i)
        QCOMPARE(whole.tables[i].indexes.value(0).origin.range.line, 5 * i + 3);

    const QString edited = QString(text).replace(u"T300 {\n"_s, u"T300 {\n  added: string\n"_s);
    QCOMPARE(readSource(edited).schema.value().tables[300].columns.size(), 3);
    QCOMPARE(readSource(edited).schema.value().tables[599].origin.range.line, 5 * 599 + 2);
    const ReadResult broken = readSource(QString(text).replace(u"T300 {\n"_s, u"T300 {\n  a: ;\n"_s));
    QCOMPARE(broken.diagnostics.size(), 1);
    QCOMPARE(broken.diagnostics[0].range.line, 5 * 300 + 2);

    // What looks like the end of a declaration is none in these.
    for (const QString &frame : {u"/*\n%1// */"_s, u"const text = `\n%1// `"_s, u"namespace N {\n%1}"_s})
        QCOMPARE(readSource(u"interface A { id: string }\n"_s + frame.arg(text)).schema.value().tables.size(), 1);
}

void ReaderTest::anyTextSurvivesAnImport_data() {
    QTest::addColumn<QString>("odd");
    int row = 0;
    for (const QString &odd :
         {u"a\nb"_s,        u"a\r\n"_s, u"*/ /*"_s,   u"it's"_s,   u"\"q\""_s,   u"`${x}`"_s,
          u"back\\"_s,      u")("_s,    u"] ["_s,     u"a, b"_s,   u"a.b"_s,     u" @unique "_s,
          u"// @@ignore"_s, u"%1 %2"_s, u"e\u0301"_s, u"\u00A0"_s, u"\u2028"_s,  u"\U0001F600"_s,
          u"class"_s,       u"Date"_s,  u"1st"_s,     u"$$"_s,     u"name: x"_s, u"desc"_s,
          u"id"_s,          u"ID"_s,    u"İß"_s,      u"in_"_s,    u"\u202E"_s,  QString(80, u'x')})
        QTest::addRow("%d", row++) << odd;
}

void ReaderTest::anyTextSurvivesAnImport() {
    QFETCH(QString, odd);
    const QString test = u"%1 <> %2"_s.arg(quoted(odd), literal(odd));
    const QualifiedName name{odd, odd};
    const QualifiedName enumName{{}, odd.left(60)};
    const Table table{
        .name = name,
        .columns = {{.name = odd, .type = {SqlType::Kind::Text}, .defaultValue = {literal(odd)}, .collation = odd},
                    {.name = odd + u'_', .type = {SqlType::Kind::Enum, {}, enumName}, .defaultValue = {literal(odd)}}},
        .indexes = {{.name = odd + u'1', .keys = {{odd}, {{}, {test}}}, .predicate = {test}, .include = {odd + u'_'}},
                    {.name = odd + u'2', .unique = true, .keys = {{odd}}}},
        .constraints = {
            {.kind = Constraint::Kind::ForeignKey, .name = odd + u'3', .columns = {odd}, .reference = {name, {odd}}},
            {.name = odd + u'4', .expression = {test}}}};
    const Schema live{.tables = {table}, .enums = {{enumName, {{odd}, {QString()}}}}, .unmanaged = {{u"view"_s, name}}};
    const QString text = writeSchema(live, odd);
    QStringList before = outlineOf(live);
    QStringList after = outlineOf(readSource(text));
    before.sort();
    after.sort();
    QVERIFY2(after == before, qPrintable(text + after.join(u'\n')));
}

void ReaderTest::importSaysOnlyWhatConventionsDoNot() {
    const QString body = u"export enum Mood {\n  Calm = 'calm',\n}\n\n"
                         "export interface OrderItem {\n"
                         "  id: number\n"
                         "  sku: string       // @unique\n"
                         "  parentId?: number // @references(OrderItem, onDelete: cascade)\n"
                         "  size: 's' | 'l'   // @default('s')\n"
                         "  mood: Mood\n"
                         "  tags: unknown[]\n"
                         "  createdAt: Date\n"
                         "  // @@check(id > 0)\n"
                         "  // @@index([sku, createdAt desc])\n"
                         "}\n"_s;
    QCOMPARE(writeSchema(readSource(body).schema.value(), u"shop"_s),
             u"// Imported by Mortise from shop.\n\n"_s + body);
}

void ReaderTest::importNamesAnInvalidIndex() {
    Schema live = readSource(u"interface A {\n id: number\n b: string // @unique\n}"_s).schema.value();
    live.tables[0].indexes[0].valid = false;
    const QString text = writeSchema(live, u"shop"_s);
    QVERIFY2(text.contains(u"--prune drops them:\n//   uq_as_b on as\n"), qPrintable(text));
    QCOMPARE(readSource(text).schema.value().tables[0].indexes.size(), 0);
}

void ReaderTest::everyAnnotationHasHelp() {
    for (const AnnotationInfo &info : annotationCatalogue()) {
        QVERIFY(info.help().endsWith(u'.'));
        const QString comment = u"// "_s + info.synopsis;
        const QList<Annotation> found = findAnnotations(comment, {0, int(comment.size())});
        QCOMPARE(found.size(), 1);
        QCOMPARE(found[0].info, &info);
        QCOMPARE(found[0].span.in(comment), info.synopsis);
    }
}

MORTISE_TEST_SUITE(ReaderTest)
#include "reader_test.moc"
