#pragma once

#include "core/language/edit/completion.h"
#include "ui/editor/highlight/highlighter.h"

#include <QPlainTextEdit>
#include <QTextBlock>

#include <array>
#include <memory>

namespace mortise::ui {

class CompletionPopup;
class LazyHighlighting;

/// What every view of code shares: the theme's font and colours, line numbers, highlighting, marks and completion.
class CodeEdit : public QPlainTextEdit {
    Q_OBJECT
public:
    explicit CodeEdit(QWidget *parent = nullptr);
    ~CodeEdit() override;

    void setLineNumbersVisible(bool visible);
    /// Tints the lines that hold these offsets and scrolls to them. The tint goes with the next edit.
    void markRange(int begin, int end);
    void clearMark();
    /// Opens the list of completions at the cursor.
    void complete();
    bool isCompleting() const;

    /// Painted in this order.
    enum class Layer { Mark, Matches, Brackets, Problems, Count };
    void setLayer(Layer layer, const QList<QTextEdit::ExtraSelection> &selections);
    /// The offsets of the first and the last character on screen.
    std::pair<int, int> visibleRange() const;

signals:
    /// Scrolling, resizing or an edit has brought other text on screen.
    void visibleRangeChanged();

protected:
    /// Call it once the document is set.
    void setLanguage(Highlighter::Language language);
    QList<Highlighter::Span> spansOf(const QTextBlock &block) const;
    /// The blocks on screen, each with its place in the viewport.
    QList<std::pair<QTextBlock, QRectF>> visibleBlocks() const;
    void updateGutter();
    virtual Completions completionsAt(int position) const;
    /// Paints beside a line's number.
    virtual void paintMargin(QPainter &painter, const QRect &rect, const QTextBlock &block) const;
    virtual void applyTheme();
    /// Whether the key went to the open list of completions.
    bool completionTakes(QKeyEvent *event);

    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;
    bool canInsertFromMimeData(const QMimeData *source) const override;
    QMimeData *createMimeDataFromSelection() const override;

private:
    void closeCompletions();
    void layOutGutter();
    void paintGutter();
    void followViewport();
    void offerCompletions(bool asked);
    void insertCompletion(const Completion &completion);

    QWidget *m_gutter;
    bool m_lineNumbersVisible = true;
    LazyHighlighting *m_highlighting = nullptr;
    CompletionPopup *m_popup = nullptr;
    int m_completionBegin = 0;
    bool m_completionAsked = false;
    std::pair<int, int> m_visibleRange;
    std::array<QList<QTextEdit::ExtraSelection>, size_t(Layer::Count)> m_layers;
};

} // namespace mortise::ui
