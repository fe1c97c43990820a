#include "core/postgres/family/lent_parts.h"

#include "core/diff/meaning.h"
#include "core/model/names.h"
#include "core/model/words.h"
#include "core/postgres/objects/object_resolver.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/parser.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The server adds such a column without a look at the rows.
bool isAddedAtOnce(const StepWriter &writer, const AddColumn &change) {
    const Column &column = change.column;
    return column.backfill.isEmpty() && column.generated.isEmpty() && column.identity == Identity::None &&
           !column.defaultValue.isVolatile && column.defaultValue.failure.isEmpty() &&
           !(writer.isPopulated(change.table) && isDomain(column.type, writer.schema()));
}

} // namespace

LentParts::LentParts(StepWriter &writer, QualifiedName heir, QualifiedName parent)
    : m_writer(writer), m_heir(std::move(heir)), m_parent(std::move(parent)) {
    const Plan &plan = writer.plan();
    if (std::ranges::any_of(plan.declared.tables, [&](const Table &table) { return table.inherits.contains(m_heir); }))
        return;
    for (const Change &change : plan.diff.changes) {
        const auto *added = std::get_if<AddColumn>(&change);
        if (!added || added->table != m_heir || !comesOnlyFromParent(added->column) || !isAddedAtOnce(writer, *added))
            continue;
        const QList<const Change *> checks = checksOn(added->column.name);
        QStringList names;
        for (const Change *check : checks)
            names << infoOf(*check).subject.name;
        if (!isNeededEarlier(added->column.name, names))
            m_changes << &change << checks;
    }
}

bool LentParts::comesOnlyFromParent(const Column &column) const {
    const Schema &declared = m_writer.plan().declared;
    return column.isInherited && std::ranges::all_of(declared.table(m_heir)->inherits, [&](const QualifiedName &name) {
               const Table *parent = declared.table(name);
               return parent && (parent->column(column.name) != nullptr) == (name == m_parent);
           });
}

/// A table with rows gets its checks online, and so earlier.
QList<const Change *> LentParts::checksOn(const QString &column) const {
    const Plan &plan = m_writer.plan();
    const QList<Constraint> &ofParent = plan.declared.table(m_parent)->constraints;
    QList<const Change *> checks;
    for (const Change &change : plan.diff.changes) {
        const auto *added = std::get_if<AddConstraint>(&change);
        if (added && added->table == m_heir && !m_writer.isPopulated(m_heir) &&
            added->constraint.kind == Constraint::Kind::Check && added->constraint.validated &&
            columnsOf(added->constraint, syntax()) == QStringList{column} &&
            std::ranges::find(ofParent, added->constraint.name, &Constraint::name) != ofParent.end())
            checks << &change;
    }
    return checks;
}

bool LentParts::isNeededEarlier(const QString &column, const QStringList &lentChecks) const {
    const Plan &plan = m_writer.plan();
    const Table &heir = *plan.declared.table(m_heir);
    const auto reads = [&](const auto &part) {
        return !lentChecks.contains(part.name) && columnsOf(part, syntax()).contains(column);
    };
    const auto isComputedFromIt = [&](const Table &table) {
        return std::ranges::any_of(table.columns, [&](const Column &other) {
            return hasWord(other.backfill + u' ' + other.generated.sql, column);
        });
    };
    return std::ranges::any_of(heir.indexes, reads) || std::ranges::any_of(heir.constraints, reads) ||
           std::ranges::any_of(plan.declared.tables, isComputedFromIt) ||
           !m_writer.objects->stock().future().usersOf(everyColumnOf(m_heir)).isEmpty() ||
           std::ranges::any_of(plan.diff.objectChanges, [&](const ObjectChange &change) {
               return change.to.key.kind != ObjectKind::Inheritance && hasWord(change.to.text(), column);
           });
}

void LentParts::settle() const {
    for (const Change *change : m_changes)
        m_writer.settle(*change);
}

void LentParts::lendFor(const QString &doneWhen, const std::function<void()> &join) const {
    if (m_changes.isEmpty())
        return join();
    const QualifiedName lender{m_heir.schema, internalName(u"parent"_s, m_heir.name)};
    const Lock heirLock{m_heir, LockMode::AccessExclusive};
    const auto add = [&](const QString &sql, const QString &summary, const Lock &lock, const QString &done) {
        m_writer.add({.sql = sql, .summary = summary, .lock = lock, .doneWhen = done}, Reach::Table);
    };
    const bool wasTogether = m_writer.isKeepingTogether();
    m_writer.keepTogether(true);
    const QString name = m_heir.toString();
    add(createTableSql({.name = lender}, {}), Tr::tr("Create a temporary parent for %1").arg(name), {}, doneWhen);
    add(alterTable(m_heir, u"INHERIT "_s + quoted(lender)), Tr::tr("Give %1 its temporary parent").arg(name), heirLock,
        doneWhen);
    for (const Change *change : m_changes) {
        const auto *added = std::get_if<AddColumn>(change);
        add(alterTable(lender, added ? u"ADD COLUMN "_s + columnSql(added->column)
                                     : u"ADD "_s + namedConstraintSql(std::get<AddConstraint>(*change).constraint)),
            describe(*change), heirLock, doneWhen);
        m_writer.plan().steps.last().changes << infoOf(*change).key();
    }
    join();
    const QString isGone = negated(relationExists(lender));
    add(alterTable(m_heir, u"NO INHERIT "_s + quoted(lender)), Tr::tr("Take %1 from its temporary parent").arg(name),
        heirLock, isGone);
    add(u"DROP TABLE "_s + quoted(lender), Tr::tr("Drop the temporary parent of %1").arg(name), {}, isGone);
    m_writer.keepTogether(wasTogether);
}

} // namespace mortise::postgres
