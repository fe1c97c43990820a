#pragma once

#include "core/model/schema.h"
#include "core/model/sql_syntax.h"

#include <QHash>

// What either dialect says, before names are looked up and the conventions applied.

namespace mortise::reading {

struct Declaration;

struct Mention {
    QString name;
    SourceRange range;
};

/// A name of the database that the file gives. One in backticks is exact, and so is never cut.
struct GivenName {
    QString text;
    bool isExact = false;
};

/// SQL from the file, to be checked once the table's columns are known.
struct FragmentDraft {
    enum class Columns { Unchecked, Own, None };
    QString sql;
    SourceRange range;
    SqlSyntax::Fragment kind = SqlSyntax::Fragment::Expression;
    Columns columns = Columns::Own; ///< which ones it may name
};

struct KeyDraft {
    Mention field; ///< empty for an expression
    IndexKey key;
};

/// A key, an index or a constraint.
struct EntryDraft {
    enum class Kind { PrimaryKey, Index, Check, ForeignKey, Rule };
    Kind kind = Kind::Index;
    QList<KeyDraft> keys; ///< of every kind: the fields that it is about
    bool onField = false;
    Origin origin;
    GivenName name;
    QList<FragmentDraft> fragments;

    Index index; ///< its options and predicate
    QList<Mention> include;
    Constraint constraint; ///< its options, expression, and any table that the file does not declare
    Mention target;        ///< a model, or else a table
    const Declaration *targetDeclaration = nullptr;
    QList<Mention> targetFields;
    bool isRelation = false; ///< `relation()` names a table before a model, and states no type
    QString rule;            ///< "min", "max", "email" or "url"
    QString bound;           ///< of min and max
    QList<Mention> setFields;
};

struct FieldType {
    SqlType::Kind kind = SqlType::Kind::Json;
    bool nullable = false;
    bool isArray = false;
    QStringList values;                           ///< of a union of literals, as SQL
    const Declaration *enumDeclaration = nullptr; ///< also of an array's elements
};

struct FieldDraft {
    Column column; ///< with what the field itself says
    SourceRange nameRange;
    FieldType type;
    GivenName columnName;
    QString sqlType;
    FragmentDraft writtenDefault; ///< `@default` as written, which may be a shorthand
    bool noDefault = false;
    bool noColumn = false;
    bool isBuilderId = false;
    QList<EntryDraft> entries;
    QList<FragmentDraft> fragments;
    QList<SchemaObject> facts;
};

struct ModelDraft {
    Table table; ///< with what the model itself says, and no columns
    const Declaration *declaration = nullptr;
    SourceRange nameRange;
    GivenName tableName;
    QList<QualifiedName> formerNames; ///< of models or tables
    bool noKey = false;
    bool ignored = false;
    QList<FieldDraft> fields;
    QList<EntryDraft> entries;
    QList<FragmentDraft> fragments;
    QStringList droppedFields; ///< members that Atomo makes no column of
    QList<SchemaObject> facts; ///< with those of its columns, once the table is built
    QList<Mention> parents;
    QList<Mention> localFields; ///< those that it defines itself, though a parent has them too
};

struct EnumDraft {
    Enum type;
    SourceRange nameRange;
    QHash<QString, QString> labels; ///< by member
    bool ignored = false;
    QList<SchemaObject> facts;
};

struct Draft {
    QList<ModelDraft> models;
    QList<EnumDraft> enums;
    QHash<const Declaration *, qsizetype> enumPositions;
};

/// An entry about one field.
inline EntryDraft fieldEntry(EntryDraft::Kind kind, const Mention &field, const SourceRange &range) {
    return {.kind = kind, .keys = {KeyDraft{field}}, .onField = true, .origin = {range}};
}

} // namespace mortise::reading
