#include "core/postgres/preflight.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/future_table.h"
#include "core/plan/pending_objects.h"
#include "core/plan/rules.h"
#include "core/postgres/ddl.h"
#include "core/postgres/engine.h"
#include "core/postgres/family/family_rows.h"
#include "core/postgres/missing_casts.h"
#include "core/postgres/parser.h"
#include "core/postgres/session_settings.h"
#include "core/postgres/surroundings/surroundings.h"
#include "core/postgres/types.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QScopeGuard>

namespace mortise::postgres {
namespace {

bool isNewDomain(const SqlType &type, const Plan &plan) {
    return isDomain(type, plan.renamed) && !isDomain(type, plan.live);
}

std::optional<Probe> conversionProbe(const Plan &plan, const Change &change, AlterColumn altered) {
    if (convertsOnlyNulls(altered)) {
        const FutureTable table(plan, dialect(), altered.table);
        const QString message =
            Tr::tr("cannot change %1 to %2: there is no cast from %3. Say how to convert it with @using(…).")
                .arg(infoOf(change).subject.toString(), altered.to.type.meaning(), altered.from.type.meaning());
        return table.probe(blockerFor(change, Blocker::Kind::Rows, message), table.renamed(), {altered.to.name},
                           u"num_nulls(%1) = 0"_s.arg(quoted(altered.to.name)));
    }
    // Of a domain that the plan has yet to create, only the base type can be tried.
    if (isNewDomain(altered.to.type, plan))
        altered.to.type = baseType(altered.to.type, plan.renamed);
    const Conversion conversion(altered);
    const FutureTable table(plan, dialect(), altered.table);
    const Column &to = altered.to;
    // The shared preflight checks an enum's labels, also where the enum does not exist yet.
    if (!conversion.mayFail || !to.type.enumName.name.isEmpty() || !to.generated.isEmpty())
        return std::nullopt;
    const QString message = Tr::tr("cannot change %1.%2 to %3: some values do not convert, or would be cut or rounded. "
                                   "Change those rows, or say how to convert them with @using(…).")
                                .arg(altered.table.toString(), to.name, to.type.meaning());
    const QString converts = u"num_nulls(%1) > 1"_s.arg(dialect().convertedValue(altered));
    QString offends = lossCondition(altered, plan.live);
    if (offends.isEmpty())
        offends = converts;
    else if (baseType(to.type, plan.live).meaning() != to.type.meaning()) // a domain has rules of its own
        offends = u"(%1 OR %2)"_s.arg(offends, converts);
    Probe probe = table.probe(blockerFor(change, Blocker::Kind::Rows, message), table.renamed(),
                              QStringList{to.name} + syntax().columnsIn(to.conversion), offends);
    probe.mayFail = true;
    return probe;
}

std::optional<Probe> fillLengthProbe(const Plan &plan, const Change &change, const Column &column) {
    const QString tooLong = tooLongCondition(u'(' + column.backfill + u')', baseType(column.type, plan.live));
    if (tooLong.isEmpty())
        return std::nullopt;
    const ObjectRef subject = infoOf(change).subject;
    const FutureTable table(plan, dialect(), subject.owner);
    const QString message =
        Tr::tr("the backfill of %1 gives some rows a value that is too long for %2. Shorten it with "
               "left(…), or widen the type.")
            .arg(subject.toString(), column.type.meaning());
    return table.probe(blockerFor(change, Blocker::Kind::NeedsValue, message), table.beforeFilling(column.name),
                       syntax().columnsIn(column.backfill),
                       u"CASE WHEN %1 IS NULL THEN %2 END"_s.arg(quoted(column.name), tooLong));
}

/// Why the column's domain rejects the value that every existing row would get.
QString domainFailure(Connection &connection, const Column &column) {
    const bool hasDefault = !column.defaultValue.isEmpty();
    try {
        const TransactionGuard transaction(connection, Connection::Access::Read);
        connection.execute(u"SELECT %1 FROM pg_type WHERE oid = to_regtype(%2)%3"_s.arg(
            castSql(hasDefault ? u'(' + column.defaultValue.sql + u')' : u"NULL"_s, column.type.sql),
            literal(column.type.sql), hasDefault ? QString() : u" AND typdefault IS NULL"_s));
    } catch (const Error &error) {
        if (error.kind == Error::Kind::BadData)
            return error.message;
        if (error.kind != Error::Kind::Failed)
            throw;
    }
    return {};
}

std::optional<Blocker> defaultBlocker(Connection &connection, const Plan &plan, const Change &change,
                                      const PendingObjects &pending) {
    const auto *added = std::get_if<AddColumn>(&change);
    if (!added || !plan.isPopulated(added->table))
        return std::nullopt;
    const Column &column = added->column;
    if (!column.backfill.isEmpty() || !column.generated.isEmpty() || column.defaultValue.isVolatile ||
        needsValue(column) || !pending.usedBy(column.type.sql + u' ' + column.defaultValue.sql).isEmpty())
        return std::nullopt;
    const QString name = infoOf(change).subject.toString();
    if (!column.defaultValue.failure.isEmpty())
        return blockerFor(
            change, Blocker::Kind::Unsupported,
            Tr::tr("cannot add column %1: its default gives the existing rows no value (%2). Give them one "
                   "with @backfill(…) or --backfill.")
                .arg(name, column.defaultValue.failure));
    const QString failure = isDomain(column.type, plan.live) ? domainFailure(connection, column) : QString();
    if (failure.isEmpty())
        return std::nullopt;
    return blockerFor(
        change, Blocker::Kind::Unsupported,
        Tr::tr("cannot add column %1: its domain rejects the value that the existing rows would get (%2). "
               "Give it a default that the domain accepts.")
            .arg(name, failure));
}

/// A block that tests each row in a subtransaction, and runs `onOffender` for those that fail or offend.
QString rowByRowSql(const Probe &probe, const QStringList &sourceColumns, const QString &onOffender,
                    const QString &atEnd) {
    QStringList columns = probe.key + probe.values;
    columns.removeDuplicates();
    QStringList texts;
    for (const QString &column : columns)
        texts << u"_mortise_row.%1::text"_s.arg(quoted(column));
    QStringList fields;
    for (const QString &column : sourceColumns)
        fields << u"_mortise_row.%1 AS %1"_s.arg(quoted(column));
    const QString row = u"(SELECT %1) AS %2"_s.arg(fields.join(u", "_s), quoted(probe.blocker.subject.owner.name));
    const QString text =
        u"\n#variable_conflict use_column\n"
        "DECLARE _mortise_row record; _mortise_offends boolean; _mortise_values json; _mortise_count bigint := 0; "
        "_mortise_sample json[] := '{}';\n"
        "BEGIN\n"
        "FOR _mortise_row IN SELECT * FROM %1 LOOP\n"
        "    BEGIN\n"
        "        SELECT %2 INTO _mortise_offends FROM %3;\n"
        "    EXCEPTION WHEN data_exception OR integrity_constraint_violation OR cardinality_violation OR plpgsql_error "
        "THEN\n"
        "        _mortise_offends := true;\n"
        "    END;\n"
        "    CONTINUE WHEN _mortise_offends IS NOT TRUE;\n"
        "    _mortise_values := to_json(ARRAY[%4]::text[]);\n"
        "    %5\n"
        "END LOOP;\n"
        "%6END "_s.arg(probe.source, probe.condition, row, texts.join(u", "_s), onOffender, atEnd);
    return u"DO "_s + dollarQuoted(text);
}

} // namespace

// Each table gets a subtransaction that is then undone, so that the locks on thousands of them do not add up.
QSet<QualifiedName> findEmptyTables(Link &link, const QList<QualifiedName> &tables) {
    QStringList names;
    for (const QualifiedName &table : tables)
        names << quoted(table);
    const QString block = doBlock(
        u"FOREACH name IN ARRAY ARRAY[%1] LOOP\n"
        "    populated := true;\n"
        "    BEGIN\n"
        "        populated := pg_relation_size(name::regclass) > 0 OR (SELECT relhassubclass FROM pg_class WHERE oid = "
        "name::regclass);\n"
        "        IF populated THEN EXECUTE 'SELECT EXISTS (SELECT FROM ' || name || ')' INTO populated; END IF;\n"
        "        RAISE no_data_found;\n"
        "    EXCEPTION WHEN OTHERS THEN answers := answers || populated::integer;\n"
        "    END;\n"
        "END LOOP;\n"
        "PERFORM set_config('mortise.answers', answers, true);"_s.arg(literalList(names)),
        u"name text; populated boolean; answers text := '';"_s);
    const auto end = qScopeGuard([&] { link.runRegardless(u"ROLLBACK"_s); });
    const QString answers =
        link.runAll(beginReadingSql() +
                    u"SET LOCAL lock_timeout = '1s'; %1; SELECT current_setting('mortise.answers')"_s.arg(block))
            .last()
            .text(0, 0);
    QSet<QualifiedName> empty;
    for (qsizetype position = 0; position < answers.size(); ++position) {
        if (answers[position] == u'0')
            empty << tables[position];
    }
    return empty;
}

QStringList findUncheckedDomains(const Plan &plan) {
    QStringList warnings;
    for (const Change &change : plan.diff.changes) {
        const auto *altered = std::get_if<AlterColumn>(&change);
        if (altered && altered->changesType() && plan.isPopulated(altered->table) &&
            isNewDomain(altered->to.type, plan))
            warnings << uncheckedRowsWarning({.blocker = {.subject = infoOf(change).subject}},
                                             kindLabel(ObjectKind::Domain) + u' ' + altered->to.type.sql);
    }
    return warnings;
}

QList<Blocker> findValueBlockers(Connection &connection, const Plan &plan) {
    QList<Blocker> blockers = findSurroundingBlockers(connection, plan) + findRowsAgainstObjects(connection, plan);
    const PendingObjects pending(plan);
    const auto search = [&](const std::optional<Probe> &probe) {
        return probe && pending.inTheWayOf(*probe, connection).isEmpty() ? connection.runProbe(*probe) : std::nullopt;
    };
    for (const Change &change : plan.diff.changes) {
        const auto *altered = std::get_if<AlterColumn>(&change);
        if (altered && altered->changesType() && plan.isPopulated(altered->table)) {
            const std::optional<Probe> probe = conversionProbe(plan, change, *altered);
            try {
                if (const std::optional<Blocker> found = search(probe))
                    blockers << *found;
            } catch (const Error &error) {
                if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData)
                    throw;
                // No row can be kept where there is no cast. Any other error, such as an unknown type, is the file's.
                const bool lacksCast = altered->to.conversion.isEmpty() && error.code == u"42846";
                blockers << blockerFor(
                    change, lacksCast ? Blocker::Kind::Rows : Blocker::Kind::Unsupported,
                    Tr::tr("cannot change %1 to %2: %3. Say how to convert it with @using(…).")
                        .arg(infoOf(change).subject.toString(), altered->to.type.meaning(), error.message));
            }
        }
        if (const std::optional<Blocker> found = defaultBlocker(connection, plan, change, pending))
            blockers << *found;
        const Column *filled = backfilledColumn(plan, change);
        try {
            const std::optional<Probe> probe = filled ? fillLengthProbe(plan, change, *filled) : std::nullopt;
            if (const std::optional<Blocker> found = search(probe))
                blockers << *found;
        } catch (const Error &error) {
            // The shared preflight reports an expression that fails, with its rows.
            if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData)
                throw;
        }
    }
    return blockers;
}

QStringList findUncheckedConversions(Connection &connection, const Plan &plan) {
    QStringList warnings;
    const PendingObjects pending(plan);
    for (const Change &change : plan.diff.objectChanges.isEmpty() ? QList<Change>() : plan.diff.changes) {
        const auto *altered = std::get_if<AlterColumn>(&change);
        if (!altered || !altered->changesType() || !plan.isPopulated(altered->table))
            continue;
        const std::optional<Probe> probe = conversionProbe(plan, change, *altered);
        if (const QString awaited = probe ? pending.inTheWayOf(*probe, connection) : QString();
            probe && !awaited.isEmpty())
            warnings << uncheckedRowsWarning(*probe, awaited);
    }
    return warnings;
}

Blocker accessBlocker(const Probe &probe, const Error &error) {
    Blocker blocker = probe.blocker;
    blocker.kind = Blocker::Kind::Access;
    blocker.message =
        Tr::tr("cannot see all rows of %1, because a privilege is missing or row security hides them (%2). "
               "Connect as a role that may read them all, such as one with BYPASSRLS.")
            .arg(blocker.subject.owner.toString(), error.message);
    return blocker;
}

std::optional<Blocker> probeRowByRow(Connection &connection, const Probe &probe) {
    const TransactionGuard transaction(connection, Connection::Access::Read);
    const QStringList columns = connection.query(u"SELECT * FROM %1 LIMIT 0"_s.arg(probe.source)).columns;
    connection.execute(rowByRowSql(
        probe, columns,
        u"_mortise_count := _mortise_count + 1; IF _mortise_count <= %1 THEN _mortise_sample := _mortise_sample || _mortise_values; END IF;"_s
            .arg(sampleSize),
        u"PERFORM set_config('mortise.answers', json_build_array(_mortise_count, _mortise_sample)::text, true);\n"_s));
    const QJsonArray answers =
        QJsonDocument::fromJson(connection.query(u"SELECT current_setting('mortise.answers')"_s).scalar().toUtf8())
            .array();
    Blocker blocker = probe.blocker;
    blocker.count = answers[0].toInteger();
    blocker.query = rowByRowSql(probe, columns, u"RAISE NOTICE '%', _mortise_values;"_s, {});
    blocker.sample.columns = probe.key + probe.values;
    blocker.sample.columns.removeDuplicates();
    for (const QJsonValue row : answers[1].toArray()) {
        Row &values = blocker.sample.rows.emplace_back();
        for (const QJsonValue value : row.toArray())
            values << (value.isNull() ? Value() : Value(value.toString()));
    }
    return blocker.count > 0 ? std::optional(blocker) : std::nullopt;
}

} // namespace mortise::postgres
