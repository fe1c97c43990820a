#include "core/base/error.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace mortise;

class TextFileTest : public QObject {
    Q_OBJECT

    template <typename Action>
    static QString errorOf(const Action &action) {
        try {
            action();
        } catch (const Error &error) {
            return error.text();
        }
        return {};
    }

    static QByteArray bytesOf(const QString &path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private slots:
    void savingKeepsEveryByte() {
        const QString text = u"interface Caf\u00E9 {\n  名前: '\U0001F600'\n}\n"_s;
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"my sch\u00E9ma.ts"_s);
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                                    QStringConverter::Utf32LE, QStringConverter::Utf32BE}) {
            for (const QString &mark : {QString(), QString(QChar(QChar::ByteOrderMark))}) {
                for (const QString &lineEnd : {u"\n"_s, u"\r\n"_s, u"\r"_s}) {
                    const QString saved = mark + QString(text).replace(u'\n', lineEnd);
                    QStringEncoder encoder(encoding);
                    const QByteArray bytes = encoder.encode(saved);
                    const TextFile file = decodeText(bytes, path);
                    QCOMPARE(file.text, text);
                    writeTextFile(path, file.text, file.format);
                    QCOMPARE(bytesOf(path), bytes);
                    QCOMPARE(readTextFile(path).format, file.format);
                }
            }
        }
    }

    void mixedLineEndsTakeTheMostFrequent() {
        const TextFile file = decodeText("a\r\nb\nc\r\nd\r", u"s.ts"_s);
        QCOMPARE(file.text, u"a\nb\nc\nd\n"_s);
        QCOMPARE(file.format.lineEnd, TextFormat::LineEnd::CrLf);
    }

    void namesWhyItCannotDecode_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        QTest::newRow("Latin-1") << QByteArray("a\ncaf\xE9 x") << u"byte 0xE9 on line 2"_s;
        QTest::newRow("cut in a character") << QByteArray("a\xC3") << u"byte 0xC3 on line 1"_s;
        QTest::newRow("odd UTF-16") << QByteArray("\xFF\xFEx\0y", 5) << u"UTF-16LE"_s;
        QTest::newRow("binary") << QByteArray("SQLite format 3\0\x10\0\1", 19) << u"zero bytes"_s;
    }
    void namesWhyItCannotDecode() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, expected);
        const QString error = errorOf([&] { decodeText(bytes, u"s.ts"_s); });
        QVERIFY2(error.contains(expected), qPrintable(error));
    }

    void refusesWhatItCannotRead() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"s.ts"_s);
        QVERIFY(errorOf([&] { readTextFile(path); }).contains(u"does not exist"));
        QVERIFY(errorOf([&] { readTextFile(folder.path()); }).contains(u"is a folder"));
        writeTextFile(path, QString(2048, u'x'));
        QVERIFY(errorOf([&] { readTextFile(path, 1024); }).contains(u"larger than the limit"));
        QCOMPARE(readTextFile(path, 2048).text.size(), 2048);
        QVERIFY(errorOf([&] { writeTextFile(folder.filePath(u"no/s.ts"_s), {}); }).contains(u"Cannot write"));
    }

    void savingKeepsALinkAndPermissions() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"s.ts"_s);
        const QString link = folder.filePath(u"link.ts"_s);
        writeTextFile(path, u"old"_s);
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner) && QFile::link(path, link));
        const QFile::Permissions permissions = QFile::permissions(path);
        writeTextFile(link, u"new"_s);
        QCOMPARE(bytesOf(path), "new");
        QCOMPARE(QFile::permissions(path), permissions);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 2);
    }
};

MORTISE_TEST_SUITE(TextFileTest)
#include "text_file_test.moc"
