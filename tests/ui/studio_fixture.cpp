#include "tests/ui/studio_fixture.h"

#include "ui/diff/diff_model.h"
#include "ui/diff/diff_view.h"
#include "ui/editor/editor_pane.h"
#include "ui/editor/schema_document.h"
#include "ui/preview/steps_model.h"
#include "ui/welcome/project_opener.h"
#include "ui/widgets/notices.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTest>

namespace mortise::test {

Studio::Studio() {
    testModels();
    m_window.resize(1280, 720);
    m_window.show();
    require(u"the window"_s, [this] { return QTest::qWaitForWindowExposed(&m_window); });
}

Studio::Studio(const ProjectFolder &project) : Studio() {
    m_window.opener().open(project.path());
    waitForPlan();
}

void Studio::testModels() {
    for (QAbstractItemModel *model : m_window.findChildren<QAbstractItemModel *>()) {
        if (QByteArray(model->metaObject()->className()).startsWith("mortise::") &&
            !model->findChild<QAbstractItemModelTester *>())
            new QAbstractItemModelTester(model, model);
    }
}

ui::DiffView *Studio::diffView() const {
    return child<ui::DiffView>(&m_window, "diffView");
}

const ui::DiffModel *Studio::diffModel() const {
    return static_cast<const ui::DiffModel *>(diffView()->model());
}

QStringList Studio::itemsOf(const char *name) const {
    const QAbstractItemModel *model = child<QAbstractItemView>(&m_window, name)->model();
    QStringList items;
    for (int row = 0; row < model->rowCount(); ++row)
        items << model->index(row, 0).data().toString();
    return items;
}

void Studio::selectItem(const char *name, const QString &part) {
    auto *view = static_cast<QAbstractItemView *>(shown(name));
    const QStringList items = itemsOf(name);
    const auto found = std::ranges::find_if(items, [&](const QString &item) { return item.contains(part); });
    if (found == items.end())
        throw Error(u"'%1' has no '%2':\n%3"_s.arg(QLatin1StringView(name), part, items.join(u'\n')));
    const QModelIndex index = view->model()->index(int(found - items.begin()), 0);
    require(part, [&] { return view->visualRect(index).isValid(); });
    view->scrollTo(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, QPoint(100, view->visualRect(index).center().y()));
}

void Studio::waitForDiff(const QString &line) {
    if (!eventually([&] { return diffLines().contains(line); }))
        throw Error(u"The diff never held '%1':\n%2"_s.arg(line, diffLines().join(u'\n')));
}

void Studio::require(const QString &what, const std::function<bool()> &condition) {
    if (eventually(condition))
        return;
    screenshot(&m_window, u"failure"_s);
    const std::optional<Error> &error =
        workspace().connectionError() ? workspace().connectionError() : workspace().planError();
    throw Error(u"Gave up waiting for %1. %2"_s.arg(what, error ? error->text() : text("planStatus")));
}

bool Studio::isShown(const char *name) const {
    return std::ranges::any_of(m_window.findChildren<QWidget *>(QString::fromLatin1(name)), &QWidget::isVisible);
}

QString Studio::text(const char *name) const {
    const QWidget *widget = child<QWidget>(&m_window, name);
    if (const auto *banner = qobject_cast<const ui::Banner *>(widget))
        return banner->isHidden() ? QString() : banner->text();
    return widget->property(widget->inherits("QPlainTextEdit") ? "plainText" : "text").toString();
}

void Studio::waitForText(const char *name, const QString &part) {
    if (!eventually([&] { return isShown(name) && text(name).contains(part); }))
        throw Error(u"'%1' never held '%2', but '%3'."_s.arg(QLatin1StringView(name), part, text(name)));
}

void Studio::type(const char *name, const QString &text) {
    QWidget *input = shown(name);
    QTest::keyClick(input, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(input, Qt::Key_Delete);
    QTest::keyClicks(input, text);
}

void Studio::waitForPlan() {
    const auto *page = child<QWidget>(&m_window, "changesPage");
    const auto *diff = page->findChild<ui::DiffModel *>();
    const auto *steps = static_cast<ui::StepsModel *>(child<QAbstractItemView>(page, "reviewSteps")->model());
    require(u"the plan"_s, [&] {
        const std::shared_ptr<const Plan> plan = workspace().plan();
        return workspace().isPlanCurrent() && diff->rows().plan == plan &&
               std::ranges::equal(steps->list().steps, plan->steps, {}, &Step::sql, &Step::sql);
    });
}

void Studio::typeAfter(const QString &line, const QString &text) {
    QPlainTextEdit *editor = m_window.findChild<ui::EditorPane *>()->textEdit();
    const qsizetype position = workspace().document().text().indexOf(line);
    if (position < 0)
        throw Error(u"The file has no '%1'."_s.arg(line));
    QTextCursor cursor = editor->textCursor();
    cursor.setPosition(int(position));
    cursor.movePosition(QTextCursor::EndOfBlock);
    editor->setTextCursor(cursor);
    for (const QChar key : text) {
        if (key == u'\n')
            QTest::keyClick(editor, Qt::Key_Return);
        else
            QTest::keyClick(editor, key.toLatin1());
    }
    QTest::keyClick(editor, Qt::Key_Escape); // closes any list of completions
}

QStringList Studio::diffLines() const {
    QStringList lines;
    for (const ui::DiffRow &row : diffModel()->rows().rows)
        lines << (row.spansSides() ? row.title() : ui::stateLabel(row.state) + u' ' + row.title());
    return lines;
}

QModelIndex Studio::diffIndex(const QString &part) const {
    const QStringList lines = diffLines();
    const auto found = std::ranges::find_if(lines, [&](const QString &line) { return line.contains(part); });
    if (found == lines.end())
        throw Error(u"The diff has no '%1':\n%2"_s.arg(part, lines.join(u'\n')));
    return diffModel()->index(int(found - lines.begin()));
}

ui::DiffRow Studio::diffRow(const QString &part) const {
    return diffModel()->rowAt(diffIndex(part));
}

void Studio::selectDiffRow(const QString &part) {
    auto *view = diffView();
    view->scrollTo(diffIndex(part));
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                      QPoint(100, view->visualRect(diffIndex(part)).center().y()));
}

void Studio::pressDiffRow(const QString &part) {
    auto *view = diffView();
    view->scrollTo(diffIndex(part));
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->controlRect(diffIndex(part)).center());
}

void Studio::confirm(const QString &name) {
    const QWidget *dialog = shown("confirmDialog");
    if (!name.isEmpty())
        type("confirmText", name);
    test::click(dialog, "accept");
}

QString Studio::waitForResult() {
    require(u"the run's end"_s, [this] { return !text("runResult").isEmpty() && !workspace().isWriting(); });
    return text("runTitle") + u'\n' + text("runResult");
}

QString Studio::apply(const QString &name) {
    click("apply");
    confirm(name);
    return waitForResult();
}

QStringList Studio::stepStates() const {
    const auto *model = static_cast<ui::StepsModel *>(child<QAbstractItemView>(&m_window, "runSteps")->model());
    QStringList states;
    for (int step = 0; step < model->rowCount(); ++step)
        states << model->status(step).label();
    return states;
}

void Studio::screenshots(const QString &name) {
    if (qEnvironmentVariableIsEmpty("MORTISE_SCREENSHOTS"))
        return;
    const char *tag = QTest::currentDataTag();
    for (const QSize size : {QSize(1920, 1080), QSize(1280, 720)}) {
        m_window.resize(size);
        screenshot(&m_window, u"%1%2-%3"_s.arg(name, tag && *tag ? u'-' + QString::fromLatin1(tag) : QString(),
                                               QString::number(size.height())));
    }
}

void addRoleWithPassword(postgres::LocalCluster &cluster) {
    cluster.execute(u"CREATE ROLE ann LOGIN SUPERUSER PASSWORD 'open sesame'"_s);
    cluster.execute(
        u"COPY (VALUES ('local all ann scram-sha-256'), ('local all all trust')) TO '%1/data/pg_hba.conf'"_s.arg(
            cluster.folder()));
    cluster.stop();
    cluster.start();
}

void createTables(const ScratchDatabase &database, const QString &schema) {
    const ProgramResult result = ProjectFolder(database, schema).run({u"apply"_s, u"--yes"_s});
    if (result.status != 0)
        throw Error(result.err);
}

} // namespace mortise::test
