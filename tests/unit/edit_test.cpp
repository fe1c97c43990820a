#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/edit/design.h"
#include "core/project/engines.h"
#include "tests/support/suite.h"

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
    void renamesAFieldWithAllItsMentions();
    void renamesAnInheritedField();
    void renamesOnlyTheFieldOrOnlyTheColumn();
    void renameKeepsWhatTheNameImplied();
    void renamesATable();
    void editsRules();
    void editsForeignKeys();
    void editsBuilderFields();
    void editsBuilderStructure();
    void renamesInBuilder();
    void editsTheChainedForm();
    void editsAtomosModelList();
    void renamesInAtomosModelList();
    void tellsFacts();
    void refusesWhatWouldBreakTheFile();
    void everyEditOfEveryFieldReadsBack_data();
    void everyEditOfEveryFieldReadsBack();
    void differenceSparesSurrogatePairs();
};

namespace {

/// A schema.ts that is edited step by step, as the studio does it.
class EditedFile {
public:
    explicit EditedFile(const char *text) : m_before(QString::fromUtf8(text)), m_text(m_before) {
        m_read = readSchema(m_text, u"/project/schema.ts"_s, m_options);
    }

    Source source() const { return {m_text, m_read, m_options}; }
    const Schema &schema() const { return m_read.schema.value(); }
    const QString &text() const { return m_text; }

    template <typename Function, typename... Arguments>
    EditedFile &operator()(Function function, const Arguments &...arguments) {
        m_before = m_text;
        const Edits edits = function(source(), arguments...);
        m_read = checked(source(), edits);
        m_text = applied(m_text, edits);
        return *this;
    }

    /// The lines that the last edit took away and put in, as in a diff.
    QString changes() const {
        const QStringList before = m_before.split(u'\n');
        const QStringList after = m_text.split(u'\n');
        QList<QList<int>> common(before.size() + 1, QList<int>(after.size() + 1));
        for (qsizetype i = before.size() - 1; i >= 0; --i) {
            for (qsizetype j = after.size() - 1; j >= 0; --j)
                common[i][j] =
                    before[i] == after[j] ? common[i + 1][j + 1] + 1 : std::max(common[i + 1][j], common[i][j + 1]);
        }
        QString lines;
        for (qsizetype i = 0, j = 0; i < before.size() || j < after.size();) {
            if (i < before.size() && j < after.size() && before[i] == after[j]) {
                ++i;
                ++j;
            } else if (j == after.size() || (i < before.size() && common[i + 1][j] >= common[i][j + 1])) {
                lines += u'-' + before[i++] + u'\n';
            } else {
                lines += u'+' + after[j++] + u'\n';
            }
        }
        return lines;
    }

    /// Just the lines that it put in.
    QString added() const {
        QString lines;
        for (const QString &line : changes().split(u'\n'))
            lines += line.startsWith(u'+') ? line.sliced(1) + u'\n' : QString();
        return lines;
    }

    template <typename... Arguments>
    QString refusal(const Arguments &...arguments) {
        try {
            (*this)(arguments...);
        } catch (const Error &error) {
            return error.message;
        }
        return {};
    }

private:
    QString m_before;
    QString m_text;
    ReadOptions m_options{{}, syntaxesFor()};
    ReadResult m_read;
};

QualifiedName tableName(const char *name) {
    return {{}, QString::fromUtf8(name)};
}

const char *const shopInterfaces = R"ts(// The shop.

export interface Customer {
  id: string
  email: string        // @unique
  name: string | null
}

/** One bill. */
export interface Invoice {
  id: string
  total: number        // @type(numeric(12,2)) @default(0) in euros
  customerId: string   // @index @references(Customer, onDelete: cascade)
  /** Free text. */
  memo?: string        // shown on the bill
  region: string
  createdAt: Date
  // @@check(total >= 0 AND memo <> 'memo')
  // @@unique([customerId, region desc], name: one_each) WHERE total > 0
}
)ts";

const char *const shopBuilder = R"ts(import { model, text, number, relation, check } from './dsl'

export const Shelf = model('shelves', {
  fields: { id: text().id(), label: text() },
})

export const Bin = model('bins', {
  fields: {
    id: text().id(),
    code: text().required().max(12), // on the sticker
    load: number()
      .default(0)
      .min(0),
    shelfId: relation('shelves'),
  },
  constraints: [check('load < 900')],
})
)ts";

const char *const shopAtomo = R"ts(export interface Shelf {
  id: string;
  email: string;
}

export interface Loan {
  id: string;
  days: number;
  shelfId?: string;
  spareId?: string;
}

// @atomo constraints Loan
// index: [shelfId, days] WHERE days > 7 // the long ones
// check: days <> 13
// default: days = 14

export const schema = {
  models: {
    Shelf: { relationships: { loans: { type: "hasMany", model: "Loan", foreignKey: "shelfId" } } },
    Loan: {
      validation: { days: "min:1" },
      searchable: ["days"],
      relationships: { shelf: { type: "belongsTo", model: "Shelf" } },
    },
  },
};
)ts";

const char *const shopChained = R"ts(import { model, text, number } from './dsl'

export const Tag = model('tags')
  .field('label', text().required()) // shown
  .field('uses', number())
)ts";

const char *const shopOneLine =
    "interface Tag { id: string; label: string; rank?: number }\ninterface Note { id: number }\n";

} // namespace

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

void EditTest::renamesAFieldWithAllItsMentions() {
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

void EditTest::renamesAnInheritedField() {
    EditedFile file("interface Owned {\n  owner: string\n}\n"
                    "interface A extends Owned {\n  id: string\n  // @@index([owner])\n}\n"
                    "interface B extends Owned {\n  id: string\n  // @@check(owner <> '')\n}\n");
    QCOMPARE(factsOf(file.source(), tableName("as"), u"owner"_s).sharedWith, 1);
    QCOMPARE(file(renameField, tableName("as"), u"owner"_s, u"keeper"_s, QString(), Hint::Write).added(),
             u"  keeper: string // @was(owner)\n  // @@index([keeper])\n  // @@check(keeper <> '')\n"_s);
}

void EditTest::renamesOnlyTheFieldOrOnlyTheColumn() {
    EditedFile file(
        "interface A {\n  id: string\n  title: string // @column(Title)\n  // @@check(\"Title\" <> '')\n}\n");
    QCOMPARE(file(renameField, tableName("as"), u"Title"_s, u"heading"_s, QString(), Hint::Write).added(),
             u"  heading: string // @column(Title)\n"_s);
    QCOMPARE(file(renameField, tableName("as"), u"Title"_s, u"heading"_s, u"heading"_s, Hint::Write).added(),
             u"  heading: string // @was(Title)\n  // @@check(heading <> '')\n"_s);
}

void EditTest::renameKeepsWhatTheNameImplied() {
    EditedFile file(shopInterfaces);
    QCOMPARE(file(renameField, tableName("customers"), u"id"_s, u"key"_s, QString(), Hint::Write).added(),
             u"  key: string           // @id @default(uuid()) @was(id)\n"_s);
    QCOMPARE(file(renameField, tableName("invoices"), u"created_at"_s, u"madeAt"_s, QString(), Hint::Omit).added(),
             u"  madeAt: Date      // @default(now())\n"_s);
    QCOMPARE(
        EditedFile(shopAtomo)(renameField, tableName("shelfs"), u"email"_s, u"mail"_s, QString(), Hint::Omit).added(),
        u"  mail: string; // @unique\n"_s);
}

void EditTest::renamesATable() {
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

void EditTest::renamesInBuilder() {
    EditedFile file(shopBuilder);
    QCOMPARE(
        file(renameField, tableName("bins"), u"load"_s, u"netLoad"_s, QString(), Hint::Write).added(),
        u"    netLoad: number()\n      .min(0)\n      .was('load'),\n  constraints: [check('net_load < 900')],\n"_s);
    QCOMPARE(file(renameTable, tableName("shelves"), u"Rack"_s, tableName("racks"), Hint::Write).added(),
             u"// @@was(shelves)\nexport const Rack = model('racks', {\n    shelfId: relation('racks'),\n"_s);
    QVERIFY(file.schema().table(tableName("racks"))->formerNames.contains(tableName("shelves")));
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

void EditTest::renamesInAtomosModelList() {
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
                .contains(u"duplicate"));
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
