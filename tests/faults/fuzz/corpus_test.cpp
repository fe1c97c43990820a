#include "core/base/tr.h"
#include "tests/faults/fuzz/readers.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// The fuzzer's seeds, and the inputs with which it once found a fault.
class FuzzCorpusTest : public QObject {
    Q_OBJECT

private slots:
    void breaksNoPromise_data();
    void breaksNoPromise();
};

void FuzzCorpusTest::breaksNoPromise_data() {
    QTest::addColumn<QString>("reader");
    QTest::addColumn<QString>("path");
    for (const QString &reader : fuzzedReaders().keys()) {
        const QFileInfoList files =
            QDir(sourcePath(u"tests/faults/fuzz/corpus/"_s + reader)).entryInfoList(QDir::Files);
        QVERIFY(!files.isEmpty());
        for (const QFileInfo &file : files)
            QTest::newRow(qPrintable(reader + u'/' + file.fileName())) << reader << file.filePath();
    }
}

void FuzzCorpusTest::breaksNoPromise() {
    QFETCH(QString, reader);
    QFETCH(QString, path);
    QFile file(path);
    QVERIFY(file.open(QIODevice::ReadOnly));
    QCOMPARE(fuzzedReaders()[reader](QString::fromUtf8(file.readAll())), QString());
}

MORTISE_TEST_SUITE(FuzzCorpusTest)
#include "corpus_test.moc"
