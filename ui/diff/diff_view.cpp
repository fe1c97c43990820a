#include "ui/diff/diff_view.h"

#include "core/base/tr.h"
#include "ui/diff/diff_model.h"
#include "ui/editor/lazy_highlighting.h"
#include "ui/widgets/painting.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTextLayout>

namespace mortise::ui {
namespace {

constexpr int diffMargin = 8;
constexpr int diffGlyph = 22;

struct StateLook {
    Color color;
    QString marker;
};

StateLook lookOf(DiffRow::State state) {
    switch (state) {
    case DiffRow::State::Added:
        return {Color::Added, u"plus"_s};
    case DiffRow::State::Changed:
        return {Color::Changed, u"tilde"_s};
    case DiffRow::State::Undeclared:
        return {Color::Undeclared, u"question"_s};
    case DiffRow::State::Dropped:
        return {Color::Danger, u"minus"_s};
    case DiffRow::State::LeftOut:
        return {Color::MutedText, u"pause"_s};
    case DiffRow::State::Uncompared:
        return {Color::Warning, u"warning"_s};
    case DiffRow::State::Unchanged:
        break;
    }
    return {Color::MutedText, {}};
}

QFont codeFont() {
    QFont code = Theme::instance().monospaceFont();
    code.setPointSizeF(code.pointSizeF() * 0.92);
    return code;
}

QRect leftHalf(const QRect &row) {
    return row.adjusted(0, 0, -row.width() / 2, 0);
}

QRect rightHalf(const QRect &row) {
    return row.adjusted(leftHalf(row).width(), 0, 0, 0);
}

QRect eyeRect(const QRect &row) {
    return {leftHalf(row).right() - diffGlyph - 2, row.top(), diffGlyph, row.height()};
}

QRect buttonRect(const QRect &row, const QFont &font, const QString &text) {
    const int width = QFontMetrics(emphasised(font)).horizontalAdvance(text) + 20;
    return {row.right() - diffMargin - width + 1, row.top() + 3, width, row.height() - 6};
}

class DiffDelegate : public QStyledItemDelegate {
public:
    DiffDelegate(const DiffModel *model, QObject *parent) : QStyledItemDelegate(parent), m_model(model) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override {
        const DiffRow &row = m_model->rowAt(index);
        painter->save();
        if (row.spansSides()) {
            paintNotice(*painter, option, row);
        } else {
            for (const bool isLive : {true, false}) {
                if (row.kind == DiffRow::Kind::Line)
                    paintLine(*painter, isLive ? leftHalf(option.rect) : rightHalf(option.rect), row,
                              isLive ? row.live : row.declared);
                else
                    paintSide(*painter, option, row, isLive);
            }
            painter->fillRect(QRect(rightHalf(option.rect).topLeft(), QSize(1, option.rect.height())),
                              themeColor(Color::Border));
        }
        if (row.kind == DiffRow::Kind::Heading)
            painter->fillRect(option.rect.adjusted(0, 0, 0, 1 - option.rect.height()), themeColor(Color::Border));
        if (option.state & QStyle::State_Selected) {
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(QPen(themeColor(Color::Accent), option.state & QStyle::State_HasFocus ? 2 : 1));
            painter->setBrush(Qt::NoBrush);
            painter->drawRoundedRect(QRectF(option.rect).adjusted(1.5, 1.5, -1.5, -1.5), 4, 4);
        }
        painter->restore();
    }

private:
    static void paintNotice(QPainter &painter, const QStyleOptionViewItem &option, const DiffRow &row) {
        const bool isFold = row.kind == DiffRow::Kind::Fold;
        const Color color = isFold                               ? Color::MutedText
                            : row.kind == DiffRow::Kind::Blocker ? Color::Danger
                            : row.kind == DiffRow::Kind::Remark  ? Color::Warning
                                                                 : Color::Accent;
        if (!isFold)
            painter.fillRect(option.rect, themeColor(softOf(color)));
        QRect area = option.rect.adjusted(diffMargin, 0, -diffMargin, 0);
        if (!row.actionText.isEmpty()) {
            const QRect button = buttonRect(option.rect, option.font, row.actionText);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(Qt::NoPen);
            painter.setBrush(themeColor(color));
            painter.drawRoundedRect(button, 5, 5);
            painter.setFont(emphasised(option.font));
            painter.setPen(themeColor(Color::OnAccent));
            painter.drawText(button, Qt::AlignCenter, row.actionText);
            area.setRight(button.left() - diffMargin);
        }
        if (isFold)
            area.setLeft(area.left() + diffGlyph);
        drawIcon(painter, area, row.icon, color);
        drawLeading(painter, area, option.font, row.message, color);
    }

    static void paintSide(QPainter &painter, const QStyleOptionViewItem &option, const DiffRow &row, bool isLive) {
        const QRect half = isLive ? leftHalf(option.rect) : rightHalf(option.rect);
        const DiffSide &side = isLive ? row.live : row.declared;
        const StateLook look = lookOf(row.state);
        const bool isHeading = row.kind == DiffRow::Kind::Heading;
        const bool differs = row.state != DiffRow::State::Unchanged;
        QRect area = half.adjusted(diffMargin, 0, -diffMargin, 0);

        if (differs && side.present)
            painter.fillRect(half, themeColor(softOf(look.color)));
        else if (isHeading || !side.present)
            painter.fillRect(half, themeColor(Color::SurfaceAlt));
        if (isLive && row.canFold())
            drawIcon(painter, area, row.expanded ? u"chevron-down"_s : u"chevron-right"_s, Color::MutedText);
        else
            drawIcon(painter, area, side.present ? look.marker : QString(), look.color);

        if (!isLive) {
            if (row.isDifference() && (isHeading || row.state == DiffRow::State::LeftOut ||
                                       row.state == DiffRow::State::Uncompared || row.canDrop))
                drawBadge(painter, area, option.font, stateLabel(row.state), look.color);
            if (!row.message.isEmpty() && badgeWidth(option.font, row.message) < area.width() * 2 / 3)
                drawBadge(painter, area, option.font, row.message, look.color);
            else if (!row.message.isEmpty())
                drawBadge(painter, area, option.font, Tr::tr("Note"), look.color);
        }
        if (!side.present) {
            if (row.canDrop && !isLive) {
                const bool dropped = row.state != DiffRow::State::Undeclared;
                drawTick(painter, area, dropped, Color::Danger);
                drawLeading(painter, area, option.font, Tr::tr("Drop"), dropped ? Color::Danger : Color::MutedText);
            }
            return;
        }
        if (isLive && isHeading && row.liveTable) {
            QRect eye = eyeRect(option.rect);
            area.setRight(eye.left() - 2);
            drawIcon(painter, eye, u"eye"_s, Color::FaintText);
        }
        area.setLeft(area.left() + row.depth * diffGlyph);
        drawIcon(painter, area, row.icon, isHeading ? Color::Accent : Color::FaintText);
        paintText(painter, area, option.font, row, side);
    }

    static void paintText(QPainter &painter, QRect area, const QFont &font, const DiffRow &row, const DiffSide &side) {
        const bool isHeading = row.kind == DiffRow::Kind::Heading;
        const QFont code = codeFont();
        QFont nameFont = isHeading ? emphasised(font) : font;
        nameFont.setStrikeOut(row.state == DiffRow::State::Dropped);
        // What an index or a constraint does says more than its name, which gives way when room is short.
        QRect nameArea = area;
        if (!isHeading && !row.icon.isEmpty() && row.paired < 0)
            nameArea.setWidth(
                std::max(area.width() / 3, area.width() - QFontMetrics(code).horizontalAdvance(side.definition) - 12));
        if (row.state == DiffRow::State::Changed && row.live.name != row.declared.name)
            markText(painter, nameArea, nameFont, side.name, {0, int(side.name.size())});
        const int columnsStart = area.left() + std::min(area.width() * 2 / 5, 190);
        drawLeading(painter, nameArea, nameFont, side.name, Color::Text, side.name.isEmpty() ? 0 : 10);
        area.setLeft(row.icon.isEmpty() ? std::max(nameArea.left(), columnsStart) : nameArea.left());
        if (!isHeading && row.expanded && side.definition != kindLabel(row.object.objectKind))
            return; // the lines below say it in full
        for (const TextSpan &span : side.changedWords)
            markText(painter, area, code, side.definition, span);
        const bool stressed = !isHeading && row.state != DiffRow::State::Unchanged;
        drawLeading(painter, area, isHeading ? font : code, side.definition, stressed ? Color::Text : Color::MutedText);
    }

    void paintLine(QPainter &painter, const QRect &half, const DiffRow &row, const DiffSide &side) const {
        const StateLook look = lookOf(row.state == DiffRow::State::Uncompared ? DiffRow::State::Changed : row.state);
        if (!side.present || row.state != DiffRow::State::Unchanged)
            painter.fillRect(half, themeColor(side.present ? softOf(look.color) : Color::SurfaceAlt));
        if (!side.present)
            return;
        QRect area = half.adjusted(diffMargin, 0, -diffMargin, 0);
        drawIcon(painter, area, row.position == 0 ? look.marker : QString(), look.color);
        const QFont code = codeFont();
        const QString text = QString(side.indent, u' ') + side.shown.in(side.definition).toString();
        const auto inText = [&](int begin, int end) {
            const auto place = [&](int at) {
                return std::clamp(at, side.shown.begin, side.shown.end) - side.shown.begin + side.indent;
            };
            return TextSpan{place(begin), place(end)};
        };
        for (const TextSpan &words : side.changedWords) {
            if (const TextSpan span = inText(words.begin, words.end); !span.isEmpty())
                markText(painter, area.adjusted(0, -2, 0, 2), code, text, span);
        }
        QList<QTextLayout::FormatRange> colours;
        Highlighter::State state;
        for (const Highlighter::Span &styled :
             m_sql->highlightLine(row.isSql ? side.definition.left(side.shown.end + 64) : QString(), state)) {
            const TextSpan span = inText(styled.begin, styled.end);
            colours.append({span.begin, span.end - span.begin, formatOf(styled.style)});
        }
        QTextLayout layout(text, code);
        layout.setFormats(colours);
        layout.beginLayout();
        const QTextLine line = layout.createLine();
        layout.endLayout();
        painter.save();
        painter.setClipRect(half, Qt::IntersectClip);
        painter.setPen(themeColor(Color::Text));
        line.draw(&painter, {qreal(area.left()), area.top() + (area.height() - line.height()) / 2});
        painter.restore();
    }

    static void markText(QPainter &painter, const QRect &area, const QFont &font, const QString &text, TextSpan span) {
        const QFontMetrics metrics(font);
        const QRect words =
            QRect(QPoint(area.left() + metrics.horizontalAdvance(text.left(span.begin)), area.top() + 3),
                  QPoint(area.left() + metrics.horizontalAdvance(text.left(span.end)), area.bottom() - 3)) &
            area;
        if (words.isEmpty())
            return;
        painter.fillRect(words, themeColor(Color::Match));
        painter.fillRect(words.adjusted(0, words.height() - 1, 0, 0), themeColor(Color::Changed));
    }

    const DiffModel *m_model;
    std::unique_ptr<Highlighter> m_sql = makeHighlighter(Highlighter::Language::Sql);
};

} // namespace

DiffView::DiffView(DiffModel *model) : m_model(model) {
    setObjectName(u"diffView"_s);
    setAccessibleName(tr("Differences between the database and the file"));
    setModel(model);
    setItemDelegate(new DiffDelegate(model, this));
    makeUniformList(this, fontMetrics().height() + 10);
    connect(model, &QAbstractItemModel::modelReset, this, &DiffView::tightenLines);
}

void DiffView::tightenLines() {
    const int height = QFontMetrics(codeFont()).height() + 3;
    QHeaderView *rows = verticalHeader();
    rows->setMinimumSectionSize(height);
    rows->setUpdatesEnabled(false); // or each size would work out every row's place again
    const QList<DiffRow> &all = m_model->rows().rows;
    for (int row = 0; row < all.size(); ++row)
        rows->resizeSection(row, all[row].kind == DiffRow::Kind::Line ? height : rows->defaultSectionSize());
    rows->setUpdatesEnabled(true);
}

void DiffView::goTo(int row) {
    const QList<DiffRow> &rows = m_model->rows().rows;
    int last = row;
    while (rows[row].hasLines && last + 1 < rows.size() &&
           (rows[last + 1].kind == DiffRow::Kind::Line || rows[last + 1].spansSides()))
        ++last;
    scrollTo(m_model->index(last));
    setCurrentIndex(m_model->index(row));
    scrollTo(currentIndex());
}

int DiffView::columns() const {
    constexpr int fewest = 24;
    const int room = (width() - verticalScrollBar()->sizeHint().width()) / 2 - 2 * diffMargin - diffGlyph;
    return std::max(int(room / QFontMetricsF(codeFont()).horizontalAdvance(u'x')), fewest);
}

void DiffView::resizeEvent(QResizeEvent *event) {
    QTableView::resizeEvent(event);
    if (std::exchange(m_columns, columns()) != columns())
        emit columnsChanged();
}

QRect DiffView::controlRect(const QModelIndex &index) const {
    const DiffRow &row = m_model->rowAt(index);
    const QRect rect = visualRect(index);
    if (!row.actionText.isEmpty())
        return buttonRect(rect, font(), row.actionText);
    if (row.canDrop)
        return {rightHalf(rect).left() + diffMargin + diffGlyph, rect.top(), 3 * diffGlyph, rect.height()};
    return row.kind == DiffRow::Kind::Fold ? rect : QRect();
}

bool DiffView::press(const QPoint &place) {
    const QModelIndex index = indexAt(place);
    if (!index.isValid())
        return false;
    const DiffRow row = m_model->rowAt(index);
    const bool isHeading = row.kind == DiffRow::Kind::Heading;
    if (controlRect(index).contains(place))
        emit controlPressed(row);
    else if (row.canFold() && place.x() < diffMargin + diffGlyph)
        emit foldRequested(row, !row.expanded);
    else if (isHeading && row.liveTable && eyeRect(visualRect(index)).contains(place))
        emit tableRowsRequested(row);
    else
        return false;
    return true;
}

void DiffView::mousePressEvent(QMouseEvent *event) {
    if (event->button() != Qt::LeftButton || !press(event->pos()))
        QTableView::mousePressEvent(event);
}

void DiffView::mouseDoubleClickEvent(QMouseEvent *event) {
    const QModelIndex index = indexAt(event->pos());
    if (index.isValid() && m_model->rowAt(index).canFold() && event->pos().x() >= diffMargin + diffGlyph &&
        !controlRect(index).contains(event->pos()))
        emit foldRequested(m_model->rowAt(index), !m_model->rowAt(index).expanded);
}

void DiffView::keyPressEvent(QKeyEvent *event) {
    const QModelIndex index = currentIndex();
    const DiffRow row = index.isValid() ? m_model->rowAt(index) : DiffRow();
    const int key = event->key();
    const bool presses = key == Qt::Key_Space || key == Qt::Key_Return || key == Qt::Key_Enter;
    if (presses && index.isValid() && !controlRect(index).isEmpty())
        emit controlPressed(row);
    else if (row.canFold() && (presses || key == Qt::Key_Left || key == Qt::Key_Right))
        emit foldRequested(row, presses ? !row.expanded : key == Qt::Key_Right);
    else
        QTableView::keyPressEvent(event);
}

} // namespace mortise::ui
