#include "core/postgres/privileges.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"

namespace mortise::postgres {
namespace {

struct Requirement {
    Blocker blocker;
    QString condition;
};

QString ownsSql(const QString &catalog, const QString &ownerColumn, const QString &id) {
    return u"coalesce((SELECT pg_has_role(%1, 'USAGE') FROM %2 WHERE oid = %3), true)"_s.arg(ownerColumn, catalog, id);
}

class RequirementList {
public:
    RequirementList(const Plan &plan, int serverVersion) {
        for (qsizetype position = 0; position < plan.live.tables.size(); ++position)
            m_liveNames.insert(plan.renamed.tables[position].name, plan.live.tables[position].name);
        for (const Change &change : plan.diff.changes)
            addFor(plan, change);
        for (const Step &step : plan.steps) {
            if (!step.backfill)
                continue;
            m_subject = {ObjectRef::Kind::Column, step.backfill->table, step.backfill->column};
            m_change = step.changes.value(0);
            mayCreateIn(plan, {});
            mayUse(m_subject.owner, u"UPDATE"_s);
            mayUse(m_subject.owner, u"TRIGGER"_s);
            if (step.backfill->suppressTriggers)
                add(serverVersion >= 150000 ? u"has_parameter_privilege('session_replication_role', 'SET')"_s
                                            : u"current_setting('is_superuser') = 'on'"_s,
                    Tr::tr("suppressing triggers needs the right to set session_replication_role. Have it granted, or "
                           "let the triggers fire."));
        }
    }

    QList<Requirement> requirements;

private:
    void add(const QString &condition, const QString &message) {
        if (!m_seen.contains(condition))
            requirements << Requirement{{Blocker::Kind::Access, message, m_subject, m_change}, condition};
        m_seen << condition;
    }

    void mayCreateIn(const Plan &plan, const QString &schema) {
        const QString name = schema.isEmpty() ? plan.live.defaultNamespace : schema;
        if (name.isEmpty())
            add(u"false"_s, Tr::tr("no namespace on the search_path exists and is open to this user. Set search_path, "
                                   "or grant USAGE."));
        else if (plan.live.namespaces.contains(name))
            add(u"has_schema_privilege(%1, 'CREATE')"_s.arg(literal(name)),
                Tr::tr("permission denied: the CREATE privilege on namespace %1 is missing. Have it granted, or "
                       "connect as the owner.")
                    .arg(name));
    }

    void mayUse(const QualifiedName &table, const QString &privilege) {
        const QString test = privilege == u"REFERENCES" ? u"has_any_column_privilege"_s : u"has_table_privilege"_s;
        if (m_liveNames.contains(table))
            add(u"%1(%2, %3)"_s.arg(test, idOf(m_liveNames.value(table)), literal(privilege)),
                Tr::tr("permission denied: the %1 privilege on table %2 is missing. Have it granted, or connect as the "
                       "owner.")
                    .arg(privilege, table.toString()));
    }

    void mayReferTo(const Plan &plan, const QualifiedName &table) {
        mayUse(table, u"REFERENCES"_s);
        // A name with no namespace may be found anywhere on the search path.
        if (!m_liveNames.contains(table) && !plan.declared.table(table))
            add((table.schema.isEmpty() ? u"to_regclass(%1)"_s.arg(literal(quoted(table))) : idOf(table)) +
                    u" IS NOT NULL"_s,
                Tr::tr("a foreign key refers to table %1, which does not exist. Create or declare it first.")
                    .arg(table.toString()));
    }

    /// Unlike to_regclass, this needs no privilege on the namespace.
    static QString idOf(const QualifiedName &table) {
        return u"(SELECT oid FROM pg_class WHERE relname = %1 AND relnamespace = to_regnamespace(%2))"_s.arg(
            literal(table.name),
            table.schema.isEmpty() ? u"quote_ident(current_schema())"_s : literal(quoted(table.schema)));
    }

    void addFor(const Plan &plan, const Change &change) {
        const ChangeInfo info = infoOf(change);
        m_subject = info.subject;
        m_change = info.key();
        const QualifiedName &owner = m_subject.owner;
        const QString notOwner = Tr::tr("permission denied: only the owner of %1 has the privilege to change it. "
                                        "Connect as the owner, or as a member of that role.")
                                     .arg(owner.toString());
        add(u"NOT pg_is_in_recovery() AND current_setting('default_transaction_read_only') = 'off'"_s,
            Tr::tr("the connection is read-only. Connect to the primary server, as a user who may write."));
        if (m_subject.kind == ObjectRef::Kind::Namespace)
            add(u"has_database_privilege(current_database(), 'CREATE')"_s,
                Tr::tr("permission denied: creating a namespace needs the CREATE privilege on the database. Have it "
                       "granted."));
        else if (m_liveNames.contains(owner))
            add(ownsSql(u"pg_class"_s, u"relowner"_s, idOf(m_liveNames.value(owner))), notOwner);
        else if (plan.live.enumType(owner))
            add(ownsSql(u"pg_type"_s, u"typowner"_s, u"to_regtype(%1)"_s.arg(literal(quoted(owner)))), notOwner);

        if (isOneOf<CreateTable, RecreateTable, CreateEnum, AddIndex, ReplaceIndex>(change))
            mayCreateIn(plan, owner.schema);
        QList<Constraint> added;
        if (const auto *table = std::get_if<CreateTable>(&change))
            added = table->table.constraints;
        else if (const auto *constraint = std::get_if<AddConstraint>(&change))
            added << constraint->constraint;
        else if (const auto *replaced = std::get_if<ReplaceConstraint>(&change))
            added << replaced->to;
        for (const Constraint &constraint : std::as_const(added)) {
            if (constraint.kind == Constraint::Kind::ForeignKey)
                mayReferTo(plan, constraint.reference.table);
        }
    }

    QHash<QualifiedName, QualifiedName> m_liveNames;
    QSet<QString> m_seen;
    ObjectRef m_subject;
    QString m_change;
};

} // namespace

QList<Blocker> findMissingPrivileges(Link &link, const Plan &plan) {
    const QList<Requirement> requirements = RequirementList(plan, link.serverVersion()).requirements;
    if (requirements.isEmpty())
        return {};
    QStringList queries;
    for (const Requirement &requirement : requirements)
        queries << u"SELECT "_s + requirement.condition;
    const QList<Result> answers = link.runAll(queries.join(u';'));
    QList<Blocker> blockers;
    for (qsizetype position = 0; position < requirements.size(); ++position) {
        if (!answers[position].flag(0, 0))
            blockers << requirements[position].blocker;
    }
    return blockers;
}

} // namespace mortise::postgres
