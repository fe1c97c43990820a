#include "core/postgres/parser.h"
#include "core/postgres/steps/settings.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

const SchemaObject *objectAt(const Schema &schema, const ObjectKey &key) {
    const auto found = std::ranges::find(schema.objects, key, &SchemaObject::key);
    return found == schema.objects.end() ? nullptr : &*found;
}

bool isNarrower(const QString &sequenceType, const Column &column) {
    static const QStringList widths{u"smallint"_s, u"integer"_s, u"bigint"_s};
    return widths.indexOf(sequenceType) < widths.indexOf(column.type.meaning());
}

QString narrowSequenceWarning(const QualifiedName &sequence, const QString &type, const ObjectKey &column) {
    return Tr::tr("Column %1 is numbered by the sequence %2, which is only of type %3, and so runs out first.")
        .arg(column.toString(), sequence.toString(), type);
}

void warnOfOwnSequences(Plan &plan) {
    for (const UnmanagedObject &sequence : std::as_const(plan.live.unmanaged)) {
        if (sequence.objectKind != ObjectKind::SequenceOptions || sequence.definition.isEmpty())
            continue;
        const SettingMap facts = settingsIn(sequence.definition);
        const ObjectKey owner{ObjectKind::Column, {sequence.name.schema, facts[u"table"_s]}, facts[u"column"_s]};
        const ObjectKey options = owner.attachment(ObjectKind::SequenceOptions);
        const Table *table = std::as_const(plan.declared).table(owner.name);
        const Column *column = table ? table->column(owner.member) : nullptr;
        if (column && column->identity != Identity::None && isNarrower(facts[u"type"_s], *column) &&
            !objectAt(plan.declared, options) && !settingChangeOf(plan, options))
            plan.warnings << narrowSequenceWarning(sequence.name, facts[u"type"_s], owner) + u' ' +
                                 Tr::tr("Widen it with @sequence(type: %1).").arg(column->type.meaning());
    }
}

void warnOfFreeSequence(Plan &plan, const AlterColumn &change) {
    const ObjectKey column{ObjectKind::Column, change.table, change.to.name};
    for (const auto &[user, used] : std::as_const(plan.renamed.dependencies)) {
        if (user != column || used.kind != ObjectKind::Sequence || change.changesDefault())
            continue;
        const SchemaObject *declared = objectAt(plan.declared, used);
        const SchemaObject *sequence = declared ? declared : objectAt(plan.renamed, used);
        const QStringList words = sequence ? wordsOf(sequence->definition) : QStringList();
        const QString type = words.contains(u"as"_s) ? words.value(words.indexOf(u"as"_s) + 1) : u"bigint"_s;
        if (isNarrower(type, change.to))
            plan.warnings << narrowSequenceWarning(used.name, type, column) + u' ' +
                                 Tr::tr("Declare it AS %1 in an @@sql constant.").arg(change.to.type.meaning());
    }
}

/// Where row security is the rule, clients may reach any table directly, and one without it is open to them.
void warnOfOpenTables(Plan &plan, const QList<QualifiedName> &created) {
    QHash<QString, qsizetype> secured;
    for (const SchemaObject &object : std::as_const(plan.live.objects)) {
        if (object.key.kind == ObjectKind::RowSecurity && settingsOf(object).contains(u"on"_s))
            ++secured[object.key.name.schema];
    }
    for (const QualifiedName &name : created) {
        const auto isBeside = [&](const Table &table) { return table.name.schema == name.schema; };
        if (secured.contains(name.schema) &&
            2 * secured[name.schema] >= std::ranges::count_if(std::as_const(plan.live.tables), isBeside) &&
            !objectAt(plan.declared, {ObjectKind::RowSecurity, name}))
            plan.warnings << Tr::tr("The new table %1 has no row security, though the tables beside it do. Add "
                                    "@@rowSecurity, or @@rowSecurity(off) if that is meant.")
                                 .arg(name.toString());
    }
}

} // namespace

void warnOfSettings(Plan &plan) {
    warnOfOwnSequences(plan);
    QList<QualifiedName> created;
    for (const Change &change : std::as_const(plan.diff.changes)) {
        if (const auto *table = std::get_if<CreateTable>(&change))
            created << table->table.name;
        else if (const auto *column = std::get_if<AlterColumn>(&change); column && column->changesType())
            warnOfFreeSequence(plan, *column);
    }
    warnOfOpenTables(plan, created);
}

} // namespace mortise::postgres
