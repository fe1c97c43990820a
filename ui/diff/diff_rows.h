#pragma once

#include "core/plan/plan.h"
#include "ui/diff/changed_words.h"

#include <memory>

namespace mortise::ui {

struct DiffSide {
    bool present = false;
    QString name;
    QString definition;
    QList<TextSpan> changedWords; ///< in `definition`
    TextSpan shown;               ///< of a line: the stretch of `definition` that this row has room for
    int indent = 0;               ///< the columns before that
};

/// One line of the diff. It holds both sides, so they cannot drift apart.
struct DiffRow {
    enum class Kind {
        Heading,    ///< a table, an enum, a namespace or an object, such as a view
        Member,     ///< a column, an index, a constraint, an enum's value or an object, such as a trigger
        Line,       ///< of an object's text; `position` counts the rows that a long one has taken before
        Fold,       ///< stands for a run of rows
        Blocker,    ///< `position` is in the plan's blockers
        Suggestion, ///< `position` is in the plan's rename suggestions
        Remark,     ///< why an object could not be compared
    };
    enum class State { Unchanged, Added, Changed, Undeclared, Dropped, LeftOut, Uncompared };

    Kind kind = Kind::Member;
    State state = State::Unchanged;
    QString id; ///< the same from one plan to the next
    QString icon;
    DiffSide live;
    DiffSide declared;
    QString message;     ///< of a row that spans both sides; otherwise a note on the change
    QString actionText;  ///< of its button, if it has one
    QStringList changes; ///< keys
    ObjectRef object;
    bool canDrop = false;
    bool expanded = false;
    qsizetype position = -1;
    SourceRange source;
    std::optional<QualifiedName> liveTable; ///< where its rows can be read
    qsizetype paired = -1;                  ///< of an object: its position in ObjectGroups
    bool hasLines = false;                  ///< it opens to show the object's text
    bool isSql = false;
    int depth = 0; ///< of a member: how many partitions stand between it and its table

    bool spansSides() const { return kind != Kind::Heading && kind != Kind::Member && kind != Kind::Line; }
    /// Its name, its message or its stretch of a line.
    QString title() const;
    bool canFold() const { return kind == Kind::Heading || hasLines; }
    /// Whether "next change" stops here.
    bool isDifference() const {
        return kind != Kind::Line &&
               (!changes.isEmpty() || canDrop || kind == Kind::Blocker || state == State::Uncompared);
    }
};

struct DiffFilter {
    enum class Show { Everything, Changes, Undeclared };
    /// Only a plan that is being edited offers drops, renames and a look at a table's rows.
    enum class Use { Edit, Read };
    Show show = Show::Everything;
    QString search;
    QHash<QString, bool> expanded; ///< the user's choices, by id
    int columns = 80;              ///< where lines wrap
    Use use = Use::Edit;
};

struct DiffRows {
    std::shared_ptr<const Plan> plan;
    QList<DiffRow> rows;
    QHash<QString, int> rowOfId;
    QHash<QString, int> rowOfChange;
    QList<int> differences; ///< ascending
};

/// Safe on any thread. The members of a folded table cost nothing unless there is a search.
DiffRows buildDiffRows(const std::shared_ptr<const Plan> &plan, const DiffFilter &filter);

} // namespace mortise::ui
