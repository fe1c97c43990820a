#include "core/postgres/analysis/walk.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/analysis/shapes.h"
#include "core/postgres/parser.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace mortise::postgres::analysis {
namespace {

bool isSystemName(const QualifiedName &name) {
    return name.schema == systemSpace || name.schema == u"information_schema" ||
           (name.schema.isEmpty() && name.name.startsWith(u"pg_"));
}

QString missingText(const QString &what) {
    return Tr::tr("%1 does not exist on this database at that point. Correct the name, or make it first.").arg(what);
}

} // namespace

Walk::Walk(Catalog &catalog, Shapes &shapes, Findings &findings, const QString &sql, Standing standing)
    : catalog(catalog), shapes(shapes), findings(findings), source(sql), node(source.node),
      standing(std::move(standing)) {
    const auto isDoubted = [&](const QString &name) { return catalog.doubtedNames.contains(name); };
    m_isSure =
        catalog.isWhole && (catalog.doubtedNames.isEmpty() || std::ranges::none_of(syntax().namesIn(sql), isDoubted));
}

Entry *Walk::findRelation(const QualifiedName &name, bool mayBeMissing, ObjectKind assumed) {
    if (Entry *found = catalog.find(Catalog::Shelf::Relations, name.schema, name.name))
        return found;
    if (isSystemName(name) || (mayBeMissing && (m_isSure || catalog.wasDropped(name.name))))
        return nullptr;
    if (m_isSure && !isInternalName(name.name) && !catalog.hasUnseenObjects)
        refuse(missingText(name.toString()));
    const QString space = name.schema.isEmpty() ? catalog.creationSpace() : name.schema;
    // An index has a table, even if nothing tells its name.
    const bool isIndex = assumed == ObjectKind::Index;
    auto &relation = catalog.add<Relation>(isIndex ? ObjectKind::Table : assumed, space,
                                           isIndex ? Tr::tr("the table of %1").arg(name.name) : name.name);
    relation.isAssumed = true;
    if (isIndex) {
        auto &index = catalog.add<IndexEntry>(assumed, space, name.name, &relation);
        index.isAssumed = true;
        return &index;
    }
    if (assumed == ObjectKind::Table && !isInternalName(name.name))
        assume(Tr::tr("%1 is taken to be a table with rows, and with no partitions, triggers or foreign keys beyond "
                      "those that the files give it.")
                   .arg(name.toString()));
    return &relation;
}

Relation *Walk::findTable(const Node &rangeVar, bool mayBeMissing) {
    Entry *found = findRelation(nameIn(rangeVar), mayBeMissing);
    return found ? found->as<Relation>() : nullptr;
}

Relation &Walk::table(const Node &rangeVar) {
    if (Relation *found = findTable(rangeVar))
        return *found;
    const QualifiedName name = nameIn(rangeVar);
    giveUp(Tr::tr("It changes %1, which is no table of an application.").arg(name.toString()));
    auto &standIn = catalog.add<Relation>(ObjectKind::Table, systemSpace, name.name);
    standIn.isAssumed = true;
    return standIn;
}

Attribute *Walk::findColumn(Relation &table, const QString &name, bool mayBeMissing) {
    if (Attribute *found = table.column(name))
        return found;
    // A view's columns are not worked out, and so neither are those of a table that a query makes.
    if (!table.isAssumed && (m_isSure || !catalog.doubtedNames.contains(table.name))) {
        if (mayBeMissing)
            return nullptr;
        if (m_isSure)
            refuse(missingText(Tr::tr("column %1.%2").arg(shown(table), name)));
    }
    auto &column = catalog.add<Attribute>(ObjectKind::Column, table.space, name, &table);
    column.isAssumed = true;
    shapes.assume(column);
    return &column;
}

Entry *Walk::findPart(Relation &table, ObjectKind kind, const QString &name, bool mayBeMissing) {
    if (Entry *found = table.part(kind, name))
        return found;
    // A partition has copies of its parents' parts, and since PostgreSQL 18 each NOT NULL is a constraint.
    const bool mayBeUnseen =
        table.isAssumed || !table.parents.isEmpty() || (catalog.version >= 18 && name.contains(u"_not_null"));
    if (!mayBeMissing && !mayBeUnseen && m_isSure) {
        QStringList others;
        for (const Entry *part : std::as_const(table.parts)) {
            if (part->kind == kind)
                others << part->name;
        }
        const QString missing = missingText(Tr::tr("%1 %2 of %3").arg(kindLabel(kind), name, shown(table)));
        refuse(others.isEmpty() ? missing : QString(missing + u' ' + Tr::tr("It has: %1.").arg(others.join(u", "_s))));
    }
    return nullptr;
}

Entry *Walk::findObject(ObjectKind kind, const QualifiedName &name, bool mayBeMissing) {
    Entry *found = nullptr;
    if (kind == ObjectKind::Namespace || kind == ObjectKind::Extension)
        found = catalog.findOther(kind, name.name);
    else if (kind == ObjectKind::Statistics || kind == ObjectKind::Collation)
        found = catalog.find(Catalog::Shelf::Others, name.schema, name.name);
    else
        found = catalog.find(Catalog::Shelf::Types, name.schema, name.name);
    if (!found && !mayBeMissing && m_isSure && !catalog.hasUnseenObjects)
        refuse(missingText(name.toString()));
    return found;
}

QString Walk::spaceFor(const QString &written) {
    const QString space = written.isEmpty() ? catalog.creationSpace() : written;
    if (space == temporarySpace)
        return space;
    if (const Entry *found = findObject(ObjectKind::Namespace, {{}, space}, written.isEmpty());
        found && catalog.closedSpaces.contains(space))
        lackRight(*found, Tr::tr("the role %1 may not create anything in the namespace %2. Grant it CREATE there, or "
                                 "connect as another role.")
                              .arg(catalog.role, space));
    return space;
}

bool Walk::claim(Entry *holder, bool ifNotExists) {
    if (!holder)
        return true;
    const bool mayBeGone = holder->isAssumed || (!m_isSure && !ifNotExists);
    if (!mayBeGone && ifNotExists)
        return false;
    if (!mayBeGone)
        refuse(Tr::tr("%1 exists already on this database at that point. Choose another name, or drop it first.")
                   .arg(described(*holder)));
    catalog.erase(*holder);
    return true;
}

void Walk::change(Entry &entry) {
    shapes.remember(entry);
    if (standing.isConditional)
        catalog.doubtedNames << entry.name;
    if (entry.as<TypeEntry>() || entry.as<Routine>() || entry.kind == ObjectKind::Collation)
        catalog.changedNames << entry.name;
}

void Walk::lock(Entry &entry, LockMode mode) {
    if (mode >= LockMode::ShareUpdateExclusive)
        change(entry);
    if (!isInUse(entry))
        return;
    const qsizetype position = findings.positions.value(&entry, findings.locks.size());
    if (position == findings.locks.size()) {
        findings.positions.insert(&entry, position);
        findings.locks.append({&entry, {catalog.nameOf(entry)}});
    }
    LockMode &held = findings.locks[position].lock.mode;
    held = std::max(held, mode);
}

void Walk::lock(const QList<Relation *> &tables, LockMode mode) {
    for (Relation *each : tables)
        lock(*each, mode);
}

void Walk::note(QList<QualifiedName> &list, const QList<Relation *> &tables, Hazard hazard) {
    for (const Relation *each : tables) {
        if (isInUse(*each) && each->hasStorage() && !list.contains(catalog.nameOf(*each))) {
            list << catalog.nameOf(*each);
            flag(hazard);
        }
    }
}

void Walk::scan(const QList<Relation *> &tables) {
    note(findings.effect.scanned, tables, Hazard::ScansTable);
}

void Walk::rewrite(const QList<Relation *> &tables) {
    note(findings.effect.rewritten, tables, Hazard::RewritesTable);
}

void Walk::destroy(Relation &table, const Attribute *column) {
    if (!isInUse(table))
        return;
    const ObjectRef lost{column ? ObjectRef::Kind::Column : ObjectRef::Kind::Table, catalog.nameOf(table),
                         column ? column->name : QString()};
    if (!standing.calls.isEmpty()) {
        doubt(Tr::tr("It runs %1, which may delete data of %2.")
                  .arg(described(*standing.calls.first()), lost.toString()));
    } else if (!findings.effect.destroyed.contains(lost)) {
        findings.effect.destroyed << lost;
        flag(Hazard::DestroysData);
    }
}

void Walk::flag(Hazard hazard) {
    if (!findings.hazards.contains(hazard))
        findings.hazards << hazard;
}

void Walk::warn(const QString &message) {
    if (!standing.isGenerated && !findings.effect.warnings.contains(message))
        findings.effect.warnings << message;
}

void Walk::assume(const QString &sentence) {
    findings.assumptions << sentence;
}

void Walk::offer(const QString &reason, const QString &sql) {
    if (!standing.isGenerated && !standing.isConditional && !findings.effect.safer)
        findings.effect.safer = SaferForm{reason, sql};
}

void Walk::doubt(const QString &reason) {
    if (standing.isGenerated || findings.hazards.contains(Hazard::Unknown))
        return;
    flag(Hazard::Unknown);
    findings.effect.unknownBecause = reason;
}

void Walk::giveUp(const QString &reason) {
    doubt(reason);
    catalog.isWhole = m_isSure = false;
    catalog.areRowsKnown = catalog.areRowsKnown && standing.isGenerated;
}

void Walk::refuse(const QString &message) {
    if (m_isSure)
        throw Error(message, {}, Error::Kind::Refused);
    if (!standing.isConditional)
        warn(Tr::tr("It may fail: %1").arg(message));
}

void Walk::refuseFor(const QList<Entry *> &obstacles, const QString &message) {
    const bool isProved = std::ranges::any_of(obstacles, [&](const Entry *obstacle) {
        return !obstacle->isGuessed && !catalog.doubtedNames.contains(obstacle->name) &&
               !(obstacle->table && catalog.doubtedNames.contains(obstacle->table->name));
    });
    const QScopedValueRollback sureness(m_isSure, m_isSure && isProved);
    refuse(message);
}

void Walk::lackRight(const Entry &entry, const QString &message) {
    const bool isListed = std::ranges::find(findings.effect.missingRights, message, &Blocker::message) !=
                          findings.effect.missingRights.end();
    if (catalog.session.keepsRole && m_isSure && !standing.isConditional && !isListed)
        findings.effect.missingRights << Blocker{
            Blocker::Kind::Access, message, {ObjectRef::Kind::Table, catalog.nameOf(entry)}};
}

void Walk::needOwnership(const Entry &entry) {
    if (const Entry &whole = entry.table ? *entry.table : entry; !whole.isOwned)
        lackRight(whole, Tr::tr("the role %1 does not own %2. Connect as its owner, or as a member of that role.")
                             .arg(catalog.role, described(whole)));
}

void Walk::needPrivilege(const Relation &table, const QString &privilege) {
    if (table.lackedPrivileges.contains(privilege))
        lackRight(table, Tr::tr("the role %1 lacks %2 on %3. Grant it, or connect as another role.")
                             .arg(catalog.role, privilege, shown(table)));
}

QString Walk::shown(const Entry &entry) const {
    const bool isMember = entry.table && entry.kind != ObjectKind::Index && entry.kind != ObjectKind::Statistics;
    return isMember ? QString(shown(*entry.table) + u'.' + entry.name) : catalog.nameOf(entry).toString();
}

QString Walk::described(const Entry &entry) const {
    if (entry.kind == ObjectKind::ColumnSettings)
        return Tr::tr("the default of %1").arg(shown(entry));
    return kindLabel(entry.kind) + u' ' + shown(entry);
}

QString Walk::described(const QList<Entry *> &entries) const {
    constexpr qsizetype mostShown = 10;
    QStringList names;
    for (const Entry *entry : entries.mid(0, mostShown))
        names << described(*entry);
    return entries.size() <= mostShown
               ? names.join(u", "_s)
               : Tr::tr("%1 and %2 more").arg(names.join(u", "_s), QString::number(entries.size() - mostShown));
}

QString Walk::sqlName(const Entry &entry) const {
    const bool isFoundBare = catalog.find(Catalog::Shelf::Relations, {}, entry.name) == &entry;
    return quoted(QualifiedName{isFoundBare ? QString() : entry.space, entry.name});
}

QualifiedName nameIn(const Node &rangeVar) {
    return {rangeVar["relpersistence"] == "t" ? temporarySpace : rangeVar["schemaname"].text(),
            rangeVar["relname"].text()};
}

QualifiedName nameOfParts(const QStringList &parts) {
    return {parts.value(parts.size() - 2), parts.value(parts.size() - 1)};
}

bool isInUse(const Entry &entry) {
    return !entry.isNew && (entry.kind != ObjectKind::Table || !isInternalName(entry.name));
}

QString inOwnTransactions(const QStringList &statements) {
    QStringList lines;
    for (const QString &statement : statements) {
        if (!lines.isEmpty() && !Words(statement).has({u"concurrently"}))
            lines << u"-- mortise:new-transaction"_s;
        lines << statement + u';';
    }
    return lines.join(u'\n');
}

} // namespace mortise::postgres::analysis
