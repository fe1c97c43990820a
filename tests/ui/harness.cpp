#include "tests/ui/harness.h"

#include "core/base/tr.h"
#include "ui/theme/theme.h"

#include <QAbstractButton>
#include <QDeadlineTimer>
#include <QDialog>
#include <QDir>
#include <QLineEdit>
#include <QTest>

namespace mortise::test {
namespace {

template <typename Widget>
Widget *waitForUsable(const QWidget *parent, const char *name) {
    Widget *usable = nullptr;
    const bool found = eventually([&] {
        for (Widget *widget : parent->findChildren<Widget *>(QString::fromLatin1(name))) {
            if (widget->isVisible() && widget->isEnabled())
                usable = widget;
        }
        return usable != nullptr;
    });
    if (!found) {
        screenshot(parent->window(), u"failure"_s);
        throw Error(u"'%1' never became visible and enabled."_s.arg(QLatin1StringView(name)));
    }
    return usable;
}

} // namespace

bool eventually(const std::function<bool()> &condition) {
    const QDeadlineTimer deadline(30'000);
    while (!condition()) {
        if (deadline.hasExpired())
            return false;
        QTest::qWait(10);
    }
    return true;
}

QWidget *shown(const QWidget *parent, const char *name) {
    return waitForUsable<QWidget>(parent, name);
}

void click(const QWidget *parent, const char *name) {
    auto *button = waitForUsable<QAbstractButton>(parent, name);
    // A check box takes clicks on its box and label only, and those are at its left.
    QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
}

void answerFileDialog(const QWidget *parent, const QString &path) {
    auto *dialog = waitForUsable<QDialog>(parent, "fileDialog");
    child<QLineEdit>(dialog, "fileNameEdit")->setText(path);
    dialog->accept();
}

void screenshot(QWidget *widget, const QString &name) {
    const QString folder = qEnvironmentVariable("MORTISE_SCREENSHOTS");
    if (folder.isEmpty() || !QDir().mkpath(folder))
        return;
    for (const bool dark : {true, false}) {
        ui::Theme::instance().setMode(dark ? ui::Theme::Mode::Dark : ui::Theme::Mode::Light);
        QTest::qWait(100);
        widget->grab().save(u"%1/%2-%3.png"_s.arg(folder, name, dark ? u"dark"_s : u"light"_s));
    }
}

} // namespace mortise::test
