#include "core/sqlite/renames.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/sqlite/mirror.h"
#include "core/sqlite/step_list.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/tokens.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

void addTableRename(StepList &steps, const RenameTable &rename, const QString &summary) {
    const auto add = [&](const QString &from, const QString &to) {
        steps.add(u"ALTER TABLE %1 RENAME TO %2"_s.arg(quoted(from), quoted(to)), summary, {Hazard::BreaksClients});
    };
    if (!sameName(rename.from.name, rename.to.name)) {
        add(rename.from.name, rename.to.name);
        return;
    }
    // To SQLite, a name in another case is taken already.
    const QString detour = internalName(u"rename"_s, rename.to.name);
    add(rename.from.name, detour);
    add(detour, rename.to.name);
}

/// How often the table, and the views and triggers that name it, hold `word` as a token of this kind.
qsizetype countWord(const Schema &schema, const QualifiedName &name, const QString &word, Token::Kind kind) {
    const Table *table = schema.table(name);
    QStringList definitions{table ? table->facts.definition : QString()};
    for (const UnmanagedObject &object : schema.unmanaged) {
        if (object.definition.contains(word, Qt::CaseInsensitive) &&
            namesIn(object.definition).contains(folded(name.name)))
            definitions << object.definition;
    }
    return std::ranges::count_if(Tokens(definitions.join(u'\n')), [&](const Token &token) {
        return token.kind == kind && sameName(token.value(), word);
    });
}

/// A string in double quotes would come to mean a new column of that name, and so change a check, an index, a view
/// or a trigger. Any RENAME COLUMN makes SQLite put such strings in single quotes.
void addRequotingSteps(StepList &steps, const Plan &plan) {
    QSet<QualifiedName> requoted;
    for (const Change &change : plan.diff.changes) {
        const auto *added = std::get_if<AddColumn>(&change);
        const Table *renamed = added && !requoted.contains(added->table) ? plan.renamed.table(added->table) : nullptr;
        if (!renamed)
            continue;
        const Table &table = plan.live.tables.at(renamed - plan.renamed.tables.constData());
        const QString &word = added->column.name;
        if (countWord(plan.live, table.name, word, Token::Kind::Quoted) == 0)
            continue;
        const Step step{.sql = u"ALTER TABLE %1 RENAME COLUMN %2 TO %2"_s.arg(
                            quoted(table.name), storedTable(table).definition.columns.first().nameText),
                        .summary =
                            Tr::tr("Put the string \"%1\" in single quotes, before it can mean a column").arg(word)};
        Mirror mirror(plan.live, {folded(table.name.name)});
        mirror.run(step);
        if (countWord(mirror.schema(), table.name, word, Token::Kind::String) <=
            countWord(plan.live, table.name, word, Token::Kind::String))
            continue;
        requoted << added->table;
        steps.about(added->table, -1, {infoOf(change).key()});
        steps.add(step.sql, step.summary);
    }
}

} // namespace

QList<Step> renameSteps(const Plan &plan) {
    StepList steps;
    addRequotingSteps(steps, plan);
    for (const Change &change : plan.diff.changes) {
        if (const auto *table = std::get_if<RenameTable>(&change)) {
            steps.about(table->to, -1, {infoOf(change).key()});
            addTableRename(steps, *table, describe(change));
        } else if (const auto *column = std::get_if<RenameColumn>(&change)) {
            steps.about(column->table, -1, {infoOf(change).key()});
            steps.add(u"ALTER TABLE %1 RENAME COLUMN %2 TO %3"_s.arg(quoted(column->table), quoted(column->from),
                                                                     quoted(column->to)),
                      describe(change), {Hazard::BreaksClients});
        }
    }
    return steps.take();
}

Schema renamedDefinitions(const Plan &plan, const QList<Step> &renames) {
    Schema schema = plan.renamed;
    if (renames.isEmpty())
        return schema;
    QSet<QString> renamed;
    for (const Step &step : renames)
        renamed << step.lock.table.name;
    QSet<QString> affected;
    for (qsizetype i = 0; i < schema.tables.size(); ++i) {
        const Table &table = schema.tables.at(i);
        const auto pointsThere = [&](const Constraint &key) { return renamed.contains(key.reference.table.name); };
        if (renamed.contains(table.name.name) || std::ranges::any_of(table.constraints, pointsThere))
            affected << folded(plan.live.tables[i].name.name);
    }
    Mirror mirror(plan.live, affected);
    for (const Step &step : renames)
        mirror.run(step);
    const Schema rewritten = mirror.schema();
    for (const UnmanagedObject &view : rewritten.unmanaged) {
        for (UnmanagedObject &own : schema.unmanaged) {
            if (own.kind == u"view" && view.kind == own.kind && view.name == own.name)
                own.definition = view.definition;
        }
    }
    for (const Table &table : rewritten.tables) {
        if (Table *own = schema.table(table.name)) {
            StoredTable stored = storedTable(table);
            stored.analysed = storedTable(*own).analysed;
            own->facts.definition = modelOf(stored).facts.definition;
            own->facts.triggers = stored.triggers;
        }
    }
    return schema;
}

} // namespace mortise::sqlite
