#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/steps/settings.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

bool becomesUnlogged(const ObjectChange &change) {
    return !settingsOf(change.to).isEmpty();
}

/// No foreign key may lead from a logged table to an unlogged one, at any moment.
class PersistenceChanger {
public:
    explicit PersistenceChanger(StepWriter &writer) : m_writer(writer) {
        for (const SchemaObject &object : writer.schema().objects) {
            if (object.key.kind == ObjectKind::Persistence && !settingsOf(object).isEmpty())
                m_unlogged << object.key.name;
        }
        m_unloggedAtEnd = m_unlogged;
        for (const ObjectChange &change : std::as_const(writer.plan().diff.objectChanges)) {
            const ObjectKey &key = change.object().key;
            if (key.kind != ObjectKind::Persistence)
                continue;
            note(m_unloggedAtEnd, change);
            if (writer.table(key.name) && !isWritten(writer, change)) {
                m_tables << writer.table(key.name);
                m_changes.insert(key.name, &change);
            }
        }
    }

    void write() {
        refuseNewKeys();
        const QList<const Table *> parentsFirst = inDependencyOrder(m_tables);
        for (const Table *table : parentsFirst) {
            if (!m_unloggedAtEnd.contains(table->name))
                change(*table);
        }
        for (auto table = parentsFirst.crbegin(); table != parentsFirst.crend(); ++table) {
            if (m_unloggedAtEnd.contains((*table)->name))
                change(**table);
        }
    }

private:
    static void note(QSet<QualifiedName> &unlogged, const ObjectChange &change) {
        if (becomesUnlogged(change))
            unlogged << change.object().key.name;
        else
            unlogged.remove(change.object().key.name);
    }

    static bool isBarred(const PlacedConstraint &key, const QSet<QualifiedName> &unlogged) {
        return unlogged.contains(key.constraint.reference.table) && !unlogged.contains(key.table);
    }

    void refuseIfBarred(const PlacedConstraint &key) {
        if (isBarred(key, m_unloggedAtEnd))
            m_writer.refuse(
                Tr::tr("the foreign key %1 cannot lead from a logged table to the unlogged table %2. Make "
                       "both unlogged or both logged, or drop the key.")
                    .arg(refOf(key.table, key.constraint).toString(), key.constraint.reference.table.toString()));
    }

    void refuseNewKeys() {
        if (m_unloggedAtEnd.isEmpty())
            return;
        m_writer.forEach<CreateTable>([&](const CreateTable &change) {
            for (const Constraint &key : change.table.constraints)
                refuseIfBarred({change.table.name, key});
        });
        m_writer.forEach<AddConstraint>(
            [&](const AddConstraint &change) { refuseIfBarred({change.table, change.constraint}); });
        m_writer.forEach<ReplaceConstraint>(
            [&](const ReplaceConstraint &change) { refuseIfBarred({change.table, change.to}); });
    }

    /// A key of a cycle steps aside until the table at its other end has changed too, in the same transaction.
    void change(const Table &table) {
        const ObjectChange &change = *m_changes.value(table.name);
        const Step step = persistenceStep(m_writer, change);
        m_writer.serve(change);
        if (!table.partitionBy.isEmpty()) {
            m_writer.refuse(Tr::tr("cannot change whether %1 is logged: it is partitioned. Say it of each partition.")
                                .arg(table.name.toString()));
            return;
        }
        const bool standsAlone = m_aside.isEmpty() && m_writer.isPopulated(table.name);
        if (standsAlone)
            m_writer.commit();
        note(m_unlogged, change);
        QList<PlacedConstraint> keys = referencesTo(m_writer, table.name);
        for (const Constraint &key : table.constraints)
            keys << PlacedConstraint{table.name, key};
        for (const PlacedConstraint &key : std::as_const(keys)) {
            if (isBarred(key, m_unlogged))
                clearAway(key, step.doneWhen);
        }
        m_writer.keepTogether(!m_aside.isEmpty());
        m_writer.add(step, Reach::Table);
        m_aside.removeIf([&](const PlacedConstraint &key) {
            if (!isBarred(key, m_unlogged) && putBack(m_writer, key))
                m_writer.postponeValidation(key.table, key.constraint);
            return !isBarred(key, m_unlogged);
        });
        m_writer.keepTogether(!m_aside.isEmpty());
        if (m_aside.isEmpty() && m_writer.isPopulated(table.name))
            m_writer.commit();
    }

    void clearAway(const PlacedConstraint &key, const QString &doneWhen) {
        const auto isThis = [&](const PlacedConstraint &each) {
            return each.table == key.table && each.constraint.name == key.constraint.name;
        };
        if (std::ranges::any_of(std::as_const(m_aside), isThis))
            return;
        if (!m_writer.removerOf(refOf(key.table, key.constraint))) {
            refuseIfBarred(key);
            if (isBarred(key, m_unloggedAtEnd))
                return;
            m_aside << key;
        }
        setAside(m_writer, key, doneWhen);
    }

    StepWriter &m_writer;
    QList<const Table *> m_tables;
    QHash<QualifiedName, const ObjectChange *> m_changes;
    QSet<QualifiedName> m_unlogged; ///< after the steps so far
    QSet<QualifiedName> m_unloggedAtEnd;
    QList<PlacedConstraint> m_aside;
};

} // namespace

Step persistenceStep(const StepWriter &writer, const ObjectChange &change) {
    const ObjectKey &key = change.object().key;
    const bool unlogged = becomesUnlogged(change);
    Step step = stepOn(writer, key, LockMode::AccessExclusive,
                       alterTable(key.name, unlogged ? u"SET UNLOGGED"_s : u"SET LOGGED"_s),
                       (unlogged ? Tr::tr("Make %1 unlogged, so that a crash empties it") : Tr::tr("Make %1 logged"))
                           .arg(key.toString()));
    step.hazards = {Hazard::RewritesTable};
    step.doneWhen = u"(SELECT relpersistence = '%1' FROM pg_class WHERE oid = %2)"_s.arg(unlogged ? u"u"_s : u"p"_s,
                                                                                         regclassOf(key.name));
    return step;
}

void changePersistence(StepWriter &writer) {
    PersistenceChanger(writer).write();
}

} // namespace mortise::postgres
