#include "core/postgres/trial/index_rows.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/diff/meaning.h"
#include "core/model/sql_text.h"
#include "core/plan/future_table.h"
#include "core/plan/pending_objects.h"
#include "core/plan/rules.h"
#include "core/postgres/ddl.h"
#include "core/postgres/engine.h"
#include "core/postgres/parser.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// A B-tree takes keys of about 2,700 bytes once they are compressed, which only the server can try.
constexpr int surelyFittingBytes = 2400;
constexpr int mostTriedRows = 1000;

std::optional<Index> indexBuiltBy(const Change &change) {
    if (const auto *added = std::get_if<AddIndex>(&change))
        return added->index;
    if (const auto *replaced = std::get_if<ReplaceIndex>(&change))
        return replaced->to;
    const auto *added = std::get_if<AddConstraint>(&change);
    const auto *replaced = std::get_if<ReplaceConstraint>(&change);
    const Constraint *key = added ? &added->constraint : replaced ? &replaced->to : nullptr;
    if (!key || key->kind != Constraint::Kind::PrimaryKey)
        return std::nullopt;
    Index index{.name = key->name};
    for (const QString &column : key->columns)
        index.keys << IndexKey{column};
    return index;
}

class IndexRows {
public:
    IndexRows(Connection &connection, const Plan &plan, const Change &change, Index index)
        : m_connection(connection), m_plan(plan), m_change(change), m_index(std::move(index)),
          m_name(infoOf(change).subject.owner), m_table(plan, dialect(), m_name, FutureTable::Heirs::Excluded) {
        for (const IndexKey &key : std::as_const(m_index.keys))
            m_values << (key.column.isEmpty() ? u'(' + key.expression.sql + u')' : quoted(key.column));
        for (const QString &column : std::as_const(m_index.include))
            m_values << quoted(column);
    }

    std::optional<Blocker> find() {
        if (callsOwnFunction() || m_table.hasStandIns() || !PendingObjects(m_plan).usedBy(m_table.finished()).isEmpty())
            return std::nullopt;
        const bool computes =
            !m_index.predicate.isEmpty() ||
            std::ranges::any_of(m_index.keys, [](const IndexKey &key) { return key.column.isEmpty(); });
        // Preflight has worked out the keys of a unique index already.
        if (std::optional<Blocker> failing = computes && !m_index.unique ? findFailing() : std::nullopt)
            return failing;
        return m_index.method.isEmpty() && (computes || hasUnboundedColumn()) ? findTooBig() : std::nullopt;
    }

private:
    /// A function of the database's own may be slow, so it runs over the rows only once, for the index.
    bool callsOwnFunction() const {
        const QStringList called = functionsIn(u"ROW(%1, %2)"_s.arg(m_values.join(u", "_s), predicate()));
        return std::ranges::any_of(m_plan.live.unmanaged, [&](const UnmanagedObject &object) {
            return object.kind == u"function" && called.contains(object.name.name);
        });
    }

    bool hasUnboundedColumn() const {
        const Table *declared = m_plan.declared.table(m_name);
        return std::ranges::any_of(columnsOf(m_index, syntax()), [&](const QString &name) {
            const Column *column = declared ? declared->column(name) : nullptr;
            if (!column)
                return true;
            const SqlType &type = column->type;
            return type.kind == SqlType::Kind::Text || type.kind == SqlType::Kind::Json ||
                   (type.kind == SqlType::Kind::Custom && serialTypeFor(type).isEmpty() && type.meaning() != u"uuid" &&
                    type.meaning() != u"date");
        });
    }

    QString predicate() const { return m_index.predicate.isEmpty() ? u"true"_s : m_index.predicate.sql; }

    Probe probe(const QString &message, const QStringList &shown, const QString &condition) const {
        return m_table.probe(blockerFor(m_change, Blocker::Kind::Rows, message.arg(m_index.name, m_name.toString())),
                             m_table.finished(), shown, u"CASE WHEN (%1) THEN %2 END"_s.arg(predicate(), condition));
    }

    std::optional<Blocker> findFailing() {
        Probe failing = probe(Tr::tr("cannot build index %1: its expression fails for some rows of %2. Change those "
                                     "rows, or leave them out of the index with WHERE."),
                              columnsOf(m_index, syntax()), u"num_nulls(%1) < 0"_s.arg(m_values.join(u", "_s)));
        failing.mayFail = true;
        const std::optional<Blocker> found = m_connection.runProbe(failing);
        return found && found->kind == Blocker::Kind::Rows ? found : std::nullopt;
    }

    std::optional<Blocker> findTooBig() {
        QStringList sizes;
        for (const QString &value : std::as_const(m_values))
            sizes << u"coalesce(pg_column_size(%1), 0)"_s.arg(value);
        const QString size = sizes.join(u" + "_s);
        const Probe big =
            probe(Tr::tr("cannot build index %1: some rows of %2 have a key that is too big for a B-tree. "
                         "Shorten those values, or index a hash of them, such as md5(…)."),
                  {}, u"%1 > %2"_s.arg(size, QString::number(surelyFittingBytes)));
        QStringList columns = big.key + columnsOf(m_index, syntax());
        columns.removeDuplicates();

        const TransactionGuard undone(m_connection, Connection::Access::Write);
        m_connection.execute(u"SET LOCAL lock_timeout = '2s'"_s);
        m_connection.execute(
            u"CREATE TABLE pg_temp._mortise_big AS SELECT %1 FROM %2 WHERE %3 ORDER BY %4 DESC LIMIT %5"_s.arg(
                quotedList(columns), big.source, big.condition, size, QString::number(mostTriedRows)));
        m_connection.execute(u"CREATE TABLE pg_temp._mortise_indexed (LIKE pg_temp._mortise_big)"_s);
        Index plain = m_index;
        plain.unique = false;
        m_connection.execute(createIndexSql({u"pg_temp"_s, u"_mortise_indexed"_s}, plain, Build::Plain));
        m_connection.execute(doBlock(u"FOR _mortise_at IN SELECT ctid FROM pg_temp._mortise_big LOOP\n"
                                     "    BEGIN\n"
                                     "        INSERT INTO pg_temp._mortise_indexed SELECT * FROM pg_temp._mortise_big "
                                     "WHERE ctid = _mortise_at;\n"
                                     "        DELETE FROM pg_temp._mortise_big WHERE ctid = _mortise_at;\n"
                                     "    EXCEPTION WHEN program_limit_exceeded THEN NULL;\n"
                                     "    END;\n"
                                     "END LOOP;"_s,
                                     u"_mortise_at tid;"_s));
        Blocker blocker = big.blocker;
        blocker.count = m_connection.query(u"SELECT count(*) FROM pg_temp._mortise_big"_s).scalar().toLongLong();
        if (blocker.count == 0)
            return std::nullopt;
        blocker.query = big.query();
        blocker.sample = m_connection.query(
            u"SELECT %1 FROM pg_temp._mortise_big LIMIT %2"_s.arg(quotedList(big.key), QString::number(sampleSize)));
        return blocker;
    }

    Connection &m_connection;
    const Plan &m_plan;
    const Change &m_change;
    Index m_index;
    QualifiedName m_name;
    FutureTable m_table;
    QStringList m_values; ///< the SQL of what an entry holds
};

} // namespace

QList<Blocker> findUnindexableRows(Connection &connection, const Plan &plan) {
    QList<Blocker> blockers;
    for (const Change &change : plan.diff.changes) {
        const std::optional<Index> index = indexBuiltBy(change);
        if (!index || !plan.isPopulated(infoOf(change).subject.owner))
            continue;
        try {
            if (const std::optional<Blocker> found = IndexRows(connection, plan, change, *index).find())
                blockers << *found;
        } catch (const Error &error) {
            // It may rely on something that the plan has yet to make. The build itself checks those rows.
            if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData &&
                error.kind != Error::Kind::Busy)
                throw;
        }
    }
    return blockers;
}

} // namespace mortise::postgres
