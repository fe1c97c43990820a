#include "core/sqlite/analysis/file_outcome.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

/// The same for two indexes that do the same work, whatever their names.
QString indexMeaning(const CatalogEntry &entry) {
    const std::optional<IndexDefinition> parsed = parseIndex(entry.sql);
    return parsed ? folded(indexKeysSql(parsed->index) + parsed->index.predicate.sql) +
                        (parsed->index.unique ? u'!' : u' ')
                  : entry.sql;
}

void warnOfLostParts(const Departure &departure, EmptyCopy &copy, StepEffect &effect) {
    const QList<CatalogEntry> entries = copy.relations().values() + copy.triggers();
    for (const CatalogEntry &part : departure.parts) {
        const bool isBack = std::ranges::any_of(entries, [&](const CatalogEntry &entry) {
            return entry.type == part.type && sameName(entry.table, departure.name) &&
                   (sameName(entry.name, part.name) ||
                    (part.type == u"index" && indexMeaning(entry) == indexMeaning(part)));
        });
        if (!isBack && !isInternalName(part.name))
            effect.warnings
                << (part.type == u"index"
                        ? Tr::tr("The index %1 goes with the old table %2, and the file does not make it again.")
                        : Tr::tr("The trigger %1 goes with the old table %2, and the file does not make it again."))
                       .arg(part.name, departure.name);
    }
}

bool refersTo(const CatalogEntry &entry, const QString &table) {
    if (!entry.sql.contains(table, Qt::CaseInsensitive))
        return false;
    const Tokens tokens(entry.sql);
    for (qsizetype at = 1; at < tokens.size(); ++at) {
        if (tokens[at - 1].isAny({u"REFERENCES", u"FROM", u"JOIN", u"INTO", u"UPDATE"}) &&
            sameName(tokens[at].value(), table))
            return true;
    }
    return false;
}

void warnOfDanglingUsers(const QString &table, EmptyCopy &copy, StepEffect &effect) {
    for (const CatalogEntry &entry : copy.relations().values() + copy.triggers()) {
        if (refersTo(entry, table))
            effect.warnings
                << Tr::tr("%1 still refers to %2, which is gone when the file ends.").arg(entry.name, table);
    }
}

bool isSameTable(const Table &first, const Table &second) {
    return first.name == second.name && first.facts.definition == second.facts.definition;
}

void markRenames(Table &table, const TableContents &contents, const Schema &before) {
    if (!contents.formerName.isEmpty() && contents.formerName != table.name.name)
        table.formerNames = {{{}, contents.formerName}};
    const Table *earlier = before.table(table.formerNames.value(0, table.name));
    for (Column &column : table.columns) {
        const ColumnContents *known = contents.column(column.name);
        if (earlier && known && known->formerName != column.name && earlier->column(known->formerName) &&
            !table.column(known->formerName))
            column.formerNames = {known->formerName};
    }
}

} // namespace

void settleDepartures(QList<StatementFindings> &found, EmptyCopy &copy) {
    for (StatementFindings &step : found) {
        if (!step.departure)
            continue;
        const Departure &departure = *step.departure;
        const bool isReplaced = copy.relations().contains(folded(departure.name));
        const bool losesColumn = std::ranges::any_of(step.effect.destroyed, [&](const ObjectRef &lost) {
            return lost.kind == ObjectRef::Kind::Column && lost.owner.name == departure.droppedAs &&
                   !namesIn(copy.relations().value(folded(departure.name)).sql).contains(folded(lost.name));
        });
        if (!isReplaced || losesColumn)
            step.add(Hazard::BreaksClients);
        if (departure.droppedAs.isEmpty())
            continue;
        if (isReplaced)
            warnOfLostParts(departure, copy, step.effect);
        if (!copy.relations().contains(folded(departure.droppedAs)))
            warnOfDanglingUsers(departure.droppedAs, copy, step.effect);
        if (isReplaced && departure.copyStep >= 0) {
            StatementFindings &copying = found[departure.copyStep];
            copying.effect.rewritten = std::exchange(copying.effect.scanned, {});
            copying.hazards.removeAll(Hazard::ScansTable);
            copying.add(Hazard::RewritesTable);
        }
    }
}

void keepChanges(Schema &before, Schema &after, Contents &contents) {
    const Schema earlier = before;
    const Schema later = after;
    const auto keepDifferent = [](Schema &schema, const Schema &other) {
        Schema kept{.hasObjectsRead = true};
        for (Table table : std::as_const(schema.tables)) {
            const Table *same = other.table(table.name);
            table.columns.removeIf([](const Column &column) { return isInternalName(column.name); });
            if (!same || !isSameTable(table, *same))
                kept.tables << table;
        }
        for (const SchemaObject &object : std::as_const(schema.objects)) {
            const auto same = std::ranges::find(other.objects, object.key, &SchemaObject::key);
            if (same == other.objects.end() || same->text() != object.text())
                kept.objects << object;
        }
        schema = kept;
    };
    keepDifferent(before, later);
    keepDifferent(after, earlier);
    for (Table &table : after.tables) {
        if (const TableContents *known = contents.find(table.name.name))
            markRenames(table, *known, before);
    }
}

} // namespace mortise::sqlite
