#include "core/sqlite/objects/object_trial.h"

#include "core/base/tr.h"
#include "core/sqlite/definition.h"
#include "core/sqlite/mirror.h"
#include "core/sqlite/objects/kinds.h"
#include "core/sqlite/objects/object_reader.h"
#include "core/sqlite/objects/references.h"
#include "core/sqlite/stand_ins.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

using FaultMap = QMap<QString, QStringList>;

FaultMap withFoldedNames(const FaultMap &faults) {
    FaultMap result;
    for (auto each = faults.cbegin(); each != faults.cend(); ++each)
        result.insert(folded(each.key()), each.value());
    return result;
}

/// As Mirror::faults names it.
QString faultNameOf(const ObjectKey &key) {
    const QString kind =
        key.kind == ObjectKind::VirtualTable ? u"full-text index"_s : QString::fromLatin1(factsOf(key.kind).name);
    return kind + u' ' + folded(ownNameOf(key));
}

/// Whether the error is about a collation, a function or a module. A table-valued function is "no such table".
bool needsApplication(const SchemaObject &object, const QString &error) {
    const Tokens tokens(object.definition);
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        if (tokens[at - 1].isAny({u"FROM", u"JOIN", u","}) && tokens[at + 1].is(u"(") &&
            error == u"no such table: main."_s + tokens[at].value())
            return true;
    }
    return lacksExtension(error);
}

/// Whether the word stands alone among the results of a view, where a string would have been given a name.
bool isBareResult(const SchemaObject &object, const QString &word) {
    const Tokens tokens(object.definition);
    for (qsizetype at = 0; object.key.kind == ObjectKind::View && at < tokens.size(); at = tokens.skip(at)) {
        if (tokens[at].isAny({u"UNION", u"EXCEPT", u"INTERSECT"}))
            break;
        if (tokens[at].kind == Token::Kind::Quoted && tokens[at].value() == word &&
            tokens[at - 1].isAny({u"SELECT", u"DISTINCT", u","}) && tokens[at + 1].isAny({u",", u"FROM"}))
            return true;
    }
    return false;
}

class ObjectJudge {
public:
    ObjectJudge(const Plan &plan, Mirror &mirror, const FaultMap &faults)
        : m_plan(plan), m_mirror(mirror), m_faults(withFoldedNames(faults)) {}

    ObjectVerdict run() {
        for (const ObjectChange &change : m_plan.diff.objectChanges) {
            if (change.action == ObjectChange::Action::Drop)
                continue;
            checkWatchedColumns(change.to);
            judge(change.to);
        }
        for (const Pair pair : m_plan.diff.objects) {
            const SchemaObject *declared =
                pair.live >= 0 && pair.declared >= 0 ? &m_plan.declared.objects[pair.declared] : nullptr;
            if (declared && declared->key.kind == ObjectKind::Trigger && !m_faults.contains(faultNameOf(declared->key)))
                refuse(*declared, Tr::tr("the plan drops %1").arg(declared->key.name.name));
        }
        return m_verdict;
    }

private:
    void refuse(const SchemaObject &object, const QString &reason) {
        const auto change = std::ranges::find(m_plan.diff.objectChanges, object.key,
                                              [](const ObjectChange &each) { return each.to.key; });
        m_verdict.blockers << Blocker{Blocker::Kind::Unsupported,
                                      Tr::tr("the %1 cannot work: %2. Correct it at %3.")
                                          .arg(object.key.describe(), reason, placeOf(object.origin.range)),
                                      refOf(object.key),
                                      change == m_plan.diff.objectChanges.end() ? QString() : infoOf(*change).key()};
    }

    /// SQLite never looks up the names after UPDATE OF, so such a trigger would just not fire.
    void checkWatchedColumns(const SchemaObject &object) {
        const QStringList watched = parseTrigger(object.definition).value_or(Trigger()).updateColumns;
        const QStringList columns = watched.isEmpty() ? QStringList() : m_mirror.columnsOf(object.key.name.name);
        for (const QString &name : watched) {
            if (!columns.isEmpty() && !hasName(columns + QStringList{u"rowid"_s, u"_rowid_"_s, u"oid"_s}, name))
                refuse(object, Tr::tr("%1 has no column %2").arg(object.key.name.name, name));
        }
    }

    void judge(const SchemaObject &object) {
        const QStringList errors = m_faults.value(faultNameOf(object.key));
        if (errors.isEmpty())
            return;
        if (!m_firmFaults)
            m_firmFaults = withFoldedNames(m_mirror.faultsInApplication());
        const QStringList firm = m_firmFaults->value(faultNameOf(object.key));
        m_verdict.errors += QSet(errors.begin(), errors.end());
        const auto fault =
            std::ranges::find_if(firm, [&](const QString &error) { return !needsApplication(object, error); });
        if (fault != firm.end()) {
            refuse(object, *fault);
            return;
        }
        for (const QString &error : errors) {
            if (needsApplication(object, error))
                m_verdict.warnings << Tr::tr("The %1 could not be checked in full: %2. It works only where your "
                                             "application or a newer SQLite adds that.")
                                          .arg(object.key.describe(), error);
            else
                judgeString(object, error);
        }
    }

    /// Old schemas have strings in double quotes, and must still be built. A slip must not pass for one.
    void judgeString(const SchemaObject &object, const QString &error) {
        const QStringList words = possibleStrings(object);
        const auto word = std::ranges::find_if(words, [&](const QString &each) {
            return error == u"no such column: "_s + each || error.contains(u'"' + each + u'"');
        });
        if (word == words.end())
            return;
        if (isBareResult(object, *word) || isFormerColumn(*word))
            refuse(object, error);
        else
            m_verdict.warnings << Tr::tr("In the %1, \"%2\" is no column, so SQLite reads it as a string. Correct the "
                                         "name, or write a string in single quotes.")
                                      .arg(object.key.describe(), *word);
    }

    bool isFormerColumn(const QString &word) const {
        return std::ranges::any_of(m_plan.diff.changes, [&](const Change &change) {
            const auto *dropped = std::get_if<DropColumn>(&change);
            const auto *renamed = std::get_if<RenameColumn>(&change);
            return (dropped && sameName(dropped->column.name, word)) || (renamed && sameName(renamed->from, word));
        });
    }

    const Plan &m_plan;
    Mirror &m_mirror;
    FaultMap m_faults;
    std::optional<FaultMap> m_firmFaults;
    ObjectVerdict m_verdict;
};

} // namespace

ObjectVerdict judgeObjects(const Plan &plan, Mirror &mirror, const QMap<QString, QStringList> &faults) {
    return ObjectJudge(plan, mirror, faults).run();
}

QStringList objectWarnings(const Plan &plan) {
    if (plan.diff.objectChanges.isEmpty() || !plan.blockers.isEmpty())
        return {};
    Mirror mirror(plan.live, namesIn(plan.steps));
    for (const Step &step : plan.steps)
        mirror.run(step);
    return judgeObjects(plan, mirror, mirror.faults()).warnings;
}

} // namespace mortise::sqlite
