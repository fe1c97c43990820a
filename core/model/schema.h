#pragma once

#include "core/model/object_kind.h"

#include <QHashFunctions>
#include <QList>
#include <QString>
#include <QStringList>

#include <optional>

// A Schema comes from schema.ts ("declared") or from a database ("live"). Names are never stored quoted.

namespace mortise {

struct SourceRange {
    QString file;
    int begin = 0; ///< UTF-16 offsets in the text, whose line ends are LF
    int end = 0;
    int line = 0; ///< from 1; 0 for an object that has no source
    int column = 0;
    bool isValid() const { return line > 0; }
};

struct QualifiedName {
    QString schema; ///< empty for the connection's default namespace
    QString name;
    /// For people: "name" or "schema.name".
    QString toString() const { return schema.isEmpty() ? name : schema + u'.' + name; }
    bool operator==(const QualifiedName &) const = default;
};

inline size_t qHash(const QualifiedName &name, size_t seed = 0) {
    return qHashMulti(seed, name.schema, name.name);
}

/// The reader sets `kind`, and `sql` only for Custom; Dialect::resolve spells out the rest. A catalog sets `sql`,
/// and the `kind` that would resolve to exactly that type.
struct SqlType {
    enum class Kind { Text, Integer, Boolean, Timestamp, Json, Enum, Custom };
    Kind kind = Kind::Custom;
    QString sql;
    QualifiedName enumName; ///< for Enum; a catalog also sets it for a Custom array of an enum
    QString canonical;      ///< set by Connection::normalise where `sql` is not the engine's own spelling
    const QString &meaning() const { return canonical.isEmpty() ? sql : canonical; }
};

/// Filled in the same way as SqlType. Empty `sql` with the kind Sql means that there is no expression.
struct Expression {
    enum class Kind { Sql, Now, RandomId, EmptyArray };
    QString sql;
    Kind kind = Kind::Sql;
    QString canonical;
    bool isVolatile = false; ///< of a declared default, by Connection::normalise: each row gets its own value
    QString
        failure; ///< likewise: why it has no value in this session, such as a setting that only the application makes
    bool isEmpty() const { return kind == Kind::Sql && sql.isEmpty(); }
    const QString &meaning() const { return canonical.isEmpty() ? sql : canonical; }
};

/// Where a declared object comes from.
struct Origin {
    SourceRange range;
    QString note; ///< shown with its change, such as "declared, but Atomo does not create it"
};

enum class Identity {
    None,
    ByDefault,     ///< on SQLite, INTEGER PRIMARY KEY
    Always,        ///< on SQLite, as ByDefault
    Serial,        ///< an owned sequence in the default, which `defaultValue` then leaves out
    AutoIncrement, ///< SQLite's keyword; on PostgreSQL, as ByDefault
};

/// SQLite's ON CONFLICT clause.
enum class OnConflict { Default, Rollback, Abort, Fail, Ignore, Replace };

struct Column {
    QString name;
    SqlType type;
    bool nullable = true;
    Expression defaultValue;
    Identity identity = Identity::None;
    Expression generated;
    bool generatedIsVirtual = false;
    QString collation; ///< empty for the type's default

    // Declared only.
    QString field;           ///< the member in schema.ts; empty for an implicit column
    QStringList formerNames; ///< column names that `@was` may mean
    QString backfill;        ///< `@backfill`
    QString conversion;      ///< `@using`, written with the declared column names
    Origin origin;

    // Live only.
    QStringList dependents;     ///< unmanaged objects that stop a drop or a type change, such as "view totals"
    QString unvalidatedNotNull; ///< a NOT NULL constraint that spared the existing rows, so that `nullable` is true

    QString collationNamespace;                  ///< empty where the collation's bare name finds it
    OnConflict onConflict = OnConflict::Default; ///< of its NOT NULL
    bool isInherited = false;                    ///< only a parent table defines it
};

enum class Deferral { NotDeferrable, Immediate, Deferred };

struct IndexKey {
    enum class Nulls { Default, First, Last };
    QString column; ///< or else `expression`
    Expression expression;
    bool descending = false;
    Nulls nulls = Nulls::Default; ///< a catalog says Default where the order implies it
    QString collation;            ///< empty for the column's own
    QString operatorClass;        ///< as SQL; empty for the type's default
    QString collationNamespace;   ///< as in Column
};

/// An index, or a UNIQUE constraint: by meaning they are one thing.
struct Index {
    QString name; ///< empty for a live UNIQUE constraint that SQLite keeps without one
    bool unique = false;
    QList<IndexKey> keys;
    Expression predicate;
    QStringList include;
    QString method; ///< empty for btree
    bool nullsNotDistinct = false;
    QStringList parameters; ///< storage parameters, each "name=value"
    bool isConstraint = false;
    Deferral deferral = Deferral::NotDeferrable;

    // Declared only.
    bool hasExplicitName = false;
    QStringList formerNames;
    Origin origin;

    // Live only.
    bool valid = true; ///< false after a concurrent build failed

    OnConflict onConflict = OnConflict::Default;
};

enum class ReferentialAction { NoAction, Restrict, Cascade, SetNull, SetDefault };

struct Reference {
    QualifiedName table;
    QStringList columns; ///< always spelt out
    ReferentialAction onDelete = ReferentialAction::NoAction;
    ReferentialAction onUpdate = ReferentialAction::NoAction;
    bool matchFull = false;
    QStringList setColumns; ///< those that a delete sets to NULL or to their default; empty for all of the key's
    bool operator==(const Reference &) const = default;
};

struct Constraint {
    enum class Kind { PrimaryKey, Check, ForeignKey };
    /// Checks that each engine spells in its own way. Dialect::resolve writes their `expression`.
    enum class Pattern { None, Email, Url };
    Kind kind = Kind::Check;
    QString name;        ///< may be empty in a live SQLite schema
    QStringList columns; ///< of a key; of a check, the one column that a Pattern or a list of values is about
    Expression expression;
    Reference reference;
    Deferral deferral = Deferral::NotDeferrable;
    bool validated = true; ///< false for NOT VALID; a declared one then spares existing rows

    // Declared only.
    Pattern pattern = Pattern::None;
    bool hasExplicitName = false;
    Origin origin;

    // Live only.
    QString referencedIndex; ///< the index of the other table that a foreign key relies on

    QStringList include; ///< this and the next two are a primary key's
    QStringList parameters;
    OnConflict onConflict = OnConflict::Default;
    bool noInherit = false; ///< of a check
};

struct Partition {
    QualifiedName name;
    QualifiedName parent;
    bool isPartitioned = false;
};

struct Trigger {
    QString name;
    bool firesOnUpdate = false;
    QStringList updateColumns; ///< empty for any column
    QString definition;
};

/// What a catalog knows of a table beyond its shape.
struct TableFacts {
    qint64 estimatedRows = -1; ///< -1 when unknown
    qint64 bytes = -1;
    QList<Partition> partitions; ///< all levels, parents first
    QList<Trigger> triggers;
    QStringList dependents; ///< unmanaged objects that stop a drop
    QString definition;     ///< SQLite's stored CREATE TABLE
};

struct Table {
    QualifiedName name;
    QList<Column> columns;
    QList<Index> indexes;
    QList<Constraint> constraints;
    QString partitionBy; ///< such as "RANGE (paid_at)"; used when the table is created
    bool strict = false; ///< this and the next are SQLite's options; used when the table is created
    bool withoutRowId = false;

    // Declared only.
    QString model;
    QList<QualifiedName> formerNames; ///< table names that `@@was` may mean
    bool mayRecreate = false;
    bool extendsOnly = false; ///< another program owns it: add what is declared once it exists, and ignore the rest
    Origin origin;

    TableFacts facts;

    QList<QualifiedName> inherits;

    const Column *column(const QString &columnName) const;
    Column *column(const QString &columnName);
    const Constraint *primaryKey() const;
    /// The primary key's columns, or else those of a plain unique index on required columns, or else none.
    QStringList rowKey() const;
};

struct EnumValue {
    QString label;
    QStringList formerLabels;
};

struct Enum {
    QualifiedName name;
    QList<EnumValue> values;

    // Declared only.
    QString typeName; ///< its name in schema.ts
    Origin origin;

    // Live only.
    QStringList dependents; ///< users of the type other than table columns

    QList<QualifiedName> formerNames; ///< declared only: type names that `@@was` may mean

    QStringList labels() const;
};

/// Something in the database that the language cannot say. An import lists it, and every plan leaves it alone.
struct UnmanagedObject {
    QString kind; ///< such as "view", "trigger", "exclusion constraint"
    QualifiedName name;
    QualifiedName table;                  ///< the one it belongs to, if any
    QString definition;                   ///< where the engine needs it to rebuild a table
    std::optional<ObjectKind> objectKind; ///< where `@@sql` or an annotation can declare it
};

/// Names anything in a schema, a table and its parts included. See NameSpace for what `name` means.
struct ObjectKey {
    ObjectKind kind = ObjectKind::Table;
    QualifiedName name;
    QString member;                        ///< within a relation
    QString signature;                     ///< a routine's argument types, such as "integer, text"
    std::optional<ObjectKind> subjectKind; ///< of an attachment
    QString role;                          ///< of a grant or of default privileges; empty for PUBLIC

    /// What a member or an attachment belongs to, and falls with. For a member, the kind Table stands for any relation.
    std::optional<ObjectKey> subject() const;
    /// The key of an attachment to this object.
    ObjectKey attachment(ObjectKind attached, const QString &toRole = {}) const;
    /// Without its own kind: "totals", "invoices.stamp", "net(integer)" or "view totals to reporting".
    QString toString() const;
    /// With it, for people: "view totals".
    QString describe() const;
    bool operator==(const ObjectKey &) const = default;
};

size_t qHash(const ObjectKey &key, size_t seed = 0);

/// A view, a function, a grant, a table's setting or the like: whatever is neither a table nor an enum.
struct SchemaObject {
    ObjectKey key;
    QString definition;     ///< the statement that makes it, with no semicolon at its end
    QStringList amendments; ///< statements that finish it, such as one that disables a trigger
    /// A setting's state as its annotation says it, such as a comment's text. The engine writes `definition` from it.
    std::optional<QString> value;
    /// What must exist first. In a declared object these are bare mentions until Dialect::resolve has looked them up.
    QList<ObjectKey> dependsOn;
    QList<ObjectKey> mentions; ///< what its body may name, which the engine does not track
    QList<Column> columns;     ///< of a view, with their names and types, where the engine has told them

    // Declared only.
    QString engine; ///< whose SQL it is; empty for an annotation, which suits any
    Origin origin;
    QString canonical;  ///< set by Connection::normaliseObjects: as meaning() would be for the live object
    QString uncompared; ///< likewise: why the engine could not tell whether it differs from the live one

    /// All its statements, joined by semicolons.
    QString text() const;
    QString meaning() const { return !canonical.isEmpty() ? canonical : value ? *value : text(); }
};

/// A part of a table that needs an object, such as a default that calls a function.
struct Dependency {
    ObjectKey user;
    ObjectKey used;
};

/// The template of an `@@sql` constant, or an included file.
struct SqlBlock {
    QString sql;
    QString engine;    ///< empty for any
    SourceRange range; ///< of `sql`
};

/// A backfill that has begun and not finished, as the database records it.
struct OpenBackfill {
    QualifiedName table;
    QString column;
    QString expression;
    bool addedColumn = false;
    bool required = true; ///< it ends in NOT NULL
    bool filled = false;  ///< every row has its value
    qint64 rowsDone = 0;
    QString startedAt;         ///< ISO 8601
    bool keepsTrigger = false; ///< this and the next are the options that it began with
    bool suppressesTriggers = false;
    QString pendingDefault;     ///< the column's default, which is set once the trigger goes
    QStringList watchedColumns; ///< those that its triggers read
    QStringList markColumns;    ///< those among them by which it knows a row
};

struct Schema {
    QList<Table> tables;
    QList<Enum> enums;

    // Declared only.
    QStringList hiddenTables; ///< never listed as undeclared, never pruned

    // Live only. None of the lists above holds a `_mortise_*` object, a partition, or an extension's table.
    QString defaultNamespace;
    QStringList namespaces;
    QList<UnmanagedObject> unmanaged;
    QList<OpenBackfill> backfills;
    QList<UnmanagedObject> leftovers; ///< `_mortise_*` indexes and constraints of a run that was interrupted
    QStringList searchPath;           ///< the namespaces in which a bare name is looked up, the default one first

    /// The reader lists them for each engine that it knows, and Dialect::resolve keeps one engine's. A live schema has
    /// them, with `dependencies` and `heirs`, only after Connection::readObjects.
    QList<SchemaObject> objects;
    QList<Dependency> dependencies;
    QList<Table> heirs; ///< live only: inheriting tables, which count as tables once a file declares or manages them
    bool hasObjectsRead = false;

    // Declared only.
    QList<SqlBlock> sqlBlocks;
    QList<ObjectKind> managed; ///< `@@manage`: the kinds of which undeclared objects are listed and can be pruned
    /// `@@namespaces`: where that is so, for tables too. Unset for wherever the file declares something; empty for all.
    std::optional<QStringList> managedNamespaces;

    // These search the list; index it first to look up many.
    const Table *table(const QualifiedName &name) const;
    Table *table(const QualifiedName &name);
    const Enum *enumType(const QualifiedName &name) const;
};

} // namespace mortise
