#include "core/postgres/endpoints.h"

#include "core/base/tr.h"

#include <QStringList>

#include <algorithm>
#include <array>

#include <netdb.h>

namespace mortise::postgres {
namespace {

QList<Endpoint> splitEndpoints(const Endpoint &list) {
    const QStringList hosts = list.host.split(u',');
    const QStringList addresses = list.hostaddr.split(u',');
    const QStringList ports = list.port.split(u',');
    QList<Endpoint> endpoints;
    for (qsizetype at = 0; at < std::max(hosts.size(), addresses.size()); ++at)
        endpoints << Endpoint{hosts.value(at), addresses.value(at), ports.value(ports.size() == 1 ? 0 : at)};
    return endpoints;
}

QStringList networkAddressesOf(const QString &host) {
    addrinfo wanted{};
    wanted.ai_socktype = SOCK_STREAM;
    addrinfo *found = nullptr;
    if (getaddrinfo(host.toUtf8().constData(), nullptr, &wanted, &found) != 0)
        return {};
    QStringList addresses;
    for (const addrinfo *entry = found; entry; entry = entry->ai_next) {
        std::array<char, NI_MAXHOST> text{};
        if (getnameinfo(entry->ai_addr, entry->ai_addrlen, text.data(), text.size(), nullptr, 0, NI_NUMERICHOST) == 0)
            addresses << QString::fromLatin1(text.data());
    }
    freeaddrinfo(found);
    return addresses;
}

} // namespace

Settings Endpoint::settings() const {
    return {{u"host"_s, host}, {u"hostaddr"_s, hostaddr}, {u"port"_s, port}};
}

std::optional<Endpoint> endpointsBesides(const Endpoint &list, const Endpoint &silent) {
    QList<Endpoint> endpoints = splitEndpoints(list);
    // libpq reports its default in the place of an empty part.
    const auto fits = [](const QString &given, const QString &reported) {
        return given.isEmpty() || given == reported;
    };
    const auto tried = std::ranges::find_if(endpoints, [&](const Endpoint &each) {
        return fits(each.host, silent.host) && fits(each.hostaddr, silent.hostaddr) && fits(each.port, silent.port);
    });
    if (tried == endpoints.end())
        return std::nullopt;
    qsizetype position = tried - endpoints.begin();
    const Endpoint given = endpoints.takeAt(position);
    if (given.hostaddr.isEmpty() && !silent.hostaddr.isEmpty()) {
        for (const QString &address : networkAddressesOf(given.host)) {
            if (address != silent.hostaddr)
                endpoints.insert(position++, {given.host, address, given.port});
        }
    }
    if (endpoints.isEmpty())
        return std::nullopt;
    Endpoint rest = endpoints.takeFirst();
    for (const Endpoint &each : std::as_const(endpoints))
        rest = {rest.host + u',' + each.host, rest.hostaddr + u',' + each.hostaddr, rest.port + u',' + each.port};
    return rest;
}

} // namespace mortise::postgres
