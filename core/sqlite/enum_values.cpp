#include "core/sqlite/enum_values.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/objects/object_comparison.h"
#include "core/sqlite/task.h"
#include "core/sqlite/tokens.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

/// Each label that goes, with the one that takes its place.
using ValueRenames = QList<std::pair<QString, QString>>;

/// The values of a live check of the form `column IN ('a', 'b')`.
QStringList allowedValues(const Table &table, const QString &column) {
    for (const Constraint &constraint : table.constraints) {
        const Tokens tokens(constraint.expression.sql);
        if (!sameName(tokens[0].value(), column) || !tokens[1].is(u"IN") || tokens[2].partner != tokens.size() - 1)
            continue;
        QStringList values;
        for (const Span value : tokens.split({3, tokens.size() - 1}))
            values << tokens[value.first].value();
        return values;
    }
    return {};
}

ValueRenames valueRenamesIn(const SqlType &type) {
    const Tokens tokens(type.canonical);
    ValueRenames renames;
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        if (tokens[at].is(u"TO") && tokens[at - 1].kind == Token::Kind::String)
            renames.emplaceBack(tokens[at - 1].value(), tokens[at + 1].value());
    }
    return renames;
}

QString renamingSql(const QString &column, const ValueRenames &renames) {
    QString cases;
    for (const auto &[from, to] : renames)
        cases += u" WHEN %1 THEN %2"_s.arg(literal(from), literal(to));
    return cases.isEmpty() ? cases : u"CASE %1%2 ELSE %1 END"_s.arg(quoted(column), cases);
}

QStringList keptHoldersOf(const QString &label, const Plan &plan, const Table &table) {
    const QString oldName = plan.live.tables.at(&table - plan.renamed.tables.constData()).name.name;
    QStringList holders;
    for (const UnmanagedObject &object : plan.live.unmanaged) {
        if (object.definition.contains(literal(label)) && namesIn(object.definition).contains(folded(oldName)) &&
            !isChangedByPlan(plan, object))
            holders << object.kind + u' ' + object.name.name;
    }
    for (const Index &index : table.indexes) {
        const bool goes = std::ranges::any_of(plan.diff.changes, [&](const Change &change) {
            const Index *dropped = droppedIndex(change);
            return dropped && dropped->name == index.name;
        });
        if (!goes && index.predicate.sql.contains(literal(label)))
            holders << u"index "_s + index.name;
    }
    return holders;
}

} // namespace

void convertRenamedValues(Column &column, const Enum &type, const Table &live) {
    const QStringList labels = type.labels();
    const QStringList liveLabels = allowedValues(live, column.name);
    ValueRenames renames;
    QStringList spelt;
    bool merges = false;
    for (const EnumValue &value : type.values) {
        for (const QString &former : value.formerLabels) {
            if (!liveLabels.contains(former) || liveLabels.contains(value.label) || labels.contains(former))
                continue;
            merges |= !renames.isEmpty() && renames.last().second == value.label;
            renames.emplaceBack(former, value.label);
            spelt << u"%1 to %2"_s.arg(literal(former), literal(value.label));
        }
    }
    if (renames.isEmpty() || !column.conversion.isEmpty())
        return;
    column.type.canonical = u"TEXT (%1)"_s.arg(spelt.join(u", "_s));
    if (merges) // two labels that become one have no way back, like any `@using`
        column.conversion = renamingSql(column.name, renames);
}

QString renamedValueSql(const AlterColumn &change) {
    ValueRenames renames = valueRenamesIn(change.to.type);
    for (const auto &[from, to] : valueRenamesIn(change.from.type))
        renames.emplaceBack(to, from);
    return renamingSql(change.to.name, renames);
}

QStringList staleValueWarnings(const Plan &plan) {
    QStringList warnings;
    for (const Change &change : plan.diff.changes) {
        const auto *altered = std::get_if<AlterColumn>(&change);
        if (!altered)
            continue;
        for (const auto &[from, to] : valueRenamesIn(altered->to.type)) {
            const QStringList holders = keptHoldersOf(from, plan, *plan.renamed.table(altered->table));
            if (!holders.isEmpty())
                warnings << Tr::tr("The value %1 of %2 becomes %3, but these still say %1: %4. Change them too.")
                                .arg(literal(from), infoOf(change).subject.toString(), literal(to),
                                     holders.join(u", "_s));
        }
    }
    return warnings;
}

void noteRenamedValues(Schema &after, const QList<Change> &changes) {
    for (const Change &change : changes) {
        const auto *altered = std::get_if<AlterColumn>(&change);
        if (!altered || !altered->to.conversion.isEmpty() || valueRenamesIn(altered->to.type).isEmpty())
            continue;
        Table *table = after.table(altered->table);
        if (Column *column = table ? table->column(altered->to.name) : nullptr)
            column->type.canonical = altered->to.type.canonical;
    }
}

} // namespace mortise::sqlite
