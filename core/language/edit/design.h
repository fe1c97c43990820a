#pragma once

#include "core/language/edit/edits.h"

// The rest of what designing needs: what the text says of a field or a model, and edits to it. See edits.h.

namespace mortise::edit {

struct FieldFacts {
    QString name;
    QString type; ///< `string` in an interface, `text` in a builder's model; without `| null`
    QString sqlType;
    QString defaultSql;
    QString backfill;
    bool optional = false;
    bool unique = false;
    bool indexed = false;
    qsizetype sharedWith = 0;           ///< how many other tables inherit the same member, and so change with it
    std::optional<Reference> reference; ///< of a foreign key on this field alone
};

/// An index or a check that stands on a model rather than on one field.
struct Rule {
    enum class Kind { Index, Unique, Check };
    Kind kind = Kind::Index;
    QString body;  ///< the fields, such as `a, b desc`; or a check's SQL
    QString where; ///< of a partial index
    bool operator==(const Rule &) const = default;
};

// These two do not parse the file, so they are quick in any file.
FieldFacts factsOf(const Source &source, const QualifiedName &table, const QString &column);
QList<Rule> rulesOf(const Source &source, const QualifiedName &table);
/// What FieldFacts::type may be in this file, the most usual first.
QStringList typeChoices(const ReadResult &read);

/// A model with an `id`, after the last one.
Edits addTable(const Source &source, const QString &model);
/// Foreign keys to it go too.
Edits removeTable(const Source &source, const QualifiedName &table);
Edits addField(const Source &source, const QualifiedName &table, const QString &name, const QString &type,
               bool optional);
/// The indexes, checks and foreign keys that use it go too.
Edits removeField(const Source &source, const QualifiedName &table, const QString &column);

enum class Hint {
    Write, ///< `@was` or `@@was`, if the name in the database changes
    Omit,  ///< no database has the present name yet
};

/// These update all that refers to the name, in annotations, code and SQL. An empty `sqlName` follows `name` where
/// it did so before, and else stays.
Edits renameTable(const Source &source, const QualifiedName &table, const QString &model, QualifiedName sqlName,
                  Hint hint = Hint::Write);
Edits renameField(const Source &source, const QualifiedName &table, const QString &column, const QString &name,
                  QString sqlName, Hint hint = Hint::Write);

Edits setType(const Source &source, const QualifiedName &table, const QString &column, const QString &type);
Edits setSqlType(const Source &source, const QualifiedName &table, const QString &column, const QString &sql);
Edits setUnique(const Source &source, const QualifiedName &table, const QString &column, bool unique);
Edits setIndexed(const Source &source, const QualifiedName &table, const QString &column, bool indexed);

/// Makes the field a foreign key to `target`, or to its key when `targetColumn` is empty. The field takes on the
/// type of what it refers to.
Edits setReference(const Source &source, const QualifiedName &table, const QString &column, const QualifiedName &target,
                   const QString &targetColumn = {});
Edits setOnDelete(const Source &source, const QualifiedName &table, const QString &column, ReferentialAction action);
Edits removeReference(const Source &source, const QualifiedName &table, const QString &column);

// `position` is in the list that rulesOf gives.
Edits addRule(const Source &source, const QualifiedName &table, const Rule &rule);
Edits replaceRule(const Source &source, const QualifiedName &table, qsizetype position, const Rule &rule);
Edits removeRule(const Source &source, const QualifiedName &table, qsizetype position);

} // namespace mortise::edit
