#include "core/postgres/probes.h"

#include "core/base/tr.h"
#include "core/postgres/preflight.h"

namespace mortise::postgres {
namespace {

std::optional<Blocker> searchAllThenEach(Connection &connection, const Probe &probe) {
    try {
        return connection.Connection::runProbe(probe);
    } catch (const Error &error) {
        if (error.kind != Error::Kind::BadData || !probe.mayFail)
            throw;
    }
    return probeRowByRow(connection, probe);
}

} // namespace

bool isServerTrouble(const Error &error) {
    static const QStringList classes{u"08"_s, u"40"_s, u"53"_s, u"57"_s, u"58"_s, u"72"_s, u"F0"_s, u"HV"_s, u"XX"_s};
    return error.kind == Error::Kind::Failed && classes.contains(error.code.left(2));
}

std::optional<Blocker> searchRows(Connection &connection, const Probe &probe) {
    try {
        return searchAllThenEach(connection, probe);
    } catch (const Error &error) {
        if (error.code == u"42501")
            return accessBlocker(probe, error);
        if (!isServerTrouble(error))
            throw;
        Blocker blocker = probe.blocker;
        blocker.kind = Blocker::Kind::Access;
        blocker.message =
            Tr::tr("cannot check the rows of %1, because the server stopped the query: %2. Try again once "
                   "that cause is gone.")
                .arg(blocker.subject.owner.toString(), error.message);
        return blocker;
    }
}

} // namespace mortise::postgres
