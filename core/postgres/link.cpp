#include "core/postgres/link.h"

#include "core/base/tr.h"
#include "core/postgres/conninfo.h"
#include "core/postgres/endpoints.h"
#include "core/postgres/engine.h"

#include <libpq-fe.h>
#include <poll.h>

#include <algorithm>
#include <array>
#include <thread>

namespace mortise::postgres {
namespace {

using namespace std::chrono_literals;
using LinkClock = std::chrono::steady_clock;

constexpr int pollMilliseconds = 25;
/// A server that ignores a cancel for this long is not answering at all.
constexpr auto cancelPatience = 5s;
/// A pooler accepts a client at once, and then queues its first statement until a server session is free.
constexpr auto siblingPatience = 3s;

bool isReady(const PGconn *connection, short events, int milliseconds = pollMilliseconds) {
    pollfd socket{PQsocket(connection), events, 0};
    return poll(&socket, 1, milliseconds) > 0;
}

Endpoint currentEndpoint(const PGconn *connection) {
    return {QString::fromUtf8(PQhost(connection)), QString::fromUtf8(PQhostaddr(connection)),
            QString::fromUtf8(PQport(connection))};
}

Error unreadableAddress() {
    return Error(Tr::tr("The PostgreSQL address cannot be read."),
                 Tr::tr("Write postgres://user:password@host:5432/database, and percent-encode characters such as "
                        "@, / and % in the password."));
}

/// Whether libpq takes what may be part of a password for another setting, which its messages would quote.
bool mayQuoteSecret(const QString &database) {
    const auto quotable = [](const QString &address) {
        Settings settings = parseAddress(address).value_or(Settings());
        settings.removeIf([](const auto &setting) { return isSecretSetting(setting.first); });
        return settings;
    };
    return quotable(database) != quotable(withoutSecrets(database));
}

QString libpqMessage(const PGconn *connection) {
    return QString::fromUtf8(PQerrorMessage(connection)).simplified();
}

/// Later settings beat earlier ones, so the user's come after our defaults.
Settings settingsFor(const QString &database, const ConnectOptions &options) {
    const std::optional<Settings> given = parseAddress(database);
    // libpq's own message quotes the address, password and all.
    const bool passwordSpills =
        given && std::ranges::any_of(*given, [&](const auto &setting) {
            const bool garbledPort =
                setting.first == u"port" && database.contains(u'@') &&
                !std::ranges::all_of(setting.second, [](QChar c) { return c.isDigit() || c == u','; });
            return garbledPort || (setting.first == u"host" && setting.second.lastIndexOf(u'@') > 0 &&
                                   !setting.second.startsWith(u'/'));
        });
    if (!given || passwordSpills)
        throw unreadableAddress();
    // Keepalives make a server that has vanished an error within a minute, however long a statement may take.
    Settings settings{{u"fallback_application_name"_s, u"mortise"_s},
                      {u"keepalives_idle"_s, u"20"_s},
                      {u"keepalives_interval"_s, u"10"_s},
                      {u"keepalives_count"_s, u"3"_s},
                      {u"tcp_user_timeout"_s, u"50000"_s}};
    settings += withoutBlanks(*given);
    settings.emplace_back(u"client_encoding"_s, u"UTF8"_s);
    if (!options.password.isEmpty())
        settings.emplace_back(u"password"_s, options.password);
    return settings;
}

Error::Kind kindOfState(const QString &state) {
    if (state == u"55P03" || state == u"40P01" || state == u"40001")
        return Error::Kind::Busy;
    const bool byRow =
        state.startsWith(u"21") || state.startsWith(u"22") || state.startsWith(u"23") || state.startsWith(u"P0");
    return byRow ? Error::Kind::BadData : Error::Kind::Failed;
}

} // namespace

Result::Result(pg_result *result) : m_result(result, PQclear) {}

int Result::size() const {
    return PQntuples(m_result.get());
}

bool Result::hasColumns() const {
    return PQnfields(m_result.get()) > 0;
}

int Result::column(const char *name) const {
    return PQfnumber(m_result.get(), name);
}

bool Result::isNull(int row, int column) const {
    return PQgetisnull(m_result.get(), row, column) != 0;
}

QString Result::text(int row, int column) const {
    const int length = PQgetlength(m_result.get(), row, column);
    return length == 0 ? QString() : QString::fromUtf8(PQgetvalue(m_result.get(), row, column), length);
}

qint64 Result::number(int row, int column) const {
    return std::strtoll(PQgetvalue(m_result.get(), row, column), nullptr, 10);
}

char Result::letter(int row, int column) const {
    return *PQgetvalue(m_result.get(), row, column);
}

qint64 Result::affected() const {
    return std::strtoll(PQcmdTuples(m_result.get()), nullptr, 10);
}

Rows Result::rows() const {
    Rows rows{.affected = affected()};
    const int columns = PQnfields(m_result.get());
    for (int column = 0; column < columns; ++column)
        rows.columns << QString::fromUtf8(PQfname(m_result.get(), column));
    for (int row = 0; row < size(); ++row) {
        Row &values = rows.rows.emplace_back();
        for (int column = 0; column < columns; ++column)
            values << (isNull(row, column) ? Value() : Value(text(row, column)));
    }
    return rows;
}

void Link::Closer::operator()(pg_conn *connection) const {
    PQfinish(connection);
}

Link::Link(const QString &database, const ConnectOptions &options)
    : cancel(options.cancel), m_settings(settingsFor(database, options)) {
    try {
        open();
    } catch (const Error &error) {
        if (error.kind == Error::Kind::Failed && mayQuoteSecret(database))
            throw Error(
                Tr::tr("Cannot connect to PostgreSQL. The reason is not shown, since it may quote the password."),
                unreadableAddress().hint);
        throw;
    }
}

Link::Link(Settings settings, CancelToken token, std::optional<std::chrono::milliseconds> patience)
    : cancel(std::move(token)), m_settings(std::move(settings)), m_patience(patience) {
    open();
}

Link::~Link() = default;

std::unique_ptr<Link> Link::sibling(const CancelToken &token) const {
    return siblingMaker()(token);
}

std::function<std::unique_ptr<Link>(const CancelToken &)> Link::siblingMaker() const {
    return [settings = m_settings, path = m_searchPath](const CancelToken &token) {
        std::unique_ptr<Link> link(new Link(settings, token, siblingPatience));
        link->run(u"SELECT 1"_s);
        if (!path.isEmpty())
            link->setSearchPath(path);
        link->setPatience({});
        return link;
    };
}

void Link::setSearchPath(const QString &path) {
    run(u"SELECT pg_catalog.set_config('search_path', $1, false)"_s, {path});
    m_searchPath = path;
}

QString Link::setting(const char *key) const {
    const std::unique_ptr<PQconninfoOption, decltype(&PQconninfoFree)> options(PQconninfo(m_connection.get()),
                                                                               PQconninfoFree);
    for (const PQconninfoOption *option = options.get(); option && option->keyword; ++option) {
        if (qstrcmp(option->keyword, key) == 0)
            return QString::fromUtf8(option->val);
    }
    return {};
}

void Link::open() {
    reachServer();
    const PGconn *connection = m_connection.get();
    const QString host = QString::fromUtf8(PQhost(connection));
    const QString port = QString::fromUtf8(PQport(connection));
    m_info.database = QString::fromUtf8(PQdb(connection));
    m_info.user = QString::fromUtf8(PQuser(connection));
    m_info.product =
        u"PostgreSQL "_s + QString::fromUtf8(PQparameterStatus(connection, "server_version")).section(u' ', 0, 0);
    const bool ownSocket = host.startsWith(u'/') && !host.endsWith(u"/run/postgresql");
    m_info.target = ownSocket ? u"postgres://%1@:%2/%3?host=%4"_s.arg(m_info.user, port, m_info.database, host)
                              : u"postgres://%1@%2:%3/%4"_s.arg(
                                    m_info.user, host.startsWith(u'/') ? u"localhost"_s : host, port, m_info.database);
    if (serverVersion() < 140000)
        throw Error(Tr::tr("The server is %1; Mortise needs PostgreSQL 14 or newer.").arg(m_info.product));
    if (qstrcmp(PQparameterStatus(connection, "standard_conforming_strings"), "on") != 0)
        run(u"SET standard_conforming_strings = on"_s);

    // With several hosts in the address, a sibling must reach this very one.
    m_settings += currentEndpoint(connection).settings();
}

// libpq leaves connect_timeout to the caller of its asynchronous functions, and with it the move to the next host.
void Link::reachServer() {
    for (;;) {
        m_connection.reset(PQconnectStart(conninfoOf(m_settings).toUtf8().constData()));
        PQsetNoticeProcessor(m_connection.get(), [](void *, const char *) {}, nullptr);
        const int seconds = setting("connect_timeout").toInt();
        const std::chrono::seconds limit(seconds > 0 ? seconds : 10);
        if (pollUntilOpen(limit))
            return;
        const Endpoint silent = currentEndpoint(m_connection.get());
        const auto rest = endpointsBesides({setting("host"), setting("hostaddr"), setting("port")}, silent);
        if (!rest)
            throw Error(Tr::tr("The server at %1:%2 did not answer within %3 s; the connection timed out.")
                            .arg(silent.host, silent.port, QString::number(limit.count())),
                        Tr::tr("Check the host, the port and the firewall, or raise connect_timeout in the address."));
        m_settings += rest->settings();
    }
}

/// False when one endpoint stays silent for the whole limit.
bool Link::pollUntilOpen(std::chrono::seconds limit) {
    PGconn *connection = m_connection.get();
    Endpoint tried = currentEndpoint(connection);
    auto deadline = LinkClock::now() + limit;
    PostgresPollingStatusType state =
        PQstatus(connection) == CONNECTION_BAD ? PGRES_POLLING_FAILED : PGRES_POLLING_WRITING;
    while (state != PGRES_POLLING_OK && state != PGRES_POLLING_FAILED) {
        cancel.throwIfCancelled();
        if (const Endpoint current = currentEndpoint(connection); std::exchange(tried, current) != current)
            deadline = LinkClock::now() + limit;
        if (LinkClock::now() > deadline)
            return false;
        if (isReady(connection, state == PGRES_POLLING_READING ? POLLIN : POLLOUT))
            state = PQconnectPoll(connection);
    }
    if (state == PGRES_POLLING_OK)
        return true;
    const QString reason = libpqMessage(connection);
    const QString message = Tr::tr("Cannot connect to PostgreSQL: %1").arg(reason);
    if (PQconnectionNeedsPassword(connection) || (PQconnectionUsedPassword(connection) && reason.contains(u"password")))
        throw Error(message, Tr::tr("Give the right password, in PGPASSWORD or ~/.pgpass."),
                    Error::Kind::NeedsPassword);
    // libpq gives no SQLSTATE for a failed connection. In another language the general hint has to do.
    if (reason.contains(u"database \"%1\" does not exist"_s.arg(QString::fromUtf8(PQdb(connection)))))
        throw Error(message, Tr::tr("Check the database's name, or create it with createdb."));
    throw Error(message, Tr::tr("Check the address, and that the server is running."));
}

Result Link::run(const QString &sql, const Row &parameters, const Watcher &watcher) {
    cancel.throwIfCancelled();
    if (sql.contains(QChar::Null))
        throw Error(Tr::tr("The SQL holds a NUL character, which PostgreSQL cannot take."));
    QByteArrayList texts;
    std::vector<const char *> values;
    for (const Value &parameter : parameters)
        values.push_back(parameter ? texts.emplace_back(parameter->toUtf8()).constData() : nullptr);
    return collect(PQsendQueryParams(m_connection.get(), sql.toUtf8().constData(), static_cast<int>(values.size()),
                                     nullptr, values.data(), nullptr, nullptr, 0),
                   watcher)
        .value(0, Result(nullptr));
}

QList<Result> Link::runAll(const QString &sql) {
    cancel.throwIfCancelled();
    QList<Result> results = collect(PQsendQuery(m_connection.get(), sql.toUtf8().constData()), {});
    results.removeIf([](const Result &result) { return !result.hasColumns(); });
    return results;
}

void Link::runRegardless(const QString &sql) noexcept {
    const CancelToken original = std::exchange(cancel, {});
    // A cancel request that arrives late can hit this statement instead of the one that it was meant for.
    for (int attempt = 0; attempt < 2 && m_connection; ++attempt) {
        try {
            run(sql, {}, [this](std::chrono::milliseconds elapsed) {
                if (elapsed > cancelPatience)
                    throw lostConnection({});
            });
            break;
        } catch (const Error &) {
            continue;
        }
    }
    cancel = original;
}

QList<Result> Link::collect(int sent, const Watcher &watcher) {
    if (!sent)
        throw lostConnection(m_connection ? libpqMessage(m_connection.get()) : QString());
    m_started = LinkClock::now();
    m_cancelRequested.reset();
    QList<Result> results;
    std::optional<Error> failure;
    for (;;) {
        waitForResult(watcher);
        PGresult *result = PQgetResult(m_connection.get());
        if (!result)
            break;
        results << Result(result);
        const ExecStatusType status = PQresultStatus(result);
        if (status == PGRES_COPY_IN || status == PGRES_COPY_OUT || status == PGRES_COPY_BOTH) {
            failure = Error(Tr::tr("COPY from or to the client is not supported; use INSERT."));
            abandonCopy(status == PGRES_COPY_IN);
        }
        if (status == PGRES_FATAL_ERROR && !failure)
            failure = errorOf(result);
        if (failure && failure->kind == Error::Kind::ConnectionLost)
            throw lostConnection(failure->message);
    }
    if (failure)
        throw Error(*failure);
    return results;
}

void Link::abandonCopy(bool fromClient) {
    if (fromClient) {
        if (PQputCopyEnd(m_connection.get(), "not supported") != 1)
            throw lostConnection(libpqMessage(m_connection.get()));
        return;
    }
    requestCancel();
    for (char *row = nullptr; PQgetCopyData(m_connection.get(), &row, 0) > 0;)
        PQfreemem(row);
}

void Link::waitForResult(const Watcher &watcher) {
    while (PQisBusy(m_connection.get())) {
        if (isReady(m_connection.get(), POLLIN)) {
            if (!PQconsumeInput(m_connection.get()))
                throw lostConnection(libpqMessage(m_connection.get()));
        } else if (m_patience) {
            checkPatience();
        } else if (cancel.isCancelled()) {
            requestCancel();
        } else if (watcher) {
            watcher(std::chrono::duration_cast<std::chrono::milliseconds>(LinkClock::now() - m_started));
        }
    }
}

void Link::checkPatience() {
    if (!cancel.isCancelled() && LinkClock::now() - m_started < m_patience)
        return;
    m_connection.reset();
    cancel.throwIfCancelled();
    throw Error(Tr::tr("A second connection to PostgreSQL was accepted, but got no answer."),
                Tr::tr("If it goes through a pooler, make the pool larger or connect directly."), Error::Kind::Busy);
}

void Link::requestCancel() {
    const auto now = LinkClock::now();
    if (m_cancelRequested) {
        if (now - *m_cancelRequested > cancelPatience)
            throw lostConnection(Tr::tr("The server does not answer the request to cancel."));
        return;
    }
    m_cancelRequested = now;
    // PQcancel blocks on a server that has gone silent, so it gets a thread that may be left behind.
    auto sent = std::make_shared<std::atomic<bool>>(false);
    std::thread([request = PQgetCancel(m_connection.get()), sent] {
        std::array<char, 256> problem{};
        PQcancel(request, problem.data(), static_cast<int>(problem.size()));
        PQfreeCancel(request);
        *sent = true;
    }).detach();
    while (!*sent && LinkClock::now() - now < cancelPatience)
        std::this_thread::sleep_for(2ms);
}

Error Link::errorOf(const pg_result *result) const {
    const auto field = [&](int code) { return QString::fromUtf8(PQresultErrorField(result, code)); };
    const QString state = field(PG_DIAG_SQLSTATE);
    if (state == u"57014" && cancel.isCancelled())
        return Error(Tr::tr("Cancelled."), {}, Error::Kind::Cancelled);
    if (state.isEmpty())
        return Error(libpqMessage(m_connection.get()), {}, Error::Kind::ConnectionLost);
    const bool fatal = field(PG_DIAG_SEVERITY_NONLOCALIZED) != u"ERROR";
    Error error(field(PG_DIAG_MESSAGE_PRIMARY), field(PG_DIAG_MESSAGE_HINT),
                fatal ? Error::Kind::ConnectionLost : kindOfState(state));
    error.detail = field(PG_DIAG_MESSAGE_DETAIL);
    error.code = state;
    return error;
}

Error Link::lostConnection(const QString &reason) {
    m_connection.reset();
    Error error(Tr::tr("The connection to PostgreSQL was lost."), Tr::tr("Connect again once the server is back."),
                Error::Kind::ConnectionLost);
    error.detail = reason;
    return error;
}

bool Link::inTransaction() const {
    const PGTransactionStatusType status = PQtransactionStatus(m_connection.get());
    return status == PQTRANS_INTRANS || status == PQTRANS_INERROR;
}

bool Link::transactionFailed() const {
    return PQtransactionStatus(m_connection.get()) == PQTRANS_INERROR;
}

bool Link::keepsServerWaiting() const {
    const PGTransactionStatusType status = PQtransactionStatus(m_connection.get());
    return status == PQTRANS_INTRANS || (status == PQTRANS_ACTIVE && isReady(m_connection.get(), POLLIN, 0));
}

int Link::serverVersion() const {
    return PQserverVersion(m_connection.get());
}

int Link::announcedProcess() const {
    return PQbackendPID(m_connection.get());
}

ServerInfo Link::info() const {
    return m_info;
}

} // namespace mortise::postgres
