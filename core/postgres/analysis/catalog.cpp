#include "core/postgres/analysis/catalog.h"

#include "core/base/tr.h"
#include "core/model/names.h"

#include <algorithm>

namespace mortise::postgres::analysis {
namespace {

bool isOnShelf(Entry &entry, Catalog::Shelf shelf) {
    switch (shelf) {
    case Catalog::Shelf::Relations:
        return entry.as<Relation>() || entry.kind == ObjectKind::Index;
    case Catalog::Shelf::Types:
        return entry.as<TypeEntry>();
    case Catalog::Shelf::Routines:
        return entry.as<Routine>();
    case Catalog::Shelf::Others:
        break;
    }
    return entry.kind == ObjectKind::Statistics || entry.kind == ObjectKind::Collation;
}

/// The longer of the two parts is cut first, as the server does.
QString joinedName(QString first, QString second, const QString &label) {
    const qsizetype room = maxNameBytes - label.size() - (second.isEmpty() ? 1 : 2);
    qsizetype firstBytes = first.toUtf8().size();
    qsizetype secondBytes = second.toUtf8().size();
    while (firstBytes + secondBytes > room)
        --(firstBytes > secondBytes ? firstBytes : secondBytes);
    first = truncatedName(first, firstBytes);
    second = truncatedName(second, secondBytes);
    return first + u'_' + (second.isEmpty() ? QString() : QString(second + u'_')) + label;
}

} // namespace

Entry *Relation::part(ObjectKind partKind, const QString &partName) const {
    const auto found = std::ranges::find_if(
        parts, [&](const Entry *each) { return each->kind == partKind && each->name == partName; });
    return found == parts.end() ? nullptr : *found;
}

Attribute *Relation::column(const QString &columnName) const {
    Entry *found = part(ObjectKind::Column, columnName);
    return found ? found->as<Attribute>() : nullptr;
}

bool Relation::hasStorage() const {
    return (kind == ObjectKind::Table || kind == ObjectKind::MaterializedView) && !isPartitioned && !isForeign;
}

bool Relation::lacksIdentityFor(int events) const {
    const bool hasKey =
        std::ranges::count(all<ConstraintEntry>(), ConstraintEntry::Sort::PrimaryKey, &ConstraintEntry::sort) > 0;
    return (publishedEvents & events) != 0 && hasStorage() &&
           (replicaIdentity == u'n' || (replicaIdentity == u'd' && !hasKey));
}

QList<Relation *> Relation::family() {
    QList<Relation *> found{this};
    QSet<Relation *> seen{this};
    for (qsizetype at = 0; at < found.size(); ++at) {
        for (Relation *child : std::as_const(found[at]->children)) {
            if (!seen.contains(child)) {
                seen << child;
                found << child;
            }
        }
    }
    return found;
}

QList<Relation *> Relation::withPartitions() {
    return isPartitioned ? family() : QList{this};
}

QList<Relation *> Relation::withPartitionParents() {
    QList<Relation *> line{this};
    while (line.last()->isPartition && !line.last()->parents.isEmpty() && !line.contains(line.last()->parents.first()))
        line << line.last()->parents.first();
    return line;
}

Relation *Relation::defaultPartition() const {
    const auto found = std::ranges::find_if(children, &Relation::isDefaultPartition);
    return found == children.end() ? nullptr : *found;
}

QList<ConstraintEntry *> Relation::foreignKeys() {
    QList<ConstraintEntry *> keys;
    for (const Relation *each : withPartitionParents())
        keys += each->all<ConstraintEntry>();
    keys.removeIf([](const ConstraintEntry *key) { return !key->target; });
    return keys;
}

QList<ConstraintEntry *> Relation::referringKeys() {
    QList<ConstraintEntry *> keys;
    for (const Relation *each : withPartitionParents()) {
        for (const Use &use : each->users) {
            if (auto *key = use.user->as<ConstraintEntry>(); key && key->target == each && !keys.contains(key))
                keys << key;
        }
    }
    return keys;
}

Catalog::Catalog(Connection *connection) {
    if (connection)
        readCatalog(*connection, *this);
    else
        assumeBuiltIns(*this);
    initialSession = session;
    m_settled = m_entries.size();
}

void Catalog::commit() {
    session = std::exchange(sessionAfterCommit, std::nullopt).value_or(session);
    uncommittedLabels.clear();
    awaitingChecks.clear();
}

void Catalog::endFile() {
    const bool keepsRole = session.keepsRole;
    session = initialSession;
    session.keepsRole = keepsRole;
    for (; m_settled < m_entries.size(); ++m_settled) {
        Entry &entry = *m_entries[m_settled];
        entry.isNew = false;
        if (entry.space == temporarySpace && !entry.isDropped)
            erase(entry);
    }
}

void Catalog::enter(std::unique_ptr<Entry> entry, ObjectKind kind, const QString &space, const QString &name,
                    Relation *table) {
    entry->kind = kind;
    entry->space = space;
    entry->name = name;
    entry->table = table;
    if (table)
        table->parts << entry.get();
    if (kind != ObjectKind::Column && kind != ObjectKind::ColumnSettings)
        m_named.insert(name, entry.get());
    m_entries.push_back(std::move(entry));
}

void Catalog::rename(Entry &entry, const QString &space, const QString &name) {
    if (m_named.remove(entry.name, &entry) > 0) {
        m_named.insert(name, &entry);
        m_droppedNames << entry.name;
    }
    entry.space = space;
    entry.name = name;
}

void Catalog::erase(Entry &entry) {
    entry.isDropped = true;
    unlink(entry);
    for (const Use &use : std::exchange(entry.users, {}))
        use.user->uses.removeAll(&entry);
    if (m_named.remove(entry.name, &entry) > 0)
        m_droppedNames << entry.name;
    if (entry.table)
        entry.table->parts.removeAll(&entry);
    if (auto *relation = entry.as<Relation>()) {
        for (Relation *parent : std::as_const(relation->parents))
            parent->children.removeAll(relation);
    }
}

QList<Entry *> Catalog::entries() const {
    QList<Entry *> present;
    for (const std::unique_ptr<Entry> &entry : m_entries) {
        if (!entry->isDropped)
            present << entry.get();
    }
    return present;
}

QList<Entry *> Catalog::findAll(Shelf shelf, const QString &space, const QString &name) const {
    const QList<Entry *> named = m_named.values(name);
    for (const QString &each :
         space.isEmpty() ? QStringList{temporarySpace, systemSpace} + session.path : QStringList{space}) {
        QList<Entry *> found = named;
        found.removeIf([&](Entry *entry) { return entry->space != each || !isOnShelf(*entry, shelf); });
        if (!found.isEmpty())
            return found;
    }
    return {};
}

Entry *Catalog::find(Shelf shelf, const QString &space, const QString &name) const {
    return findAll(shelf, space, name).value(0);
}

Entry *Catalog::findOther(ObjectKind kind, const QString &name) const {
    const QList<Entry *> named = m_named.values(name);
    const auto found = std::ranges::find(named, kind, &Entry::kind);
    return found == named.end() ? nullptr : *found;
}

QList<Relation *> Catalog::relationsNamed(const QString &name) const {
    QList<Relation *> found;
    for (Entry *entry : m_named.values(name)) {
        if (auto *relation = entry->as<Relation>())
            found << relation;
    }
    return found;
}

QString Catalog::creationSpace() const {
    const auto found = std::ranges::find_if(
        session.path, [&](const QString &space) { return findOther(ObjectKind::Namespace, space) != nullptr; });
    return found == session.path.end() || !isWhole ? session.path.value(0, home) : *found;
}

QualifiedName Catalog::nameOf(const Entry &entry) const {
    return {entry.space == home ? QString() : entry.space, entry.name};
}

QString Catalog::chooseName(const Relation &table, const QStringList &columns, const QString &label) const {
    const bool namesRelation = label != u"check" && label != u"fkey";
    const bool namesConstraint = label != u"idx" && label != u"seq";
    for (int attempt = 0;; ++attempt) {
        const QString name = joinedName(table.name, columns.join(u'_'),
                                        attempt == 0 ? label : QString(label + QString::number(attempt)));
        if (std::ranges::none_of(m_named.values(name), [&](Entry *entry) {
                return entry->space == table.space && ((namesRelation && isOnShelf(*entry, Shelf::Relations)) ||
                                                       (namesConstraint && entry->kind == ObjectKind::Constraint));
            }))
            return name;
    }
}

Catalog::Cast Catalog::castBetween(const TypeEntry &from, const TypeEntry &to) const {
    return &from == &to ? Cast::Binary : casts.value(from.name + u' ' + to.name, Cast::None);
}

void link(Entry &user, Entry &used, bool fallsWith) {
    if (&user == &used)
        return;
    user.uses << &used;
    used.users << Use{&user, fallsWith};
}

void unlink(Entry &user, Entry &used) {
    user.uses.removeAll(&used);
    used.users.removeIf([&](const Use &use) { return use.user == &user; });
}

void unlink(Entry &user) {
    while (!user.uses.isEmpty())
        unlink(user, *user.uses.last());
}

Reference actionsOf(const QString &onDelete, const QString &onUpdate, bool matchFull) {
    const auto named = [](const QString &letter) {
        return static_cast<ReferentialAction>(std::max<qsizetype>(0, u"arcnd"_s.indexOf(letter)));
    };
    return {.onDelete = named(onDelete), .onUpdate = named(onUpdate), .matchFull = matchFull};
}

Relation *relationBehind(Entry &entry) {
    return entry.table ? entry.table : entry.as<Relation>();
}

QStringList namesOf(const QList<Attribute *> &columns) {
    QStringList names;
    for (const Attribute *column : columns)
        names << column->name;
    return names;
}

} // namespace mortise::postgres::analysis
