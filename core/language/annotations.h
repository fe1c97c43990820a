#pragma once

#include "core/language/text_span.h"

#include <QList>
#include <QString>

// The catalogue of annotations, and where they stand in a comment.

namespace mortise {

enum class AnnotationId {
    // On a field.
    Id,
    Unique,
    Index,
    Column,
    Type,
    Default,
    NoDefault,
    References,
    Check,
    Identity,
    Serial,
    AutoIncrement,
    Generated,
    Collate,
    NoColumn,
    Backfill,
    Was,
    Using,
    // On a model.
    ModelId,
    ModelUnique,
    ModelIndex,
    ModelCheck,
    ForeignKey,
    Table,
    NoKey,
    PartitionBy,
    Strict,
    WithoutRowId,
    ModelWas,
    Recreate,
    Ignore,
    // On an enum.
    EnumType,
    // Anywhere in a file, or on a constant.
    Sql,
    Include,
    Manage,
    Namespaces,
    // Facts of a column, then of a table.
    Comment,
    Sequence,
    Settings,
    OnNull,
    ModelComment,
    RowSecurity,
    Unlogged,
    Storage,
    ReplicaIdentity,
    Cluster,
    // On a model.
    Inherits,
};

/// What an argument holds.
enum class ArgumentKind {
    None,
    Name, ///< of something in the database, or a former name
    Sql,
    Fields,   ///< `[a, b]`: fields of this model. A key of an index may be `a desc` or `(sql)`
    Target,   ///< `Model` or `Model.field`
    ToFields, ///< `[a, b]`: fields of the referenced model
    Choice,   ///< one of AnnotationOption::choices
    Flag,     ///< written bare, as in `notValid`
    Settings, ///< `[fillfactor=70]`
    Number,
};

struct AnnotationOption {
    QString key;
    ArgumentKind kind = ArgumentKind::Flag;
    QStringList choices;
};

struct AnnotationInfo {
    /// `@was` also stands on an enum's member, and `@@ignore`, `@@was` and `@@comment` on an enum.
    enum class Placement { Field, Model, Enum, File };
    AnnotationId id;
    QString name; ///< with its one or two at signs
    Placement placement;
    QList<ArgumentKind> positional; ///< the first is required
    QList<AnnotationOption> options;
    bool takesWhere = false;
    QString synopsis; ///< such as "@@index([a, b]) WHERE sql"
    const char *helpSource = nullptr;

    /// One translated sentence.
    QString help() const;
    const AnnotationOption *option(QStringView key) const;
};

const QList<AnnotationInfo> &annotationCatalogue();
/// Null for an unknown name.
const AnnotationInfo *annotationNamed(QStringView name);

struct AnnotationArgument {
    TextSpan key;   ///< empty for a positional argument
    TextSpan value; ///< trimmed; empty for a bare flag. See annotation_text.h for lists, names and SQL
    ArgumentKind kind = ArgumentKind::None; ///< None for one that the annotation does not take
};

/// Something in a comment that is shaped like an annotation. It never goes beyond its line.
struct Annotation {
    const AnnotationInfo *info = nullptr; ///< null for a JSDoc tag, a misspelling or other text
    TextSpan span;                        ///< all of it, with any WHERE
    TextSpan name;                        ///< with the at signs
    bool hasParentheses = false;
    bool isClosed = true;
    TextSpan inside; ///< between the parentheses
    QList<AnnotationArgument> arguments;
    bool hasWhere = false;
    TextSpan predicate; ///< the SQL after WHERE
    TextSpan trailing;  ///< the prose up to the next annotation, a `//` remark or the line's end

    /// The value of a positional argument or an option; empty when it is absent.
    TextSpan positional(qsizetype position = 0) const;
    const AnnotationArgument *option(QStringView text, QStringView key) const;
};

/// The annotations in one `//` or `/* */` comment of `text`. Those in commented-out code are left out.
QList<Annotation> findAnnotations(QStringView text, TextSpan comment);

/// Whether code stands before the comment on its line.
bool isTrailingComment(QStringView text, TextSpan comment);
/// A comment's lines without their comment marks, trimmed.
QList<TextSpan> commentLines(QStringView text, TextSpan comment);
/// Where SQL that starts at `span.begin` ends: at a `//` remark, another annotation, or `span.end`.
int endOfOpenSql(QStringView text, TextSpan span);

} // namespace mortise
