#include "tests/support/suite.h"
#include "tests/unit/edit_fixtures.h"

#include <QTest>

namespace mortise::edit {

class EditTest : public QObject {
    Q_OBJECT
private slots:
    void annotatesInTheFieldsComment();
    void removesOnlyTheAnnotation();
    void spreadsOutAOneLineInterface();
    void changesOptionalAndType();
    void changesDefaults();
    void addsAndRemovesFields();
    void addsAndRemovesTables();
    void editsRules();
    void editsForeignKeys();
    void editsBuilderFields();
    void editsBuilderStructure();
    void editsTheChainedForm();
    void editsAtomosModelList();
    void tellsFacts();
    void refusesWhatWouldBreakTheFile();
    void everyEditOfEveryFieldReadsBack_data();
    void everyEditOfEveryFieldReadsBack();
    void differenceSparesSurrogatePairs();
};

void EditTest::annotatesInTheFieldsComment() {
    EditedFile file(shopInterfaces);
    const QualifiedName invoices = tableName("invoices");
    QCOMPARE(file(setBackfill, invoices, u"region"_s, u"upper(left(memo, 2))"_s).added(),
             u"  region: string       // @backfill(upper(left(memo, 2)))\n"_s);
    QCOMPARE(file(setBackfill, invoices, u"region"_s, u"'a' ||\n'b'"_s).added(),
             u"  region: string       // @backfill(sql`'a' ||\\n'b'`)\n"_s);
    QCOMPARE(file.schema().table(invoices)->column(u"region"_s)->backfill, u"'a' ||\n'b'"_s);
    QCOMPARE(file(hintColumnRename, invoices, u"memo"_s, u"old note"_s).added(),
             u"  memo?: string        // shown on the bill @was(\"old note\")\n"_s);
    QCOMPARE(file(hintColumnRename, invoices, u"memo"_s, u"old note"_s).changes(), QString());
    QCOMPARE(file(setIndexed, invoices, u"total"_s, true).added(),
             u"  total: number        // @type(numeric(12,2)) @default(0) @index in euros\n"_s);
    QCOMPARE(file(hintTableRename, invoices, u"bills"_s).changes(), u"+  // @@was(bills)\n"_s);
}

void EditTest::removesOnlyTheAnnotation() {
    EditedFile file(shopInterfaces);
    QCOMPARE(file(setUnique, tableName("customers"), u"email"_s, false).added(), u"  email: string\n"_s);
    QCOMPARE(file(setSqlType, tableName("invoices"), u"total"_s, QString()).added(),
             u"  total: number        // @default(0) in euros\n"_s);
    QCOMPARE(file(removeReference, tableName("invoices"), u"customer_id"_s).added(),
             u"  customerId: string   // @index\n"_s);

    EditedFile documented("interface A {\n  id: string\n  /**\n   * Its name.\n   * @unique\n   */\n  name: string\n"
                          "  // @index\n  age: number\n}\n");
    QCOMPARE(documented(setUnique, tableName("as"), u"name"_s, false).changes(), u"-   * @unique\n"_s);
    QCOMPARE(documented(setIndexed, tableName("as"), u"age"_s, false).changes(), u"-  // @index\n"_s);
}

void EditTest::spreadsOutAOneLineInterface() {
    EditedFile file(shopOneLine);
    QCOMPARE(file(setUnique, tableName("tags"), u"label"_s, true).added(),
             u"interface Tag {\n  id: string;\n  label: string; // @unique\n  rank?: number\n}\n"_s);
    QCOMPARE(file(addField, tableName("notes"), u"body"_s, u"string"_s, true).added(),
             u"interface Note { id: number; body?: string }\n"_s);
    QCOMPARE(file(removeField, tableName("notes"), u"body"_s).added(), u"interface Note { id: number }\n"_s);
    QCOMPARE(file(hintTableRename, tableName("notes"), u"memos"_s).added(),
             u"interface Note {\n  id: number\n  // @@was(memos)\n}\n"_s);
}

void EditTest::changesOptionalAndType() {
    EditedFile file(shopInterfaces);
    QCOMPARE(file(setType, tableName("customers"), u"name"_s, u"'a' | 'b'"_s).added(), u"  name: 'a' | 'b' | null\n"_s);
    QCOMPARE(file(setOptional, tableName("customers"), u"name"_s, false).added(), u"  name: 'a' | 'b'\n"_s);
    QCOMPARE(file(setOptional, tableName("invoices"), u"region"_s, true).added(), u"  region?: string\n"_s);
    QCOMPARE(file(setType, tableName("invoices"), u"total"_s, u"string"_s).added(),
             u"  total: string        // @default(0) in euros\n"_s);
}

void EditTest::changesDefaults() {
    EditedFile file(shopInterfaces);
    const QualifiedName invoices = tableName("invoices");
    QCOMPARE(file(setDefault, invoices, u"total"_s, u"1.5"_s).added(),
             u"  total: number        // @type(numeric(12,2)) @default(1.5) in euros\n"_s);
    QCOMPARE(file(setDefault, invoices, u"created_at"_s, QString()).added(),
             u"  createdAt: Date      // @noDefault\n"_s);
    QCOMPARE(file(setDefault, invoices, u"created_at"_s, u"now()"_s).added(),
             u"  createdAt: Date      // @default(now())\n"_s);

    EditedFile block(shopAtomo);
    QCOMPARE(block(setDefault, tableName("loans"), u"days"_s, u"21"_s).added(), u"// default: days = 21\n"_s);
    QCOMPARE(block(setDefault, tableName("loans"), u"days"_s, QString()).changes(), u"-// default: days = 21\n"_s);
}

void EditTest::addsAndRemovesFields() {
    EditedFile file(shopInterfaces);
    const QualifiedName invoices = tableName("invoices");
    file(addField, invoices, u"dueAt"_s, u"Date"_s, true);
    QVERIFY(file.text().contains(u"  createdAt: Date\n  dueAt?: Date\n  // @@check"));
    file(removeField, invoices, u"due_at"_s);
    QCOMPARE(file.text(), QString::fromUtf8(shopInterfaces));

    QCOMPARE(file(removeField, invoices, u"memo"_s).changes(),
             u"-  /** Free text. */\n-  memo?: string        // shown on the bill\n"
             "-  // @@check(total >= 0 AND memo <> 'memo')\n"_s);
    QCOMPARE(file(removeField, tableName("customers"), u"id"_s).added(), u"  customerId: string   // @index\n"_s);
}

void EditTest::addsAndRemovesTables() {
    EditedFile file(shopInterfaces);
    file(addTable, u"Payment"_s);
    QCOMPARE(file.text(), QString::fromUtf8(shopInterfaces) + u"\nexport interface Payment {\n  id: string\n}\n"_s);
    file(removeTable, tableName("payments"));
    QCOMPARE(file.text(), QString::fromUtf8(shopInterfaces));

    QCOMPARE(file(removeTable, tableName("customers")).added(), u"  customerId: string   // @index\n"_s);
    QVERIFY(file.text().startsWith(u"// The shop.\n\n/** One bill. */\nexport interface Invoice {"));
    QCOMPARE(EditedFile("")(addTable, u"First"_s).text(), u"export interface First {\n  id: string\n}\n"_s);
}

void EditTest::editsRules() {
    EditedFile file(shopInterfaces);
    const QualifiedName invoices = tableName("invoices");
    const QList<Rule> declared{{Rule::Kind::Check, u"total >= 0 AND memo <> 'memo'"_s, {}},
                               {Rule::Kind::Unique, u"customerId, region desc"_s, u"total > 0"_s}};
    QCOMPARE(rulesOf(file.source(), invoices), declared);
    QCOMPARE(file(replaceRule, invoices, 1, Rule{Rule::Kind::Index, u"region"_s, {}}).added(),
             u"  // @@index([region], name: one_each)\n"_s);
    QCOMPARE(file(addRule, invoices, Rule{Rule::Kind::Unique, u"[memo, total]"_s, u"memo IS NOT NULL"_s}).changes(),
             u"+  // @@unique([memo, total]) WHERE memo IS NOT NULL\n"_s);
    QCOMPARE(file(removeRule, invoices, 0).changes(), u"-  // @@check(total >= 0 AND memo <> 'memo')\n"_s);

    EditedFile block(shopAtomo);
    QCOMPARE(block(replaceRule, tableName("loans"), 1, Rule{Rule::Kind::Check, u"days < 99"_s, {}}).added(),
             u"// check: days < 99\n"_s);
}

void EditTest::editsForeignKeys() {
    EditedFile file(shopInterfaces);
    const QualifiedName invoices = tableName("invoices");
    QCOMPARE(file(setReference, invoices, u"region"_s, tableName("customers"), u"email"_s).added(),
             u"  region: string       // @references(Customer.email)\n"_s);
    QCOMPARE(file(setOnDelete, invoices, u"region"_s, ReferentialAction::Restrict).added(),
             u"  region: string       // @references(Customer.email, onDelete: restrict)\n"_s);
    QCOMPARE(file(setReference, invoices, u"region"_s, invoices, QString()).added(),
             u"  region: string       // @references(Invoice, onDelete: restrict)\n"_s);
    QCOMPARE(file(setOnDelete, invoices, u"region"_s, ReferentialAction::NoAction).added(),
             u"  region: string       // @references(Invoice)\n"_s);

    EditedFile typed(
        "interface A {\n  id: string // @type(uuid)\n}\ninterface B {\n  id: number\n  other?: string\n}\n");
    QCOMPARE(typed(setReference, tableName("bs"), u"other"_s, tableName("as"), QString()).added(),
             u"  other?: string // @references(A) @type(uuid)\n"_s);
    QCOMPARE(typed(setReference, tableName("bs"), u"other"_s, tableName("bs"), QString()).added(),
             u"  other?: number // @references(B)\n"_s);
}

void EditTest::editsBuilderFields() {
    EditedFile file(shopBuilder);
    const QualifiedName bins = tableName("bins");
    QCOMPARE(file(setOptional, bins, u"code"_s, true).added(), u"    code: text().max(12), // on the sticker\n"_s);
    QCOMPARE(file(setDefault, bins, u"code"_s, u"'it''s'"_s).added(),
             u"    code: text().max(12).default(\"it's\"), // on the sticker\n"_s);
    QCOMPARE(file(setDefault, bins, u"load"_s, u"1 + 1"_s).added(), u"      .defaultSql('1 + 1')\n"_s);
    QCOMPARE(file(setDefault, bins, u"load"_s, QString()).changes(), u"-      .defaultSql('1 + 1')\n"_s);
    QCOMPARE(file(setUnique, bins, u"load"_s, true).added(), u"      .min(0)\n      .unique(),\n"_s);
    QCOMPARE(file(setUnique, bins, u"load"_s, false).changes(),
             u"-      .min(0)\n-      .unique(),\n+      .min(0),\n"_s);
    QCOMPARE(file(setType, tableName("shelves"), u"label"_s, u"datetime"_s).added(),
             u"import { model, text, number, relation, check, datetime } from './dsl'\n"
             "  fields: { id: text().id(), label: datetime().optional() },\n"_s);
    QCOMPARE(file(setOnDelete, bins, u"shelf_id"_s, ReferentialAction::Cascade).added(),
             u"    shelfId: text(), // @references(Shelf, onDelete: cascade)\n"_s);
    QCOMPARE(file(setReference, bins, u"code"_s, bins, QString()).added(),
             u"    code: relation('bins').max(12).default(\"it's\"), // on the sticker\n"_s);
}

void EditTest::editsBuilderStructure() {
    EditedFile file(shopBuilder);
    QCOMPARE(file(addField, tableName("bins"), u"weight"_s, u"number"_s, false).changes(),
             u"+    weight: number().required(),\n"_s);
    QCOMPARE(file(addRule, tableName("shelves"), Rule{Rule::Kind::Unique, u"label"_s, u"label <> ''"_s}).added(),
             u"import { model, text, number, relation, check, unique } from './dsl'\n"
             "  constraints: [unique(['label']).where(\"label <> ''\")],\n"_s);
    QCOMPARE(file(removeField, tableName("bins"), u"load"_s).added(), u"  constraints: [],\n"_s);
    QCOMPARE(file(removeTable, tableName("shelves")).added(), u"    shelfId: text(),\n"_s);
    file(addTable, u"Crate"_s);
    QVERIFY(file.text().endsWith(
        u"})\n\nexport const Crate = model('crates', {\n  fields: {\n    id: text().id(),\n  },\n})\n"));
}

void EditTest::editsTheChainedForm() {
    EditedFile file(shopChained);
    QCOMPARE(file(renameField, tableName("tags"), u"label"_s, u"word"_s, QString(), Hint::Write).added(),
             u"  .field('word', text().required().was('label')) // shown\n"_s);
    QCOMPARE(file(addField, tableName("tags"), u"note"_s, u"text"_s, true).changes(), u"+  .field('note', text())\n"_s);
    QCOMPARE(file(removeField, tableName("tags"), u"uses"_s).changes(), u"-  .field('uses', number())\n"_s);
}

void EditTest::editsAtomosModelList() {
    EditedFile file(shopAtomo);
    QCOMPARE(
        file(setReference, tableName("loans"), u"spare_id"_s, tableName("loans"), QString()).added(),
        u"      relationships: { shelf: { type: \"belongsTo\", model: \"Shelf\" }, spare: { type: \"belongsTo\", model: \"Loan\" } },\n"_s);
    QCOMPARE(file(removeReference, tableName("loans"), u"shelf_id"_s).added(),
             u"      relationships: { spare: { type: \"belongsTo\", model: \"Loan\" } },\n"_s);
    file(addTable, u"Fine"_s);
    QVERIFY(file.text().contains(u"export interface Fine {\n  id: string;\n}\n"));
    QVERIFY(file.text().contains(u"    },\n    Fine: {},\n  },\n"));
    file(removeTable, tableName("loans"));
    QVERIFY2(!file.text().contains(u"Loan") && !file.text().contains(u"days"), qPrintable(file.text()));
}

void EditTest::tellsFacts() {
    const EditedFile file(shopInterfaces);
    const FieldFacts total = factsOf(file.source(), tableName("invoices"), u"total"_s);
    QCOMPARE((QStringList{total.type, total.sqlType, total.defaultSql}),
             (QStringList{u"number"_s, u"numeric(12,2)"_s, u"0"_s}));
    const FieldFacts customer = factsOf(file.source(), tableName("invoices"), u"customer_id"_s);
    QVERIFY(customer.indexed && !customer.unique && !customer.optional);
    QCOMPARE(customer.reference->onDelete, ReferentialAction::Cascade);
    QCOMPARE(factsOf(file.source(), tableName("customers"), u"name"_s).type, u"string"_s);
    QCOMPARE(factsOf(EditedFile(shopBuilder).source(), tableName("bins"), u"shelf_id"_s).type,
             u"relation('shelves')"_s);
    QCOMPARE(factsOf(EditedFile(shopChained).source(), tableName("tags"), u"uses"_s).type, u"number"_s);
}

void EditTest::refusesWhatWouldBreakTheFile() {
    EditedFile file(shopInterfaces);
    const QualifiedName invoices = tableName("invoices");
    QVERIFY(file.refusal(addTable, u"Customer"_s).contains(u"is taken"));
    QVERIFY(file.refusal(addTable, u"two words"_s).contains(u"not a name"));
    QVERIFY(file.refusal(addField, invoices, u"memo"_s, u"string"_s, true).contains(u"already"));
    QVERIFY(file.refusal(addField, invoices, u"a"_s, u"string; b: number"_s, true).contains(u"not a type"));
    QVERIFY(file.refusal(renameField, invoices, u"memo"_s, u"customer_id"_s, QString(), Hint::Write)
                .contains(u"has a column customer_id already"));
    QVERIFY(file.refusal(setOptional, invoices, u"id"_s, true).contains(u"primary key"));
    QVERIFY(file.refusal(addRule, invoices, Rule{Rule::Kind::Index, u"nothing"_s, {}}).contains(u"no field nothing"));
    QVERIFY(!file.refusal(setDefault, invoices, u"total"_s, u"1) @unique ("_s).isEmpty());
    QCOMPARE(file.text(), QString::fromUtf8(shopInterfaces));
    QVERIFY(EditedFile("interface A { id: ").refusal(removeTable, tableName("as")).contains(u"has errors"));
    QVERIFY(
        EditedFile(shopAtomo).refusal(removeField, tableName("loans"), u"tenant_id"_s).contains(u"No field declares"));
}

void EditTest::everyEditOfEveryFieldReadsBack_data() {
    QTest::addColumn<QByteArray>("text");
    QTest::newRow("interfaces") << QByteArray(shopInterfaces);
    QTest::newRow("one line") << QByteArray(shopOneLine);
    QTest::newRow("builder") << QByteArray(shopBuilder);
    QTest::newRow("chained") << QByteArray(shopChained);
    QTest::newRow("atomo") << QByteArray(shopAtomo);
    QTest::newRow("tabs, commas and odd names") << QByteArray(
        "interface Größe {\n\tid: string,\n\treadonly 'first name'?: string, /* @index */\n"
        "\t/* @unique */ code: string, rank: number | null | undefined,\n\tlast:\n\t\t| 'a'\n\t\t| 'b' }");
}

void EditTest::everyEditOfEveryFieldReadsBack() {
    QFETCH(QByteArray, text);
    const EditedFile original(text.constData());
    for (const Table &table : original.schema().tables) {
        for (const Column &column : table.columns) {
            if (column.field.isEmpty() || column.field == u"id" || column.field == u"email")
                continue;
            EditedFile file = original;
            const FieldFacts before = factsOf(file.source(), table.name, column.name);
            try {
                file(setOptional, table.name, column.name, !before.optional);
                file(setUnique, table.name, column.name, !before.unique);
                file(setIndexed, table.name, column.name, !before.indexed);
                file(setBackfill, table.name, column.name, u"coalesce(id, ')')"_s);
                file(renameField, table.name, column.name, u"renamed"_s, QString(), Hint::Write);
                const FieldFacts after = factsOf(file.source(), table.name, u"renamed"_s);
                QVERIFY2(after.optional != before.optional && after.unique != before.unique &&
                             after.indexed != before.indexed,
                         qPrintable(file.text()));
                QCOMPARE(after.backfill, u"coalesce(id, ')')"_s);
                QCOMPARE(after.type, before.type);
                QCOMPARE(after.defaultSql, before.defaultSql);
                QVERIFY(after.reference == before.reference);
                QVERIFY(file.schema().table(table.name)->column(u"renamed"_s)->formerNames.contains(column.name));
                file(setReference, table.name, u"renamed"_s, table.name, QString());
                QCOMPARE(factsOf(file.source(), table.name, u"renamed"_s).reference->table, table.name);
                file(removeField, table.name, u"renamed"_s);
                QCOMPARE(file.schema().table(table.name)->columns.size(), table.columns.size() - 1);
            } catch (const Error &error) {
                QFAIL(qPrintable(column.name + u": "_s + error.message + u'\n' + file.text()));
            }
        }
    }
}

void EditTest::differenceSparesSurrogatePairs() {
    const TextEdit edit = difference(u"a😀b"_s, u"a😁b"_s);
    QCOMPARE(edit.text, u"😁"_s);
    QCOMPARE(applied(u"a😀b"_s, {edit}), u"a😁b"_s);
    QCOMPARE(applied(u"aaa"_s, {difference(u"aaa"_s, u"aaaa"_s)}), u"aaaa"_s);
}

MORTISE_TEST_SUITE(EditTest)

} // namespace mortise::edit

#include "edit_test.moc"
