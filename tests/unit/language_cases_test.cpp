#include "core/base/text_file.h"
#include "core/language/writer.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"
#include "tests/unit/language_fixtures.h"

#include <QDir>
#include <QRandomGenerator>
#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// Each tests/unit/language/NAME.ts must give the diagnostics and the outline in NAME.txt.
/// MORTISE_TEST_REFRESH=1 rewrites those files, for review as a diff.
class LanguageCasesTest : public QObject {
    Q_OBJECT

    static QString folder() { return sourcePath(u"tests/unit/language/"_s); }
    static QString sourceOf(const QString &name) { return readTextFile(folder() + name).text; }
    static ReadResult read(const QString &name, const QString &text) {
        return readSchema(text, folder() + name, {.syntaxes = syntaxesFor()});
    }

    static void addCases() {
        QTest::addColumn<QString>("name");
        const QStringList names = QDir(folder()).entryList({u"*.ts"_s}, QDir::Files, QDir::Name);
        QVERIFY(!names.isEmpty());
        for (const QString &name : names)
            QTest::newRow(qPrintable(name)) << name;
    }

private slots:
    void givesItsReference_data() { addCases(); }
    void givesItsReference() {
        QFETCH(QString, name);
        const ReadResult result = read(name, sourceOf(name));
        QStringList lines = diagnosticLines(result).replaceInStrings(folder() + name + u':', QString());
        if (result.schema)
            lines << outlineOf(*result.schema);
        const QString reference = folder() + name.chopped(2) + u"txt"_s;
        if (qEnvironmentVariableIsSet("MORTISE_TEST_REFRESH"))
            writeTextFile(reference, lines.join(u'\n') + u'\n');
        QCOMPARE(lines.join(u'\n').split(u'\n'), readTextFile(reference).text.chopped(1).split(u'\n'));
    }

    void survivesBeingWrittenAndReadAgain_data() { addCases(); }
    void survivesBeingWrittenAndReadAgain() {
        QFETCH(QString, name);
        const ReadResult result = read(name, sourceOf(name));
        Schema schema = result.schema.value_or(Schema{.tables = {Table{{{}, u"t"_s}}}});
        // What a database would not hold.
        const auto forget = [](auto &members) {
            for (auto &member : members)
                member.origin = {};
        };
        schema.tables.removeIf([](const Table &table) { return table.extendsOnly; });
        forget(schema.tables);
        for (Enum &type : schema.enums) {
            for (EnumValue &value : type.values)
                value.formerLabels.clear();
        }
        for (Table &table : schema.tables) {
            table.formerNames.clear();
            table.mayRecreate = false;
            table.constraints.removeIf(
                [](const Constraint &each) { return each.pattern != Constraint::Pattern::None; });
            forget(table.columns);
            forget(table.indexes);
            forget(table.constraints);
            for (Column &column : table.columns) {
                column.formerNames.clear();
                column.backfill = column.conversion = QString();
            }
            for (Index &index : table.indexes)
                index.formerNames.clear();
        }
        QStringList before = outlineOf(schema);
        QStringList after = outlineOf(readSource(writeSchema(schema, u"test"_s)));
        before.sort();
        after.sort();
        QCOMPARE(after, before);
    }

    void damageGivesASchemaOrAnError_data() { addCases(); }
    void damageGivesASchemaOrAnError() {
        QFETCH(QString, name);
        const QString source = sourceOf(name);
        const QString marks = u"()[]{}'\"`@,:.|\\/*$ \n<>"_s;
        QRandomGenerator random(1);
        const int rounds = std::max(qEnvironmentVariableIntValue("MORTISE_TEST_ROUNDS"), 25);
        for (int round = 0; round < rounds; ++round) {
            QString text = source;
            for (int edit = 0; edit <= round % 3; ++edit) {
                const qsizetype at = random.bounded(text.size());
                text.replace(at, random.bounded(4),
                             random.bounded(3) == 0 ? QString() : marks.mid(random.bounded(marks.size()), 1));
            }
            const ReadResult result = read(name, text);
            bool hasError = false;
            for (const Diagnostic &diagnostic : result.diagnostics) {
                hasError = hasError || diagnostic.severity == Diagnostic::Severity::Error;
                QVERIFY2(diagnostic.range.isValid() && diagnostic.range.end <= text.size(),
                         qPrintable(diagnostic.toString()));
            }
            QCOMPARE(result.schema.has_value(), !hasError);
        }
    }
};

MORTISE_TEST_SUITE(LanguageCasesTest)
#include "language_cases_test.moc"
