#pragma once

#include "core/analysis/analysis.h"
#include "core/postgres/analysis/catalog.h"
#include "core/postgres/statement_source.h"

namespace mortise::postgres::analysis {

class Shapes;

/// What the statements of one step come to.
struct Findings {
    struct Held {
        Entry *entry;
        Lock lock;
    };
    QList<Held> locks; ///< in the order in which they are taken
    QHash<Entry *, qsizetype> positions;
    QList<Hazard> hazards;
    StepEffect effect;
    QStringList assumptions;
    QSet<const Routine *> followed;
};

/// How a statement comes to run.
struct Standing {
    bool isGenerated = false;
    bool isConditional = false;   ///< something may pass over it
    QList<const Routine *> calls; ///< the routines within which it stands
    bool isInTransaction = true;
};

/// One statement on its way through the catalog. Handlers tell it what they find, and change the catalog.
class Walk {
public:
    Walk(Catalog &catalog, Shapes &shapes, Findings &findings, const QString &sql, Standing standing);

    Catalog &catalog;
    Shapes &shapes;
    Findings &findings;
    const Source source;
    const Node &node;
    const Standing standing;

    // Looking up. Where the catalog may be lacking, what is missing is assumed. Elsewhere these throw as refuse() does.
    /// Null for one that is missing and may be, and for the system's own.
    Entry *findRelation(const QualifiedName &name, bool mayBeMissing, ObjectKind assumed = ObjectKind::Table);
    Relation *findTable(const Node &rangeVar, bool mayBeMissing = false);
    Relation &table(const Node &rangeVar);
    Attribute *findColumn(Relation &table, const QString &name, bool mayBeMissing);
    Attribute &column(Relation &table, const QString &name) { return *findColumn(table, name, false); }
    /// A constraint, trigger, rule or policy. Null for one that is missing and may be, or that may exist unseen.
    Entry *findPart(Relation &table, ObjectKind kind, const QString &name, bool mayBeMissing);
    /// The same for a type, an extension and the like.
    Entry *findObject(ObjectKind kind, const QualifiedName &name, bool mayBeMissing);

    // Making.
    /// The namespace in which a new object lands.
    QString spaceFor(const QString &written);
    /// False when the name is taken and the statement says IF NOT EXISTS.
    bool claim(Entry *holder, bool ifNotExists);
    template <typename Sort>
    Sort &make(ObjectKind kind, const QString &space, const QString &name, Relation *owner = nullptr) {
        Sort &entry = catalog.add<Sort>(kind, space, name, owner);
        entry.isNew = true;
        change(entry);
        return entry;
    }
    /// Call it before an entry is altered or dropped. A strong lock does so for a table.
    void change(Entry &entry);

    // Costs. None counts for what the file itself has made.
    void lock(Entry &entry, LockMode mode);
    void lock(const QList<Relation *> &tables, LockMode mode);
    void scan(const QList<Relation *> &tables);
    void rewrite(const QList<Relation *> &tables);
    void destroy(Relation &table, const Attribute *column = nullptr);
    void flag(Hazard hazard);
    void warn(const QString &message);
    void assume(const QString &sentence);
    void offer(const QString &reason, const QString &sql = {});
    /// The step may do more or less than is found.
    void doubt(const QString &reason);
    /// Moreover, from here on the catalog and the rows may be other than they seem.
    void giveUp(const QString &reason);

    // Failures.
    /// Throws Error where the catalog is sure of it, and else warns.
    void refuse(const QString &message);
    /// The same for what these entries are in the way of.
    void refuseFor(const QList<Entry *> &obstacles, const QString &message);
    void needOwnership(const Entry &entry);
    void needPrivilege(const Relation &table, const QString &privilege);
    bool isSure() const { return m_isSure; }

    QString shown(const Entry &entry) const;
    /// With its kind, such as "view totals".
    QString described(const Entry &entry) const;
    QString described(const QList<Entry *> &entries) const;
    QString sqlName(const Entry &entry) const;

private:
    void lackRight(const Entry &entry, const QString &message);
    void note(QList<QualifiedName> &list, const QList<Relation *> &tables, Hazard hazard);

    bool m_isSure = false;
};

QualifiedName nameIn(const Node &rangeVar);
QualifiedName nameOfParts(const QStringList &parts);
/// Whether applications may be using it.
bool isInUse(const Entry &entry);
/// Statements that each commit by themselves, as a migration file has them.
QString inOwnTransactions(const QStringList &statements);

} // namespace mortise::postgres::analysis
