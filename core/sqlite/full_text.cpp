#include "core/sqlite/full_text.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/conversion.h"
#include "core/sqlite/tokens.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

std::optional<FullTextIndex> parseFullTextIndex(const UnmanagedObject &object) {
    const Tokens tokens(object.definition);
    const qsizetype opening =
        std::ranges::find_if(tokens, [](const Token &token) { return token.is(u"("); }) - tokens.begin();
    if (!hasName({u"fts4"_s, u"fts5"_s}, tokens[opening - 1].value()))
        return std::nullopt;
    FullTextIndex index{.name = object.name.name, .rowId = u"rowid"_s};
    for (const Span argument : tokens.split({opening + 1, tokens[opening].partner})) {
        const QString word = tokens[argument.first].value();
        const QString setting = tokens[argument.first + 2].value();
        if (!tokens[argument.first + 1].is(u"=")) {
            if (!sameName(word, u"tokenize"))
                index.columns << word;
        } else if (sameName(word, u"content") && argument.size() > 2) {
            index.content = setting;
        } else if (sameName(word, u"content_rowid")) {
            index.rowId = setting;
        }
    }
    return index.content.isEmpty() ? std::nullopt : std::optional(index);
}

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

void FullTextIndex::addRebuildStep(StepList &steps) const {
    steps.add(u"INSERT INTO %1 (%1) VALUES ('rebuild')"_s.arg(quoted(name)),
              Tr::tr("Bring the full-text index %1 up to date").arg(name), {Hazard::ScansTable});
}

QList<FullTextIndex> fullTextIndexes(const Schema &schema) {
    QList<FullTextIndex> indexes;
    for (const UnmanagedObject &object : schema.unmanaged) {
        if (object.kind != u"virtual table")
            continue;
        if (std::optional<FullTextIndex> index = parseFullTextIndex(object)) {
            index->tables = withViewsFollowed(index->content, schema);
            indexes << *index;
        }
    }
    return indexes;
}

} // namespace mortise::sqlite
