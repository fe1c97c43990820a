#include "core/postgres/family/inheritance.h"

#include "core/postgres/family/lent_parts.h"
#include "core/postgres/family/server_names.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/steps/phases.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// Nearest first.
QList<const Table *> ancestorsOf(const Schema &schema, const Table &table) {
    QList<const Table *> family{&table};
    for (qsizetype position = 0; position < family.size(); ++position) {
        for (const QualifiedName &name : family.at(position)->inherits) {
            if (const Table *parent = schema.table(name); parent && !family.contains(parent))
                family << parent;
        }
    }
    return family.mid(1);
}

bool reachesHeirs(const Constraint &constraint) {
    return constraint.kind == Constraint::Kind::Check && !constraint.noInherit;
}

void resolveHeir(Table &heir, const Schema &declared, const Schema &live) {
    const Table *found = nullptr;
    for (const QualifiedName &name : QList{heir.name} + heir.formerNames)
        found = found ? found : live.table(name);
    const QList<const Table *> ancestors = ancestorsOf(declared, heir);
    for (Column &column : heir.columns) {
        const auto numbers = [&](const Table *parent) {
            const Column *source = parent->column(column.name);
            return source && source->identity == Identity::Serial && !source->isInherited;
        };
        const auto owner = std::ranges::find_if(ancestors, numbers);
        if (!column.isInherited || column.identity != Identity::Serial || owner == ancestors.end())
            continue;
        const Column *present = found ? found->column(column.name) : nullptr;
        if (present && present->identity == Identity::Serial)
            continue;
        column.identity = Identity::None;
        column.defaultValue = present && present->defaultValue.sql.startsWith(u"nextval(")
                                  ? present->defaultValue
                                  : serialDefaultOf((*owner)->name, column.name);
    }
    // A table must have a parent's checks before it can inherit from it.
    const QList<const Table *> present = found ? ancestorsOf(live, *found) : QList<const Table *>();
    for (const Table *parent : ancestors) {
        const bool joins = found && std::ranges::none_of(present, [&](const Table *each) {
                               return each->name == parent->name || parent->formerNames.contains(each->name);
                           });
        for (const Constraint &check : parent->constraints) {
            if (!reachesHeirs(check))
                continue;
            heir.constraints.removeIf([&](const Constraint &own) { return own.name == check.name; });
            if (joins)
                heir.constraints << check;
        }
    }
}

ObjectChange tieChange(ObjectChange::Action action, const Table &heir, const QualifiedName &parent) {
    const SchemaObject tie{.key = {ObjectKind::Inheritance, heir.name, parent.toString()},
                           .definition = alterTable(heir.name, u"INHERIT "_s + quoted(parent)),
                           .dependsOn = {{ObjectKind::Table, parent}},
                           .origin = heir.origin};
    return action == ObjectChange::Action::Drop ? ObjectChange{action, tie} : ObjectChange{.to = tie};
}

template <typename Visitor>
void forEachTie(const Plan &plan, ObjectChange::Action action, const Visitor &visit) {
    for (const ObjectChange &change : plan.diff.objectChanges) {
        if (const SchemaObject &tie = change.object();
            tie.key.kind == ObjectKind::Inheritance && change.action == action)
            visit(change, tie.key.name, tie.dependsOn.first().name);
    }
}

QString inheritsFrom(const QualifiedName &heir, const QualifiedName &parent) {
    return u"EXISTS (SELECT FROM pg_inherits WHERE inhrelid = %1 AND inhparent = %2)"_s.arg(regclassOf(heir),
                                                                                            regclassOf(parent));
}

/// The live families, without the ties that the plan undoes first.
class Families {
public:
    explicit Families(const Plan &plan) : m_plan(plan) {
        if (std::ranges::all_of(plan.renamed.tables, &QList<QualifiedName>::isEmpty, &Table::inherits))
            return;
        m_schema.tables = plan.renamed.tables;
        forEachTie(plan, ObjectChange::Action::Drop,
                   [&](const ObjectChange &, const QualifiedName &heir, const QualifiedName &parent) {
                       m_schema.table(heir)->inherits.removeAll(parent);
                   });
    }

    const Schema &schema() const { return m_schema; }

    QList<const Table *> above(const QualifiedName &name) const {
        const Table *table = m_schema.table(name);
        return table ? ancestorsOf(m_schema, *table) : QList<const Table *>();
    }

    /// The change of these kinds to the column in the highest of a table's ancestors that has one.
    template <typename... Kinds>
    const Change *leaderOf(const QualifiedName &table, const QString &column) const {
        const Change *leader = nullptr;
        for (const Table *parent : above(table)) {
            for (const Change &change : m_plan.diff.changes) {
                if (isOneOf<Kinds...>(change) &&
                    infoOf(change).subject == ObjectRef{ObjectRef::Kind::Column, parent->name, column})
                    leader = &change;
            }
        }
        return leader;
    }

    /// Visits each declared column of an heir that an ancestor's change reaches, with the state that this leaves it in.
    template <typename Visitor>
    void forEachReached(const Visitor &visit) const {
        for (const Table &heir : m_schema.tables) {
            const Table *declared = heir.inherits.isEmpty() ? nullptr : m_plan.declared.table(heir.name);
            for (const Column &wanted : declared ? declared->columns : QList<Column>()) {
                if (const Change *leader = leaderOf<AddColumn, AlterColumn>(heir.name, wanted.name))
                    visit(*leader, AlterColumn{heir.name, leftBy(*leader, heir.column(wanted.name), wanted), wanted},
                          heir.column(wanted.name) != nullptr);
            }
        }
    }

private:
    static Column leftBy(const Change &leader, const Column *live, const Column &wanted) {
        if (const auto *added = std::get_if<AddColumn>(&leader))
            return live ? *live : wanted.isInherited ? added->column : wanted;
        const auto &change = std::get<AlterColumn>(leader);
        Column left = live ? *live : wanted;
        if (change.changesDefault() || change.changesIdentity() ||
            (change.changesType() && !change.to.defaultValue.isEmpty()))
            left.defaultValue = change.to.defaultValue;
        if (change.from.nullable != change.to.nullable)
            left.nullable = change.to.nullable;
        return left;
    }

    const Plan &m_plan;
    Schema m_schema;
};

void alignDefault(StepWriter &writer, const AlterColumn &change) {
    const Expression &value = change.to.defaultValue;
    if (change.from.defaultValue.sql == value.sql || change.from.defaultValue.meaning() == value.meaning() ||
        change.to.identity == Identity::Serial || !change.to.generated.isEmpty())
        return;
    const QString path = change.table.toString() + u'.' + change.to.name;
    const bool isNumbered = change.to.identity != Identity::None;
    writer.add(
        {.sql = u"ALTER TABLE ONLY %1 ALTER COLUMN %2 %3"_s.arg(
             quoted(change.table), quoted(change.to.name),
             value.isEmpty() ? u"DROP DEFAULT"_s : u"SET DEFAULT "_s + defaultSql(value)),
         .summary = (value.isEmpty() ? Tr::tr("Remove the default of %1") : Tr::tr("Set the default of %1")).arg(path),
         .lock = writer.lock(change.table, LockMode::AccessExclusive),
         .doneWhen = isNumbered ? columnExists(change.table, change.to.name, u"NOT atthasdef"_s) : QString()},
        Reach::Table);
}

/// No statement turns a column that a table defines into one that it only inherits.
void warnOfLocalColumns(Plan &plan) {
    for (const Table &declared : std::as_const(plan.declared.tables)) {
        const Table *live = declared.inherits.isEmpty() ? nullptr : std::as_const(plan.renamed).table(declared.name);
        QStringList names;
        for (const Column &column : live ? live->columns : QList<Column>()) {
            if (const Column *wanted = declared.column(column.name);
                wanted && wanted->isInherited && !column.isInherited)
                names << column.name;
        }
        if (!names.isEmpty())
            plan.warnings
                << Tr::tr("Table %1 also defines these columns itself, and PostgreSQL cannot undo that: %2. List "
                          "them under local: in its @@inherits.")
                       .arg(declared.name.toString(), names.join(u", "_s));
    }
}

/// The step serves the heir's own change too, where it has one.
void serveBoth(StepWriter &writer, const Change &leader, const AlterColumn &own, bool exists) {
    QStringList keys{infoOf(leader).key()};
    const QString key = (exists ? infoOf(own) : infoOf(AddColumn{own.table, own.to})).key();
    if (std::ranges::any_of(writer.plan().diff.changes, [&](const Change &each) { return infoOf(each).key() == key; }))
        keys << key;
    writer.serveKeys(keys);
}

} // namespace

void resolveInheritance(Schema &declared, const Schema &live) {
    for (Table &table : declared.tables) {
        for (QualifiedName &parent : table.inherits) {
            if (parent.schema == live.defaultNamespace)
                parent.schema.clear();
        }
    }
    const Schema written = declared;
    for (qsizetype position = 0; position < declared.tables.size(); ++position) {
        if (!written.tables.at(position).inherits.isEmpty())
            resolveHeir(declared.tables[position], written, live);
    }
}

void completeInheritance(Plan &plan) {
    using enum ObjectChange::Action;
    QList<ObjectChange> &changes = plan.diff.objectChanges;
    changes.removeIf([](const ObjectChange &change) { return change.object().key.kind == ObjectKind::Inheritance; });
    for (const TablePair &pair : std::as_const(plan.diff.tables)) {
        if (pair.table.live < 0 || pair.table.declared < 0)
            continue;
        const Table &live = plan.renamed.tables.at(pair.table.live);
        const Table &declared = plan.declared.tables.at(pair.table.declared);
        for (const QualifiedName &parent : live.inherits) {
            if (!declared.inherits.contains(parent))
                changes << tieChange(Drop, declared, parent);
        }
        for (const QualifiedName &parent : declared.inherits) {
            if (!live.inherits.contains(parent))
                changes << tieChange(Create, declared, parent);
        }
    }
    const Families families(plan);
    if (families.schema().tables.isEmpty())
        return;
    // A column is an heir's own only if it has it before its parent, and it can go only after the parent's.
    const auto rank = [&](const Change &change) {
        const qsizetype depth = families.above(infoOf(change).subject.owner).size();
        return std::holds_alternative<AddColumn>(change) ? -depth : depth;
    };
    QList<qsizetype> positions;
    QList<Change> moved;
    for (qsizetype position = 0; position < plan.diff.changes.size(); ++position) {
        if (isOneOf<AddColumn, DropColumn>(plan.diff.changes.at(position))) {
            positions << position;
            moved << plan.diff.changes.at(position);
        }
    }
    std::ranges::stable_sort(moved, {}, rank);
    for (const qsizetype position : std::as_const(positions))
        plan.diff.changes[position] = moved.takeFirst();
}

void followInheritance(Schema &after, const Plan &plan) {
    after.objects.removeIf([](const SchemaObject &object) { return object.key.kind == ObjectKind::Inheritance; });
    forEachTie(plan, ObjectChange::Action::Drop,
               [&](const ObjectChange &, const QualifiedName &heir, const QualifiedName &parent) {
                   after.table(heir)->inherits.removeAll(parent);
               });
    forEachTie(plan, ObjectChange::Action::Create,
               [&](const ObjectChange &, const QualifiedName &heir, const QualifiedName &parent) {
                   after.table(heir)->inherits << parent;
               });
}

bool awaitsParents(const Plan &plan, const Table &created) {
    return std::ranges::any_of(ancestorsOf(plan.declared, created), [&](const Table *parent) {
        return std::ranges::any_of(plan.diff.changes, [&](const Change &change) {
            return isOneOf<AddColumn, AlterColumn>(change) && infoOf(change).subject.owner == parent->name;
        });
    });
}

bool hasFromParent(const Plan &plan, const QualifiedName &table, const QString &column) {
    const Families families(plan);
    return std::ranges::any_of(families.above(table),
                               [&](const Table *parent) { return parent->column(column) != nullptr; });
}

bool staysInHeir(const Plan &plan, const DropColumn &change) {
    const Families families(plan);
    return std::ranges::any_of(
               families.schema().tables,
               [&](const Table &heir) {
                   const auto takesItAway = [&](const Change &each) {
                       const ObjectRef subject = infoOf(each).subject;
                       return subject.owner == heir.name &&
                              (std::holds_alternative<DropTable>(each) ||
                               (std::holds_alternative<DropColumn>(each) && subject.name == change.column.name));
                   };
                   const QList<const Table *> above = families.above(heir.name);
                   return std::ranges::find(above, change.table, &Table::name) != above.end() &&
                          plan.declared.table(heir.name) && std::ranges::none_of(plan.diff.changes, takesItAway);
               }) ||
           std::ranges::any_of(plan.diff.changes, [&](const Change &each) {
               const auto *created = std::get_if<CreateTable>(&each);
               return created && created->table.inherits.contains(change.table) &&
                      created->table.column(change.column.name);
           });
}

// This runs before the renames, which would reach the heir, and so uses the old names.
void leaveParents(StepWriter &writer) {
    warnOfLocalColumns(writer.plan());
    const Plan &plan = writer.plan();
    forEachTie(plan, ObjectChange::Action::Drop,
               [&](const ObjectChange &change, const QualifiedName &heir, const QualifiedName &parent) {
                   const QualifiedName from = plan.liveTable(heir)->name;
                   const QualifiedName to = plan.liveTable(parent) ? plan.liveTable(parent)->name : parent;
                   writer.serve(change);
                   writer.add({.sql = alterTable(from, u"NO INHERIT "_s + quoted(to)),
                               .summary = describe(change),
                               .lock = {from, LockMode::AccessExclusive},
                               .hazards = {Hazard::BreaksClients},
                               .doneWhen = negated(inheritsFrom(from, to))},
                              Reach::Table);
                   writer.objects->noteWritten(change);
               });
    forEachTie(plan, ObjectChange::Action::Create,
               [&](const ObjectChange &, const QualifiedName &heir, const QualifiedName &parent) {
                   LentParts(writer, heir, parent).settle();
               });
    const Families families(plan);
    for (const Change &change : families.schema().tables.isEmpty() ? QList<Change>() : plan.diff.changes) {
        const ObjectRef subject = infoOf(change).subject;
        const auto *added = std::get_if<AddColumn>(&change);
        const bool comesWithParent = added && (added->column.isInherited || isFilledInBatches(writer, *added));
        if ((std::holds_alternative<RenameColumn>(change) &&
             families.leaderOf<RenameColumn>(subject.owner, subject.name)) ||
            (std::holds_alternative<AlterColumn>(change) &&
             families.leaderOf<AlterColumn>(subject.owner, subject.name)) ||
            (comesWithParent && families.leaderOf<AddColumn>(subject.owner, subject.name)))
            writer.settle(change);
    }
}

void restoreHeirDefaults(StepWriter &writer) {
    Families(writer.plan()).forEachReached([&](const Change &leader, const AlterColumn &rest, bool exists) {
        if (!std::holds_alternative<AlterColumn>(leader))
            return;
        serveBoth(writer, leader, rest, exists);
        alignDefault(writer, rest);
    });
}

void finishHeirColumns(StepWriter &writer) {
    Families(writer.plan()).forEachReached([&](const Change &leader, const AlterColumn &rest, bool exists) {
        const bool isAdded = std::holds_alternative<AddColumn>(leader);
        if (isAdded && exists)
            return;
        serveBoth(writer, leader, rest, exists);
        if (isAdded)
            alignDefault(writer, rest);
        changeRequirement(writer, rest);
    });
}

void joinParents(StepWriter &writer) {
    forEachTie(writer.plan(), ObjectChange::Action::Create,
               [&](const ObjectChange &change, const QualifiedName &heir, const QualifiedName &parent) {
                   writer.serve(change);
                   LentParts(writer, heir, parent).lendFor(inheritsFrom(heir, parent), [&] {
                       writer.add({.sql = change.to.definition,
                                   .summary = describe(change),
                                   .lock = {heir, LockMode::AccessExclusive},
                                   .doneWhen = inheritsFrom(heir, parent),
                                   .otherLocks = writer.locks(parent, LockMode::ShareUpdateExclusive, Reach::Table)},
                                  Reach::Table);
                   });
               });
}

void finishNewHeir(StepWriter &writer, const Table &table) {
    if (table.inherits.isEmpty())
        return;
    for (const Column &wanted : table.columns) {
        Column given = wanted;
        if (wanted.isInherited)
            given = {.name = wanted.name, .type = wanted.type};
        for (const QualifiedName &name : table.inherits) {
            const Table *parent = std::as_const(writer.plan().declared).table(name);
            const Column *source = parent ? parent->column(wanted.name) : nullptr;
            given.nullable = given.nullable && (!source || source->nullable);
            if (source && given.defaultValue.isEmpty() && given.identity == Identity::None)
                given.defaultValue =
                    source->identity == Identity::Serial ? serialDefaultOf(name, wanted.name) : source->defaultValue;
        }
        const AlterColumn rest{table.name, given, wanted};
        alignDefault(writer, rest);
        changeRequirement(writer, rest);
        if (rest.changesIdentity())
            startNumbering(writer, rest);
    }
}

} // namespace mortise::postgres
