#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/rows.h"
#include "core/postgres/analysis/types.h"

#include <algorithm>

namespace mortise::postgres::analysis {
namespace {

bool isAlike(const Index &one, const Index &other) {
    const auto bare = [](const Expression &expression) {
        return QString(expression.sql).remove(u'(').remove(u')').remove(u'"').simplified();
    };
    return one.unique == other.unique && one.method == other.method && one.include == other.include &&
           bare(one.predicate) == bare(other.predicate) &&
           std::ranges::equal(one.keys, other.keys, [&](const IndexKey &left, const IndexKey &right) {
               return left.column == right.column && bare(left.expression) == bare(right.expression);
           });
}

/// The parent's index first, empty; then each partition's, which is attached to it.
QStringList concurrentBuild(const Walk &walk, const IndexEntry &index, const QString &body) {
    const Relation &table = *index.table;
    const QString unique = index.shape.unique ? u"UNIQUE "_s : QString();
    if (!table.isPartitioned)
        return {
            u"CREATE %1INDEX CONCURRENTLY %2 ON %3 %4"_s.arg(unique, quoted(index.name), walk.sqlName(table), body)};
    QStringList statements{
        u"CREATE %1INDEX %2 ON ONLY %3 %4"_s.arg(unique, quoted(index.name), walk.sqlName(table), body)};
    for (const Use &use : index.users) {
        const auto *child = use.user->as<IndexEntry>();
        if (!child)
            continue;
        if (child->isNew)
            statements += concurrentBuild(walk, *child, body);
        statements << u"ALTER INDEX %1 ATTACH PARTITION %2"_s.arg(walk.sqlName(index), walk.sqlName(*child));
    }
    return statements;
}

void createIndex(Walk &walk) {
    const Node &node = walk.node;
    const Source &source = walk.source;
    Relation &table = walk.table(node["relation"]);
    const bool recurses = static_cast<bool>(node["relation"]["inh"]);
    walk.needOwnership(table);
    walk.lock(recurses ? table.withPartitions() : QList{&table},
              node["concurrent"] ? LockMode::ShareUpdateExclusive : LockMode::Share);
    if (node["concurrent"] && table.isPartitioned)
        walk.refuse(
            Tr::tr("an index of the partitioned table %1 cannot be built with CONCURRENTLY. Leave the word out, and "
                   "the review shows how to build it a partition at a time.")
                .arg(walk.shown(table)));

    const qsizetype afterTable = source.find(source.positionOf(node["relation"]), {u"using", u"("});
    Index shape = indexShape(walk, node["indexParams"].items("IndexElem"), source.bracketsFrom(afterTable));
    shape.unique = static_cast<bool>(node["unique"]);
    shape.method = node["accessMethod"] == "btree" ? QString() : node["accessMethod"].text();
    shape.nullsNotDistinct = static_cast<bool>(node["nulls_not_distinct"]);
    shape.predicate.sql = source.textFrom(source.find(afterTable, {u"where"}) + 1);
    for (const Node &included : node["indexIncludingParams"].items("IndexElem"))
        shape.include << included["name"].text();

    const QString name =
        node["idxname"] ? node["idxname"].text() : walk.catalog.chooseName(table, nameParts(shape), u"idx"_s);
    Entry *holder = walk.catalog.find(Catalog::Shelf::Relations, table.space, name);
    // The runner drops what a failed build has left, and builds it again.
    if (const auto *leftover = holder ? holder->as<IndexEntry>() : nullptr;
        leftover && !leftover->shape.valid && node["concurrent"])
        walk.catalog.erase(*std::exchange(holder, nullptr));
    if (!walk.claim(holder, static_cast<bool>(node["if_not_exists"])))
        return;
    IndexEntry &index = makeIndex(walk, table, name, shape);
    buildIndex(walk, index, recurses);
    warnOfNewLabels(walk, node);
    if (node["concurrent"] || !isInUse(table) || (table.isPartitioned && !recurses))
        return;
    QStringList statements = concurrentBuild(walk, index, source.textFrom(afterTable));
    if (node["if_not_exists"] && !table.isPartitioned)
        statements.first().replace(u" CONCURRENTLY "_s, u" CONCURRENTLY IF NOT EXISTS "_s);
    walk.offer(Tr::tr("CONCURRENTLY builds an index while writes continue. It runs outside a transaction."),
               inOwnTransactions(statements));
}

} // namespace

Index indexShape(const Walk &walk, const QList<Node> &keys, Span words) {
    const Source &source = walk.source;
    const QList<Span> spans = source.splitAtCommas(words);
    Index shape;
    for (qsizetype at = 0; at < keys.size(); ++at) {
        const Node &key = keys[at];
        const QString column = key["name"] ? key["name"].text() : plainColumnOf(key["expr"]);
        const qsizetype first = spans.value(at).first;
        shape.keys << IndexKey{
            .column = column,
            .expression = {column.isEmpty() ? source.text({first, source.bracketsFrom(first).end + 1}) : QString()},
            .descending = key["ordering"] == "SORTBY_DESC",
            .collation = key["collation"].names().join(u'.'),
            .operatorClass = key["opclass"].names().join(u'.')};
    }
    return shape;
}

QStringList nameParts(const Index &shape) {
    QStringList parts;
    const auto add = [&](const QString &word) {
        QString part = word;
        for (int number = 1; parts.contains(part); ++number)
            part = word + QString::number(number);
        parts << part;
    };
    for (const IndexKey &key : shape.keys) {
        const Node value = key.column.isEmpty() ? withoutCasts(expressionTree(key.expression.sql)) : Node();
        const QStringList names = QStringList{u"expr"_s, key.column, plainColumnOf(value)} +
                                  value["FuncCall"]["funcname"].names() +
                                  QStringList{value["CoalesceExpr"] ? u"coalesce"_s : QString()};
        add(*std::find_if(names.rbegin(), names.rend(), [](const QString &name) { return !name.isEmpty(); }));
    }
    std::ranges::for_each(shape.include, add);
    return parts;
}

IndexEntry &makeIndex(Walk &walk, Relation &table, const QString &name, const Index &shape) {
    QList<Attribute *> columns;
    QStringList expressions{shape.predicate.sql};
    for (const IndexKey &key : shape.keys) {
        expressions << key.expression.sql;
        if (!key.column.isEmpty())
            columns << &walk.column(table, key.column);
    }
    for (const QString &included : shape.include)
        columns << &walk.column(table, included);
    auto &index = walk.make<IndexEntry>(ObjectKind::Index, table.space, name, &table);
    index.shape = shape;
    for (Attribute *column : std::as_const(columns))
        link(index, *column, true);
    expressions.removeAll(QString());
    for (const QString &expression : std::as_const(expressions))
        linkToMentions(walk, index, expressionTree(expression), &table, true);
    return index;
}

void copyIndex(Walk &walk, IndexEntry &index, Relation &table, bool asChild) {
    const QList<IndexEntry *> own = asChild ? table.all<IndexEntry>() : QList<IndexEntry *>();
    const auto match = std::ranges::find_if(own, [&](const IndexEntry *each) {
        return !each->parent && each->shape.valid && isAlike(each->shape, index.shape) &&
               (!index.constraint || each->constraint);
    });
    const ConstraintEntry *key = index.constraint;
    const bool isPrimary = key && key->sort == ConstraintEntry::Sort::PrimaryKey;
    const QString label = !key ? u"idx"_s : isPrimary ? u"pkey"_s : index.shape.unique ? u"key"_s : u"excl"_s;
    IndexEntry &copy =
        match != own.end()
            ? **match
            : makeIndex(walk, table,
                        walk.catalog.chooseName(table, isPrimary ? QStringList() : nameParts(index.shape), label),
                        index.shape);
    if (asChild) {
        copy.parent = &index;
        link(copy, index, true);
    }
    if (match != own.end())
        return;
    if (key)
        makeKey(walk, copy, key->sort);
    walk.scan({&table});
    for (Relation *partition : table.isPartitioned ? table.children : QList<Relation *>())
        copyIndex(walk, copy, *partition, true);
}

void buildIndex(Walk &walk, IndexEntry &index, bool recurses) {
    Relation &table = *index.table;
    if (table.isPartitioned && !recurses)
        return;
    walk.scan({&table});
    if (index.shape.unique)
        checkUnique(walk, index);
    else if (index.constraint && isInUse(table))
        walk.flag(Hazard::MayRejectExistingRows);
    if (!table.isPartitioned)
        return;
    walk.lock(table.family(), LockMode::Share);
    for (Relation *partition : std::as_const(table.children))
        copyIndex(walk, index, *partition, true);
}

Handlers indexHandlers() {
    return {{u"IndexStmt"_s, createIndex}};
}

} // namespace mortise::postgres::analysis
