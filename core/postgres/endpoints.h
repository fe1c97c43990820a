#pragma once

#include "core/postgres/address.h"

namespace mortise::postgres {

/// One place where libpq looks for a server. In a list of them, each part has its values joined by commas.
struct Endpoint {
    QString host;
    QString hostaddr;
    QString port;

    Settings settings() const;
    bool operator==(const Endpoint &) const = default;
};

/// The list without the one that did not answer, whose host's other network addresses stay. Nothing when none is left.
std::optional<Endpoint> endpointsBesides(const Endpoint &list, const Endpoint &silent);

} // namespace mortise::postgres
