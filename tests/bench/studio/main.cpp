// Usage: mortise-studio-bench FOLDER DATABASE
// Drives the real window on a project that is in sync with its database, and prints what it measured as JSON.

#include "core/base/tr.h"
#include "ui/diff/diff_model.h"
#include "ui/editor/editor_pane.h"
#include "ui/editor/schema_document.h"
#include "ui/welcome/project_opener.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QAction>
#include <QApplication>
#include <QDateTime>
#include <QDialog>
#include <QElapsedTimer>
#include <QGraphicsView>
#include <QJsonDocument>
#include <QJsonObject>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QTest>
#include <QThreadPool>

#include <cstdio>

using namespace mortise;

namespace {

double millisecondsOf(const QElapsedTimer &timer) {
    return double(timer.nsecsElapsed()) / 1e6;
}

double medianOf(QList<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

void waitUntil(const char *what, const std::function<bool()> &condition) {
    const QDeadlineTimer deadline(std::chrono::minutes(3));
    while (!condition()) {
        if (deadline.hasExpired())
            throw Error(u"Gave up waiting for %1."_s.arg(QLatin1StringView(what)));
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void idle(int milliseconds) {
    const QDeadlineTimer deadline(milliseconds);
    waitUntil("a pause", [&] { return deadline.hasExpired(); });
}

/// The longest time for which the event loop did not turn.
class StallMeter {
public:
    StallMeter() {
        m_timer.setTimerType(Qt::PreciseTimer);
        m_timer.callOnTimeout([this] {
            m_worst = std::max(m_worst, millisecondsOf(m_sinceTurn));
            m_sinceTurn.start();
        });
        m_timer.start(2);
        m_sinceTurn.start();
    }
    double worstDuring(const std::function<void()> &work) {
        idle(300);
        m_worst = 0;
        work();
        idle(100);
        return m_worst;
    }

private:
    QTimer m_timer;
    QElapsedTimer m_sinceTurn;
    double m_worst = 0;
};

class WindowDriver {
public:
    WindowDriver(const QString &folder, const QString &database) {
        m_window.resize(1920, 1080);
        m_window.show();
        m_window.opener().open(folder, {}, {database});
        waitForDiff(0);
    }

    /// Types new fields into a table in the middle of the file. Returns how long the diff took to follow each.
    QList<double> typeFields() {
        QPlainTextEdit *editor = m_window.findChild<ui::EditorPane *>()->textEdit();
        const QString text = m_window.workspace().document().text();
        QTextCursor cursor = editor->textCursor();
        cursor.setPosition(int(text.indexOf("active: boolean\n"_L1, text.size() / 2)));
        cursor.movePosition(QTextCursor::EndOfBlock);
        editor->setTextCursor(cursor);
        QList<double> delays;
        for (int field = 1; field <= 7; ++field) {
            QTest::keyClick(editor, Qt::Key_Return);
            for (const QChar key : u"extra%1?: string"_s.arg(field)) {
                idle(90); // a fast typist
                QTest::keyClick(editor, key.toLatin1());
            }
            QElapsedTimer timer;
            timer.start();
            waitForDiff(field);
            delays << millisecondsOf(timer);
            QTest::keyClick(editor, Qt::Key_Escape); // closes any list of completions
        }
        return delays;
    }

    /// Gives every table a new column.
    void changeEveryTable() {
        ui::SchemaDocument &document = m_window.workspace().document();
        const qsizetype before = m_window.workspace().plan()->diff.changes.size();
        const QString text = document.text();
        edit::Edits edits;
        for (qsizetype at = 0; (at = text.indexOf("  note?:"_L1, at + 1)) >= 0;)
            edits.append({int(at), int(at), u"  remark?: string\n"_s});
        document.applyEdits(edits);
        waitForDiff(before + edits.size());
    }

    void apply() {
        m_window.findChild<QAction *>(u"apply"_s)->trigger();
        waitUntil("the confirmation", [this] { return m_window.findChild<QDialog *>(u"confirmDialog"_s) != nullptr; });
        idle(50);
        m_window.findChild<QDialog *>(u"confirmDialog"_s)->accept();
        waitForDiff(0);
    }

    /// The time to paint each frame of a pan across the diagram.
    QList<double> panDiagram() {
        m_window.findChild<QAction *>(u"showDiagram"_s)->trigger();
        auto *view = m_window.findChild<QGraphicsView *>();
        const qsizetype tables = m_window.workspace().plan()->declared.tables.size();
        waitUntil("the diagram", [&] { return view->isVisible() && view->scene()->items().size() >= tables; });
        idle(500);
        view->setTransform(QTransform::fromScale(0.7, 0.7)); // many tables on screen, and all of them readable
        view->centerOn(view->scene()->itemsBoundingRect().center());
        QList<double> frames;
        for (int frame = 0; frame < 120; ++frame) {
            QElapsedTimer timer;
            timer.start();
            view->horizontalScrollBar()->setValue(view->horizontalScrollBar()->value() + 12);
            view->verticalScrollBar()->setValue(view->verticalScrollBar()->value() + 8);
            QCoreApplication::processEvents();
            frames << millisecondsOf(timer);
        }
        return frames;
    }

private:
    void waitForDiff(qsizetype changes) {
        const auto *model = m_window.findChild<ui::DiffModel *>();
        const ui::Workspace &workspace = m_window.workspace();
        waitUntil("the diff", [&] {
            return workspace.isPlanCurrent() && model->rows().plan == workspace.plan() &&
                   workspace.plan()->diff.changes.size() == changes;
        });
        QCoreApplication::processEvents(); // paints it
    }

    ui::MainWindow m_window;
};

QJsonObject measureWindow(const QString &folder, const QString &database) {
    StallMeter stalls;
    WindowDriver window(folder, database);
    QJsonObject figures{{u"diffShownAt"_s, QDateTime::currentMSecsSinceEpoch()}};
    QList<double> delays;
    figures[u"typingStall"] = stalls.worstDuring([&] { delays = window.typeFields(); });
    figures[u"follow"] = medianOf(delays);
    window.changeEveryTable();
    figures[u"applyStall"] = stalls.worstDuring([&] { window.apply(); });
    const QList<double> frames = window.panDiagram();
    figures[u"frame"] = medianOf(frames);
    figures[u"worstFrame"] = std::ranges::max(frames);
    return figures;
}

} // namespace

int main(int argc, char **argv) {
    const QTemporaryDir home;
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"})
        qputenv(variable, home.path().toLocal8Bit());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName(u"mortise"_s);
    ui::applyPreferences();
    int status = 0;
    try {
        const QJsonObject figures =
            measureWindow(QApplication::arguments().value(1), QApplication::arguments().value(2));
        std::puts(QJsonDocument(figures).toJson(QJsonDocument::Compact).constData());
    } catch (const Error &error) {
        std::fprintf(stderr, "%s\n", error.what());
        status = 1;
    }
    QThreadPool::globalInstance()->waitForDone();
    return status;
}
