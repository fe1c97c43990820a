#include "ui/diagram/inspector/background_edit.h"

#include <QCoreApplication>
#include <QtConcurrentRun>

#include <utility>

namespace mortise::ui::diagram {

BackgroundEdit::BackgroundEdit(SchemaDocument *document, QObject *parent) : QObject(parent), m_document(document) {
    connect(&m_answer, &QFutureWatcherBase::finished, this, &BackgroundEdit::finish);
    connect(document, &SchemaDocument::opened, this, [this] { m_make = nullptr; });
}

BackgroundEdit::~BackgroundEdit() {
    m_answer.waitForFinished();
}

void BackgroundEdit::start(const SchemaDocument::EditMaker &make, const std::function<void()> &done) {
    constexpr qsizetype longestEditedAtOnce = 30'000; // characters, which take about one frame
    finish();
    if (m_document->text().size() <= longestEditedAtOnce) {
        complete([&] { m_document->edit(make); }, done);
        return;
    }
    m_make = make;
    m_done = done;
    m_basis = m_document->currentRead();
    const auto work = [make, read = m_basis, text = m_document->text(), options = m_document->readOptions()] {
        try {
            return Answer{SchemaDocument::checkedEdit({text, *read, options}, make), {}};
        } catch (const Error &error) {
            return Answer{{}, error};
        }
    };
    m_answer.setFuture(QtConcurrent::run(work));
    QCoreApplication::instance()->installEventFilter(this);
}

bool BackgroundEdit::eventFilter(QObject *watched, QEvent *event) {
    // Input reaches the window before any widget, so the event that began the edit is past this point.
    const QEvent::Type type = event->type();
    const bool acts = type == QEvent::ShortcutOverride || type == QEvent::KeyPress ||
                      type == QEvent::MouseButtonPress || type == QEvent::MouseButtonRelease || type == QEvent::Close;
    if (acts && watched->isWindowType())
        finish();
    return false;
}

void BackgroundEdit::finish() {
    QCoreApplication::instance()->removeEventFilter(this);
    const SchemaDocument::EditMaker make = std::exchange(m_make, nullptr);
    const SchemaDocument::Read basis = std::exchange(m_basis, nullptr);
    if (!make)
        return;
    const auto apply = [&] {
        if (!m_document->isReadCurrent() || m_document->read() != basis) { // as after a change on disk
            m_document->edit(make);
            return;
        }
        const Answer answer = m_answer.result();
        if (answer.error)
            throw Error(*answer.error);
        m_document->apply(answer.edit);
    };
    complete(apply, std::exchange(m_done, nullptr));
}

void BackgroundEdit::complete(const std::function<void()> &apply, const std::function<void()> &done) {
    try {
        apply();
    } catch (const Error &error) {
        emit refused(error);
        return;
    }
    if (done)
        done();
}

} // namespace mortise::ui::diagram
