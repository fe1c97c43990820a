#include "core/model/words.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/object_resolver.h"
#include "core/postgres/objects/object_work.h"

#include <QRegularExpression>

#include <algorithm>

// The part of ObjectWork that shares a transaction with the renames.

namespace mortise::postgres {

void ObjectWork::makeWayForRenames() {
    for (const ObjectChange *change : m_stock.namesakes()) {
        m_writer.serve(*change);
        rulesFor(change->from.key.kind)->drop(m_writer, change->from);
    }
}

/// Until a routine that has an old name is replaced, every call of it fails.
void ObjectWork::followRenames() {
    QStringList oldNames;
    for (const Change &change : std::as_const(m_writer.plan().diff.changes)) {
        if (const auto *table = std::get_if<RenameTable>(&change))
            oldNames << table->from.name;
        else if (const auto *column = std::get_if<RenameColumn>(&change))
            oldNames << column->from;
    }
    const auto hasOldName = [&](const ObjectChange &change) {
        return std::ranges::any_of(oldNames,
                                   [&](const QString &name) { return hasWord(change.from.definition, name); });
    };
    // Whether a column exists is all that a body which is not compiled yet asks.
    const auto exists = [&](const ObjectKey &named) {
        const Table *table = m_writer.table(named.name);
        return m_stock.isSettled(named) || named == everyColumnOf(named.name) || (table && table->column(named.member));
    };
    for (const ObjectKey &node : oldNames.isEmpty() ? QList<ObjectKey>() : m_stock.pendingNodes(false)) {
        const ObjectChange *change = m_stock.pending(node);
        if (!change || (node.kind != ObjectKind::Function && node.kind != ObjectKind::Trigger) || !hasOldName(*change))
            continue;
        QList<ObjectKey> first = pendingNeedsOf({node});
        first.removeAll(node);
        makeReady(first, true);
        if (std::ranges::all_of(m_stock.future().preferredBefore(node), exists) && !namesNewColumn(change->to))
            makeReady({node}, false);
        if (m_stock.pending(node))
            m_writer.plan().warnings
                << Tr::tr("The %1 keeps an old name until the plan has made all that its new definition "
                          "needs, and may fail meanwhile. To avoid that, apply the additions first.")
                       .arg(change->to.key.describe());
    }
}

/// A trigger's function reads the columns of a table that it does not name.
bool ObjectWork::namesNewColumn(const SchemaObject &routine) const {
    return std::ranges::any_of(m_writer.plan().diff.changes, [&](const Change &change) {
        const auto *added = std::get_if<AddColumn>(&change);
        return added && routine.definition.contains(QRegularExpression(
                            uR"(\b(new|old)\."?%1(?!\w))"_s.arg(QRegularExpression::escape(added->column.name)),
                            QRegularExpression::CaseInsensitiveOption));
    });
}

} // namespace mortise::postgres
