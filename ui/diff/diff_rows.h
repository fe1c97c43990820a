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
};

/// One line of the diff. It holds both sides, so they cannot drift apart.
struct DiffRow {
    enum class Kind {
        Heading,    ///< a table, an enum or a namespace
        Member,     ///< a column, an index, a constraint or an enum's value
        Fold,       ///< stands for a run of unchanged headings
        Blocker,    ///< `position` is in the plan's blockers
        Suggestion, ///< `position` is in the plan's rename suggestions
    };
    enum class State { Unchanged, Added, Changed, Undeclared, Dropped, LeftOut };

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

    bool spansSides() const { return kind != Kind::Heading && kind != Kind::Member; }
    /// Whether "next change" stops here.
    bool isDifference() const { return !changes.isEmpty() || canDrop || kind == Kind::Blocker; }
};

struct DiffFilter {
    enum class Show { Everything, Changes, Undeclared };
    Show show = Show::Everything;
    QString search;
    QHash<QString, bool> expanded; ///< the user's choices, by id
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
