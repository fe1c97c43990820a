#include "core/postgres/surroundings/clients.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/surroundings/grants.h"

namespace mortise::postgres {
namespace {

/// Unlike to_regclass, this needs no privilege on the namespace.
QString relationIdOf(const Plan &plan, const QualifiedName &name) {
    return u"(SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relname = %1 AND nspname = %2)"_s
        .arg(literal(name.name), literal(name.schema.isEmpty() ? plan.live.defaultNamespace : name.schema));
}

QString listedBy(Connection &connection, const QString &query) {
    return connection.query(u"SELECT array_to_string(ARRAY(%1), ', ')"_s.arg(query)).scalar();
}

bool becomesSerial(const Change &change) {
    const auto *added = std::get_if<AddColumn>(&change);
    const auto *altered = std::get_if<AlterColumn>(&change);
    return (added && added->column.identity == Identity::Serial) ||
           (altered && altered->changesIdentity() && altered->to.identity == Identity::Serial);
}

QString warningOfSequence(Connection &connection, const Plan &plan, const ObjectRef &column) {
    const QString roles = listedBy(connection, insertersOf(relationIdOf(plan, plan.liveTable(column.owner)->name)));
    return roles.isEmpty() || !grantsNewSequences(plan)
               ? QString()
               : Tr::tr("So that they can go on inserting, these roles are granted USAGE on the new sequence "
                        "of %1: %2.")
                     .arg(column.toString(), roles);
}

/// Rights on single columns do not extend to a new one.
QStringList warningsOfColumnGrants(Connection &connection, const Plan &plan, const QSet<QualifiedName> &widened) {
    if (widened.isEmpty())
        return {};
    const Rows rows = connection.query(
        u"SELECT nspname, relname, string_agg(DISTINCT CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text "
        u"END, "
        "', ') FROM pg_attribute JOIN pg_class c ON c.oid = attrelid JOIN pg_namespace n ON n.oid = relnamespace, "
        "aclexplode(attacl) WHERE attrelid >= 16384 AND attacl IS NOT NULL AND NOT attisdropped AND (grantee = 0 OR "
        "NOT "
        "has_table_privilege(grantee, c.oid, privilege_type)) GROUP BY 1, 2 ORDER BY 1, 2"_s);
    QStringList warnings;
    for (const Row &row : rows.rows) {
        const QString home = row.at(0).value_or(QString());
        const Table *live =
            plan.live.table({home == plan.live.defaultNamespace ? QString() : home, row.at(1).value_or(QString())});
        const QualifiedName name =
            live ? plan.renamed.tables.at(live - plan.live.tables.constData()).name : QualifiedName();
        if (widened.contains(name))
            warnings << Tr::tr("These roles have privileges on single columns of %1, and get none on a new one: %2. "
                               "Grant it to them if they need it, as SELECT * does.")
                            .arg(name.toString(), row.at(2).value_or(QString()));
    }
    return warnings;
}

QString warningOfOwner(Connection &connection, const Plan &plan, const QualifiedName &name) {
    const QString owner = listedBy(
        connection,
        u"SELECT typowner::regrole FROM pg_type JOIN pg_namespace n ON n.oid = typnamespace WHERE typname = %1 AND "
        "nspname = %2 AND NOT has_schema_privilege(typowner, n.oid, 'CREATE') AND NOT "
        "current_setting('is_superuser')::boolean"_s.arg(
            literal(name.name), literal(name.schema.isEmpty() ? plan.live.defaultNamespace : name.schema)));
    return owner.isEmpty() ? owner
                           : Tr::tr("%1 is made anew, and will belong to this user. To keep its owner %2, grant that "
                                    "role CREATE on the namespace first.")
                                 .arg(name.toString(), owner);
}

QString warningOfTablespace(Connection &connection, const Plan &plan, const QualifiedName &name) {
    const QString place =
        listedBy(connection,
                 u"SELECT spcname FROM pg_class c JOIN pg_tablespace s ON s.oid = reltablespace WHERE c.oid = %1 AND "
                 "NOT has_tablespace_privilege(s.oid, 'CREATE')"_s.arg(relationIdOf(plan, name)));
    return place.isEmpty() ? place
                           : Tr::tr("%1 is made anew outside its tablespace %2. To keep it there, grant this user "
                                    "CREATE on the tablespace first.")
                                 .arg(name.toString(), place);
}

} // namespace

QStringList sessionWarningsFor(const Plan &plan) {
    QStringList retyped;
    for (const Change &change : plan.diff.changes) {
        const auto *column = std::get_if<AlterColumn>(&change);
        const auto *type = std::get_if<AlterEnum>(&change);
        if ((column && column->changesType()) || (type && !type->onlyAdds()))
            retyped << infoOf(change).subject.toString();
    }
    QStringList rewritten;
    for (const Step &step : plan.steps) {
        if (step.hazards.contains(Hazard::RewritesTable))
            rewritten << step.lock.table.toString();
    }
    rewritten.removeDuplicates();

    QStringList warnings;
    if (!retyped.isEmpty())
        warnings << Tr::tr("A prepared statement that returns %1 fails after the change of type, until its client "
                           "prepares it again. Have such clients reconnect.")
                        .arg(retyped.join(u", "_s));
    if (!rewritten.isEmpty())
        warnings << Tr::tr("After the rewrite, %1 looks empty to a REPEATABLE READ or SERIALIZABLE transaction whose "
                           "snapshot is older. Let such transactions end first.")
                        .arg(rewritten.join(u", "_s));
    return warnings;
}

QStringList findRoleWarnings(Connection &connection, const Plan &plan) {
    QStringList warnings;
    QSet<QualifiedName> widened;
    for (const Change &change : plan.diff.changes) {
        if (const auto *added = std::get_if<AddColumn>(&change))
            widened << added->table;
        if (becomesSerial(change))
            warnings << warningOfSequence(connection, plan, infoOf(change).subject);
        else if (const auto *type = std::get_if<AlterEnum>(&change); type && !type->onlyAdds())
            warnings << warningOfOwner(connection, plan, type->to.name);
        else if (const auto *table = std::get_if<RecreateTable>(&change))
            warnings << warningOfOwner(connection, plan, table->to.name)
                     << warningOfTablespace(connection, plan, table->to.name);
        else if (const auto *index = std::get_if<ReplaceIndex>(&change))
            warnings << warningOfTablespace(connection, plan, {index->table.schema, index->from.name});
        else if (const auto *key = std::get_if<ReplaceConstraint>(&change);
                 key && key->from.kind == Constraint::Kind::PrimaryKey)
            warnings << warningOfTablespace(connection, plan, {key->table.schema, key->from.name});
    }
    warnings.removeAll(QString());
    return warnings + warningsOfColumnGrants(connection, plan, widened);
}

} // namespace mortise::postgres
