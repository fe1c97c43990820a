#include "core/plan/pending_objects.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/words.h"

#include <QRegularExpression>

namespace mortise {
namespace {

bool canStandInExpression(const ObjectKey &key) {
    const NameSpace space = factsOf(key.kind).space;
    return space == NameSpace::Routine || space == NameSpace::Collation ||
           (space == NameSpace::Relation && key.kind != ObjectKind::Partition);
}

bool mayUseObject(const QString &sql, const ObjectKey &key) {
    if (!hasWord(sql, key.name.name))
        return false;
    // A column often has the name of a function.
    return factsOf(key.kind).space != NameSpace::Routine ||
           sql.contains(QRegularExpression(QRegularExpression::escape(key.name.name) + uR"("?\s*\()"_s,
                                           QRegularExpression::CaseInsensitiveOption));
}

/// In a query a type stands in a cast, and a column often has its name.
bool isOnlyNamesake(const QString &query, const ObjectKey &key) {
    using enum ObjectKind;
    const QString name = uR"((?:[\w"]+\.)?"?%1"?)"_s.arg(QRegularExpression::escape(key.name.name));
    return QList{Domain, CompositeType, RangeType}.contains(key.kind) &&
           !query.contains(QRegularExpression(uR"(::\s*%1|\bAS\s+%1(\[\])*\s*\)|%1\s*['(])"_s.arg(name),
                                              QRegularExpression::CaseInsensitiveOption));
}

} // namespace

PendingObjects::PendingObjects(const Plan &plan) {
    for (const ObjectChange &change : plan.diff.objectChanges) {
        const ObjectKey &key = change.to.key;
        if (change.action != ObjectChange::Action::Drop && key.kind == ObjectKind::Extension)
            m_extension = key.describe();
        else if (change.action != ObjectChange::Action::Drop && canStandInExpression(key))
            m_objects.emplace_back(key, key.describe());
    }
    if (m_objects.isEmpty() || plan.diff.changes.isEmpty())
        return;
    QList<SchemaObject> others = plan.renamed.objects;
    others.removeIf([](const SchemaObject &object) { return !canStandInExpression(object.key); });
    for (qsizetype position = 0; position < m_objects.size(); ++position) {
        const std::pair<ObjectKey, QString> used = m_objects.at(position);
        others.removeIf([&](const SchemaObject &object) {
            const bool uses = mayUseObject(object.definition, used.first);
            if (uses)
                m_objects.emplace_back(object.key, used.second);
            return uses;
        });
    }
}

QString PendingObjects::usedBy(const QString &sql) const {
    for (const auto &[key, pending] : m_objects) {
        if (mayUseObject(sql, key) && !isOnlyNamesake(sql, key))
            return pending;
    }
    return {};
}

QString PendingObjects::inTheWayOf(const Probe &probe, Connection &connection) const {
    if (QString used = usedBy(probe.query()); !used.isEmpty() || m_extension.isEmpty())
        return used;
    try {
        const TransactionGuard transaction(connection, Connection::Access::Read);
        connection.execute(probe.query() + u" LIMIT 0"_s);
    } catch (const Error &error) {
        if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData)
            throw;
        return m_extension;
    }
    return {};
}

QString uncheckedRowsWarning(const Probe &probe, const QString &pending) {
    return Tr::tr("The rows could not be checked for %1 beforehand, because that needs %2 as this plan makes it. The "
                  "database checks them when the step runs.")
        .arg(probe.blocker.subject.toString(), pending);
}

} // namespace mortise
