#include "core/postgres/family/partition_bounds.h"

#include "core/base/tr.h"
#include "core/postgres/ddl.h"
#include "core/postgres/family/sql_units.h"
#include "core/postgres/parser.h"

namespace mortise::postgres {
namespace {

/// The server reasons about no longer list.
constexpr qsizetype mostProvedValues = 100;

/// `beyond` is ">" for the lower end of a range, and "<" for the upper one.
QString rangeEndSql(const QStringList &keys, const QStringList &values, const QString &beyond) {
    const bool isLower = beyond == u">";
    const QString value = values.value(0);
    if (haveSameWords(value, u"minvalue"_s) || haveSameWords(value, u"maxvalue"_s))
        return haveSameWords(value, u"minvalue"_s) == isLower ? u"true"_s : u"false"_s;
    if (keys.size() <= 1)
        return u"%1 %2 (%3)"_s.arg(keys.value(0), isLower ? u">="_s : beyond, value);
    return u"(%1 %2 (%3) OR %1 = (%3) AND %4)"_s.arg(keys.first(), beyond, value,
                                                     rangeEndSql(keys.mid(1), values.mid(1), beyond));
}

QString listSql(const QString &key, QStringList values) {
    QStringList terms;
    if (values.removeIf([](const QString &value) { return haveSameWords(value, u"null"_s); }) > 0)
        terms << key + u" IS NULL"_s;
    if (!values.isEmpty())
        terms << u"%1 IS NOT NULL AND %1 IN (%2)"_s.arg(key, values.join(u", "_s));
    return terms.join(u" OR "_s);
}

QString hashSql(const QualifiedName &parent, const QStringList &keys, const QStringList &options) {
    QHash<QString, QString> numbers;
    for (const QString &option : options)
        numbers.insert(wordsOf(option).value(0), wordsOf(option).value(1));
    return u"satisfies_hash_partition(%1, %2, %3, %4)"_s.arg(regclassOf(parent), numbers.value(u"modulus"_s),
                                                             numbers.value(u"remainder"_s), keys.join(u", "_s));
}

BoundCondition joined(const QList<BoundCondition> &conditions, const QString &joiner, const QString &whenNone) {
    BoundCondition whole;
    QStringList terms;
    for (const BoundCondition &each : conditions) {
        terms << u'(' + each.sql + u')';
        whole.columns += each.columns;
        whole.isProof = whole.isProof && each.isProof;
    }
    whole.columns.removeDuplicates();
    whole.sql = terms.isEmpty() ? whenNone : terms.join(joiner);
    return whole;
}

} // namespace

BoundCondition ownBoundOf(const PartitionTree &tree, const QualifiedName &partition) {
    const PartitionShape &shape = *tree.shapeOf(partition);
    if (shape.isDefault()) {
        QList<QualifiedName> siblings = tree.childrenOf(shape.parent);
        siblings.removeIf([&](const QualifiedName &name) { return tree.shapeOf(name)->isDefault(); });
        BoundCondition condition = outsideOf(tree, siblings);
        condition.isProof = false;
        return condition;
    }
    BoundCondition condition;
    QStringList keys;
    for (const QString &item : SqlUnits(tree.keyOf(shape.parent)).items(0)) {
        const SqlUnits key(item);
        const qsizetype end = key.find({u"("_s}) < key.size() ? key.find({u"("_s}) + 1 : 1;
        const bool isCollated = key.find({u"collate"_s}) == end;
        keys << (isCollated ? u'(' + key.text(0, end + (key.find({u"."_s}, end) == end + 2 ? 4 : 2)) + u')'
                            : key.text(0, end));
        condition.columns += syntax().columnsIn(keys.last());
        condition.isProof = condition.isProof && end == key.size() && keys.size() == 1;
    }
    const SqlUnits bound(shape.bound);
    const QStringList values = bound.items(0);
    if (bound.find({u"in"_s}) < bound.size()) {
        condition.sql = listSql(keys.value(0), values);
        condition.isProof = condition.isProof && values.size() <= mostProvedValues;
    } else if (bound.find({u"with"_s}) < bound.size()) {
        condition.sql = hashSql(shape.parent, keys, values);
        condition.isProof = false;
    } else {
        condition.sql =
            u"%1 IS NOT NULL AND %2 AND %3"_s.arg(keys.join(u" IS NOT NULL AND "_s), rangeEndSql(keys, values, u">"_s),
                                                  rangeEndSql(keys, bound.items(bound.size() - 1), u"<"_s));
    }
    return condition;
}

BoundCondition wholeBoundOf(const PartitionTree &tree, const QualifiedName &partition) {
    QList<BoundCondition> levels;
    for (const QualifiedName &name : QList{partition} + tree.above(partition)) {
        if (tree.shapeOf(name))
            levels << ownBoundOf(tree, name);
    }
    return joined(levels, u" AND "_s, u"true"_s);
}

BoundCondition outsideOf(const PartitionTree &tree, const QList<QualifiedName> &partitions) {
    QList<BoundCondition> bounds;
    for (const QualifiedName &name : partitions)
        bounds << ownBoundOf(tree, name);
    BoundCondition condition = joined(bounds, u" OR "_s, u"false"_s);
    condition.sql = negated(condition.sql);
    return condition;
}

} // namespace mortise::postgres
