#include "core/project/analysers.h"

#include "core/postgres/analysis/analyser.h"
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

} // namespace mortise
