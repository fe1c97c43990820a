#pragma once

#include "core/plan/connection.h"

#include <QMultiHash>

#include <memory>
#include <vector>

// The server's catalog as the statements so far would have left it. Entries point at each other, so that a rename is
// one assignment, and live as long as the Catalog, dropped or not.

namespace mortise::postgres::analysis {

struct Entry;
struct Relation;
struct IndexEntry;

struct Use {
    Entry *user;
    bool fallsWith; ///< it is dropped along without CASCADE
};

struct Entry {
    Entry() = default;
    virtual ~Entry() = default;
    Q_DISABLE_COPY_MOVE(Entry)

    template <typename Sort>
    Sort *as() {
        return dynamic_cast<Sort *>(this);
    }

    ObjectKind kind = ObjectKind::Table; ///< ColumnSettings for a column's default
    QString space;
    QString name;
    Relation *table = nullptr; ///< of which it is a part
    QString id;                ///< in the database, if it is there
    QString definition;        ///< the statement that made it, or a default's expression
    QList<Use> users;
    QList<Entry *> uses;
    bool isDropped = false;
    bool isNew = false;     ///< made by the file that is being followed
    bool isAssumed = false; ///< only its name is known
    bool isGuessed = false; ///< `uses` may list too much
    bool isOwned = true;    ///< by this user
};

struct TypeEntry;

struct TypeUse {
    TypeEntry *type = nullptr; ///< null when it is not known
    bool isArray = false;
    QStringList limits; ///< such as a length, or a precision and a scale
    QString sql;
};

struct TypeEntry : Entry {
    QChar category = u'U'; ///< pg_type.typcategory
    TypeUse base;          ///< of a domain
    QStringList checks;    ///< the names of a domain's constraints
    bool notNull = false;
    QString defaultValue;
    QStringList labels;
};

struct Attribute : Entry {
    TypeUse type;
    QString collation;
    Entry *defaultValue = nullptr;
    QString generated;
    Identity identity = Identity::None;
    bool notNull = false;
    bool isLocal = true;
    /// Its values as SQL over Relation::rowSource. Empty once they cannot be foreseen.
    QString value;
    bool isStandIn = false; ///< `value` has another type than the column will have
};

struct ConstraintEntry : Entry {
    enum class Sort { Check, NotNull, PrimaryKey, Unique, Exclusion, ForeignKey };
    Sort sort = Sort::Check;
    QList<Attribute *> columns;
    QString expression;
    IndexEntry *index = nullptr;
    Relation *target = nullptr;
    QList<Attribute *> targetColumns;
    Reference actions; ///< without its names
    bool isValid = true;
    bool noInherit = false;
    bool isDeferred = false;
};

struct IndexEntry : Entry {
    Index shape; ///< without its name
    ConstraintEntry *constraint = nullptr;
    IndexEntry *parent = nullptr;
};

/// A trigger or a rule.
struct TriggerEntry : Entry {
    /// The bits of pg_trigger.tgtype.
    enum Event { Insert = 4, Delete = 8, Update = 16, Truncate = 32 };
    static constexpr int perRow = 1;
    static constexpr int beforeOrInstead = 2 | 64;
    int events = 0;
    bool isPerRow = false;
    bool mayChangeRow = true; ///< it runs before the write, or in its place
    bool isEnabled = true;
};

struct Routine : Entry {
    QString language;
    QString code;
    bool isVolatile = true;
    QStringList arguments; ///< the names of their types
};

/// A table, a view or a sequence.
struct Relation : Entry {
    QList<Entry *> parts;
    QList<Relation *> parents;
    QList<Relation *> children;
    bool isPartitioned = false;
    bool isPartition = false;
    bool isDefaultPartition = false;
    bool isForeign = false;
    bool isUnlogged = false;
    QString accessMethod = QStringLiteral("heap");
    QString tablespace;
    const Attribute *partitionKey = nullptr; ///< where that is one column
    QChar replicaIdentity = u'd';            ///< pg_class.relreplident
    int publishedEvents = 0; ///< the updates and deletes that a publication sends, as TriggerEntry::Event
    QStringList lackedPrivileges;
    qint64 rows = -1;
    qint64 bytes = -1;

    /// A FROM item that gives the rows which it would have. Empty once they cannot be foreseen.
    QString rowSource;
    int rowStages = 0;
    bool isPristine = false; ///< it has the name, columns and rows that the database has
    bool isEmpty = false;
    bool isBusy = false;      ///< another session keeps readers out
    bool hasMoreRows = false; ///< than `rowSource` gives

    template <typename Sort>
    QList<Sort *> all() const {
        QList<Sort *> found;
        for (Entry *part : parts) {
            if (auto *typed = part->as<Sort>())
                found << typed;
        }
        return found;
    }
    Entry *part(ObjectKind partKind, const QString &partName) const;
    Attribute *column(const QString &columnName) const;
    bool hasStorage() const;
    /// Whether the server refuses such writes, since no subscriber could tell which row they mean.
    bool lacksIdentityFor(int events) const;
    /// Itself and all that is below it, parents first.
    QList<Relation *> family();
    /// The same for a partitioned table, and only itself for any other.
    QList<Relation *> withPartitions();
    /// Itself and the tables of which it is a partition.
    QList<Relation *> withPartitionParents();
    Relation *defaultPartition() const;
    /// Both count those of the tables of which it is a partition.
    QList<ConstraintEntry *> foreignKeys();
    QList<ConstraintEntry *> referringKeys();
};

/// What ends with a file.
struct SessionState {
    QStringList path{QStringLiteral("public")};
    bool isUtc = false;
    bool keepsRole = true; ///< the rights that were read still hold
    bool checksBodies = true;
    bool keepsMeaning = true; ///< no setting has changed what an expression means
};

class Catalog {
public:
    /// What a name may be the name of. A table also names a type.
    enum class Shelf { Relations, Types, Routines, Others };
    enum class Cast { None, Explicit, Assignment, Binary };

    /// Reads the database, or with none knows only the commonest types and functions.
    explicit Catalog(Connection *connection);

    template <typename Sort>
    Sort &add(ObjectKind kind, const QString &space, const QString &name, Relation *table = nullptr) {
        auto made = std::make_unique<Sort>();
        Sort &entry = *made;
        enter(std::move(made), kind, space, name, table);
        return entry;
    }
    void rename(Entry &entry, const QString &space, const QString &name);
    void erase(Entry &entry);
    QList<Entry *> entries() const;
    void commit();
    /// What the file has made is in use from now on, and its settings and temporary tables are gone.
    void endFile();

    /// All of that name in the first namespace that has any. An empty `space` stands for the search path.
    QList<Entry *> findAll(Shelf shelf, const QString &space, const QString &name) const;
    Entry *find(Shelf shelf, const QString &space, const QString &name) const;
    Entry *findOther(ObjectKind kind, const QString &name) const;
    /// In any namespace.
    QList<Relation *> relationsNamed(const QString &name) const;
    bool wasDropped(const QString &name) const { return m_droppedNames.contains(name); }
    /// Where an object with a bare name is made.
    QString creationSpace() const;
    QualifiedName nameOf(const Entry &entry) const;
    /// The name that the server gives to a table's index, constraint or sequence.
    QString chooseName(const Relation &table, const QStringList &columns, const QString &label) const;
    Cast castBetween(const TypeEntry &from, const TypeEntry &to) const;
    /// For a lock that newer servers add. With no database, the server is taken to be one of them.
    bool mayBeAtLeast(int major) const { return version == 0 || version >= major; }

    QString home = QStringLiteral("public");
    QString role;
    int version = 0; ///< the server's major one; 0 with no database
    SessionState session;
    SessionState initialSession;
    std::optional<SessionState> sessionAfterCommit; ///< while a SET LOCAL holds
    QMultiHash<const TypeEntry *, QString> uncommittedLabels;
    QSet<Relation *> awaitingChecks; ///< the tables for whose rows a deferred foreign key has yet to be checked
    QSet<QString> closedSpaces;      ///< where this user may not create
    QHash<QString, bool> builtIns;   ///< each function's name, and whether it is volatile
    QHash<QString, Cast> casts;      ///< by "from to"
    bool hasEventTriggers = false;
    /// Nothing has run whose effect is unknown, so what is not here does not exist.
    bool isWhole = false;
    bool areRowsKnown = true;
    bool keepsPublications = true;
    bool hasChangedTables = false; ///< in an earlier step
    bool hasUnseenObjects = false; ///< such as the types and functions of an extension that a file creates
    QSet<QString> doubtedNames;    ///< of what a statement may or may not have changed
    QSet<QString> changedNames;    ///< of the types and routines that differ from the database's

private:
    void enter(std::unique_ptr<Entry> entry, ObjectKind kind, const QString &space, const QString &name,
               Relation *table);

    std::vector<std::unique_ptr<Entry>> m_entries;
    size_t m_settled = 0; ///< how many of them earlier files have made or met
    QMultiHash<QString, Entry *> m_named;
    QSet<QString> m_droppedNames;
};

inline const QString temporarySpace = QStringLiteral("pg_temp");
inline const QString systemSpace = QStringLiteral("pg_catalog");

void link(Entry &user, Entry &used, bool fallsWith);
/// Forgets all that it uses.
void unlink(Entry &user);
void unlink(Entry &user, Entry &used);
/// The relation that an entry is, or is a part of.
Relation *relationBehind(Entry &entry);
QStringList namesOf(const QList<Attribute *> &columns);

/// From the letters by which the catalog and the parser name them.
Reference actionsOf(const QString &onDelete, const QString &onUpdate, bool matchFull);

void readCatalog(Connection &connection, Catalog &catalog);
void assumeBuiltIns(Catalog &catalog);

} // namespace mortise::postgres::analysis
