#include "tests/ui/open_schema.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "tests/ui/harness.h"

#include <QAbstractItemModelTester>
#include <QAbstractItemView>
#include <QApplication>
#include <QSaveFile>
#include <QTest>

namespace mortise::test {

OpenSchema::OpenSchema(const QByteArray &bytes) {
    write(bytes);
    m_document.setReadOptions({{}, syntaxesFor()});
    m_document.open(path());
    waitForRead();
}

QByteArray OpenSchema::onDisk(const char *name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void OpenSchema::write(const QByteArray &bytes, const char *name) const {
    QSaveFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        throw Error(file.errorString());
}

void OpenSchema::waitForRead() const {
    if (!eventually([this] { return m_document.isReadCurrent(); }))
        throw Error(u"The text was never read."_s);
}

void showForTest(QWidget *widget, int width, int height) {
    for (QAbstractItemView *view : widget->findChildren<QAbstractItemView *>())
        new QAbstractItemModelTester(view->model(), view);
    widget->resize(width, height);
    widget->show();
    widget->activateWindow();
    if (!QTest::qWaitForWindowActive(widget))
        throw Error(u"The window never became active."_s);
    widget->setFocus();
}

void pressKey(int key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(static_cast<QWidget *>(nullptr), Qt::Key(key), modifiers);
}

void typeKeys(const QString &text) {
    for (const QChar character : text) {
        if (character == u'\n')
            pressKey(Qt::Key_Return);
        else
            QTest::keyClick(static_cast<QWidget *>(nullptr), character.toLatin1());
    }
}

} // namespace mortise::test
