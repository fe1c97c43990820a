#include "core/sqlite/objects/virtual_steps.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/sqlite/objects/virtual_shape.h"
#include "core/sqlite/rebuild.h"
#include "core/sqlite/step_list.h"
#include "core/sqlite/tokens.h"

namespace mortise::sqlite {
namespace {

QString savedRowsTable(const ObjectChange &change) {
    return quoted((change.destroysData ? trimmedCopyPrefix : wholeCopyPrefix) + change.from.key.name.name);
}

QString savedSettingsTable(const ObjectChange &change) {
    return quoted(internalName(u"settings"_s, change.from.key.name.name));
}

/// FTS5 keeps what it has been told, such as its ranking function, beside its rows.
bool carriesSettings(const VirtualShape &from, const VirtualShape &to) {
    return from.module == u"fts5" && to.module == from.module;
}

/// With the table's name, so that a missing column cannot pass for a string.
QString selectRowsSql(const QString &table, const QStringList &columns) {
    QStringList values;
    for (const QString &column : columns)
        values << quoted(table) + u'.' + quoted(column);
    return u"SELECT %1 FROM %2"_s.arg(values.join(u", "_s), quoted(table));
}

} // namespace

QString differsFromSql(const SchemaObject &table) {
    QString stored = u"lower(sql)"_s;
    QString expected = folded(table.definition);
    for (const QChar ignored : QStringView(u" \t\n\r\"'`[]")) {
        stored = u"replace(%1, char(%2), '')"_s.arg(stored, QString::number(ignored.unicode()));
        expected.remove(ignored);
    }
    return u"NOT EXISTS (SELECT 1 FROM sqlite_schema WHERE name = %1 COLLATE NOCASE\n    AND %2\n    = %3)"_s.arg(
        literal(table.key.name.name), stored, literal(expected));
}

void saveVirtualRows(StepList &steps, const ObjectChange &change) {
    const QString &name = change.from.key.name.name;
    const VirtualShape from = shapeOf(change.from.definition);
    const VirtualShape to = shapeOf(change.to.definition);
    steps.stopIf(differsFromSql(change.from),
                 Tr::tr("The table %1 is not as it was when this SQL was written; the SQL may have run already. "
                        "Plan again.")
                     .arg(name),
                 Tr::tr("Check that %1 is the table that was planned for").arg(name));
    if (carriesSettings(from, to))
        steps.add(u"CREATE TABLE %1 AS SELECT k, v FROM %2 WHERE k <> 'version'"_s.arg(savedSettingsTable(change),
                                                                                       quoted(name + u"_config"_s)),
                  Tr::tr("Replace %1: set its settings aside").arg(name));
    const std::optional<QStringList> columns = carriedColumns(from, to);
    if (!columns)
        return;
    steps.add(u"CREATE TABLE %1 (%2)"_s.arg(savedRowsTable(change), quotedList(QStringList{to.key} + *columns)),
              Tr::tr("Replace %1: make a table for its rows").arg(name));
    steps.add(u"INSERT OR ABORT INTO %1\n%2"_s.arg(savedRowsTable(change),
                                                   selectRowsSql(name, QStringList{from.key} + *columns)),
              Tr::tr("Replace %1: set its rows aside").arg(name), {Hazard::ScansTable});
}

void restoreVirtualRows(StepList &steps, const ObjectChange &change) {
    const QString &name = change.to.key.name.name;
    const VirtualShape from = shapeOf(change.from.definition);
    const VirtualShape to = shapeOf(change.to.definition);
    if (carriesSettings(from, to)) {
        steps.add(u"INSERT INTO %1 (%1, rank) SELECT k, v FROM %2"_s.arg(quoted(name), savedSettingsTable(change)),
                  Tr::tr("Replace %1: restore its settings").arg(name));
        steps.add(u"DROP TABLE "_s + savedSettingsTable(change),
                  Tr::tr("Replace %1: drop the copy of its settings").arg(name));
    }
    const std::optional<QStringList> carried = carriedColumns(from, to);
    if (!carried)
        return;
    const QStringList columns = QStringList{to.key} + *carried;
    const QString saved = u"SELECT * FROM "_s + savedRowsTable(change);
    steps.add(u"INSERT OR ABORT INTO %1 (%2)\n%3"_s.arg(quoted(name), quotedList(columns), saved),
              Tr::tr("Replace %1: copy the rows").arg(name), {Hazard::RewritesTable});
    if (to.rows == VirtualShape::Rows::Own)
        steps.stopIf(u"EXISTS (%1 EXCEPT %2)"_s.arg(saved, selectRowsSql(name, columns)),
                     Tr::tr("The new %1 would not hold every row as it is. Change those rows, or give the new table "
                            "another name.")
                         .arg(name),
                     Tr::tr("Replace %1: check that no row is missing or changed").arg(name), true);
    steps.add(u"DROP TABLE "_s + savedRowsTable(change), Tr::tr("Replace %1: drop the copy of its rows").arg(name));
}

} // namespace mortise::sqlite
