#include "core/postgres/mentions/mention_warnings.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/diff/object_diff.h"
#include "core/postgres/mentions/lost_names.h"
#include "core/postgres/mentions/untracked_text.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// A routine with the triggers that call it, or a trigger by itself.
struct Mentioner {
    const SchemaObject *object = nullptr;
    UntrackedText text;
    QList<ObjectKey> triggers;
};

QList<Mentioner> mentionersAmong(const QList<SchemaObject> &objects) {
    QList<Mentioner> all;
    QHash<QualifiedName, QList<ObjectKey>> callers;
    for (const SchemaObject &object : objects) {
        if (object.key.kind != ObjectKind::Trigger)
            continue;
        all << Mentioner{&object, UntrackedText::ofArguments(object.definition), {object.key}};
        for (const ObjectKey &used : object.dependsOn) {
            if (nodeOf(used).kind == ObjectKind::Function && !callers[used.name].contains(object.key))
                callers[used.name] << object.key;
        }
    }
    for (const SchemaObject &object : objects) {
        if (object.key.kind == ObjectKind::Function || object.key.kind == ObjectKind::Procedure)
            all << Mentioner{&object, UntrackedText::ofBody(object.definition),
                             object.key.signature.isEmpty() ? callers.value(object.key.name) : QList<ObjectKey>()};
    }
    return all;
}

QString firstFewOf(QStringList names) {
    constexpr qsizetype most = 10;
    names.removeDuplicates();
    return (names.size() > most ? names.first(most) << u"…"_s : names).join(u", "_s);
}

QString warningOf(const Mentioner &mentioner, const LostName &lost, const QList<ObjectKey> &triggers) {
    QStringList names;
    QStringList tables;
    for (const ObjectKey &trigger : triggers) {
        names << trigger.member;
        tables << trigger.name.toString();
    }
    const QString what = (lost.isRenamed ? Tr::tr("%1, which this plan renames") : Tr::tr("%1, which this plan drops"))
                             .arg(lost.toString());
    const ObjectKey &key = mentioner.object->key;
    if (key.kind == ObjectKind::Trigger)
        return Tr::tr("An argument of trigger %1 names %2. Change the trigger too, or writes to %3 may fail.")
            .arg(key.member, what, key.name.toString());
    if (triggers.isEmpty())
        return Tr::tr("The body of %1 names %2. Change it too, or it may fail when it next runs.")
            .arg(key.describe(), what);
    return Tr::tr("The function of trigger %1 names %2. Change %3 too, or writes to %4 may fail.")
        .arg(firstFewOf(names), what, key.describe(), firstFewOf(tables));
}

class MentionFinder {
public:
    explicit MentionFinder(const Plan &plan) : m_plan(plan), m_live(plan.renamed) {
        for (const Table &table : plan.live.tables)
            m_namesakes[table.name.name] << table.name.schema;
    }

    QStringList warningsOf(const LostName &lost, const QList<Mentioner> &mentioners) const {
        const bool isMember = lost.kind == LostName::Kind::Column || lost.kind == LostName::Kind::EnumValue;
        const QList<QualifiedName> holders = isMember ? holdersOf(lost) : QList<QualifiedName>();
        QStringList warnings;
        for (const Mentioner &each : mentioners) {
            QList<ObjectKey> own = each.triggers;
            own.removeIf([&](const ObjectKey &trigger) { return !holders.contains(trigger.name); });
            if (isMember ? namesMemberOfOther(each, lost, holders)
                         : names(each, lost.name, lost.kind == LostName::Kind::Routine))
                warnings << warningOf(each, lost, each.triggers);
            else if (!own.isEmpty() && hasMember(each, lost, true))
                warnings << warningOf(each, lost, own);
        }
        return warnings;
    }

private:
    /// What a text must name, or be a trigger of, before a word in it is taken for this column or value.
    QList<QualifiedName> holdersOf(const LostName &lost) const {
        QList<QualifiedName> holders{lost.name};
        const auto isOfType = [&](const Column &column) { return column.type.enumName == lost.name; };
        for (const Table &table : m_live.tables + m_live.heirs) {
            if (table.name != lost.name && !table.inherits.contains(lost.name) &&
                (lost.kind != LostName::Kind::EnumValue || std::ranges::none_of(table.columns, isOfType)))
                continue;
            holders << table.name;
            for (const Partition &partition : table.facts.partitions)
                holders << partition.name;
        }
        for (const Change &change : m_plan.diff.changes) {
            if (const auto *renamed = std::get_if<RenameTable>(&change); renamed && holders.contains(renamed->to))
                holders << renamed->from;
        }
        return holders;
    }

    static bool hasMember(const Mentioner &mentioner, const LostName &lost, bool isOwnRow) {
        if (lost.kind == LostName::Kind::EnumValue)
            return mentioner.text.hasLiteral(lost.member);
        return std::ranges::any_of(mentioner.text.usesOf(lost.member), [&](const UntrackedText::Use &use) {
            return isOwnRow || (use.qualifier != u"new" && use.qualifier != u"old");
        });
    }

    /// By another way than the row that a trigger fires for.
    bool namesMemberOfOther(const Mentioner &mentioner, const LostName &lost,
                            const QList<QualifiedName> &holders) const {
        const SchemaObject &object = *mentioner.object;
        const auto isInSignature = [&](const QualifiedName &holder) {
            return object.key.kind != ObjectKind::Trigger &&
                   std::ranges::find(object.dependsOn, holder, &ObjectKey::name) != object.dependsOn.end();
        };
        return hasMember(mentioner, lost, false) && std::ranges::any_of(holders, [&](const QualifiedName &holder) {
                   return isInSignature(holder) || names(mentioner, holder, false);
               });
    }

    bool names(const Mentioner &mentioner, const QualifiedName &name, bool isCalled) const {
        const QString home = name.schema.isEmpty() ? m_live.defaultNamespace : name.schema;
        return std::ranges::any_of(mentioner.text.usesOf(name.name), [&](const UntrackedText::Use &use) {
            return (use.mayBeCall || !isCalled) &&
                   (use.qualifier.isEmpty() ? mayFindBare(*mentioner.object, name) : use.qualifier == home);
        });
    }

    /// The caller's search path is unknown. Where several namespaces have such a table, only a likely one counts.
    bool mayFindBare(const SchemaObject &object, const QualifiedName &name) const {
        return m_namesakes.value(name.name).size() < 2 || name.schema.isEmpty() ||
               name.schema == object.key.name.schema || m_live.searchPath.contains(name.schema) ||
               object.definition.contains(name.schema);
    }

    const Plan &m_plan;
    const Schema &m_live;
    QHash<QString, QStringList> m_namesakes; ///< the namespaces that have a table of each name
};

} // namespace

QStringList warningsOfMentions(const Plan &plan) {
    const QList<LostName> lost = namesLostBy(plan);
    if (lost.isEmpty())
        return {};
    Schema after = plan.renamed;
    applyObjectChanges(after, plan.diff.changes, plan.diff.objectChanges);
    const QList<Mentioner> mentioners = mentionersAmong(after.objects);
    const MentionFinder finder(plan);
    QStringList warnings;
    for (const LostName &each : mentioners.isEmpty() ? QList<LostName>() : lost)
        warnings << finder.warningsOf(each, mentioners);
    warnings.removeDuplicates();
    return warnings;
}

} // namespace mortise::postgres
