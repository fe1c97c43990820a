#include "ui/diagram/canvas/picture_export.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSaveFile>
#include <QSvgGenerator>

#include <cmath>

namespace mortise::ui::diagram {
namespace {

constexpr qreal exportMargin = 32;
constexpr qreal mostPixels = 24e6;
constexpr qreal longestPixelSide = 32000;
constexpr qreal longestPdfSide = 14400; // points; the most that PDF readers take

QRectF boundsOf(const Picture &picture) {
    QRectF bounds;
    for (qsizetype card = 0; card < picture.cards.size(); ++card)
        bounds |= picture.rectOf(card);
    for (const Relation &relation : picture.relations)
        bounds |= relation.route.boundingRect();
    return bounds.adjusted(-exportMargin, -exportMargin, exportMargin, exportMargin).toAlignedRect();
}

void paintPicture(QPaintDevice &device, const Picture &picture, const Look &look, const QRectF &bounds, qreal scale) {
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.translate(-bounds.topLeft());
    painter.fillRect(bounds, look.color(Color::Surface));
    for (const Relation &relation : picture.relations)
        paintRelation(painter, relation, look);
    for (qsizetype card = 0; card < picture.cards.size(); ++card) {
        painter.translate(picture.corners[card]);
        paintCard(painter, picture.cards[card], look);
        painter.translate(-picture.corners[card]);
    }
}

QByteArray encodedPicture(const Picture &picture, const Look &look, const QFileInfo &file) {
    const QRectF bounds = boundsOf(picture);
    const qreal longestSide = std::max(bounds.width(), bounds.height());
    const QString suffix = file.suffix().toLower();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (suffix == u"svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(96);
        svg.setSize(bounds.size().toSize());
        svg.setViewBox(QRectF({}, bounds.size()));
        svg.setTitle(Tr::tr("Schema diagram"));
        svg.setDescription(picture.summary());
        paintPicture(svg, picture, look, bounds, 1);
    } else if (suffix == u"pdf") {
        const qreal scale = std::min(0.75, longestPdfSide / longestSide);
        QPdfWriter pdf(&buffer);
        pdf.setResolution(72);
        pdf.setTitle(file.completeBaseName());
        pdf.setCreator(u"Mortise"_s);
        pdf.setPageSize(QPageSize(bounds.size() * scale, QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintPicture(pdf, picture, look, bounds, scale);
    } else if (suffix == u"png") {
        const qreal scale =
            std::min({2.0, std::sqrt(mostPixels / (bounds.width() * bounds.height())), longestPixelSide / longestSide});
        QImage image((bounds.size() * scale).toSize(), QImage::Format_RGB32);
        image.fill(look.color(Color::Surface));
        paintPicture(image, picture, look, bounds, scale);
        if (!image.save(&buffer, "PNG"))
            throw Error(Tr::tr("There is not enough memory for the picture."), Tr::tr("Export it as SVG or PDF."));
    } else {
        throw Error(Tr::tr("The diagram cannot be written as %1.").arg(file.fileName()),
                    Tr::tr("End the name in .svg, .png or .pdf."));
    }
    return buffer.data();
}

} // namespace

void exportPicture(const Picture &picture, const Look &look, const QString &path) {
    const QByteArray bytes = encodedPicture(picture, look, QFileInfo(path));
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        throw Error(Tr::tr("Cannot write %1: %2").arg(path, file.errorString()), Tr::tr("Choose another folder."));
}

} // namespace mortise::ui::diagram
