#include "core/diff/pairing.h"

#include "core/base/tr.h"
#include "core/diff/exactness.h"
#include "core/diff/meaning.h"

#include <algorithm>

namespace mortise {
namespace {

/// Pairs two lists by a series of rules, the surest first.
template <typename Item>
class Pairing {
public:
    Pairing(const QList<Item> &live, const QList<Item> &declared)
        : m_live(live), m_declared(declared), m_taken(live.size(), false) {
        m_pairs.reserve(declared.size());
        for (qsizetype position = 0; position < declared.size(); ++position)
            m_pairs << Pair{-1, position};
    }

    template <typename Rule>
    Pairing &by(const Rule &matches) {
        for (Pair &pair : m_pairs) {
            // Both sides are mostly in one order, so the search starts at the same position.
            for (qsizetype step = 0; pair.live < 0 && step < m_live.size(); ++step) {
                const qsizetype candidate = (pair.declared + step) % m_live.size();
                if (!m_taken[candidate] && matches(m_live[candidate], m_declared[pair.declared])) {
                    pair.live = candidate;
                    m_taken[candidate] = true;
                }
            }
        }
        return *this;
    }

    QList<Pair> pairs() {
        for (qsizetype position = 0; position < m_live.size(); ++position) {
            if (!m_taken[position])
                m_pairs << Pair{position, -1};
        }
        return m_pairs;
    }

private:
    const QList<Item> &m_live;
    const QList<Item> &m_declared;
    QList<bool> m_taken;
    QList<Pair> m_pairs;
};

constexpr auto sameName = [](const auto &live, const auto &declared) { return live.name == declared.name; };

bool sameConstraint(const Constraint &live, const Constraint &declared) {
    return live.kind == declared.kind && meaningOf(live) == meaningOf(declared);
}

/// The last word of a generated check's name says what it came from: a position, or a rule such as "max".
QString checkSource(const QString &name) {
    const QString word = name.section(u'_', -1);
    bool isPosition = false;
    word.toInt(&isPosition);
    return isPosition ? QString() : word;
}

/// An edit to a constraint whose name no longer tells, because it was adopted or its position or table was renamed.
bool isEditOf(const Constraint &live, const Constraint &declared, const SqlSyntax &syntax) {
    if (live.kind != declared.kind)
        return false;
    if (live.kind == Constraint::Kind::PrimaryKey)
        return true;
    if (live.kind == Constraint::Kind::ForeignKey)
        return live.columns == declared.columns &&
               (live.reference.table == declared.reference.table || live.name.startsWith(u"fk_"));
    return !declared.hasExplicitName && live.name.startsWith(u"chk_") &&
           checkSource(live.name) == checkSource(declared.name) &&
           (!checkSource(live.name).isEmpty() || live.name.section(u'_', -1) == declared.name.section(u'_', -1)) &&
           sameNames(columnsOf(live, syntax), columnsOf(declared, syntax));
}

} // namespace

bool sameIndex(const Index &live, const Index &declared) {
    return (live.valid || !declared.valid) && live.keys.size() == declared.keys.size() &&
           meaningOf(live) == meaningOf(declared) &&
           std::ranges::equal(live.keys, declared.keys, {}, &IndexKey::collationNamespace,
                              &IndexKey::collationNamespace) &&
           detailsAgree(live, declared, false);
}

TablePair pairMembers(Pair position, const Table &live, const Table &declared, const SqlSyntax &syntax,
                      bool namesLead) {
    const auto byLeadingName = [&](const auto &l, const auto &d) {
        return namesLead && d.hasExplicitName && sameName(l, d);
    };
    return {
        .table = position,
        .columns = Pairing(live.columns, declared.columns).by(sameName).pairs(),
        .indexes = Pairing(live.indexes, declared.indexes)
                       .by([](const Index &l, const Index &d) { return sameName(l, d) && sameIndex(l, d); })
                       .by([](const Index &l, const Index &d) { return d.formerNames.contains(l.name); })
                       .by(byLeadingName)
                       .by([](const Index &l, const Index &d) { return sameIndex(l, d) && detailsAgree(l, d, true); })
                       .by(sameIndex)
                       .by(sameName)
                       .by([](const Index &l, const Index &d) { return meaningOf(l) == meaningOf(d); })
                       .pairs(),
        .constraints =
            Pairing(live.constraints, declared.constraints)
                .by([](const Constraint &l, const Constraint &d) { return sameName(l, d) && sameConstraint(l, d); })
                .by([&](const Constraint &l, const Constraint &d) { return byLeadingName(l, d) && l.kind == d.kind; })
                .by([](const Constraint &l, const Constraint &d) {
                    return sameConstraint(l, d) && detailsAgree(l, d, true);
                })
                .by(sameConstraint)
                .by([](const Constraint &l, const Constraint &d) { return sameName(l, d) && l.kind == d.kind; })
                .by([&](const Constraint &l, const Constraint &d) { return isEditOf(l, d, syntax); })
                .pairs(),
    };
}

} // namespace mortise
