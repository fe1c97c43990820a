#include "core/postgres/family/table_part.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/collation.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/family/server_names.h"
#include "core/postgres/family/sql_units.h"
#include "core/postgres/parser.h"

#include <QJsonArray>

namespace mortise::postgres {
namespace {

IndexKey indexKeyOf(const QString &sql, const QJsonValue &element) {
    const SqlUnits units(sql);
    IndexKey key{.column = element[u"name"].toString(), .descending = element[u"ordering"] == u"SORTBY_DESC"_s};
    qsizetype next = key.column.isEmpty() ? units.find({u"("_s}) + 1 : 1;
    if (key.column.isEmpty())
        key.expression.sql = next == 1 ? units.inside(0) : units.text(0, next);
    if (const qsizetype parts = element[u"collation"].toArray().size(); parts > 0) {
        setCollation(key, dottedNameOf(element[u"collation"]));
        next += 2 * parts;
    }
    key.operatorClass = units.text(next, units.find({u"asc"_s, u"desc"_s, u"nulls"_s, u"with"_s}, next));
    const QString nulls = element[u"nulls_ordering"].toString();
    if (nulls == (key.descending ? u"SORTBY_NULLS_LAST" : u"SORTBY_NULLS_FIRST"))
        key.nulls = key.descending ? IndexKey::Nulls::Last : IndexKey::Nulls::First;
    return key;
}

/// Reads what follows an index's keys, which stand at the unit `keys`.
void readIndexOptions(Index &index, const SqlUnits &units, qsizetype keys) {
    const qsizetype where = units.find({u"where"_s}, keys);
    const SqlUnits options(units.text(keys + 1, where));
    for (const QString &column : options.items(options.find({u"include"_s})))
        index.include += syntax().namesIn(column);
    for (const QString &parameter : options.items(options.find({u"with"_s})))
        index.parameters << parameter.section(u'=', 0, 0).trimmed().remove(u'"').toLower() + u'=' +
                                (parameter.contains(u'=') ? parameter.section(u'=', 1).trimmed().remove(u'\'')
                                                          : u"true"_s);
    index.predicate.sql = index.isConstraint ? units.inside(where) : units.text(where + 1);
}

QString methodOf(const QJsonValue &name) {
    return name == u"btree"_s ? QString() : name.toString();
}

ReferentialAction referentialActionOf(const QJsonValue &letter) {
    return static_cast<ReferentialAction>(std::max<qsizetype>(0, u"arcnd"_s.indexOf(letter.toString())));
}

} // namespace

TablePart::TablePart(const SchemaObject &object) : TablePart(ObjectStatement(object.definition)) {
    if (index)
        index->name = object.key.member;
    if (constraint)
        constraint->name = object.key.member;
}

TablePart::TablePart(const ObjectStatement &statement) {
    if (!statement.is(u"IndexStmt")) {
        const QJsonValue node = statement[u"cmds"][0][u"AlterTableCmd"][u"def"][u"Constraint"];
        readConstraint(statement.sql.mid(statement.tree.offsetOf(node.toObject())), node);
        return;
    }
    const SqlUnits units(statement.sql);
    const qsizetype keys = units.find({u"("_s});
    index = Index{.name = statement[u"idxname"].toString(),
                  .unique = statement[u"unique"].toBool(),
                  .method = methodOf(statement[u"accessMethod"]),
                  .nullsNotDistinct = statement[u"nulls_not_distinct"].toBool()};
    for (const QString &key : units.items(keys))
        index->keys << indexKeyOf(key, statement[u"indexParams"][index->keys.size()][u"IndexElem"]);
    readIndexOptions(*index, units, keys);
}

void TablePart::readConstraint(const QString &sql, const QJsonValue &node) {
    const SqlUnits units(sql);
    const qsizetype keys = units.find({u"("_s});
    const QString type = node[u"contype"].toString();
    Constraint read{.name = node[u"conname"].toString(),
                    .deferral = node[u"initdeferred"].toBool() ? Deferral::Deferred
                                : node[u"deferrable"].toBool() ? Deferral::Immediate
                                                               : Deferral::NotDeferrable,
                    .validated = !node[u"skip_validation"].toBool()};
    if (type == u"CONSTR_CHECK") {
        read.expression.sql = units.inside(keys);
        read.noInherit = node[u"is_no_inherit"].toBool();
        constraint = read;
        return;
    }
    if (type == u"CONSTR_FOREIGN") {
        read.kind = Constraint::Kind::ForeignKey;
        read.columns = namePartsOf(node[u"fk_attrs"]);
        read.reference = {relationNameOf(node[u"pktable"]),
                          namePartsOf(node[u"pk_attrs"]),
                          referentialActionOf(node[u"fk_del_action"]),
                          referentialActionOf(node[u"fk_upd_action"]),
                          node[u"fk_matchtype"] == u"f"_s,
                          namePartsOf(node[u"fk_del_set_cols"])};
        constraint = read;
        return;
    }
    index = Index{.name = read.name,
                  .unique = type != u"CONSTR_EXCLUSION",
                  .method = methodOf(node[u"access_method"]),
                  .nullsNotDistinct = node[u"nulls_not_distinct"].toBool(),
                  .isConstraint = true,
                  .deferral = read.deferral};
    read.columns = namePartsOf(node[u"keys"]);
    for (const QString &column : std::as_const(read.columns))
        index->keys << IndexKey{column};
    for (const QString &item : index->unique ? QStringList() : units.items(keys)) {
        const SqlUnits element(item);
        index->keys << indexKeyOf(item, node[u"exclusions"][operators.size()][u"List"][u"items"][0][u"IndexElem"]);
        const QString written = element.text(element.find({u"with"_s}) + 1);
        operators << (written.contains(u'.') && !written.contains(u'(') ? u"OPERATOR(%1)"_s.arg(written) : written);
    }
    readIndexOptions(*index, units, keys);
    if (type == u"CONSTR_PRIMARY") {
        read.kind = Constraint::Kind::PrimaryKey;
        read.include = index->include;
        read.parameters = index->parameters;
        constraint = read;
    }
}

QString TablePart::usualName(const QString &table, int number) const {
    const auto named = [&](const QString &columns, const QString &label) {
        return serverName(table, columns, number == 0 ? label : label + QString::number(number));
    };
    if (isKey())
        return named({}, u"pkey"_s);
    if (index)
        return named(columnsInName(*index), isExclusion() ? u"excl"_s : index->isConstraint ? u"key"_s : u"idx"_s);
    if (constraint->kind == Constraint::Kind::ForeignKey)
        return named(constraint->columns.join(u'_'), u"fkey"_s);
    const QStringList read = syntax().columnsIn(constraint->expression.sql);
    return named(read.size() == 1 ? read.first() : QString(), u"check"_s);
}

QList<SchemaObject> constraintsIn(const ObjectStatement &statement) {
    const QualifiedName table = relationNameOf(statement[u"relation"]);
    const QJsonArray actions = statement[u"cmds"].toArray();
    QList<SchemaObject> objects;
    for (const QJsonValue action : actions) {
        const QJsonObject node = action[u"AlterTableCmd"][u"def"][u"Constraint"].toObject();
        if (action[u"AlterTableCmd"][u"subtype"] != u"AT_AddConstraint"_s)
            continue;
        if (node.contains(u"indexname"))
            throw Error(Tr::tr("USING INDEX uses up an index, so it declares nothing."),
                        Tr::tr("List the constraint's columns instead."));
        const SqlUnits rest(statement.sql.mid(statement.tree.offsetOf(node)));
        QString clause = rest.text(0, rest.find({u","_s}));
        QString name = node[u"conname"].toString();
        if (name.isEmpty()) {
            name = TablePart(ObjectStatement(alterTable(table, u"ADD "_s + clause))).usualName(table.name);
            clause = u"CONSTRAINT %1 %2"_s.arg(quoted(name), clause);
        }
        const bool excludes = node[u"contype"] == u"CONSTR_EXCLUSION"_s;
        const bool isWhole = actions.size() == 1 && node.contains(u"conname");
        objects << SchemaObject{
            .key = {excludes ? ObjectKind::ExclusionConstraint : ObjectKind::Constraint, table, name},
            .definition = isWhole ? statement.sql : alterTable(table, u"ADD "_s + clause)};
    }
    if (!objects.isEmpty() && objects.size() < actions.size())
        throw Error(Tr::tr("This statement adds a constraint and does something else too."),
                    Tr::tr("Give each a statement of its own."));
    return objects;
}

} // namespace mortise::postgres
