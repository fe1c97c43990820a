#include "core/base/text_file.h"
#include "core/language/writing/object_constants.h"
#include "tests/support/suite.h"
#include "tests/unit/language_fixtures.h"

#include <QDir>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// `@@sql`, `@@include`, `@@manage` and `@@namespaces`, as the reader takes them.
class DeclaredObjectsTest : public QObject {
    Q_OBJECT

    struct Folder {
        void write(const QString &name, const QString &text, const TextFormat &format = {}) const {
            QDir().mkpath(QFileInfo(folder.filePath(name)).path());
            writeTextFile(folder.filePath(name), text, format);
        }
        ReadResult read(const QString &text, std::optional<Profile> profile = {}) const {
            return readSchema(text, folder.filePath(u"s.ts"_s), {profile, syntaxesFor()});
        }
        QStringList relative(QStringList lines) const {
            return lines.replaceInStrings(folder.path() + u'/', QString());
        }
        QTemporaryDir folder;
    };

    /// Each object as "engine name file:line:column", or else the diagnostics.
    static QStringList placesOf(const ReadResult &result) {
        QStringList lines = diagnosticLines(result);
        for (const SchemaObject &object : result.schema.value_or(Schema()).objects) {
            const SourceRange &range = object.origin.range;
            lines << u"%1 %2 %3:%4:%5"_s.arg(object.engine, object.key.toString(), range.file,
                                             QString::number(range.line), QString::number(range.column));
        }
        return lines;
    }

    /// With no engine to judge it, any text may stand in a block.
    static QString textOf(const QString &source) {
        const ReadResult result = readSchema(source + u"\n// @@manage(all)\n"_s, u"s.ts"_s, {});
        return result.diagnostics.isEmpty() ? result.schema.value().sqlBlocks.value(0).sql
                                            : diagnosticLines(result).join(u'\n');
    }

    static QString viewConstant(const QString &name) {
        return u"// @@sql(postgres)\nexport const %1 = 'CREATE VIEW %1 AS SELECT 1'\n"_s.arg(name);
    }

private slots:
    void constantMeansWhatItDoesInTypeScript_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("text");
        const auto row = [](const char *name, const char *source, const char *text) {
            QTest::newRow(name) << QString::fromUtf8(source) << QString::fromUtf8(text);
        };
        row("raw", "// @@sql\nconst a = String.raw`'\\x' \\u \\d\\n \\` /* a */ // b`",
            "'\\x' \\u \\d\\n \\` /* a */ // b");
        row("backtick", "// @@sql\nconst a = String.raw`${'`'}a${'${'}`", "`a${");
        row("template", "// @@sql\nexport const a = `\\`a\\`\\r\\n\\u{41}\\x42\\${`", "`a`\r\nAB${");
        row("tag", "/** Views.\n * @@sql */\nconst a = sql`a\\tb`", "a\tb");
        row("alias of raw", "const sql = String.raw\n// @@sql\nconst a = sql`a\\tb`", "a\\tb");
        row("sum", "// @@sql\nconst a: string = ('a' + \"b\") as string", "ab");
        row("after it", "const a = 'x'; // @@sql\nconst b = 'y'", "x");
        row("inside it", "const a = /* @@sql */ `x`", "x");
        row("after an unmarked one", "const a = `x`\n// @@sql\n// Prose.\n\nconst b = `y`", "y");
        row("constants", "const n = 2.5\nenum E { A = 'a' }\nconst t = `t${n}`\n// @@sql\nconst a = `${t} ${E.A}`",
            "t2.5 a");
        row("unmarked", "const a = `DELETE ${x()}`", "");
        row("in prose", "// Add @@sql to use it.\nconst a = `x`", "");
        row("commented out", "// // @@sql\nconst a = `x`", "");
        row("malformed escape", "const a = '\\xZ'", "s.ts:1:12: Syntax error at \"\\x\".");
    }
    void constantMeansWhatItDoesInTypeScript() {
        QFETCH(QString, source);
        QFETCH(QString, text);
        QCOMPARE(textOf(source), text);
    }

    void anyTextSurvivesBeingWritten() {
        const QStringList parts =
            u"`|$|{|}|\\|\r|\n|\t| |'|x|u|e|0|\u0301|\u00A0|\u2028|\uFEFF|\u212B|😀|//|/*|@@sql"_s.split(u'|');
        QRandomGenerator random(1);
        for (int round = 0; round < 1000; ++round) {
            QString text;
            for (int part = 0; part <= round % 8; ++part)
                text += parts[random.bounded(parts.size())];
            const QString file = u"// @@sql\nconst a = "_s + writing::templateLiteral(text);
            QCOMPARE(textOf(decodeText(file.toUtf8(), u"s.ts"_s).text), text);
        }
    }

    void placesHoldDespiteEscapesAndSubstitutions() {
        const QString source = u"const long = '1,\\n2 AS b,\\n3 AS c /* longer than its place in the template */'\n"
                               "// @@sql(postgres)\n"
                               "const a = `CREATE VIEW a AS\\nSELECT ${long};\n  CREATE VIEW b AS SELECT 1;`\n"
                               "// @@sql\n"
                               "const c = 'CREATE VIEW c AS SELECT 1'\n"_s;
        QCOMPARE(placesOf(readSource(source)), (QStringList{u"postgres a s.ts:3:12"_s, u"postgres b s.ts:4:3"_s,
                                                            u"postgres c s.ts:6:12"_s, u"sqlite c s.ts:6:12"_s}));
    }

    void unmarkedBlockNeedsToSuitOneEngine() {
        const QString source = u"// @@sql\nconst f = 'CREATE FUNCTION f() RETURNS int RETURN 1'\n"_s;
        QCOMPARE(placesOf(readSource(source)), QStringList{u"postgres f() s.ts:2:12"_s});
        QVERIFY(!readSchema(source, u"s.ts"_s, {.syntaxes = syntaxesFor(u"sqlite:a.db"_s)}).schema);
        QVERIFY(!readSource(QString(source).replace(u"@@sql"_s, u"@@sql(sqlite)"_s)).schema);
        const ReadResult neither = readSource(source + u"// @@sql\nconst d = `\nDELETE FROM t`"_s);
        QVERIFY(!neither.schema);
        QCOMPARE(neither.diagnostics.size(), 1);
        QCOMPARE(neither.diagnostics[0].range.line, 5);
    }

    void pointsOutANoBreakSpace() {
        const QString text =
            diagnosticLines(readSource(u"// @@sql\nconst a = 'CREATE\u00A0VIEW a AS SELECT 1'"_s)).join(u'\n');
        QVERIFY2(text.contains(u"no-break space"), qPrintable(text));
    }

    void includesEachFileOnceAndInOrder() {
        const Folder project;
        project.write(u"sql/b.sql"_s, u"-- é\n\nCREATE VIEW b AS SELECT 1;\n"_s,
                      {TextFormat::Encoding::Utf16LE, true, TextFormat::LineEnd::CrLf});
        project.write(u"sql/a/[deep] one.sql"_s, u"CREATE VIEW a AS SELECT 1"_s, {.byteOrderMark = true});
        project.write(u"sql/.draft.sql"_s, u"DELETE FROM t"_s);
        project.write(u"sql/notes.txt"_s, u"DELETE FROM t"_s);
        QVERIFY(QFile::link(project.folder.filePath(u"sql"_s), project.folder.filePath(u"sql/a/ring"_s)));
        project.write(u"db/index.ts"_s, u"// @@include(../sql/**/*.sql, postgres)\n"
                                        "// @@include(\"../sql/a/[deep] one.sql\", postgres)\n"_s);
        const ReadResult result = project.read(u"export * from './db'"_s);
        QCOMPARE(project.relative(placesOf(result)),
                 (QStringList{u"postgres a sql/a/[deep] one.sql:1:1"_s, u"postgres b sql/b.sql:3:1"_s}));
        QCOMPARE(project.relative(result.files),
                 (QStringList{u"s.ts"_s, u"db/index.ts"_s, u"sql/a/[deep] one.sql"_s, u"sql/b.sql"_s}));
    }

    void moduleCountsAsFarAsItIsImported() {
        const Folder project;
        project.write(u"views.ts"_s, viewConstant(u"a"_s) + viewConstant(u"b"_s) + u"// @@manage(all)\n"_s);
        for (const Profile profile : {Profile::Plain, Profile::Atomo}) {
            const Schema whole =
                project.read(u"import { x } from './absent'\nimport './views'"_s, profile).schema.value();
            QCOMPARE(whole.objects.size(), 2);
            QVERIFY(!whole.managed.isEmpty());

            const ReadResult named = project.read(u"export { b as c } from './views'"_s, profile);
            QCOMPARE(named.schema.value().objects.size(), 1);
            QCOMPARE(named.schema.value().objects[0].key.toString(), u"b"_s);
            QVERIFY(named.schema.value().managed.isEmpty());
            QCOMPARE(named.diagnostics.size(), 2);
        }
    }

    void annotationsOfTheFileMakeNoTable() {
        const ReadResult result = readSource(u"// @@manage(views)\ninterface Options { a: string }\n"
                                             "// @sql @include\ninterface Note { id: number }\n"_s);
        QCOMPARE(result.schema.value().tables.size(), 1);
        QVERIFY(!readSource(u"// @@namespaces(a)\n// @@sql\nconst a = ` `"_s).schema);
    }

    void managesKindsInAnySpelling() {
        using enum ObjectKind;
        const Schema some =
            readSource(u"// @@manage(Materialized_Views, types)\n// @@manage([view, tables])"_s).schema.value();
        QCOMPARE(some.managed, (QList{CompositeType, RangeType, View, MaterializedView}));
        QVERIFY(!some.managedNamespaces);
        const Schema all = readSource(u"// @@manage(all) @@namespaces(a, \"all\")"_s).schema.value();
        for (const KindFacts &facts : objectKinds())
            QCOMPARE(all.managed.contains(facts.kind), facts.plural != nullptr);
        QCOMPARE(all.managedNamespaces.value(), (QStringList{u"a"_s, u"all"_s}));
        QCOMPARE(readSource(u"// @@manage(all) @@namespaces(all)"_s).schema.value().managedNamespaces.value(),
                 QStringList());
    }
};

MORTISE_TEST_SUITE(DeclaredObjectsTest)
#include "declared_objects_test.moc"
