#include "core/postgres/session_settings.h"

#include "core/base/tr.h"

namespace mortise::postgres {
namespace {

/// Lifts the limit on a transaction's length, which came with PostgreSQL 17. Its result has no column.
QString unlimitedTransactionSql(bool local) {
    return u"SELECT WHERE CASE WHEN current_setting('transaction_timeout', true) <> '0' "
           "THEN set_config('transaction_timeout', '0', %1) IS NULL END;\n"_s.arg(local ? u"true"_s : u"false"_s);
}

/// What a connection needs beside the settings of a script. A reader that is suspended lets go of its tables in the
/// end.
QString connectionSettingsSql(const QString &scope) {
    return settingsSql(scope) +
           u"%1 extra_float_digits = 3; %1 jit = off; %1 idle_in_transaction_session_timeout = '1min';\n"_s.arg(scope);
}

} // namespace

QString settingsSql(const QString &scope) {
    return u"%1 timezone = 'UTC';\n%1 datestyle = 'ISO, MDY';\n%1 intervalstyle = 'postgres';\n"
           "%1 bytea_output = 'hex';\n%1 array_nulls = on;\n%1 quote_all_identifiers = off;\n"
           "%1 row_security = off;\n%1 statement_timeout = 0;\n"_s.arg(scope);
}

QString beginReadingSql() {
    return u"BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;\n"_s + connectionSettingsSql(u"SET LOCAL"_s) +
           u"SET LOCAL lock_timeout = '30s';\n"_s + unlimitedTransactionSql(true);
}

QString beginTrialSql() {
    return beginReadingSql().remove(u" ISOLATION LEVEL REPEATABLE READ READ ONLY"_s);
}

void keepSessionOpen(Link &link) {
    link.run(u"SELECT set_config('idle_session_timeout', '0', false) WHERE pg_backend_pid() = %1"_s.arg(
        link.announcedProcess()));
}

void prepareForWriting(Link &link) {
    link.runAll(connectionSettingsSql(u"SET"_s) + unlimitedTransactionSql(false) +
                u"SET idle_session_timeout = 0; SET default_transaction_isolation = 'read committed'"_s);
    // Ends a long statement soon after this process dies. Not every operating system supports it.
    link.runRegardless(u"SET client_connection_check_interval = '500ms'"_s);
}

void refuseTransactionPooling(Link &link) {
    const auto processOf = [](Link &asked) { return asked.run(u"SELECT pg_backend_pid()"_s).number(0, 0); };
    const qint64 first = processOf(link);
    if (first == link.announcedProcess())
        return;

    // Something sits in between. If it pools transactions, a second client soon gets this link's server session.
    constexpr int rounds = 4;
    bool shared = false;
    const auto transactionsServed = [&] {
        return link
            .run(u"SELECT split_part(virtualtransaction, '/', 2) FROM pg_catalog.pg_locks "
                 "WHERE pid = pg_backend_pid() AND locktype = 'virtualxid'"_s)
            .number(0, 0);
    };
    std::unique_ptr<Link> other;
    for (int round = 0; round < rounds && !other && !shared; ++round) {
        const qint64 before = transactionsServed();
        try {
            other = link.sibling(link.cancel);
        } catch (const Error &error) {
            if (error.kind != Error::Kind::Busy)
                throw;
            // The pool is full. A session that served nobody while a client was waiting belongs to this link.
            const bool stayedIdle = transactionsServed() == before + 1;
            shared = processOf(link) != first;
            if (stayedIdle && !shared)
                return;
        }
    }
    shared = shared || !other;
    for (int round = 0; round < rounds && !shared; ++round) {
        other->run(u"BEGIN"_s);
        shared = processOf(*other) == first || processOf(link) != first;
        other->run(u"ROLLBACK"_s);
    }
    if (shared)
        throw Error(
            Tr::tr("This connection goes through a pooler in transaction mode, such as PgBouncer, which cannot "
                   "hold the migration lock or the settings that keep waits short."),
            Tr::tr("Connect to PostgreSQL directly, or through a pool in session mode. Planning works as it is."),
            Error::Kind::Refused);
}

} // namespace mortise::postgres
