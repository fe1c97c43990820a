#include "tests/database/cases/matrix.h"

#include "core/base/tr.h"
#include "tests/database/cases/migration_case.h"
#include "tests/support/paths.h"

#include <QCryptographicHash>
#include <QDir>

namespace mortise::test {
namespace {

constexpr qsizetype sampledCells = 150;

bool runsAlways(const Cell &cell) {
    return cell.surroundings == u"plain" && cell.route != u"twin" && cell.route != u"migrate";
}

bool makesSense(const Cell &cell) {
    const MigrationCase given(cell);
    if (!given.appliesToEngine() || given.has(u"skip"_s))
        return false;
    if (given.has(u"unchanged"_s))
        return cell.route == u"apply";
    return !given.isRefused() || (cell.route != u"script" && cell.route != u"locks");
}

/// A cell keeps its place in the draw when cases are added.
QByteArray lotOf(const Cell &cell, int seed) {
    return QCryptographicHash::hash((QString::number(seed) + cell.name()).toUtf8(), QCryptographicHash::Sha1);
}

} // namespace

QList<Cell> wholeMatrix() {
    QList<Cell> cells;
    for (const QString &name : QDir(sourcePath(u"tests/cases"_s)).entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        for (const Engine engine : {Engine::Postgres, Engine::Sqlite}) {
            for (const QString &surroundings : surroundingsOn(engine)) {
                for (const QString &route : routesOn(engine)) {
                    if (const Cell cell{name, engine, surroundings, route}; makesSense(cell))
                        cells << cell;
                }
            }
        }
        if (cells.isEmpty() || cells.last().caseName != name)
            throw Error(u"The case %1 runs nowhere."_s.arg(name));
    }
    return cells;
}

QList<Cell> sampleOf(const QList<Cell> &matrix, int seed) {
    QList<QByteArray> lots;
    for (const Cell &cell : matrix) {
        if (!runsAlways(cell))
            lots << lotOf(cell, seed);
    }
    std::ranges::sort(lots);
    lots = lots.mid(0, sampledCells);
    QList<Cell> sample = matrix;
    sample.removeIf([&](const Cell &cell) { return !runsAlways(cell) && !lots.contains(lotOf(cell, seed)); });
    return sample;
}

QList<Cell> shareOf(const QList<Cell> &cells, int share, int shares) {
    QList<qsizetype> loads(shares);
    QList<Cell> own;
    qsizetype taker = 0;
    QString current;
    for (const Cell &cell : cells) {
        if (std::exchange(current, cell.caseName) != cell.caseName)
            taker = std::ranges::min_element(loads) - loads.begin();
        loads[taker] += cell.engine == Engine::Postgres ? 4 : 1;
        if (taker + 1 == share)
            own << cell;
    }
    return own;
}

} // namespace mortise::test
