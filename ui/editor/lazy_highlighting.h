#pragma once

#include "ui/editor/highlight/highlighter.h"

#include <QTextBlock>
#include <QTextDocument>
#include <QTimer>

#include <vector>

namespace mortise::ui {

/// Colours only the blocks that are on screen, so a long file costs no more than a short one. What the lines above
/// leave open is worked out in short slices; until then a block is coloured as if nothing were open.
class LazyHighlighting : public QObject {
    Q_OBJECT
public:
    LazyHighlighting(QTextDocument *document, Highlighter::Language language, QObject *parent);

    void colour(const QTextBlock &first, const QTextBlock &last);
    QList<Highlighter::Span> spansOf(const QTextBlock &block) const;

signals:
    /// More is known: call colour() again.
    void progressed();

private:
    bool advanceTo(int blockNumber);
    Highlighter::State stateBefore(int blockNumber) const;

    QTextDocument *m_document;
    std::unique_ptr<Highlighter> m_highlighter;
    std::vector<Highlighter::State> m_states{Highlighter::State()}; ///< before each block, as far as they are known
    int m_wanted = 0;
    QTimer m_catchUp;
};

QTextCharFormat formatOf(Highlighter::Style style);

} // namespace mortise::ui
