#include "core/history/ledger.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/history/migration_header.h"
#include "core/model/sql_text.h"

#include <QSysInfo>

#include <algorithm>

#include <pwd.h>
#include <unistd.h>

namespace mortise {
namespace {

constexpr int ledgerFormat = 1;
constexpr QStringView ledgerName = u"_mortise_migrations";
constexpr QStringView ledgerColumns = u"format, revision, name, checksum, file_checksum, state, steps_done, "
                                      "steps_checksum, error, applied_by, applied_at, duration_ms, baseline";
constexpr QStringView ledgerValues = u"$1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13";
constexpr QStringView ledgerDefinition = uR"((
    format integer NOT NULL,
    revision text NOT NULL PRIMARY KEY,
    name text NOT NULL,
    checksum text NOT NULL,
    file_checksum text NOT NULL,
    state text NOT NULL,
    steps_done integer NOT NULL,
    steps_checksum text,
    error text,
    applied_by text NOT NULL,
    applied_at text NOT NULL,
    duration_ms bigint NOT NULL,
    baseline integer NOT NULL,
    schema_result text,
    schema_expected text
))";

/// In the order of MigrationRecord::State.
const QStringList &recordStateNames() {
    static const QStringList names{u"applied"_s, u"applying"_s, u"reverting"_s};
    return names;
}

QString recordStateName(const MigrationRecord &record) {
    return recordStateNames()[static_cast<qsizetype>(record.state)];
}

Row rowOf(const MigrationRecord &record) {
    const auto orNull = [](const QString &text) { return text.isEmpty() ? Value() : Value(text); };
    return {QString::number(ledgerFormat),
            record.revision,
            record.name,
            record.checksum,
            record.fileChecksum,
            recordStateName(record),
            QString::number(record.stepsDone),
            orNull(record.stepsChecksum),
            orNull(record.error),
            record.appliedBy,
            record.appliedAt.toUTC().toString(Qt::ISODateWithMs),
            QString::number(record.duration.count()),
            QString::number(int(record.isBaseline))};
}

MigrationRecord recordOf(const Row &row) {
    const auto text = [&](qsizetype column) { return row[column].value_or(QString()); };
    const qsizetype state = recordStateNames().indexOf(text(5));
    if (state < 0 || !revisionNumber(text(1)))
        throw Error(Tr::tr("The row for '%1' in _mortise_migrations is not one that Mortise wrote.").arg(text(1)),
                    Tr::tr("Restore the table from a backup, or delete that row."), Error::Kind::Refused);
    return {.revision = text(1),
            .name = text(2),
            .checksum = text(3),
            .fileChecksum = text(4),
            .state = static_cast<MigrationRecord::State>(state),
            .isBaseline = text(12).toInt() != 0,
            .stepsDone = text(6).toLongLong(),
            .stepsChecksum = text(7),
            .error = text(8),
            .appliedBy = text(9),
            .appliedAt = QDateTime::fromString(text(10), Qt::ISODateWithMs),
            .duration = std::chrono::milliseconds(text(11).toLongLong())};
}

QString ledgerSource(Connection &connection) {
    return connection.ownTableSource(ledgerName.toString()) + u" AS records"_s;
}

Rows changeLedger(Connection &connection, const QString &sql, const Row &parameters) {
    return connection.changeOwnTable(ledgerName.toString(), sql, parameters);
}

int newestFormatIn(Connection &connection, const QString &source) {
    constexpr QStringView lacksPrivilege = u"42501";
    try {
        return connection.query(u"SELECT max(format) FROM "_s + source).scalar().toInt();
    } catch (Error &error) {
        if (error.code == lacksPrivilege)
            error.hint = Tr::tr("Connect as the role that runs the migrations, or have it grant this one access.");
        throw;
    }
}

void expectOneRow(const Rows &rows, const MigrationRecord &record) {
    if (rows.affected != 1)
        throw Error(Tr::tr("Another program has changed the record of %1 meanwhile.").arg(record.label()),
                    Tr::tr("Run one migration at a time, with the migration lock."));
}

} // namespace

qint64 MigrationRecord::number() const {
    return revisionNumber(revision).value_or(0);
}

Ledger::Ledger(Connection &connection, const QString &space)
    : m_connection(connection), m_table(quoted(QualifiedName{space, ledgerName.toString()})) {}

bool Ledger::exists() const {
    return m_connection.hasTable(ledgerName.toString());
}

QList<MigrationRecord> Ledger::records() const {
    if (!exists())
        return {};
    const QString source = ledgerSource(m_connection);
    const int format = newestFormatIn(m_connection, source);
    if (format > ledgerFormat)
        throw Error(
            Tr::tr("This database's history has format %1, which is newer than this Mortise can read.").arg(format),
            Tr::tr("Update Mortise."), Error::Kind::Refused);
    QList<MigrationRecord> records;
    for (const Row &row : m_connection.query(u"SELECT %1 FROM %2"_s.arg(ledgerColumns, source)).rows)
        records << recordOf(row);
    std::sort(records.begin(), records.end(), [](const auto &a, const auto &b) { return a.number() < b.number(); });
    return records;
}

void Ledger::insert(const MigrationRecord &record) const {
    // Even with IF NOT EXISTS, a CREATE would need a privilege that a role may lack.
    if (!exists())
        m_connection.createOwnTable(ledgerName.toString(), ledgerDefinition.toString());
    expectOneRow(changeLedger(m_connection,
                              u"INSERT INTO %1 (%2) VALUES (%3) ON CONFLICT DO NOTHING"_s.arg(m_table, ledgerColumns,
                                                                                              ledgerValues),
                              rowOf(record)),
                 record);
}

void Ledger::update(const MigrationRecord &from, const MigrationRecord &to) const {
    expectOneRow(
        changeLedger(m_connection,
                     u"UPDATE %1 SET (%2) = (%3) WHERE revision = $14 AND state = $15 AND steps_done = $16"_s.arg(
                         m_table, ledgerColumns, ledgerValues),
                     rowOf(to) + Row{from.revision, recordStateName(from), QString::number(from.stepsDone)}),
        from);
}

void Ledger::remove(const MigrationRecord &record) const {
    expectOneRow(changeLedger(m_connection, u"DELETE FROM %1 WHERE revision = $1"_s.arg(m_table), {record.revision}),
                 record);
}

std::optional<Snapshot> Ledger::result(const MigrationRecord &record) const {
    return snapshotIn(u"schema_result"_s, record);
}

void Ledger::setResult(const MigrationRecord &record, const Snapshot &snapshot) const {
    changeLedger(m_connection, u"UPDATE %1 SET schema_result = $1 WHERE revision = $2"_s.arg(m_table),
                 {snapshot.stored(), record.revision});
}

std::optional<Snapshot> Ledger::expected(const MigrationRecord &record) const {
    return snapshotIn(u"coalesce(schema_expected, schema_result)"_s, record);
}

void Ledger::setExpected(const MigrationRecord &record, const Snapshot &snapshot) const {
    changeLedger(m_connection, u"UPDATE %1 SET schema_expected = $1 WHERE revision = $2"_s.arg(m_table),
                 {snapshot.stored(), record.revision});
}

void Ledger::forgetExpectedBefore(const MigrationRecord &record) const {
    changeLedger(
        m_connection,
        u"UPDATE %1 SET schema_expected = '' WHERE CAST(revision AS bigint) < CAST($1 AS bigint)"_s.arg(m_table),
        {record.revision});
}

std::optional<Snapshot> Ledger::snapshotIn(const QString &column, const MigrationRecord &record) const {
    return Snapshot::fromStored(
        m_connection
            .query(u"SELECT %1 FROM %2 WHERE revision = $1"_s.arg(column, ledgerSource(m_connection)),
                   {record.revision})
            .scalar());
}

QString currentOperator(const ServerInfo &server) {
    const passwd *account = getpwuid(geteuid());
    const QString person = (account ? QString::fromLocal8Bit(account->pw_name) : QString::number(geteuid())) + u'@' +
                           QSysInfo::machineHostName();
    return server.user.isEmpty() ? person : u"%1 (%2)"_s.arg(person, server.user);
}

} // namespace mortise
