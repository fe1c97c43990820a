#include "ui/editor/schema_index.h"

#include <QTextDocument>

namespace mortise::ui {

SchemaIndex::SchemaIndex(SchemaDocument *document, QObject *parent) : QObject(parent), m_document(document) {
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(250));
    connect(&m_pause, &QTimer::timeout, this, &SchemaIndex::makeOutline);
    connect(document->textDocument(), &QTextDocument::contentsChange, this,
            [this](int position, int removed, int added) {
                m_outline.follow(position, removed, added);
                m_outlining.abandon();
                m_pause.stop();
            });
    connect(document, &SchemaDocument::opened, this, [this] {
        m_known.reset();
        m_outline = {};
        emit outlineChanged();
    });
    const auto takeRead = [this](const SchemaDocument::Read &read) {
        if (read->schema)
            m_known = read;
        m_pause.start();
    };
    connect(document, &SchemaDocument::readChanged, this, takeRead);
    if (document->read())
        takeRead(document->read());
}

void SchemaIndex::makeOutline() {
    m_outlining.start([text = m_document->text()](const CancelToken & /*token*/) { return edit::outlineOf(text); },
                      [this](edit::Outline outline) {
                          m_outline = std::move(outline);
                          emit outlineChanged();
                      },
                      [](const Error &error) { qWarning().noquote() << error.text(); });
}

} // namespace mortise::ui
