#include "tests/ui/shown_diagram.h"

#include "core/base/tr.h"
#include "tests/ui/harness.h"
#include "ui/diagram/inspector/background_edit.h"
#include "ui/diagram/picture_source.h"

#include <QAction>
#include <QApplication>
#include <QFile>
#include <QTest>

namespace mortise::test {

ui::diagram::Selection part(const char *table, const char *column) {
    return {{{}, QString::fromUtf8(table)}, QString::fromUtf8(column)};
}

ShownDiagram::ShownDiagram(const QByteArray &bytes)
    : OpenSchema(bytes), page(&document()), view(child<ui::diagram::DiagramView>(&page, "diagramView")) {
    showForTest(&page, 1200, 640);
    settle();
    view->setFocus();
}

void ShownDiagram::settle() {
    if (!eventually([this] { return !page.findChild<ui::diagram::BackgroundEdit *>()->isRunning(); }))
        throw Error(u"The edit never came."_s);
    waitForRead();
    if (!eventually([this] { return page.findChild<ui::diagram::PictureSource *>()->isCurrent(); }))
        throw Error(u"The picture never came."_s);
    QApplication::processEvents();
}

void ShownDiagram::planTo(const QByteArray &wanted) {
    if (!session) {
        QFile database(path("data.db"));
        if (!database.open(QIODevice::WriteOnly))
            throw Error(database.errorString());
        session.emplace(u"sqlite:"_s + database.fileName());
        session->apply(session->plan(document().currentRead()->schema.value()));
    }
    document().applyEdits({edit::difference(document().text(), QString::fromUtf8(wanted))});
    page.setPlan(std::make_shared<const Plan>(session->plan(document().currentRead()->schema.value())));
    settle();
}

ui::diagram::Card ShownDiagram::card(const char *table) const {
    const QList<ui::diagram::Card> cards = view->picture().cards;
    const auto found = std::ranges::find(cards, part(table).table, &ui::diagram::Card::name);
    return found == cards.end() ? ui::diagram::Card() : *found;
}

QPoint ShownDiagram::at(const ui::diagram::Selection &selection) const {
    return view->rectOf(selection).center();
}

void ShownDiagram::clickOn(const ui::diagram::Selection &selection) const {
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, at(selection));
}

void ShownDiagram::trigger(const char *action) const {
    child<QAction>(&page, action)->trigger();
}

bool ShownDiagram::holds(const char *text) {
    return document().text().contains(QString::fromUtf8(text));
}

void ShownDiagram::drag(const QPoint &from, const QPoint &to) {
    QTest::mousePress(view->viewport(), Qt::LeftButton, {}, from);
    for (const QPoint &point : {(from + to) / 2, to}) {
        QMouseEvent move(QEvent::MouseMove, point, view->viewport()->mapToGlobal(point), Qt::NoButton, Qt::LeftButton,
                         {});
        QApplication::sendEvent(view->viewport(), &move);
    }
    QTest::mouseRelease(view->viewport(), Qt::LeftButton, {}, to);
    settle();
}

void ShownDiagram::enter(const char *name, const QString &text) {
    QWidget *input = shown(&page, name);
    input->window()->activateWindow();
    input->setFocus();
    if (!eventually([input] { return input->hasFocus(); }))
        throw Error(u"The input never got the focus."_s);
    pressKey(Qt::Key_A, Qt::ControlModifier);
    typeKeys(text + u'\n');
    settle();
}

void ShownDiagram::returnToCanvas() {
    page.activateWindow();
    view->setFocus();
    if (!eventually([this] { return view->hasFocus(); }))
        throw Error(u"The canvas never got the focus."_s);
}

} // namespace mortise::test
