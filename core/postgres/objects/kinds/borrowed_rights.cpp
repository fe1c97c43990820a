#include "core/postgres/objects/kinds/borrowed_rights.h"

#include "core/diff/dependency_graph.h"
#include "core/postgres/objects/kinds/default_privileges.h"
#include "core/postgres/parser.h"

#include <algorithm>

// This goes by words, since a newer server may take a definition that the installed parser cannot read.

namespace mortise::postgres {
namespace {

/// What holds a view's users back.
class ViewGuards {
public:
    explicit ViewGuards(const SchemaObject &view) {
        for (const QString &sql : spelledStatementsOf(view)) {
            const QStringList words = wordsOf(sql);
            readOptions(words.mid(0, words.indexOf(u"as")));
            if (words.endsWith(u"option"_s) && words.value(words.size() - 2) == u"check")
                m_options[u"check_option"_s] = words.value(words.size() - 3) == u"local" ? u"local"_s : u"cascaded"_s;
        }
    }

    bool isLooserThan(const ViewGuards &other) const {
        return std::ranges::any_of(names(), [&](const QString &name) { return strength(name) < other.strength(name); });
    }

private:
    static QStringList names() { return {u"security_invoker"_s, u"security_barrier"_s, u"check_option"_s}; }
    static QString bare(QString word) { return word.remove(u'\'').remove(u'"').toLower(); }

    void readOptions(const QStringList &words) {
        QString verb;
        for (qsizetype at = 0; at < words.size(); ++at) {
            if (words[at] == u"with" || words[at] == u"set" || words[at] == u"reset")
                verb = words[at];
            else if (verb == u"reset")
                m_options.remove(bare(words[at]));
            else if (!verb.isEmpty())
                m_options[bare(words[at])] = words.value(at + 1) == u"=" ? bare(words.value(at + 2)) : u"true"_s;
        }
    }

    int strength(const QString &name) const {
        const QString value = m_options.value(name);
        if (value == u"cascaded")
            return 2;
        return value == u"local" || value == u"on" || value == u"1" || value.startsWith(u't') || value.startsWith(u'y');
    }

    QHash<QString, QString> m_options;
};

bool runsAsItsOwner(const SchemaObject &routine) {
    bool isDefiner = false;
    for (const QString &sql : spelledStatementsOf(routine)) {
        const QStringList words = wordsOf(sql);
        for (qsizetype at = 1; at < words.size(); ++at) {
            if (words[at - 1] == u"security" && (words[at] == u"definer" || words[at] == u"invoker"))
                isDefiner = words[at] == u"definer";
        }
    }
    return isDefiner;
}

/// Whether PUBLIC may execute a routine that the plan creates. A GRANT that says so has the hazard itself.
bool startsOpenToAll(const Plan &plan, const ObjectKey &routine) {
    const ObjectKey grant = nodeOf(routine.attachment(ObjectKind::Grant));
    if (std::ranges::any_of(plan.diff.objectChanges, [&](const ObjectChange &change) {
            return nodeOf(change.to.key) == grant && Rights::of(change.to).isEmpty();
        }))
        return false;
    QList<SchemaObject> defaults = plan.renamed.objects;
    defaults.removeIf([](const SchemaObject &object) { return object.key.kind != ObjectKind::DefaultPrivileges; });
    for (const ObjectChange &change : plan.diff.objectChanges) {
        if (change.to.key.kind == ObjectKind::DefaultPrivileges)
            defaults << change.to;
    }
    const QString home = routine.name.schema.isEmpty() ? plan.live.defaultNamespace : routine.name.schema;
    const bool replacesBuiltIn = rightsByDefault(defaults, Guarded::Routine, {}).contains(QString());
    return !replacesBuiltIn || !rightsByDefault(defaults, Guarded::Routine, home).value(QString()).isEmpty();
}

bool lendsMoreRights(const Plan &plan, const ObjectChange &change) {
    const bool replaces = change.action == ObjectChange::Action::Replace;
    if (replaces && change.from.key.kind == ObjectKind::View)
        return ViewGuards(change.to).isLooserThan(ViewGuards(change.from));
    if (factsOf(change.to.key.kind).space != NameSpace::Routine || !runsAsItsOwner(change.to))
        return false;
    return replaces ? !runsAsItsOwner(change.from) : startsOpenToAll(plan, change.to.key);
}

} // namespace

void markBorrowedRights(Plan &plan) {
    for (const ObjectChange &change : std::as_const(plan.diff.objectChanges)) {
        if (!lendsMoreRights(plan, change))
            continue;
        const auto step = std::ranges::find(plan.steps, describe(change), &Step::summary);
        if (step != plan.steps.end())
            step->hazards << Hazard::WidensAccess;
    }
}

} // namespace mortise::postgres
