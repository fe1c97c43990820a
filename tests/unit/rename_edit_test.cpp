#include "tests/support/suite.h"
#include "tests/unit/edit_fixtures.h"

#include <QTest>

namespace mortise::edit {

class RenameEditTest : public QObject {
    Q_OBJECT
private slots:
    void renamesAFieldWithAllItsMentions();
    void renamesAnInheritedField();
    void renamesOnlyTheFieldOrOnlyTheColumn();
    void renameKeepsWhatTheNameImplied();
    void renamesATable();
    void renamesInBuilder();
    void renamesInAtomosModelList();
};

void RenameEditTest::renamesAFieldWithAllItsMentions() {
    EditedFile file(shopInterfaces);
    const QualifiedName invoices = tableName("invoices");
    QCOMPARE(file(renameField, invoices, u"memo"_s, u"publicNote"_s, QString(), Hint::Write).added(),
             u"  publicNote?: string        // shown on the bill @was(memo)\n"
             "  // @@check(total >= 0 AND public_note <> 'memo')\n"_s);
    QCOMPARE(file(renameField, invoices, u"public_note"_s, u"memo"_s, QString(), Hint::Omit).text(),
             QString::fromUtf8(shopInterfaces));

    QCOMPARE(file(renameField, invoices, u"total"_s, u"order"_s, QString(), Hint::Omit).added(),
             u"  order: number        // @type(numeric(12,2)) @default(0) in euros\n"
             "  // @@check(\"order\" >= 0 AND memo <> 'memo')\n"
             "  // @@unique([customerId, region desc], name: one_each) WHERE \"order\" > 0\n"_s);

    EditedFile keys("interface A {\n  id: string\n  code: string // @unique\n  up: string // @generated(upper(code))\n"
                    "  // @@index([lower(code), id], include: [code])\n}\n"
                    "interface B {\n  id: string\n  code: string // @references(A.code)\n}\n"
                    "type Short = Pick<A, 'id' | 'code'>\ntype Code = B['code']\n");
    QCOMPARE(keys(renameField, tableName("as"), u"code"_s, u"skuCode"_s, QString(), Hint::Write).added(),
             u"  skuCode: string // @unique @was(code)\n  up: string // @generated(upper(sku_code))\n"
             "  // @@index([lower(sku_code), id], include: [skuCode])\n  code: string // @references(A.skuCode)\n"
             "type Short = Pick<A, 'id' | 'skuCode'>\n"_s);
}

void RenameEditTest::renamesAnInheritedField() {
    EditedFile file("interface Owned {\n  owner: string\n}\n"
                    "interface A extends Owned {\n  id: string\n  // @@index([owner])\n}\n"
                    "interface B extends Owned {\n  id: string\n  // @@check(owner <> '')\n}\n");
    QCOMPARE(factsOf(file.source(), tableName("as"), u"owner"_s).sharedWith, 1);
    QCOMPARE(file(renameField, tableName("as"), u"owner"_s, u"keeper"_s, QString(), Hint::Write).added(),
             u"  keeper: string // @was(owner)\n  // @@index([keeper])\n  // @@check(keeper <> '')\n"_s);
}

void RenameEditTest::renamesOnlyTheFieldOrOnlyTheColumn() {
    EditedFile file(
        "interface A {\n  id: string\n  title: string // @column(Title)\n  // @@check(\"Title\" <> '')\n}\n");
    QCOMPARE(file(renameField, tableName("as"), u"Title"_s, u"heading"_s, QString(), Hint::Write).added(),
             u"  heading: string // @column(Title)\n"_s);
    QCOMPARE(file(renameField, tableName("as"), u"Title"_s, u"heading"_s, u"heading"_s, Hint::Write).added(),
             u"  heading: string // @was(Title)\n  // @@check(heading <> '')\n"_s);
}

void RenameEditTest::renameKeepsWhatTheNameImplied() {
    EditedFile file(shopInterfaces);
    QCOMPARE(file(renameField, tableName("customers"), u"id"_s, u"key"_s, QString(), Hint::Write).added(),
             u"  key: string           // @id @default(uuid()) @was(id)\n"_s);
    QCOMPARE(file(renameField, tableName("invoices"), u"created_at"_s, u"madeAt"_s, QString(), Hint::Omit).added(),
             u"  madeAt: Date      // @default(now())\n"_s);
    QCOMPARE(
        EditedFile(shopAtomo)(renameField, tableName("shelfs"), u"email"_s, u"mail"_s, QString(), Hint::Omit).added(),
        u"  mail: string; // @unique\n"_s);
}

void RenameEditTest::renamesATable() {
    EditedFile file(shopInterfaces);
    QCOMPARE(file(renameTable, tableName("customers"), u"Client"_s, QualifiedName(), Hint::Write).added(),
             u"export interface Client {\n  // @@was(Customer)\n"
             "  customerId: string   // @index @references(Client, onDelete: cascade)\n"_s);
    QCOMPARE(file(renameTable, tableName("clients"), u"Customer"_s, QualifiedName(), Hint::Omit).text(),
             QString::fromUtf8(shopInterfaces));

    QCOMPARE(file(renameTable, tableName("customers"), u"Customer"_s, tableName("people"), Hint::Write).changes(),
             u"+  // @@table(people)\n+  // @@was(customers)\n"_s);
    file(renameTable, tableName("people"), u"Person"_s, QualifiedName(), Hint::Write);
    QCOMPARE(file.schema().table(tableName("people"))->model, u"Person"_s);
    QCOMPARE(file.text().count(u"@@was"), 1);
}

void RenameEditTest::renamesInBuilder() {
    EditedFile file(shopBuilder);
    QCOMPARE(
        file(renameField, tableName("bins"), u"load"_s, u"netLoad"_s, QString(), Hint::Write).added(),
        u"    netLoad: number()\n      .min(0)\n      .was('load'),\n  constraints: [check('net_load < 900')],\n"_s);
    QCOMPARE(file(renameTable, tableName("shelves"), u"Rack"_s, tableName("racks"), Hint::Write).added(),
             u"// @@was(shelves)\nexport const Rack = model('racks', {\n    shelfId: relation('racks'),\n"_s);
    QVERIFY(file.schema().table(tableName("racks"))->formerNames.contains(tableName("shelves")));
}

void RenameEditTest::renamesInAtomosModelList() {
    EditedFile file(shopAtomo);
    QCOMPARE(file(renameField, tableName("loans"), u"days"_s, u"dayCount"_s, QString(), Hint::Write).added(),
             u"  dayCount: number; // @was(days)\n// index: [shelfId, dayCount] WHERE day_count > 7 // the long ones\n"
             "// check: day_count <> 13\n// default: dayCount = 14\n      validation: { dayCount: \"min:1\" },\n"
             "      searchable: [\"dayCount\"],\n"_s);
    file(renameField, tableName("loans"), u"shelf_id"_s, u"rackId"_s, QString(), Hint::Omit);
    QCOMPARE(file.text().count(u"foreignKey: \"rackId\""), 2);
    file(renameTable, tableName("loans"), u"Hire"_s, tableName("hire"), Hint::Omit);
    QVERIFY2(!file.text().contains(u"Loan") && file.text().contains(u"      tableName: \"hire\",\n"),
             qPrintable(file.text()));
}

MORTISE_TEST_SUITE(RenameEditTest)

} // namespace mortise::edit

#include "rename_edit_test.moc"
