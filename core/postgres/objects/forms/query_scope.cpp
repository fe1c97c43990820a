#include "core/postgres/objects/forms/query_scope.h"

#include "core/base/tr.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

Term columnTerm(const QueryScope &scope, const QuerySource &source, const QuerySource::Field &column) {
    return {nodeForm("column", {QByteArray::number(scope.level), nameForm({source.printedName, column.name})}),
            column.type};
}

/// Among the sources of this name, or among all.
std::optional<Term> onlyColumnNamed(const QueryScope &scope, const QString &sourceName, const QString &name) {
    QList<Term> found;
    for (const QuerySource &source : scope.sources) {
        if (!sourceName.isEmpty() && source.name != sourceName)
            continue;
        for (const QuerySource::Field &column : source.columns.value_or(QList<QuerySource::Field>{{name}})) {
            if (column.name == name)
                found << columnTerm(scope, source, column);
        }
    }
    return found.size() == 1 ? std::optional(found.first()) : std::nullopt;
}

} // namespace

std::optional<Term> QueryScope::column(const QStringList &parts) const {
    if (parts.size() > 2 || parts.contains(QString()))
        return std::nullopt;
    const QString &name = parts.last();
    for (const QueryScope *scope = this; scope; scope = scope->outer) {
        if (parts.size() == 2) {
            if (std::ranges::find(scope->sources, parts.first(), &QuerySource::name) != scope->sources.end())
                return onlyColumnNamed(*scope, parts.first(), name);
        } else if (const std::optional<bool> has = scope->hasColumn(name); has.value_or(true)) {
            const bool hasNoOtherMeaning =
                !scope->outer && scope->sources.size() == 1 && scope->sources.first().name != name;
            return has.has_value() || hasNoOtherMeaning ? onlyColumnNamed(*scope, {}, name) : std::nullopt;
        }
    }
    return std::nullopt;
}

std::optional<QList<QueryOutput>> QueryScope::everyColumn(const QString &sourceName) const {
    QList<QueryOutput> outputs;
    for (const QuerySource &source : sources) {
        if (!sourceName.isEmpty() && source.name != sourceName)
            continue;
        if (!source.columns)
            return std::nullopt;
        for (const QuerySource::Field &column : *source.columns)
            outputs << QueryOutput{column.name, columnTerm(*this, source, column)};
    }
    return outputs.isEmpty() || (mergesColumns && sourceName.isEmpty()) ? std::nullopt : std::optional(outputs);
}

std::optional<bool> QueryScope::hasColumn(const QString &name) const {
    static const QStringList systemColumns = u"tableoid xmin cmin xmax cmax ctid"_s.split(u' ');
    if (systemColumns.contains(name))
        return std::nullopt;
    bool isFound = false;
    for (const QuerySource &source : sources) {
        if (!source.columns)
            return std::nullopt;
        isFound =
            isFound || std::ranges::find(*source.columns, name, &QuerySource::Field::name) != source.columns->end();
    }
    return isFound;
}

bool QueryScope::prints(const QString &name) const {
    return std::ranges::find(sources, name, &QuerySource::printedName) != sources.end() ||
           (outer && outer->prints(name));
}

const QuerySource *QueryScope::namedQuery(const QString &name) const {
    for (const QueryScope *scope = this; scope; scope = scope->outer) {
        const auto found = std::ranges::find(scope->namedQueries, name, &QuerySource::name);
        if (found != scope->namedQueries.end())
            return &*found;
    }
    return nullptr;
}

} // namespace mortise::postgres
