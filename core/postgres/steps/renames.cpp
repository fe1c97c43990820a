#include "core/diff/exactness.h"
#include "core/diff/meaning.h"
#include "core/diff/pairing.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/part_names.h"
#include "core/postgres/steps/phases.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// Whether a name is the conventional one for something on this table.
bool isMadeFrom(const QString &name, const QString &table) {
    return name == table + u"_pkey"_s ||
           std::ranges::any_of(QStringList{u"uq_"_s, u"idx_"_s, u"fk_"_s, u"chk_"_s},
                               [&](const QString &prefix) { return name.startsWith(prefix + table + u'_'); });
}

bool isNameInUse(const Schema &schema, const Table &owner, const QString &name) {
    return std::ranges::any_of(schema.tables,
                               [&](const Table &table) {
                                   const Constraint *key = table.primaryKey();
                                   return table.name.schema == owner.name.schema &&
                                          (table.name.name == name || (key && key->name == name) ||
                                           std::ranges::find(table.indexes, name, &Index::name) != table.indexes.end());
                               }) ||
           std::ranges::find(owner.constraints, name, &Constraint::name) != owner.constraints.end();
}

/// Whether the file wants a table, an index or a constraint of this name in the namespace.
bool isDeclaredName(const StepWriter &writer, const QualifiedName &name) {
    if (writer.objects->stock().declared({ObjectKind::Table, name}))
        return true;
    return std::ranges::any_of(writer.plan().declared.tables, [&](const Table &table) {
        return table.name.schema == name.schema &&
               (table.name == name ||
                std::ranges::find(table.indexes, name.name, &Index::name) != table.indexes.end() ||
                std::ranges::find(table.constraints, name.name, &Constraint::name) != table.constraints.end());
    });
}

void renameIndex(StepWriter &writer, const QualifiedName &table, const QString &from, const QString &to) {
    writer.add({.sql = u"ALTER INDEX %1 RENAME TO %2"_s.arg(quoted(QualifiedName{table.schema, from}), quoted(to)),
                .summary = Tr::tr("Rename index %1 to %2").arg(from, to),
                .doneWhen = hasNewName(hasIndexNamed(table, to), hasIndexNamed(table, from),
                                       isDeclaredName(writer, {table.schema, from}))});
}

void renameConstraint(StepWriter &writer, const QualifiedName &table, const Constraint &old, const QString &to) {
    writer.add({.sql = alterTable(table, u"RENAME CONSTRAINT %1 TO %2"_s.arg(quoted(old.name), quoted(to))),
                .summary = Tr::tr("Rename constraint %1 to %2").arg(old.name, to),
                .lock = writer.lock(table, LockMode::AccessExclusive),
                .doneWhen = hasNewName(constraintExists(table, to), constraintExists(table, old.name),
                                       isDeclaredName(writer, {table.schema, old.name}))},
               old.kind == Constraint::Kind::Check && !old.noInherit ? Reach::Family : Reach::Table);
}

/// Gives indexes and constraints the names that changes of their own ask for.
void applyOwnRenames(Schema &schema, const QList<Change> &changes) {
    const auto rename = [](auto &parts, const QString &from, const QString &to) {
        std::ranges::find_if(parts, [&](const auto &part) { return part.name == from; })->name = to;
    };
    for (const Change &change : changes) {
        const auto *index = std::get_if<RenameIndex>(&change);
        const auto *constraint = std::get_if<ReplaceConstraint>(&change);
        if (Table *table = index ? schema.table(index->table) : nullptr)
            rename(table->indexes, index->from.name, index->to.name);
        if (Table *table = constraint && differsOnlyInName(constraint->from, constraint->to)
                               ? schema.table(constraint->table)
                               : nullptr)
            rename(table->constraints, constraint->from.name, constraint->to.name);
    }
}

void renameTable(StepWriter &writer, const RenameTable &change) {
    QualifiedName current = change.from;
    const auto alter = [&](const QString &action, const QualifiedName &result) {
        if (current == result)
            return;
        writer.add(
            {.sql = alterTable(current, action),
             .summary = describe(change),
             .lock = {result, LockMode::AccessExclusive},
             .hazards = {Hazard::BreaksClients},
             .doneWhen = hasNewName(relationExists(change.to), relationExists(change.from),
                                    isDeclaredName(writer, change.from)),
             .otherLocks = {{current, LockMode::AccessExclusive}}}, // the name by which it can be locked beforehand
            Reach::Table);
        current = result;
    };
    const QString move =
        u"SET SCHEMA "_s + quoted(change.to.schema.isEmpty() ? writer.schema().defaultNamespace : change.to.schema);
    // The new name may be taken in the namespace that the table leaves.
    if (std::as_const(writer.plan().live).table({change.from.schema, change.to.name}))
        alter(move, {change.to.schema, change.from.name});
    alter(u"RENAME TO "_s + quoted(change.to.name), {current.schema, change.to.name});
    alter(move, change.to);
}

/// Indexes and keys of one namespace may take each other's names, so one whose name is wanted first gets a third.
class PartRenamer {
public:
    explicit PartRenamer(StepWriter &writer) : m_writer(writer) {}

    void write() {
        forEachConstraint([&](const ReplaceConstraint &change) { claim(change.table, change.to); });
        m_writer.forEach<RenameIndex>(
            [&](const RenameIndex &change) { m_wanted << QualifiedName{change.table.schema, change.to.name}; });
        forEachConstraint([&](const ReplaceConstraint &change) {
            if (change.from.kind == Constraint::Kind::PrimaryKey)
                vacate(change.table, change.from.name, hasConstraint(m_writer, change.table, change.to));
        });
        m_writer.forEach<RenameIndex>([&](const RenameIndex &change) {
            Index renamed = change.from;
            renamed.name = change.to.name;
            vacate(change.table, change.from.name, hasIndex(m_writer, change.table, renamed));
        });
        forEachConstraint([&](const ReplaceConstraint &change) {
            Constraint old = change.from;
            old.name = m_interim.value({ObjectKind::Index, change.table, old.name}, old.name);
            renameConstraint(m_writer, change.table, old, change.to.name);
            m_writer.settle(change);
        });
        m_writer.forEach<RenameIndex>([&](const RenameIndex &change) {
            const QString &old = change.from.name;
            renameIndex(m_writer, change.table, m_interim.value({ObjectKind::Index, change.table, old}, old),
                        change.to.name);
        });
    }

private:
    void forEachConstraint(const std::function<void(const ReplaceConstraint &)> &visit) {
        m_writer.forEach<ReplaceConstraint>([&](const ReplaceConstraint &change) {
            if (differsOnlyInName(change.from, change.to))
                visit(change);
        });
    }

    void claim(const QualifiedName &table, const Constraint &key) {
        if (key.kind == Constraint::Kind::PrimaryKey)
            m_wanted << QualifiedName{table.schema, key.name};
    }

    void vacate(const QualifiedName &table, const QString &name, const QString &doneWhen) {
        const QualifiedName index{table.schema, name};
        if (!m_wanted.contains(index))
            return;
        const QString interim = internalName(u"renamed"_s, name);
        m_interim.insert({ObjectKind::Index, table, name}, interim);
        m_writer.add({.sql = u"ALTER INDEX %1 RENAME TO %2"_s.arg(quoted(index), quoted(interim)),
                      .summary = Tr::tr("Free the name of index %1").arg(name),
                      .doneWhen = doneWhen});
    }

    StepWriter &m_writer;
    QSet<QualifiedName> m_wanted;
    QHash<ObjectKey, QString> m_interim;
};

void renameFollowers(StepWriter &writer) {
    const Plan &plan = writer.plan();
    Schema renamed = plan.renamed;
    applyOwnRenames(renamed, plan.diff.changes);
    for (qsizetype position = 0; position < renamed.tables.size(); ++position) {
        const Table &before = renamed.tables.at(position);
        const Table &after = writer.schema().tables[position];
        if (before.indexes.constData() == after.indexes.constData() &&
            before.constraints.constData() == after.constraints.constData())
            continue;
        QStringList keys;
        for (const Change &change : plan.diff.changes) {
            if (const ChangeInfo info = infoOf(change);
                info.subject.owner == after.name &&
                isOneOf<RenameTable, RenameColumn, RenameIndex, RenameEnumValue>(change))
                keys << info.key();
        }
        writer.serveKeys(keys);
        for (qsizetype index = 0; index < after.indexes.size(); ++index) {
            if (before.indexes[index].name != after.indexes[index].name)
                renameIndex(writer, after.name, before.indexes[index].name, after.indexes[index].name);
        }
        for (qsizetype index = 0; index < after.constraints.size(); ++index) {
            if (before.constraints[index].name != after.constraints[index].name)
                renameConstraint(writer, after.name, before.constraints[index], after.constraints[index].name);
        }
    }
}

} // namespace

// A later edit finds its index or check by the generated name, and Atomo would create it a second time.
Schema withFollowingNames(const Plan &plan) {
    QSet<QualifiedName> renamedIn;
    for (const Change &change : plan.diff.changes) {
        if (isOneOf<RenameTable, RenameColumn>(change))
            renamedIn << infoOf(change).subject.owner;
    }
    Schema schema = plan.renamed;
    applyOwnRenames(schema, plan.diff.changes);
    for (UnmanagedObject &object : schema.unmanaged) {
        if (const Table *owner = renamedIn.isEmpty() ? nullptr : plan.live.table(object.table))
            object.table = plan.renamed.tables[owner - plan.live.tables.constData()].name;
    }
    for (const TablePair &pairs : plan.diff.tables) {
        if (pairs.columns.isEmpty() || !renamedIn.contains(plan.renamed.tables[pairs.table.live].name))
            continue;
        const Table &old = plan.live.tables[pairs.table.live];
        const Table &declared = plan.declared.tables[pairs.table.declared];
        Table &table = schema.tables[pairs.table.live];
        const auto follow = [&](auto &object, const auto &original, const auto &wanted) {
            const bool affected =
                old.name.name != table.name.name || columnsOf(object, syntax()) != columnsOf(original, syntax());
            if (affected && isMadeFrom(object.name, old.name.name) && isMadeFrom(wanted.name, table.name.name) &&
                !isNameInUse(schema, table, wanted.name))
                object.name = wanted.name;
        };
        for (const auto [live, wanted] : pairs.indexes) {
            if (live >= 0 && wanted >= 0 && sameIndex(table.indexes[live], declared.indexes[wanted]) &&
                declared.indexes[wanted].formerNames.isEmpty())
                follow(table.indexes[live], old.indexes[live], declared.indexes[wanted]);
        }
        for (const auto [live, wanted] : pairs.constraints) {
            if (live >= 0 && wanted >= 0 && old.constraints[live].validated &&
                meaningOf(table.constraints[live]) == meaningOf(declared.constraints[wanted]))
                follow(table.constraints[live], old.constraints[live], declared.constraints[wanted]);
        }
    }
    return schema;
}

void renameObjects(StepWriter &writer) {
    writer.keepTogether(true);
    writer.objects->makeWayForRenames();
    writer.forEach<RenameTable>([&](const RenameTable &change) { renameTable(writer, change); });
    writer.forEach<RenameColumn>([&](const RenameColumn &change) {
        const Table *declared = std::as_const(writer.plan().declared).table(change.table);
        const QString done = hasNewName(columnExists(change.table, change.to), columnExists(change.table, change.from),
                                        declared && declared->column(change.from));
        writer.alter(change.table, u"RENAME COLUMN %1 TO %2"_s.arg(quoted(change.from), quoted(change.to)),
                     describe(change), done, {Hazard::BreaksClients});
    });
    freeNames(writer);
    PartRenamer(writer).write();
    renameFollowers(writer);
    writer.objects->followRenames();
    writer.keepTogether(false);
}

} // namespace mortise::postgres
