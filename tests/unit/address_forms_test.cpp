#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/project/address_forms.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;

class AddressFormsTest : public QObject {
    Q_OBJECT
private slots:
    void joinsWhatItSplit_data();
    void joinsWhatItSplit();
    void keepsSecretsApart();
};

void AddressFormsTest::joinsWhatItSplit_data() {
    QTest::addColumn<int>("form");
    QTest::addColumn<QString>("given");
    QTest::addColumn<QString>("joined");
    QTest::newRow("URL") << 0 << "postgres://ann@db.example:6432/shop?sslmode=require"
                         << "postgresql://ann@db.example:6432/shop?sslmode=require";
    QTest::newRow("settings") << 0 << "host=db.example dbname='a b/ü' user=a@b"
                              << "postgresql://a%40b@db.example/a%20b%2F%C3%BC";
    QTest::newRow("socket") << 0 << "host=/run/pg port=5433 dbname=shop" << "postgresql:///shop?host=/run/pg&port=5433";
    QTest::newRow("IPv6") << 0 << "postgresql://[2001:db8::1]:5/x" << "postgresql:///x?host=2001%3Adb8%3A%3A1&port=5";
    QTest::newRow("several hosts") << 0 << "postgresql://a.example:1,b.example:2/x"
                                   << "postgresql:///x?host=a.example,b.example&port=1,2";
    QTest::newRow("no field") << 0 << "service=main options='-c a=b&c'"
                              << "postgresql:///?options=-c%20a%3Db%26c&service=main";
    QTest::newRow("file") << 1 << "sqlite:data/my shop.db" << "sqlite:data/my shop.db";
}

void AddressFormsTest::joinsWhatItSplit() {
    QFETCH(int, form);
    QFETCH(QString, given);
    QFETCH(QString, joined);
    const AddressForm address = addressForms().at(form);
    QCOMPARE(address.join(address.split(given).values), joined);
    QCOMPARE(address.split(joined).values, address.split(given).values);
}

void AddressFormsTest::keepsSecretsApart() {
    const AddressForm address = addressForms().first();
    const AddressParts parts = address.split(u"postgresql://ann:se%2Fcret@db.example/x?sslpassword=other"_s);
    QCOMPARE(parts.password, u"se/cret"_s);
    QCOMPARE(address.join(parts.values), u"postgresql://ann@db.example/x"_s);
    try {
        address.split(u"postgresql://ann:secret%zz@db.example/x"_s);
        QFAIL("A broken address was read.");
    } catch (const Error &error) {
        QVERIFY(!error.text().contains(u"secret"_s));
    }
}

MORTISE_TEST_SUITE(AddressFormsTest)
#include "address_forms_test.moc"
