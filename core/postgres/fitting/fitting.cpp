#include "core/postgres/fitting/fitting.h"

namespace mortise::postgres {

Fitting fitSteps(Connection &connection, const Schema &live, const QList<Step> &steps, qsizetype firstStep) {
    Fitting fitting{.steps = steps, .misfits = findLostIdentities(connection, live, steps.mid(firstStep))};
    fitPartitions(fitting, live);
    guardOwnBuilds(fitting, connection, live, firstStep);
    return fitting;
}

} // namespace mortise::postgres
