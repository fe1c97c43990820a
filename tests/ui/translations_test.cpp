#include "core/base/tr.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <QTranslator>
#include <QXmlStreamReader>

using namespace mortise;
using namespace mortise::test;

class TranslationsTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase();
    void usesContextsThatExistAtRunTime();
    void keepsPlaceholders_data() { addLanguages(); }
    void keepsPlaceholders();
    void translatesEveryMessage_data() { addLanguages(); }
    void translatesEveryMessage();

private:
    struct Message {
        QString context;
        QString source;
        QString comment;
        QString translation;
        bool finished = false;
    };

    static void addLanguages();
    static QList<Message> readCatalogue(const QString &path);

    QList<Message> m_inSources;
};

namespace {

QStringList placeholdersIn(const QString &text) {
    static const QRegularExpression placeholder(u"%L?[0-9]+"_s);
    QStringList found;
    for (const QRegularExpressionMatch &match : placeholder.globalMatch(text))
        found << match.captured();
    found.removeDuplicates();
    found.sort();
    return found;
}

} // namespace

void TranslationsTest::addLanguages() {
    QTest::addColumn<QString>("name");
    for (const char *language : {"de", "zh_CN"})
        QTest::newRow(language) << u"mortise_%1"_s.arg(QLatin1StringView(language));
}

QList<TranslationsTest::Message> TranslationsTest::readCatalogue(const QString &path) {
    QFile file(path);
    QList<Message> messages;
    if (!file.open(QIODevice::ReadOnly))
        return messages;
    Message message;
    for (QXmlStreamReader xml(&file); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == "name"_L1) {
            message.context = xml.readElementText();
        } else if (xml.name() == "source"_L1) {
            message = {message.context, xml.readElementText()};
        } else if (xml.name() == "comment"_L1) {
            message.comment = xml.readElementText();
        } else if (xml.name() == "translation"_L1) {
            message.finished = !xml.attributes().hasAttribute("type"_L1);
            message.translation = xml.readElementText();
            messages << message;
        }
    }
    return messages;
}

void TranslationsTest::initTestCase() {
    const QTemporaryDir folder;
    const QString extracted = folder.filePath(u"sources.ts"_s);
    QProcess lupdate;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(u"LC_ALL"_s, u"C.UTF-8"_s); // in any other encoding, newer Qt prints a warning
    lupdate.setProcessEnvironment(environment);
    lupdate.setWorkingDirectory(sourcePath({}));
    lupdate.start(QStringLiteral(MORTISE_LUPDATE), u"-I . -extensions cpp,h app/studio ui core -ts"_s.split(u' ')
                                                       << extracted);
    QVERIFY(lupdate.waitForFinished(120'000));
    QCOMPARE(QString::fromLocal8Bit(lupdate.readAllStandardError()), QString());
    m_inSources = readCatalogue(extracted);
    QVERIFY(!m_inSources.isEmpty());
}

void TranslationsTest::usesContextsThatExistAtRunTime() {
    // lupdate guesses a class's full name. Where it guesses wrong, the translation is never found.
    for (const Message &message : std::as_const(m_inSources))
        QVERIFY2(message.context == "mortise::Tr"_L1 || message.context.startsWith("mortise::ui::"_L1),
                 qPrintable(message.context + u": "_s + message.source));
}

void TranslationsTest::keepsPlaceholders() {
    QFETCH(QString, name);
    const QList<Message> messages = readCatalogue(sourcePath(u"translations/%1.ts"_s.arg(name)));
    QVERIFY(!messages.isEmpty());
    QVERIFY(QFile::exists(u":/translations/%1.qm"_s.arg(name)));
    for (const Message &message : messages)
        QVERIFY2(!message.finished || placeholdersIn(message.source) == placeholdersIn(message.translation),
                 qPrintable(message.source));
}

void TranslationsTest::translatesEveryMessage() {
    QFETCH(QString, name);
    QTranslator embedded; // which holds no unfinished message
    QVERIFY(embedded.load(u":/translations/%1.qm"_s.arg(name)));
    QStringList missing;
    for (const Message &message : std::as_const(m_inSources)) {
        if (embedded
                .translate(qUtf8Printable(message.context), qUtf8Printable(message.source),
                           qUtf8Printable(message.comment))
                .isEmpty())
            missing << message.source;
    }
    QCOMPARE(missing, QStringList());
}

MORTISE_TEST_SUITE(TranslationsTest)
#include "translations_test.moc"
