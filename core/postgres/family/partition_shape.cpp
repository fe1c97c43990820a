#include "core/postgres/family/partition_shape.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/family/sql_units.h"
#include "core/postgres/objects/object_statement.h"
#include "core/postgres/parser.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {
namespace {

void readColumnOptions(PartitionShape &shape, const QString &sql, const QJsonValue &column) {
    const QString name = column[u"colname"].toString();
    const SqlUnits units(sql);
    for (const QJsonValue each : column[u"constraints"].toArray()) {
        const QString type = each[u"Constraint"][u"contype"].toString();
        if (type == u"CONSTR_NOTNULL") {
            shape.required << name;
        } else if (type == u"CONSTR_DEFAULT") {
            const qsizetype value = units.find({u"default"_s}) + 1;
            const bool endsRequired =
                units.size() > value + 2 && haveSameWords(units.text(units.size() - 2), u"not null"_s);
            shape.defaults.insert(name, units.text(value, units.size() - (endsRequired ? 2 : 0)));
        } else if (type != u"CONSTR_NULL") {
            throw Error(Tr::tr("A partition's column %1 can have only DEFAULT and NOT NULL.").arg(name),
                        Tr::tr("Write a check or a key as a constraint of the table, as in CHECK (…) or UNIQUE (…)."));
        }
    }
}

void readCreation(PartitionShape &shape, const ObjectStatement &statement) {
    const SqlUnits units(statement.sql);
    shape.name = relationNameOf(statement[u"relation"]);
    shape.parent = relationNameOf(statement[u"inhRelations"][0]);
    shape.isUnlogged = statement[u"relation"][u"relpersistence"] == u"u"_s;
    const qsizetype bound = units.find({u"for"_s, u"default"_s});
    const QJsonArray elements = statement[u"tableElts"].toArray();
    const QStringList texts = elements.isEmpty() ? QStringList() : units.items(bound - 1);
    for (qsizetype position = 0; position < texts.size(); ++position) {
        if (const QJsonValue column = elements[position][u"ColumnDef"]; column.isObject())
            readColumnOptions(shape, texts[position], column);
        else
            shape.constraints << texts[position];
    }
    shape.required.sort();

    const QJsonValue values = statement[u"partbound"];
    qsizetype next = bound + (values[u"is_default"].toBool() ? 1 : values[u"strategy"] == u"r"_s ? 6 : 4);
    shape.bound = units.text(bound, next);
    if (statement[u"partspec"].isObject()) {
        shape.partitionBy = units.text(next + 2, next + 4);
        next += 4;
    }
    const qsizetype with = units.find({u"with"_s}, next);
    shape.parameters = units.inside(with);
    shape.placement = (units.text(next, with) + u' ' + units.text(with + 2)).trimmed();
}

} // namespace

PartitionShape::PartitionShape(const QStringList &statements) {
    for (const QString &sql : statements) {
        if (const ObjectStatement statement(sql); statement.is(u"CreateStmt"))
            readCreation(*this, statement);
        else if (statement.is(u"RenameStmt"))
            indexNames.insert(relationNameOf(statement[u"relation"]).name, statement[u"newname"].toString());
    }
}

PartitionShape::PartitionShape(const SchemaObject &object, const QString &defaultNamespace)
    : PartitionShape(QStringList{object.definition} + object.amendments) {
    name = object.key.name;
    if (parent.schema == defaultNamespace)
        parent.schema.clear();
}

bool PartitionShape::isDefault() const {
    return bound.compare(u"default", Qt::CaseInsensitive) == 0;
}

QString PartitionShape::sql() const {
    QStringList columns;
    for (auto each = defaults.cbegin(); each != defaults.cend(); ++each)
        columns << quoted(each.key()) + u" DEFAULT "_s + each.value() +
                       (required.contains(each.key()) ? u" NOT NULL"_s : QString());
    for (const QString &column : required) {
        if (!defaults.contains(column))
            columns << quoted(column) + u" NOT NULL"_s;
    }
    return u"CREATE TABLE %1 PARTITION OF %2%3 %4%5"_s.arg(
        quoted(name), quoted(parent), columns.isEmpty() ? QString() : u" (%1)"_s.arg(columns.join(u", "_s)), bound,
        tailSql());
}

QString PartitionShape::tailSql() const {
    return (partitionBy.isEmpty() ? QString() : u" PARTITION BY "_s + partitionBy) +
           (placement.isEmpty() ? QString() : u' ' + placement);
}

PartitionTree::PartitionTree(const Schema &schema, const QString &defaultNamespace) {
    for (const SchemaObject &object : schema.objects) {
        if (object.key.kind != ObjectKind::Partition)
            continue;
        const PartitionShape shape(object, defaultNamespace);
        m_shapes.insert(shape.name, shape);
        m_children[shape.parent] << shape.name;
    }
    for (QList<QualifiedName> &children : m_children)
        std::ranges::sort(children, {}, &QualifiedName::toString);
    for (const Table &table : schema.tables) {
        if (!table.partitionBy.isEmpty())
            m_tableKeys.insert(table.name, table.partitionBy);
    }
}

const PartitionShape *PartitionTree::shapeOf(const QualifiedName &name) const {
    const auto found = m_shapes.constFind(name);
    return found == m_shapes.cend() ? nullptr : &*found;
}

// This and the next end even where a file makes a partition its own ancestor.
QList<QualifiedName> PartitionTree::below(const QualifiedName &name) const {
    QList<QualifiedName> found = childrenOf(name);
    for (qsizetype position = 0; position < found.size() && found.at(position) != name; ++position)
        found += childrenOf(found.at(position));
    return found;
}

QList<QualifiedName> PartitionTree::above(const QualifiedName &name) const {
    QList<QualifiedName> found;
    for (const PartitionShape *shape = shapeOf(name); shape && !found.contains(shape->parent);
         shape = shapeOf(shape->parent))
        found << shape->parent;
    return found;
}

QualifiedName PartitionTree::rootOf(const QualifiedName &name) const {
    return shapeOf(name) ? above(name).last() : name;
}

QList<QualifiedName> PartitionTree::roots() const {
    QList<QualifiedName> found = m_children.keys();
    found.removeIf([&](const QualifiedName &name) { return m_shapes.contains(name); });
    std::ranges::sort(found, {}, &QualifiedName::toString);
    return found;
}

QString PartitionTree::keyOf(const QualifiedName &name) const {
    return shapeOf(name) ? shapeOf(name)->partitionBy : m_tableKeys.value(name);
}

bool haveSameWords(const QString &left, const QString &right) {
    const auto bare = [](const QString &sql) {
        QStringList words = wordsOf(sql);
        for (QString &word : words) {
            if (word.startsWith(u'"'))
                word = word.sliced(1).chopped(1);
        }
        return words;
    };
    return left == right || bare(left) == bare(right);
}

} // namespace mortise::postgres
