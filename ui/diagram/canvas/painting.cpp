#include "ui/diagram/canvas/painting.h"

#include "core/base/tr.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>

#include <array>
#include <cmath>

namespace mortise::ui::diagram {
namespace {

constexpr qreal cornerRadius = 8;
constexpr qreal textLeft = 30;
constexpr qreal textRight = 12;
constexpr qreal signWidth = 16;
constexpr qreal narrowestCard = 176;
constexpr qreal widestCard = 400;

QFont scalableFont(QFont font, int pixels, QFont::Weight weight) {
    font.setPixelSize(pixels);
    font.setWeight(weight);
    font.setHintingPreference(QFont::PreferNoHinting); // so that widths hold at every zoom
    return font;
}

QPen roundPen(const QColor &color, qreal width) {
    return {color, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

Color softColorOf(Pending pending) {
    static constexpr std::array colors{Color::AccentSoft, Color::AddedSoft, Color::ChangedSoft, Color::UndeclaredSoft,
                                       Color::DangerSoft};
    return colors[size_t(pending)];
}

/// Views have a colour of their own, until a pending change takes its place.
Color toneOf(const Card &card) {
    return card.isView() && card.pending == Pending::None ? Color::SyntaxType : colorOf(card.pending);
}

Color softToneOf(const Card &card) {
    return card.isView() && card.pending == Pending::None ? Color::ViewSoft : softColorOf(card.pending);
}

QString captionOf(const Card &card) {
    if (card.kind == ObjectKind::MaterializedView)
        return Tr::tr("materialized");
    return card.isView() ? kindLabel(card.kind) : QString();
}

QString typeText(const Row &row) {
    return row.nullable ? row.type + u'?' : row.type;
}

void strokeAt(QPainter &painter, const QPointF &centre, const QPainterPath &path, const QPen &pen) {
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    painter.drawPath(path.translated(centre));
}

void addLine(QPainterPath &path, const QPointF &from, const QPointF &to) {
    path.moveTo(from);
    path.lineTo(to);
}

QPainterPath signOf(Pending pending) {
    QPainterPath sign;
    if (pending == Pending::Added || pending == Pending::Dropped)
        addLine(sign, {-3.5, 0}, {3.5, 0});
    if (pending == Pending::Added)
        addLine(sign, {0, -3.5}, {0, 3.5});
    if (pending == Pending::Changed) {
        sign.moveTo(-4, 1);
        sign.cubicTo(-1.5, -5, 1.5, 5, 4, -1);
    }
    if (pending == Pending::Undeclared) {
        sign.moveTo(-2.4, -2);
        sign.cubicTo(-2, -5.6, 4.6, -4.4, 1.6, -1);
        sign.quadTo(0, 0, 0, 1);
        addLine(sign, {0, 3.8}, {0, 3.9});
    }
    return sign;
}

void paintRowIcon(QPainter &painter, const QPointF &centre, const Row &row, const Look &look) {
    QPainterPath icon;
    Color color = Color::FaintText;
    if (row.primary) {
        icon.addEllipse({-2.4, 2.4}, 2.6, 2.6);
        addLine(icon, {-0.5, 0.5}, {4.6, -4.6});
        addLine(icon, {2.6, -2.6}, {4.6, -0.6});
        color = row.foreign ? Color::Accent : Color::SyntaxNumber;
    } else if (row.foreign) {
        addLine(icon, {-3.5, 3.5}, {3.5, -3.5});
        addLine(icon, {-1.5, -3.5}, {3.5, -3.5});
        icon.lineTo(3.5, 1.5);
        color = Color::Accent;
    } else if (row.unique) {
        icon.addPolygon(QList<QPointF>{{0, -4}, {4, 0}, {0, 4}, {-4, 0}, {0, -4}});
        color = Color::SyntaxType;
    } else if (row.indexed) {
        for (const int bar : {-1, 0, 1})
            addLine(icon, {-4, 3.0 * bar}, {2 - 2.0 * bar, 3.0 * bar});
    } else {
        return;
    }
    strokeAt(painter, centre, icon, roundPen(look.color(color), 1.3));
}

/// Returns the width that it took.
qreal paintText(QPainter &painter, const QRectF &room, Qt::Alignment side, const QString &text, const QFont &font,
                const QColor &color) {
    const QFontMetricsF metrics(font);
    QString shown = text;
    qreal width = metrics.horizontalAdvance(text);
    if (width > room.width() + 1) {
        shown = metrics.elidedText(text, Qt::ElideRight, room.width());
        width = metrics.horizontalAdvance(shown);
    }
    painter.setFont(font);
    painter.setPen(color);
    const qreal baseline = room.center().y() + 0.36 * font.pixelSize();
    painter.drawText(QPointF(side == Qt::AlignRight ? room.right() - width : room.left(), baseline), shown);
    return width;
}

void paintRow(QPainter &painter, const Card &card, int position, const Look &look, const Emphasis &emphasis) {
    const Row &row = card.rows[position];
    const QRectF rect = card.rowRect(position);
    const bool marked = row.pending != Pending::None || row.blocked;
    const Pending tone = row.blocked ? Pending::Dropped : row.pending;
    if (position == emphasis.selectedRow)
        painter.fillRect(rect, look.color(Color::Selection));
    else if (marked || position == emphasis.hoveredRow)
        painter.fillRect(rect, look.color(marked ? softColorOf(tone) : Color::Hover));

    paintRowIcon(painter, {textLeft / 2 + 1, rect.center().y()}, row, look);
    QRectF room = rect.adjusted(textLeft, 0, -textRight, 0);
    if (marked) {
        QPainterPath sign = signOf(row.blocked ? Pending::None : row.pending);
        if (row.blocked) {
            addLine(sign, {0, -4}, {0, 1});
            addLine(sign, {0, 4}, {0, 4.1});
        }
        strokeAt(painter, {room.right() - 4, rect.center().y()}, sign, roundPen(look.color(colorOf(tone)), 1.6));
        room.setRight(room.right() - signWidth);
    }
    const bool ghost = !card.isDeclared() || row.pending == Pending::Undeclared || row.pending == Pending::Dropped;
    const qreal taken =
        paintText(painter, room.adjusted(0, 0, -40, 0), Qt::AlignLeft, row.column, row.primary ? look.key : look.name,
                  look.color(ghost ? Color::MutedText : Color::Text));
    paintText(painter, room.adjusted(taken + 8, 0, 0, 0), Qt::AlignRight, typeText(row), look.type,
              look.color(Color::MutedText));
}

QPainterPath cardIcon(ObjectKind kind) {
    QPainterPath icon;
    if (kind == ObjectKind::View) {
        for (const QPointF corner : {QPointF(-1, -1), QPointF(1, -1), QPointF(1, 1), QPointF(-1, 1)}) {
            icon.moveTo(5.5 * corner.x(), 2 * corner.y());
            icon.lineTo(5.5 * corner.x(), 4.5 * corner.y());
            icon.lineTo(3 * corner.x(), 4.5 * corner.y());
        }
    } else {
        icon.addRoundedRect(QRectF(-5.5, -4.5, 11, 9), 1.5, 1.5);
    }
    if (kind == ObjectKind::Table) {
        addLine(icon, {-5.5, -1.3}, {5.5, -1.3});
        addLine(icon, {-1.6, -1.3}, {-1.6, 4.5});
    } else {
        icon.addEllipse(QPointF(), 1.9, 1.9);
    }
    return icon;
}

void paintHeader(QPainter &painter, const Card &card, const Look &look) {
    const QRectF header = card.rowRect(-1);
    QPainterPath top;
    top.setFillRule(Qt::WindingFill);
    top.addRoundedRect(header, cornerRadius, cornerRadius);
    top.addRect(header.adjusted(0, cornerRadius, 0, 0));
    painter.fillPath(top, look.color(softToneOf(card)));
    painter.setPen(QPen(look.color(Color::Border), 1));
    painter.drawLine(header.bottomLeft(), header.bottomRight());

    strokeAt(painter, {textLeft / 2 + 1, header.center().y()}, cardIcon(card.kind),
             roundPen(look.color(toneOf(card)), 1.3));
    QRectF room = header.adjusted(textLeft, 0, -textRight - (card.pending == Pending::None ? 0 : 22), 0);
    if (card.isView())
        room.setRight(room.right() - 8 -
                      paintText(painter, room, Qt::AlignRight, captionOf(card), look.type, look.color(toneOf(card))));
    paintText(painter, room, Qt::AlignLeft, card.name.toString(), look.title, look.color(Color::Text));
    paintBadge(painter, {header.right() - textRight - 4, header.center().y()}, card.pending, look);
}

void paintDistantCard(QPainter &painter, const Card &card, const Look &look, qreal zoom, const Emphasis &emphasis) {
    const QRectF rect({}, card.size);
    const bool plain = card.pending == Pending::None && !emphasis.selected;
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(QPen(look.color(plain ? Color::StrongBorder : colorOf(card.pending)), 0));
    painter.setBrush(look.color(emphasis.selected ? Color::Selection : softToneOf(card)));
    painter.drawRect(rect);
    painter.fillRect(card.rowRect(-1).adjusted(0, 0, 0, -20), look.color(toneOf(card)));
    if (zoom < shapesZoom)
        return;
    // The name fills the card, a word to a line.
    QStringList words = card.name.name.split(u'_', Qt::SkipEmptyParts).mid(0, 4);
    if (card.pending != Pending::None)
        words << u" +~?−"_s.at(int(card.pending));
    const QFontMetricsF metrics(look.title);
    qreal pixels = std::min(13 / zoom, (rect.height() - 20) / (1.25 * qreal(std::max(words.size(), qsizetype(1)))));
    for (const QString &word : std::as_const(words))
        pixels = std::min(pixels, look.title.pixelSize() * (rect.width() - 20) /
                                      std::max(metrics.horizontalAdvance(word), 1.0));
    QFont font = look.title;
    font.setPixelSize(std::max(int(pixels), 1));
    QRectF line(10, 18, rect.width() - 16, 1.25 * pixels);
    for (const QString &word : std::as_const(words)) {
        paintText(painter, line, Qt::AlignLeft, word, font, look.color(Color::Text));
        line.translate(0, line.height());
    }
}

QPainterPath withRoundBends(const QPolygonF &route) {
    QPainterPath path(route.first());
    for (qsizetype i = 1; i + 1 < route.size(); ++i) {
        const QPointF in = route[i - 1] - route[i];
        const QPointF out = route[i + 1] - route[i];
        const qreal radius = std::min({7.0, in.manhattanLength() / 2, out.manhattanLength() / 2});
        if (radius > 0) {
            path.lineTo(route[i] + in * radius / in.manhattanLength());
            path.quadTo(route[i], route[i] + out * radius / out.manhattanLength());
        }
    }
    path.lineTo(route.last());
    return path;
}

/// Crow's-foot notation: the most rows next to the card, and the least beyond that.
void paintEnd(QPainter &painter, const QPointF &at, const QPointF &towards, bool many, bool optional) {
    const qreal side = towards.x() > at.x() ? 1 : -1;
    const auto point = [&](qreal along, qreal across) { return at + QPointF(side * along, across); };
    if (many)
        painter.drawPolyline(QList<QPointF>{point(0, -6), point(11, 0), point(0, 6)});
    else
        painter.drawLine(point(7, -5), point(7, 5));
    if (optional)
        painter.drawEllipse(point(15, 0), 3.4, 3.4);
    else
        painter.drawLine(point(12, -5), point(12, 5));
}

void paintArrowhead(QPainter &painter, const QPointF &at, const QPointF &towards) {
    const qreal side = towards.x() > at.x() ? 1 : -1;
    painter.setBrush(painter.pen().color());
    painter.drawPolygon(
        QList<QPointF>{at + QPointF(side, 0), at + QPointF(side * 8, -3.5), at + QPointF(side * 8, 3.5)});
}

} // namespace

Look::Look(bool isDark)
    : dark(isDark), title(scalableFont(QApplication::font(), 14, QFont::DemiBold)),
      name(scalableFont(QApplication::font(), 13, QFont::Normal)),
      key(scalableFont(QApplication::font(), 13, QFont::DemiBold)),
      type(scalableFont(QApplication::font(), 12, QFont::Normal)) {}

Color colorOf(Pending pending) {
    static constexpr std::array colors{Color::Accent, Color::Added, Color::Changed, Color::Undeclared, Color::Danger};
    return colors[size_t(pending)];
}

QString wordFor(Pending pending) {
    const std::array words{QString(), Tr::tr("New"), Tr::tr("Changed"), Tr::tr("Undeclared"), Tr::tr("To be dropped")};
    return words[size_t(pending)];
}

void measureCards(Picture &picture, const Look &look) {
    QHash<std::pair<const QFont *, QString>, qreal> widths; // names and types repeat
    const auto widthOf = [&](const QFont &font, const QString &text) {
        qreal &width = widths[{&font, text}];
        if (width == 0)
            width = QFontMetricsF(font).horizontalAdvance(text);
        return width;
    };
    for (Card &card : picture.cards) {
        // There is always room for the signs, so that a card keeps its size when a plan comes in.
        qreal width = widthOf(look.title, card.name.toString()) + 26;
        if (card.isView())
            width += widthOf(look.type, captionOf(card)) + 8;
        for (const Row &row : std::as_const(card.rows)) {
            width = std::max(width, widthOf(row.primary ? look.key : look.name, row.column) + 10 + signWidth +
                                        std::max(widthOf(look.type, typeText(row)), 16.0));
        }
        card.size = {std::clamp(8 * std::ceil((width + textLeft + textRight) / 8), narrowestCard, widestCard),
                     card.rowRect(int(card.rows.size())).top() + Card::padding + 1};
    }
}

void paintBadge(QPainter &painter, const QPointF &centre, Pending pending, const Look &look) {
    if (pending == Pending::None)
        return;
    painter.setPen(Qt::NoPen);
    painter.setBrush(look.color(colorOf(pending)));
    painter.drawEllipse(centre, 8, 8);
    strokeAt(painter, centre, signOf(pending), roundPen(look.color(Color::Surface), 1.6));
}

void paintCard(QPainter &painter, const Card &card, const Look &look, qreal zoom, const Emphasis &emphasis) {
    if (zoom < rowsZoom) {
        paintDistantCard(painter, card, look, zoom, emphasis);
        return;
    }
    const QRectF rect({}, card.size);
    const bool lit = emphasis.selected || emphasis.dropTarget;
    QColor halo = lit ? look.color(Color::Accent) : QColor(Qt::black);
    halo.setAlpha(lit ? 56 : look.dark ? 60 : 13);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(halo);
    painter.drawRoundedRect(lit ? rect.adjusted(-4, -4, 4, 4) : rect.adjusted(-1, 1, 1, 3),
                            cornerRadius + (lit ? 4 : 1), cornerRadius + (lit ? 4 : 1));
    painter.setBrush(look.color(Color::Surface));
    painter.drawRoundedRect(rect, cornerRadius, cornerRadius);

    paintHeader(painter, card, look);
    for (int row = 0; row < card.rows.size(); ++row)
        paintRow(painter, card, row, look, emphasis);

    const Color border = card.pending == Pending::None && !card.isView() ? Color::StrongBorder : toneOf(card);
    painter.setPen(QPen(look.color(lit ? Color::Accent : border), lit ? 1.6 : 1,
                        card.isDeclared() ? Qt::SolidLine : Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(rect, cornerRadius, cornerRadius);
    if (emphasis.hoveredRow >= 0 && !emphasis.dropTarget && card.isDeclared() &&
        !card.isView()) { // the handle of a new foreign key
        painter.setPen(QPen(look.color(Color::Accent), 1.6));
        painter.setBrush(look.color(Color::Surface));
        painter.drawEllipse(QPointF(rect.right(), card.rowRect(emphasis.hoveredRow).center().y()), 4, 4);
    }
}

void paintRelation(QPainter &painter, const Relation &relation, const Look &look, qreal zoom, bool lit) {
    const QPolygonF &route = relation.route;
    const bool plain = relation.pending == Pending::None && !lit;
    // One across a large diagram stays in the background until it is lit. Dashes would be slow to draw there.
    const bool far = (route.first() - route.last()).manhattanLength() > 3000;
    const Color usual = relation.reads ? Color::ViewLine : Color::FaintText;
    if (zoom < rowsZoom) {
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setPen(QPen(look.color(!plain ? colorOf(relation.pending) : far ? Color::Border : usual), 0));
        painter.drawPolyline(route);
        return;
    }
    const QPen pen = roundPen(look.color(plain ? usual : colorOf(relation.pending)), plain ? 1.35 : 1.8);
    QPen line = plain && far ? roundPen(look.color(Color::Border), 1.35) : pen;
    if (relation.pending != Pending::None && !far)
        line.setDashPattern({relation.pending == Pending::Undeclared ? 0.5 : 3.5, 3});
    painter.setRenderHint(QPainter::Antialiasing);
    painter.strokePath(withRoundBends(route), line);
    painter.setPen(pen);
    if (relation.reads) {
        paintArrowhead(painter, route.last(), route[route.size() - 2]);
        return;
    }
    painter.setBrush(look.color(Color::Window));
    paintEnd(painter, route.first(), route[1], !relation.toOne, true);
    paintEnd(painter, route.last(), route[route.size() - 2], false, relation.optional);
}

} // namespace mortise::ui::diagram
