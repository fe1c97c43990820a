#include "ui/diagram/picture_source.h"

#include "ui/diagram/canvas/painting.h"
#include "ui/diagram/layout/describe_schema.h"
#include "ui/diagram/layout/placement.h"
#include "ui/diagram/layout/position_file.h"
#include "ui/diagram/layout/router.h"

#include <QFileInfo>

namespace mortise::ui::diagram {

PictureSource::PictureSource(SchemaDocument *document, QObject *parent) : QObject(parent), m_document(document) {
    m_saveTimer.setSingleShot(true);
    m_saveTimer.setInterval(std::chrono::milliseconds(300));
    connect(&m_saveTimer, &QTimer::timeout, this, &PictureSource::writePositions);
    connect(document, &SchemaDocument::opened, this, &PictureSource::forgetFile);
    const auto takeRead = [this](const SchemaDocument::Read &read) {
        if (read && read->schema) {
            m_read = read;
            remake();
        }
    };
    connect(document, &SchemaDocument::readChanged, this, takeRead);
    takeRead(document->read());
}

PictureSource::~PictureSource() {
    blockSignals(true);
    writePositions();
}

void PictureSource::setActive(bool active) {
    m_active = active;
    if (m_stale)
        remake();
}

void PictureSource::setPlan(const std::shared_ptr<const Plan> &plan) {
    if (std::exchange(m_plan, plan) != plan)
        remake();
}

void PictureSource::setViewsShown(bool shown) {
    m_showsViews = shown;
    restart();
}

void PictureSource::setCentre(const QualifiedName &table) {
    m_centre = table;
    m_centredPositions.clear();
    m_laidOut = true;
    restart();
}

void PictureSource::keepPositions(const Picture &moved) {
    for (qsizetype card = 0; card < moved.cards.size(); ++card)
        positions()[moved.cards[card].name] = moved.corners[card].toPoint();
    m_unsaved |= m_centre.name.isEmpty();
    restart();
}

bool PictureSource::hasSavedPositions() const {
    return m_centre.name.isEmpty() && (m_unsaved || QFileInfo::exists(m_file));
}

void PictureSource::arrange() {
    positions().clear();
    m_unsaved |= m_centre.name.isEmpty();
    m_laidOut = true;
    restart();
}

void PictureSource::followRename(const QualifiedName &from, const QualifiedName &to) {
    for (Positions *each : {&m_positions, &m_centredPositions}) {
        if (each->contains(from))
            each->insert(to, each->value(from));
    }
    if (m_centre == from)
        m_centre = to;
    m_unsaved |= QFileInfo::exists(m_file);
    restart();
}

void PictureSource::forgetFile() {
    writePositions();
    m_making.abandon();
    m_read.reset();
    m_plan.reset();
    m_centre = {};
    m_picture = {};
    m_positions.clear();
    m_file.clear();
    m_fileProblem.clear();
    m_stale = m_laidOut = true;
    emit pictureChanged(false);
}

void PictureSource::readPositions() {
    m_file = positionFileFor(m_document->path());
    try {
        m_positions = loadPositions(m_file);
        m_fileIsUsable = true;
    } catch (const Error &error) {
        m_fileIsUsable = false;
        m_fileProblem = error.text();
    }
}

void PictureSource::writePositions() {
    if (!std::exchange(m_unsaved, false) || !m_fileIsUsable || m_positions.isEmpty())
        return;
    try {
        savePositions(m_file, m_positions);
        m_fileProblem.clear();
    } catch (const Error &error) {
        m_fileProblem = error.text();
    }
    emit problemChanged();
}

/// For a change of positions, which makes the picture under way useless.
void PictureSource::restart() {
    m_making.abandon();
    remake();
}

void PictureSource::remake() {
    m_stale = true;
    if (!m_active || !m_read || m_making.isRunning())
        return;
    m_stale = false;
    if (m_file.isEmpty())
        readPositions();
    const auto make = [read = m_read, plan = m_plan, centre = m_centre, known = positions(), showsViews = m_showsViews,
                       look = Look(false)](const CancelToken &token) {
        const Picture whole = describeSchema(*read->schema, plan.get());
        Made made{(showsViews ? whole : whole.withoutViews()).around(centre), {}};
        measureCards(made.picture, look);
        token.throwIfCancelled();
        made.problem = placeCards(made.picture, known);
        routeRelations(made.picture);
        return made;
    };
    m_making.start(
        make, [this](Made made) { take(std::move(made)); },
        [this](const Error &error) { take({m_picture, error.text()}); });
}

void PictureSource::take(Made made) {
    m_picture = std::move(made.picture);
    m_layoutProblem = made.problem;
    if (!m_centre.name.isEmpty() && m_picture.cards.value(0).name != m_centre) { // that table is gone
        setCentre({});
        return;
    }
    for (qsizetype card = 0; card < m_picture.cards.size(); ++card)
        positions()[m_picture.cards.at(card).name] = m_picture.corners.at(card);
    if (m_unsaved)
        m_saveTimer.start();
    emit pictureChanged(std::exchange(m_laidOut, false));
    if (m_stale)
        remake();
}

} // namespace mortise::ui::diagram
