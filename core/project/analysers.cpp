#include "core/project/analysers.h"

#include "core/postgres/analysis/analyser.h"
#include "core/postgres/fitting/fitting.h"
#include "core/sqlite/analysis/analyser.h"
#include "core/sqlite/engine.h"

namespace mortise {
namespace {

std::unique_ptr<Analyser> engineAnalyser(const Dialect &dialect, Connection *connection) {
    return &dialect == &sqlite::dialect() ? sqlite::makeAnalyser(connection) : postgres::makeAnalyser(connection);
}

} // namespace

std::unique_ptr<Analyser> analyserFor(Connection &connection) {
    return engineAnalyser(connection.dialect(), &connection);
}

std::unique_ptr<Analyser> analyserFor(const Dialect &dialect) {
    return engineAnalyser(dialect, nullptr);
}

Fitting fitSteps(Connection &connection, const Schema &live, const QList<Step> &steps, qsizetype firstStep) {
    if (&connection.dialect() == &sqlite::dialect())
        return {.steps = steps};
    return postgres::fitSteps(connection, live, steps, firstStep);
}

} // namespace mortise
