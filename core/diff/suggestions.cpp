#include "core/diff/suggestions.h"

#include <QSet>

#include <algorithm>

namespace mortise {
namespace {

constexpr double leastSharedColumns = 0.6;
/// Beyond this many comparisons the file describes another database rather than renames.
constexpr qsizetype mostCandidates = 40'000;

/// The share of both sets that they have in common, from 0 to 1.
double overlap(const QSet<QString> &left, const QSet<QString> &right) {
    const auto shared = std::ranges::count_if(left, [&](const QString &item) { return right.contains(item); });
    return 2.0 * static_cast<double>(shared) / static_cast<double>(std::max<qsizetype>(1, left.size() + right.size()));
}

QSet<QString> letterPairs(const QString &name) {
    QSet<QString> pairs;
    for (qsizetype position = 0; position + 1 < name.size(); ++position)
        pairs << name.mid(position, 2).toLower();
    return pairs;
}

double nameLikeness(const QString &left, const QString &right) {
    return overlap(letterPairs(left), letterPairs(right));
}

QSet<QString> columnNames(const Table &table) {
    QSet<QString> names;
    for (const Column &column : table.columns)
        names << column.name;
    return names;
}

/// The best one-to-one matches of live-only and declared-only items. `score` is 0 for no match.
template <typename Score>
QList<Pair> bestMatches(const QList<Pair> &pairs, const Score &score) {
    QList<qsizetype> gone;
    QList<qsizetype> added;
    for (const Pair pair : pairs) {
        if (pair.declared < 0)
            gone << pair.live;
        else if (pair.live < 0)
            added << pair.declared;
    }
    if (gone.size() * added.size() > mostCandidates)
        return {};
    QList<std::pair<double, Pair>> candidates;
    for (const qsizetype live : gone) {
        for (const qsizetype declared : added) {
            if (const double value = score(Pair{live, declared}); value > 0)
                candidates.emplace_back(value, Pair{live, declared});
        }
    }
    std::ranges::sort(candidates, {}, [](const auto &candidate) {
        return std::tuple(-candidate.first, candidate.second.declared, candidate.second.live);
    });
    QList<Pair> matches;
    for (const auto &candidate : candidates) {
        const Pair pair = candidate.second;
        if (gone.contains(pair.live) && added.removeOne(pair.declared)) {
            gone.removeOne(pair.live);
            matches << pair;
        }
    }
    return matches;
}

double columnScore(const Column &live, const Column &declared, bool samePosition) {
    const double likeness = nameLikeness(live.name, declared.name);
    if (live.type.meaning() != declared.type.meaning())
        return likeness >= 0.6 ? likeness : 0;
    return 1 + 2 * likeness + (live.nullable == declared.nullable ? 0.5 : 0) + (samePosition ? 0.5 : 0);
}

} // namespace

QList<Rename> suggestRenames(const Schema &live, const Schema &declared, const QList<TablePair> &tables) {
    QList<Rename> renames;
    QList<Pair> tablePairs;
    for (const TablePair &pairs : tables) {
        tablePairs << pairs.table;
        if (pairs.columns.isEmpty())
            continue;
        const Table &from = live.tables[pairs.table.live];
        const Table &to = declared.tables[pairs.table.declared];
        const auto score = [&](Pair pair) {
            return columnScore(from.columns[pair.live], to.columns[pair.declared], pair.live == pair.declared);
        };
        for (const Pair pair : bestMatches(pairs.columns, score))
            renames << Rename{to.name, from.columns[pair.live].name, to.columns[pair.declared].name};
    }
    const auto score = [&](Pair pair) {
        const Table &from = live.tables[pair.live];
        const Table &to = declared.tables[pair.declared];
        const double shared = overlap(columnNames(from), columnNames(to));
        return shared < leastSharedColumns ? 0 : shared + nameLikeness(from.name.name, to.name.name) / 2;
    };
    for (const Pair pair : bestMatches(tablePairs, score))
        renames << Rename{{}, live.tables[pair.live].name.toString(), declared.tables[pair.declared].name.toString()};
    return renames;
}

} // namespace mortise
