#include "tests/support/suite.h"
#include "tests/unit/edit_fixtures.h"

#include <QTest>

namespace mortise::edit {

/// An edit changes what was asked and nothing else, or is refused.
class EditSideEffectsTest : public QObject {
    Q_OBJECT
private slots:
    void renameKeepsAHintThatOnlyResemblesTheName();
    void renameRefusesWhatAHintCannotCarry();
    void hintIsReadAfterAnyComment();
    void renameReachesOmitOfABase();
    void renamedAtomoKeyStaysText();
    void nothingCeasesToBeStoredUnasked();
    void modelCannotShadowAType();
    void removalSparesAnotherModelsBlock();
    void editsSpareWhatDeclaresObjects();
    void removalTakesAWholeKey();
    void removalSparesAComputedField();
    void sharedConstantIsLeftAlone();
    void relationLeavesItsTypeBehind();
    void atomosBuilderGetsComments();
    void typeChangeKeepsOptional();
};

void EditSideEffectsTest::renameKeepsAHintThatOnlyResemblesTheName() {
    EditedFile file("interface A {\n  id: string\n  userId: string // @column(userId)\n}\n");
    file(renameField, tableName("as"), u"userId"_s, u"owner"_s, u"owner"_s, Hint::Write);
    QCOMPARE(file(renameField, tableName("as"), u"owner"_s, u"userId"_s, QString(), Hint::Omit).added(),
             u"  userId: string // @was(userId)\n"_s);

    for (const QString &name : {u"customer"_s, u"Customer"_s}) {
        const QByteArray text = "interface Customer {\n  id: string\n  // @@table(" + name.toUtf8() + ")\n}\n";
        EditedFile table(text.constData());
        table(renameTable, QualifiedName{{}, name}, u"Client"_s, tableName("clients"), Hint::Write);
        table(renameTable, tableName("clients"), u"Customer"_s, QualifiedName(), Hint::Omit);
        QVERIFY2(table.schema().table(tableName("customers"))->formerNames.contains(QualifiedName{{}, name}),
                 qPrintable(table.text()));
    }
}

void EditSideEffectsTest::renameRefusesWhatAHintCannotCarry() {
    QCOMPARE(EditedFile(shopAtomo).refusal(renameField, tableName("loans"), u"spare_id"_s, u"tenantId"_s, QString(),
                                           Hint::Write),
             u"Loan has a column tenant_id already."_s);
    EditedFile file("interface A {\n  id: string\n  y: string // @was(x)\n  x: string\n}\n");
    QVERIFY(file.refusal(renameField, tableName("as"), u"x"_s, u"z"_s, QString(), Hint::Write)
                .startsWith(u"y and z both say that they were x"));
}

void EditSideEffectsTest::hintIsReadAfterAnyComment() {
    for (const char *comment : {"// // once unique", "// ask @sales(east", "// it's 5 // or 6", "/* a */ //"}) {
        const QByteArray text = "interface A {\n  id: string\n  a: string " + QByteArray(comment) + "\n}\n";
        EditedFile file(text.constData());
        file(renameField, tableName("as"), u"a"_s, u"b"_s, QString(), Hint::Write);
        QVERIFY2(file.schema().tables[0].column(u"b"_s)->formerNames.contains(u"a"_s), qPrintable(file.text()));
    }
}

void EditSideEffectsTest::renameReachesOmitOfABase() {
    EditedFile file("interface Base {\n  pin: string\n  n: number\n}\ninterface A extends Base { id: string }\n"
                    "interface B extends Omit<Base, 'pin'> { id: string }\n");
    QCOMPARE(file(renameField, tableName("as"), u"pin"_s, u"code"_s, QString(), Hint::Omit).added(),
             u"  code: string\ninterface B extends Omit<Base, 'code'> { id: string }\n"_s);
}

void EditSideEffectsTest::renamedAtomoKeyStaysText() {
    EditedFile file("export interface A {\n  id: number\n}\nexport const schema = { models: { A: {} } }\n");
    QCOMPARE(file(renameField, tableName("as"), u"id"_s, u"key"_s, QString(), Hint::Write).added(),
             u"  key: string // @id @default(uuid()) @was(id)\n"_s);
}

void EditSideEffectsTest::nothingCeasesToBeStoredUnasked() {
    EditedFile file("interface A {\n  id: string\n  n: number\n}\ninterface B {\n  aId: string // @references(A)\n}\n"
                    "interface C {\n  id: string\n  n: number\n}\n");
    const QString lost = u"After this change, %1 would no longer be a table."_s;
    QCOMPARE(file.refusal(removeField, tableName("cs"), u"id"_s), lost.arg(u"C"_s));
    QCOMPARE(file.refusal(removeReference, tableName("bs"), u"a_id"_s), lost.arg(u"B"_s));
    QCOMPARE(file.refusal(removeTable, tableName("as")), lost.arg(u"B"_s));

    EditedFile atomo(shopAtomo);
    QCOMPARE(atomo.refusal(setType, tableName("loans"), u"spare_id"_s, u"'a' | 'b'"_s),
             u"After this change, a field of Loan would no longer have a column."_s);
    QCOMPARE(EditedFile("export interface A { id: string }\nexport interface B { id: string }\n"
                        "export const schema = { models: { A: {}, B: {} } }\n")
                 .refusal(renameTable, tableName("as"), u"AInput"_s, QualifiedName(), Hint::Write),
             lost.arg(u"A"_s));
}

void EditSideEffectsTest::modelCannotShadowAType() {
    EditedFile file("interface A {\n  id: string\n  scan: File\n  due: Date\n}\n");
    QCOMPARE(file.refusal(addTable, u"File"_s), u"The name File is taken."_s);
    QCOMPARE(file.refusal(renameTable, tableName("as"), u"Date"_s, QualifiedName(), Hint::Write),
             u"The name Date is taken."_s);
}

void EditSideEffectsTest::removalSparesAnotherModelsBlock() {
    EditedFile file("interface A {\n  id: string\n  n: number\n}\n\n// @atomo constraints A\n// unique: [n]\n"
                    "// @@was(Old)\ninterface B { id: string }\n");
    QCOMPARE(file(removeTable, tableName("bs")).changes(), u"-// @@was(Old)\n-interface B { id: string }\n"_s);

    EditedFile inside("interface A {\n  id: string\n  // @atomo constraints A\n  // index: [id]\n  n: number\n}\n");
    QCOMPARE(inside(removeField, tableName("as"), u"n"_s).changes(), u"-  n: number\n"_s);
}

void EditSideEffectsTest::editsSpareWhatDeclaresObjects() {
    const QByteArray sql = "// @@sql\nconst v = String.raw`CREATE VIEW v AS SELECT a AS A FROM bs`\n";
    const QByteArray text = "// About A, and not about @@manage(all) here.\n// @@manage(views)\n"
                            "interface A {\n  id: string\n  // @@namespaces(public)\n}\n"
                            "interface B {\n  id: string\n  // @@manage(functions)\n  a: string\n}\n" +
                            sql;
    EditedFile file(text.constData());
    file(renameField, tableName("bs"), u"a"_s, u"b"_s, QString(), Hint::Omit);
    file(removeField, tableName("bs"), u"b"_s);
    file(renameTable, tableName("as"), u"C"_s, QualifiedName(), Hint::Omit);
    file(removeTable, tableName("cs"));
    file(addTable, u"D"_s);
    QCOMPARE(file.text(), QString::fromUtf8("// @@manage(views)\n// @@namespaces(public)\n"
                                            "interface B {\n  id: string\n  // @@manage(functions)\n}\n\n"
                                            "export interface D {\n  id: string\n}\n" +
                                            sql));
}

void EditSideEffectsTest::removalTakesAWholeKey() {
    for (const QString &column : {u"a"_s, u"b"_s, u"c"_s}) {
        EditedFile file("interface A {\n  a: string // @id\n  b: string // @id\n  c: string // @id\n"
                        "  d: string // @index\n}\n");
        QVERIFY2(!file(removeField, tableName("as"), column).schema().tables[0].primaryKey(), qPrintable(file.text()));
    }
}

void EditSideEffectsTest::removalSparesAComputedField() {
    EditedFile file("interface A {\n  id: string\n  a: string\n  b: string // @generated(upper(a))\n}\n");
    QCOMPARE(file.refusal(removeField, tableName("as"), u"a"_s), u"b is computed from a."_s);
}

void EditSideEffectsTest::sharedConstantIsLeftAlone() {
    EditedFile file("const code = text().max(9).unique()\nconst up = relation('as')\nconst more = {\n  m: text(),\n}\n"
                    "export const A = model('as', {\n  fields: {\n    id: text().id(),\n    a: code,\n    b: code,\n"
                    "    c: up,\n    d: up,\n    ...more,\n  },\n})\n");
    const QualifiedName table = tableName("as");
    QVERIFY(file.refusal(setUnique, table, u"a"_s, false).contains(u"stands for a constant"));
    QVERIFY(file.refusal(removeReference, table, u"c"_s).contains(u"stands for a constant"));
    QVERIFY(file.refusal(setReference, table, u"m"_s, table, u"b"_s).contains(u"stands for a constant"));
    QCOMPARE(file(removeField, table, u"a"_s).changes(), u"-    a: code,\n"_s);
    QCOMPARE(file(removeField, table, u"c"_s).changes(), u"-    c: up,\n"_s);
}

void EditSideEffectsTest::relationLeavesItsTypeBehind() {
    const EditedFile original("import { model, relation } from './dsl'\n"
                              "export const N = model('ns', { fields: { id: number().id() } })\n"
                              "export const U = model('us', { fields: { id: text().id().type('uuid') } })\n"
                              "export const A = model('as', {\n  fields: {\n    id: number().id(),\n"
                              "    n: relation('ns'),\n    u: relation('us'),\n  },\n})\n");
    const QualifiedName table = tableName("as");
    EditedFile file = original;
    file(setOnDelete, table, u"n"_s, ReferentialAction::Cascade);
    QVERIFY2(file.text().contains(u"n: number(), // @references(N, onDelete: cascade)"), qPrintable(file.text()));
    file(removeReference, table, u"u"_s);
    QVERIFY2(file.text().contains(u"u: text().type('uuid'),"), qPrintable(file.text()));

    for (const QString &column : {u"n"_s, u"u"_s}) {
        file = original;
        const Table &edited = *file(setReference, table, column, table, QString()).schema().table(table);
        QCOMPARE(std::ranges::count(edited.constraints, QStringList{column}, &Constraint::columns), 1);
        QCOMPARE(edited.column(column)->type.kind, SqlType::Kind::Integer);
    }
}

void EditSideEffectsTest::atomosBuilderGetsComments() {
    EditedFile file("import { model, text } from '@atomo/schema'\n"
                    "export const A = model('as', {\n  fields: {\n    a: text().default('x'),\n  },\n})\n");
    file(renameField, tableName("as"), u"a"_s, u"b"_s, QString(), Hint::Write);
    file(setUnique, tableName("as"), u"b"_s, true);
    QCOMPARE(file(setDefault, tableName("as"), u"b"_s, u"lower('X')"_s).added(),
             u"    b: text().unique(), // @was(a) @default(lower('X'))\n"_s);
}

void EditSideEffectsTest::typeChangeKeepsOptional() {
    EditedFile file("type Maybe<T> = T | null\ninterface A {\n  id: string\n  a: Maybe<string>\n"
                    "  b?:\n    | 'x'\n    | 'y'\n}\n");
    QCOMPARE(file(setType, tableName("as"), u"a"_s, u"number"_s).added(), u"  a?: number\n"_s);
    QCOMPARE(file(setOptional, tableName("as"), u"b"_s, false).changes(), u"-  b?:\n+  b:\n"_s);
}

MORTISE_TEST_SUITE(EditSideEffectsTest)

} // namespace mortise::edit

#include "edit_side_effects_test.moc"
