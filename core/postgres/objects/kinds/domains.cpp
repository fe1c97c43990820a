#include "core/base/error.h"
#include "core/plan/future_table.h"
#include "core/postgres/engine.h"
#include "core/postgres/objects/kinds/domain_shape.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/type_rebuild.h"
#include "core/postgres/objects/kinds/type_users.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

QString domainHasCheck(const QualifiedName &domain, const QString &name, const QString &test = u"true"_s) {
    return u"EXISTS (SELECT FROM pg_constraint WHERE contypid = %1 AND conname = %2 AND %3)"_s.arg(
        typeIdOf(domain, 'd'), literal(name), test);
}

/// Writes the steps that change a domain in place. They share a transaction, so that no rule lapses.
class DomainAlterer {
public:
    DomainAlterer(StepWriter &writer, const ObjectChange &change)
        : m_writer(writer), m_name(change.to.key.name), m_change(change.from, change.to),
          m_users(writer.plan(), change.from.key) {}

    void write() {
        const QString name = m_name.toString();
        const DomainShape &to = m_change.to;
        if (m_change.changesDefault)
            m_writer.add(step(to.defaultValue.isEmpty() ? u"DROP DEFAULT"_s : u"SET DEFAULT "_s + to.defaultValue,
                              Tr::tr("Change the default of domain %1").arg(name)));
        if (m_change.from.notNull && !to.notNull)
            m_writer.add(step(u"DROP NOT NULL"_s, Tr::tr("Let domain %1 hold NULL").arg(name)));
        for (const QString &check : m_change.dropped) {
            if (!to.check(check))
                drop(check);
        }
        for (const auto &[old, wanted] : m_change.renamed)
            m_writer.add(step(u"RENAME CONSTRAINT %1 TO %2"_s.arg(quoted(old), quoted(wanted)),
                              Tr::tr("Rename check %1 of domain %2 to %3").arg(old, name, wanted),
                              domainHasCheck(m_name, wanted)));
        for (const DomainCheck &check : m_change.added)
            add(check);
        for (const DomainCheck &check : m_change.validated)
            scan(step(u"VALIDATE CONSTRAINT "_s + quoted(check.name),
                      Tr::tr("Validate check %1 of domain %2").arg(check.name, name),
                      domainHasCheck(m_name, check.name, u"convalidated"_s)));
        if (to.notNull && !m_change.from.notNull)
            scan(step(u"SET NOT NULL"_s, Tr::tr("Forbid NULL in domain %1").arg(name)));
    }

private:
    Step step(const QString &action, const QString &summary, const QString &doneWhen = {}) const {
        return {.sql = u"ALTER DOMAIN %1 %2"_s.arg(quoted(m_name), action), .summary = summary, .doneWhen = doneWhen};
    }

    void drop(const QString &check) {
        m_writer.add(step(u"DROP CONSTRAINT IF EXISTS "_s + quoted(check),
                          Tr::tr("Drop check %1 of domain %2").arg(check, m_name.toString())));
    }

    void add(const DomainCheck &check) {
        if (m_change.dropped.contains(check.name))
            drop(check.name);
        const Step addition = step(
            u"ADD CONSTRAINT %1 CHECK (%2)%3"_s.arg(quoted(check.name), check.expression,
                                                    check.validated ? QString() : u" NOT VALID"_s),
            Tr::tr("Add check %1 to domain %2").arg(check.name, m_name.toString()), domainHasCheck(m_name, check.name));
        if (check.validated)
            scan(addition);
        else
            m_writer.add(addition);
    }

    /// The server has no way to check a domain's values that lets writers go on.
    void scan(Step step) {
        step.otherLocks = m_users.locksToCheck(m_writer);
        if (!step.otherLocks.isEmpty()) {
            const auto populated = std::ranges::find_if(
                step.otherLocks, [&](const Lock &lock) { return m_writer.isPopulated(lock.table); });
            step.lock = populated == step.otherLocks.end() ? step.otherLocks.first() : *populated;
            step.hazards = {Hazard::ScansTable, Hazard::MayRejectExistingRows};
        }
        m_writer.add(step, Reach::Family);
    }

    StepWriter &m_writer;
    const QualifiedName m_name;
    const DomainChange m_change;
    const TypeUsers m_users;
};

/// Each rule that the stored values have yet to be held to: its name, and a condition on VALUE that breaks it.
QList<std::pair<QString, QString>> newRulesOf(const DomainChange &change) {
    QList<std::pair<QString, QString>> rules;
    for (const DomainCheck &check : change.added + change.validated) {
        if (check.validated)
            rules.emplace_back(check.name, negated(check.expression));
    }
    if (change.to.notNull && !change.from.notNull)
        rules.emplace_back(u"NOT NULL"_s, u"num_nulls(VALUE) > 0"_s);
    return rules;
}

class DomainRules final : public KindRules {
public:
    DomainRules() : KindRules(ObjectKind::Domain, u"DOMAIN"_s, u"pg_type"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT t.oid AS id, typnamespace AS namespace, typname AS name,
       concat('CREATE DOMAIN ', %1, ' AS ', format_type(typbasetype, typtypmod),
              ' COLLATE ' || nullif(typcollation, (SELECT typcollation FROM pg_type WHERE oid = t.typbasetype))::regcollation,
              ' DEFAULT ' || pg_get_expr(typdefaultbin, 0), CASE WHEN typnotnull THEN ' NOT NULL' END,
              (SELECT string_agg(concat(E'\n    CONSTRAINT ', quote_ident(conname), ' ', pg_get_constraintdef(c.oid)), '' ORDER BY conname)
               FROM pg_constraint c WHERE contypid = t.oid AND contype = 'c' AND convalidated)) AS definition,
       ARRAY(SELECT concat('ALTER DOMAIN ', %1, ' ADD CONSTRAINT ', quote_ident(conname), ' ', pg_get_constraintdef(c.oid))
             FROM pg_constraint c WHERE contypid = t.oid AND contype = 'c' AND NOT convalidated ORDER BY conname) AS amendments
FROM pg_type t WHERE typtype = 'd' AND t.oid >= 16384)sql"_s.arg(nameInCatalog(u"typnamespace"_s, u"typname"_s));
    }

    QString idOf(const ObjectKey &key) const override { return typeIdOf(key.name, 'd'); }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (statement.is(u"CreateDomainStmt"))
            return {{.key = {kind, dottedNameOf(statement[u"domainname"])}}};
        if (!statement.is(u"AlterDomainStmt"))
            return {};
        if (statement[u"subtype"].toString() == u"X")
            throw Error(Tr::tr("To drop a check of a domain, take it out of the domain's definition."));
        return {{.key = {kind, dottedNameOf(statement[u"typeName"])}, .amendments = {statement.sql}}};
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        return retargeted(object, twinKey(object.key).name);
    }

    /// A column that is converted to a new domain must be held to the limits of its base type, which a cast would cut
    /// to.
    void completeChanges(Plan &plan) const override {
        for (const ObjectChange &change : std::as_const(plan.diff.objectChanges)) {
            if (change.to.key.kind == kind)
                plan.renamed.unmanaged.prepend({u"domain"_s,
                                                change.to.key.name,
                                                {},
                                                DomainShape(spelledStatementsOf(change.to)).base.meaning,
                                                kind});
        }
    }

    /// One step, so that a script's second run adds no check again.
    void create(StepWriter &writer, const SchemaObject &to) const override {
        writer.add({.sql = asOneStatement(QStringList{to.definition} + to.amendments),
                    .summary = describe(ObjectChange{.to = to}),
                    .doneWhen = idOf(to.key) + u" IS NOT NULL"_s});
    }

    /// The server cannot check values that lie inside an array or a composite.
    bool mustRemake(const Plan &plan, const ObjectChange &change) const override {
        const DomainChange domain(change.from, change.to);
        return domain.from.base != domain.to.base ||
               (!newRulesOf(domain).isEmpty() && !TypeUsers(plan, change.from.key).nested.isEmpty());
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override { DomainAlterer(writer, change).write(); }

    QList<Blocker> findBlockers(Connection &connection, const Plan &plan, const ObjectChange &change) const override {
        if (change.from.key.kind != kind || change.to.key.kind != kind)
            return {};
        if (const std::optional<TypeRebuild> rebuild = TypeRebuild::of(plan, change))
            return rebuild->findLosses(connection, plan);
        QList<Blocker> blockers;
        const auto rules = newRulesOf(DomainChange(change.from, change.to));
        for (const ObjectKey &column : TypeUsers(plan, change.from.key).plain) {
            const FutureTable table(plan, dialect(), column.name);
            for (const auto &[rule, breach] : rules) {
                const Blocker blocker{
                    Blocker::Kind::Rows,
                    Tr::tr("cannot add %1 to domain %2: some values of %3 break it. Change those rows "
                           "first.")
                        .arg(rule, change.to.key.toString(), column.toString()),
                    {ObjectRef::Kind::Column, column.name, column.member},
                    infoOf(change).key()};
                const QString condition =
                    syntax().replaceColumns(breach, [&](const QString &) { return quoted(column.member); });
                if (const auto found =
                        connection.runProbe(table.probe(blocker, table.renamed(), {column.member}, condition)))
                    blockers << *found;
            }
        }
        return blockers;
    }

    bool canStepAside() const override { return true; }
};

} // namespace

const KindRules &domainRules() {
    static const DomainRules rules;
    return rules;
}

} // namespace mortise::postgres
