#include "core/postgres/privileges.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/postgres/objects/kind_rules.h"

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
        addForObjects(plan);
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

    void mayWrite() {
        add(u"NOT pg_is_in_recovery() AND current_setting('default_transaction_read_only') = 'off'"_s,
            Tr::tr("the connection is read-only. Connect to the primary server, as a user who may write."));
    }

    void mayCreateNamespace() {
        add(u"has_database_privilege(current_database(), 'CREATE')"_s,
            Tr::tr("permission denied: creating a namespace needs the CREATE privilege on the database. Have it "
                   "granted."));
    }

    /// The object, or what it belongs to. It holds for what does not exist yet.
    void owns(const Plan &plan, ObjectKey key) {
        static const QHash<QString, QString> ownerColumns{
            {u"pg_type"_s, u"typowner"_s},       {u"pg_proc"_s, u"proowner"_s},
            {u"pg_collation"_s, u"collowner"_s}, {u"pg_namespace"_s, u"nspowner"_s},
            {u"pg_extension"_s, u"extowner"_s},  {u"pg_statistic_ext"_s, u"stxowner"_s}};
        while (const std::optional<ObjectKey> subject = key.subject())
            key = *subject;
        const KindRules *rules = rulesFor(key.kind);
        const bool isEnum = key.kind == ObjectKind::Enum;
        const QString catalog = rules ? rules->catalog : isEnum ? u"pg_type"_s : u"pg_class"_s;
        QString condition = ownsSql(u"pg_class"_s, u"relowner"_s, idOf(m_liveNames.value(key.name, key.name)));
        if (ownerColumns.contains(catalog)) {
            if (!isEnum && key.kind != ObjectKind::Namespace && !m_liveObjects.contains(nodeOf(key)))
                return;
            condition = ownsSql(catalog, ownerColumns.value(catalog),
                                isEnum ? u"to_regtype(%1)"_s.arg(literal(quoted(key.name))) : rules->idOf(key));
            if (plan.live.namespaces.contains(key.name.schema))
                condition = u"CASE WHEN has_schema_privilege(%1, 'USAGE') THEN %2 ELSE false END"_s.arg(
                    literal(key.name.schema), condition);
        }
        add(condition, Tr::tr("permission denied: only the owner of %1 has the privilege to change it. Connect as the "
                              "owner, or as a member of that role.")
                           .arg(key.toString()));
    }

    void mayActAs(const QString &role) {
        add(u"coalesce((SELECT pg_has_role(oid, 'MEMBER') FROM pg_roles WHERE rolname = %1), true)"_s.arg(
                literal(role)),
            Tr::tr("permission denied: only a member of role %1 can give it an object or set its default privileges. "
                   "Have that role granted.")
                .arg(role));
    }

    void mayInstall(const QString &extension) {
        add(u"current_setting('is_superuser') = 'on' OR has_database_privilege(current_database(), 'CREATE')"_s,
            Tr::tr(
                "permission denied: creating extension %1 needs the CREATE privilege on the database. Have it granted.")
                .arg(extension));
    }

    void addForObjects(const Plan &plan) {
        for (const SchemaObject &object : plan.renamed.objects)
            m_liveObjects << nodeOf(object.key);
        for (const ObjectChange &change : plan.diff.objectChanges)
            addFor(plan, change);
        // What steps aside for a change has no change of its own.
        QHash<QString, QString> drops;
        for (const Step &step : plan.steps) {
            if (step.sql.startsWith(u"DROP "))
                drops.insert(step.sql, step.changes.value(0));
        }
        for (const SchemaObject &object : drops.isEmpty() ? QList<SchemaObject>() : plan.renamed.objects) {
            const KindRules *rules = rulesFor(object.key.kind);
            if (const auto drop = rules ? drops.constFind(rules->dropSql(object.key)) : drops.cend();
                drop != drops.cend()) {
                m_subject = refOf(object.key);
                m_change = *drop;
                owns(plan, object.key);
            }
        }
    }

    void addFor(const Plan &plan, const ObjectChange &change) {
        const ChangeInfo info = infoOf(change);
        m_subject = info.subject;
        m_change = info.key();
        const ObjectKey &key = change.object().key;
        const bool creates = change.action == ObjectChange::Action::Create;
        mayWrite();
        if (key.kind == ObjectKind::DefaultPrivileges)
            mayActAs(key.signature);
        else if (creates && key.kind == ObjectKind::Namespace)
            mayCreateNamespace();
        else if (creates && key.kind == ObjectKind::Extension)
            mayInstall(key.name.name);
        else if (creates && key.kind == ObjectKind::Trigger)
            mayUse(key.name, u"TRIGGER"_s);
        else if (creates && !key.subject())
            mayCreateIn(plan, key.name.schema);
        else
            owns(plan, creates ? key : change.from.key);
        if (change.to.key.kind == ObjectKind::Owner)
            mayActAs(change.to.value.value_or(QString()));
    }

    void addFor(const Plan &plan, const Change &change) {
        const ChangeInfo info = infoOf(change);
        m_subject = info.subject;
        m_change = info.key();
        const QualifiedName &owner = m_subject.owner;
        mayWrite();
        if (m_subject.kind == ObjectRef::Kind::Namespace)
            mayCreateNamespace();
        else if (m_liveNames.contains(owner) || plan.live.enumType(owner))
            owns(plan, {m_liveNames.contains(owner) ? ObjectKind::Table : ObjectKind::Enum, owner});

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
    QSet<ObjectKey> m_liveObjects;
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
