#include "core/postgres/steps/part_names.h"

#include "core/base/overloaded.h"
#include "core/diff/exactness.h"
#include "core/model/names.h"
#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/phases.h"

namespace mortise::postgres {
namespace {

ObjectKey partKey(const QualifiedName &table, const QString &name) {
    return {ObjectKind::Index, table, name};
}

ObjectKey withMember(ObjectKey key, const QHash<ObjectKey, QString> &names) {
    key.member = names.value(partKey(key.name, key.member), key.member);
    return key;
}

class NameFreer {
public:
    explicit NameFreer(StepWriter &writer) : m_writer(writer) {
        for (const Change &change : std::as_const(writer.plan().diff.changes))
            std::visit(Overloaded{[&](const AddIndex &c) { claim(c.table, c.index); },
                                  [&](const ReplaceIndex &c) { claim(c.table, c.to); },
                                  [&](const RenameIndex &c) {
                                      claim(c.table, c.to);
                                      m_isClaimed[{c.table.schema, c.to.name}] =
                                          negated(hasIndexNamed(c.table, c.from.name));
                                  },
                                  [&](const AddConstraint &c) { claim(c.table, c.constraint); },
                                  [&](const ReplaceConstraint &c) { claim(c.table, c.to); },
                                  [&](const CreateTable &c) { claimAll(c.table); }, [](const auto &) {}},
                       change);
    }

    void write() {
        m_writer.forEach<DropConstraint>([&](const DropConstraint &change) { free(change); });
        m_writer.forEach<DropIndex>([&](const DropIndex &change) { free(change); });
        m_writer.forEach<DropTable>([&](const DropTable &change) {
            for (const Index &index : change.table.indexes)
                putAside(change.table.name, index.name);
            if (const Constraint *key = change.table.primaryKey())
                putAside(change.table.name, key->name);
        });
    }

private:
    void claim(const QualifiedName &table, const Index &index) {
        m_isClaimed.insert({table.schema, index.name}, {});
        m_parts << partKey(table, index.name);
    }

    void claim(const QualifiedName &table, const Constraint &constraint) {
        if (constraint.kind == Constraint::Kind::PrimaryKey)
            m_isClaimed.insert({table.schema, constraint.name}, {});
        m_parts << partKey(table, constraint.name);
    }

    void claimAll(const Table &table) {
        for (const Index &index : table.indexes)
            claim(table.name, index);
        for (const Constraint &constraint : table.constraints)
            claim(table.name, constraint);
    }

    bool isWanted(const QualifiedName &table, const QString &name, bool isRelation) const {
        return m_parts.contains(partKey(table, name)) || (isRelation && m_isClaimed.contains({table.schema, name}));
    }

    void dropKeysRelyingOn(const QualifiedName &table, const QString &index, const QString &done) {
        for (const PlacedConstraint &key : referencesTo(m_writer, table)) {
            if (key.constraint.referencedIndex != index)
                continue;
            if (m_writer.removerOf(refOf(key.table, key.constraint)))
                setAside(m_writer, key, done);
            else
                m_writer.refuse(Tr::tr("cannot give the name %1 to another index: the foreign key %2 relies on the one "
                                       "that has it. Use a third name first, and apply in between.")
                                    .arg(index, refOf(key.table, key.constraint).toString()));
        }
    }

    void free(const DropConstraint &change) {
        const Constraint &old = change.constraint;
        const bool isKey = old.kind == Constraint::Kind::PrimaryKey;
        if (!isWanted(change.table, old.name, isKey))
            return;
        const QString letter = isKey ? u"p"_s : old.kind == Constraint::Kind::Check ? u"c"_s : u"f"_s;
        const QString done = negated(constraintExists(change.table, old.name, u"contype = "_s + literal(letter)));
        if (isKey)
            dropKeysRelyingOn(change.table, old.name, done);
        dropConstraint(m_writer, change.table, old, done);
    }

    void free(const DropIndex &change) {
        const Index &old = change.index;
        if (!isWanted(change.table, old.name, true))
            return;
        QString done = m_isClaimed.value({change.table.schema, old.name});
        if (done.isEmpty())
            done = negated(old.isConstraint ? constraintExists(change.table, old.name, u"contype = 'u'"_s)
                                            : hasIndexNamed(change.table, old.name, u"NOT indisprimary"_s));
        dropKeysRelyingOn(change.table, old.name, done);
        dropIndex(m_writer, change.table, old, done);
    }

    void putAside(const QualifiedName &table, const QString &name) {
        const QualifiedName index{table.schema, name};
        const QString aside = hashedName(name, table.toString());
        if (m_isClaimed.contains(index))
            m_writer.add({.sql = u"ALTER INDEX %1 RENAME TO %2"_s.arg(quoted(index), quoted(aside)),
                          .summary = Tr::tr("Rename index %1 to %2").arg(name, aside),
                          .doneWhen = negated(hasIndexNamed(table, name))});
    }

    StepWriter &m_writer;
    /// The names of indexes to come, each with what shows that it has come, unless the index's own table does.
    QHash<QualifiedName, QString> m_isClaimed;
    QSet<ObjectKey> m_parts;
};

} // namespace

PartNames::PartNames(const Plan &plan) {
    QHash<ObjectKey, QString> successors;
    for (const Change &change : plan.diff.changes) {
        if (const auto *index = std::get_if<ReplaceIndex>(&change)) {
            successors.insert(partKey(index->table, index->from.name), index->to.name);
            if (!index->to.isConstraint)
                m_plainIndexes << partKey(index->table, index->from.name);
        } else if (const auto *constraint = std::get_if<ReplaceConstraint>(&change)) {
            successors.insert(partKey(constraint->table, constraint->from.name), constraint->to.name);
        }
    }
    const Schema followed = withFollowingNames(plan);
    for (const TablePair &pairs : plan.diff.tables) {
        const auto note = [&](const QList<Pair> &list, auto parts) {
            for (const auto [live, wanted] : list) {
                if (live < 0 || wanted < 0)
                    continue;
                const Table &table = plan.renamed.tables.at(pairs.table.live);
                const ObjectKey old = partKey(table.name, (table.*parts).at(live).name);
                const QString name = successors.value(old, (followed.tables.at(pairs.table.live).*parts).at(live).name);
                m_live.insert(old, name);
                m_declared.insert(
                    partKey(table.name, (plan.declared.tables.at(pairs.table.declared).*parts).at(wanted).name), name);
            }
        };
        note(pairs.indexes, &Table::indexes);
        note(pairs.constraints, &Table::constraints);
    }
}

ObjectKey PartNames::ofLive(const ObjectKey &part) const {
    ObjectKey key = withMember(part, m_live);
    if (m_plainIndexes.contains(partKey(part.name, part.member)))
        key.kind = ObjectKind::Index;
    return key;
}

ObjectKey PartNames::ofDeclared(const ObjectKey &part) const {
    return withMember(part, m_declared);
}

void freeNames(StepWriter &writer) {
    if (managesIndexes(writer.plan().declared) || managesConstraints(writer.plan().declared))
        NameFreer(writer).write();
}

} // namespace mortise::postgres
