#include "core/sqlite/full_text.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/conversion.h"
#include "core/sqlite/objects/virtual_shape.h"
#include "core/sqlite/tokens.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

QSet<QString> withViewsFollowed(const QString &name, const Schema &schema) {
    QSet<QString> names{folded(name)};
    for (qsizetype known = 0; std::exchange(known, names.size()) != names.size();) {
        for (const UnmanagedObject &object : schema.unmanaged) {
            if (object.kind == u"view" && names.contains(folded(object.name.name)))
                names += namesIn(object.definition);
        }
    }
    return names;
}

} // namespace

QString FullTextIndex::readSql() const {
    const QString table = quoted(content);
    QStringList values{table + u'.' + quoted(rowId)};
    for (const QString &column : columns)
        values << table + u'.' + quoted(column);
    return u"SELECT %1 FROM %2"_s.arg(values.join(u", "_s), table);
}

bool FullTextIndex::reads(const Table &table, const QString &column) const {
    if (!tables.contains(folded(table.name.name)))
        return false;
    // A view or a generated column may be made from any other.
    const bool readsGenerated = std::ranges::any_of(
        table.columns, [&](const Column &own) { return !own.generated.isEmpty() && hasName(columns, own.name); });
    return !sameName(table.name.name, content) || readsGenerated || columns.isEmpty() || hasName(columns, column) ||
           sameName(rowId, column);
}

bool FullTextIndex::isOutdatedBy(const Table &table, const QList<Task> &tasks) const {
    return tables.contains(folded(table.name.name)) && std::ranges::any_of(tasks, [&](const Task &task) {
               const auto *altered = std::get_if<AlterColumn>(&task.change);
               if (!altered)
                   return std::holds_alternative<RecreateTable>(task.change);
               return changesRowIds(*altered) || (changesValues(*altered) && reads(table, altered->to.name));
           });
}

QString FullTextIndex::rebuildSql() const {
    return u"INSERT INTO %1 (%1) VALUES ('rebuild')"_s.arg(quoted(name));
}

void FullTextIndex::addRebuildStep(StepList &steps) const {
    steps.add(rebuildSql(), Tr::tr("Bring the full-text index %1 up to date").arg(name), {Hazard::ScansTable});
}

QList<FullTextIndex> fullTextIndexes(const Schema &schema) {
    QList<FullTextIndex> indexes;
    for (const UnmanagedObject &object : schema.unmanaged) {
        if (object.kind != u"virtual table")
            continue;
        if (const VirtualShape shape = shapeOf(object.definition); shape.rows == VirtualShape::Rows::External)
            indexes << FullTextIndex{object.name.name, shape.source, shape.sourceKey, shape.columns,
                                     withViewsFollowed(shape.source, schema)};
    }
    return indexes;
}

} // namespace mortise::sqlite
