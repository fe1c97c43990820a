#include "core/postgres/objects/kinds/serial_sequences.h"

#include "core/base/tr.h"
#include "core/model/settings.h"
#include "core/model/sql_text.h"
#include "core/postgres/objects/kinds/sequence_shape.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/own_sequences.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

ObjectKey numberingKeyOf(const QualifiedName &table, const QString &column) {
    return ObjectKey{ObjectKind::Column, table, column}.attachment(ObjectKind::SequenceOptions);
}

SettingMap numberingOf(const Schema &schema, const QualifiedName &table, const QString &column) {
    const auto found = std::ranges::find(schema.objects, numberingKeyOf(table, column), &SchemaObject::key);
    return found == schema.objects.end() ? SettingMap() : settingsOf(*found);
}

bool drawsFrom(const Column &column, const QualifiedName &sequence) {
    QStringList words = wordsOf(column.defaultValue.sql);
    words.removeIf(
        [](const QString &word) { return QStringList{u"("_s, u")"_s, u"::"_s, u"regclass"_s}.contains(word); });
    return words.size() == 2 && words.first() == u"nextval" &&
           syntax().namesIn(words.last().mid(1).chopped(1)).endsWith(sequence.name);
}

QString integerTypeOf(const Column &column) {
    return typeNameOf(ParseTree(u"CREATE DOMAIN d "_s + column.type.sql).node[u"typeName"]);
}

/// A serial column's sequence, as if it stood free.
SequenceShape shapeOfSerial(const Schema &schema, const QualifiedName &table, const Column &column) {
    const SettingMap settings = numberingOf(schema, table, column.name);
    SequenceShape shape(
        {u"CREATE SEQUENCE s AS "_s + settings.value(u"type"_s, column.type.sql) + sequenceClausesOf(settings)});
    shape.table = table.name;
    shape.column = column.name;
    return shape;
}

/// Returns whether the column's change is left with nothing to do.
bool adoptSequence(Plan &plan, AlterColumn &change) {
    if (change.to.identity != Identity::Serial || change.from.identity != Identity::None)
        return false;
    const ObjectKey key{ObjectKind::Sequence, sequenceNameOf(plan.declared, change.table, change.to.name)};
    const auto live = std::ranges::find(std::as_const(plan.renamed.objects), key, &SchemaObject::key);
    if (live == plan.renamed.objects.cend() || !drawsFrom(change.from, key.name))
        return false;
    plan.diff.objectChanges.removeIf([&](const ObjectChange &each) {
        return each.object().key == key || each.object().key == numberingKeyOf(change.table, change.to.name);
    });
    plan.diff.undeclared.removeIf([&](const Undeclared &each) { return each.object == refOf(key); });
    SchemaObject wanted{.key = key, .origin = change.to.origin};
    shapeOfSerial(plan.declared, change.table, change.to).declare(wanted);
    if (wanted.meaning() != live->meaning())
        plan.diff.objectChanges << ObjectChange{ObjectChange::Action::Replace, *live, wanted};
    change.to.identity = Identity::None;
    change.to.defaultValue = change.from.defaultValue;
    return !change.changesAnything();
}

/// Returns likewise.
bool releaseSequence(Plan &plan, const ObjectKey &sequence, AlterColumn &change) {
    if (change.from.identity != Identity::Serial || change.to.identity != Identity::None)
        return false;
    change.from.identity = Identity::None;
    change.from.defaultValue = drawsFrom(change.to, sequence.name)
                                   ? change.to.defaultValue
                                   : Expression{u"nextval(%1::regclass)"_s.arg(literal(quoted(sequence.name)))};
    plan.diff.objectChanges.removeIf(
        [&](const ObjectChange &each) { return each.from.key == numberingKeyOf(change.table, change.to.name); });
    return !change.changesAnything();
}

/// On the way back from a plan that released a sequence, its column still counts as a serial one.
void returnSequences(Plan &plan) {
    for (ObjectChange &change : plan.diff.objectChanges) {
        const ObjectKey &key = change.from.key;
        if (key.kind != ObjectKind::Sequence || change.action != ObjectChange::Action::Drop)
            continue;
        for (const Table &table : std::as_const(plan.renamed.tables)) {
            for (const Column &column : table.columns) {
                if (column.identity != Identity::Serial ||
                    sequenceNameOf(plan.renamed, table.name, column.name) != key.name)
                    continue;
                change.action = ObjectChange::Action::Replace;
                change.to = {.key = key};
                shapeOfSerial(plan.declared, table.name, column).declare(change.to);
            }
        }
    }
}

template <typename Settle>
void settleColumns(Plan &plan, const Settle &settle) {
    for (qsizetype position = plan.diff.changes.size() - 1; position >= 0; --position) {
        if (auto *altered = std::get_if<AlterColumn>(&plan.diff.changes[position]); altered && settle(*altered))
            plan.diff.changes.removeAt(position);
    }
}

} // namespace

QualifiedName sequenceNameOf(const Schema &schema, const QualifiedName &table, const QString &column) {
    return {table.schema,
            numberingOf(schema, table, column).value(u"name"_s, usualSequenceName(numberingKeyOf(table, column)))};
}

void foldIntoSerialColumns(Schema &declared) {
    for (SchemaObject &object : declared.objects) {
        if (object.key.kind != ObjectKind::Sequence || object.amendments.isEmpty())
            continue;
        const SequenceShape shape(spelledStatementsOf(object));
        Table *table = declared.table({object.key.name.schema, shape.table});
        Column *column = table ? table->column(shape.column) : nullptr;
        if (!column || column->nullable || !drawsFrom(*column, object.key.name) ||
            serialTypeFor({.sql = integerTypeOf(*column)}).isEmpty())
            continue;
        SettingMap settings = shape.unusualOptions();
        if (shape.type != integerTypeOf(*column))
            settings.insert(u"type"_s, shape.type);
        if (object.key.name.name != usualSequenceName(numberingKeyOf(table->name, column->name)))
            settings.insert(u"name"_s, object.key.name.name);
        column->identity = Identity::Serial;
        column->defaultValue = {};
        object = {
            .key = numberingKeyOf(table->name, column->name), .value = settingsText(settings), .origin = object.origin};
    }
}

void noteSharedSequences(Schema &declared) {
    QHash<QString, QList<ObjectKey>> borrowers;
    for (const Table &table : std::as_const(declared.tables)) {
        for (const Column &column : table.columns) {
            if (!column.defaultValue.sql.contains(u"nextval", Qt::CaseInsensitive))
                continue;
            for (const ObjectKey &named : mentionsIn(ParseTree(u"SELECT "_s + column.defaultValue.sql).node))
                borrowers[named.name.name] << ObjectKey{ObjectKind::Column, table.name, column.name};
        }
    }
    for (const Table &table : borrowers.isEmpty() ? QList<Table>() : declared.tables) {
        for (const Column &column : table.columns) {
            if (column.identity == Identity::None)
                continue;
            for (const ObjectKey &borrower : borrowers.value(sequenceNameOf(declared, table.name, column.name).name))
                declared.dependencies << Dependency{borrower, {ObjectKind::Column, table.name, column.name}};
        }
    }
}

void keepSequencesOfSerialColumns(Plan &plan) {
    settleColumns(plan, [&](AlterColumn &change) { return adoptSequence(plan, change); });
    returnSequences(plan);
    QHash<ObjectKey, ObjectKey> numbered;
    for (const auto &[sequence, column] : std::as_const(plan.renamed.dependencies)) {
        if (sequence.kind == ObjectKind::Sequence)
            numbered.insert(sequence, column);
    }
    QList<std::pair<ObjectKey, ObjectKey>> released;
    for (ObjectChange &change : plan.diff.objectChanges) {
        const ObjectKey owner =
            change.action == ObjectChange::Action::Create ? numbered.value(change.to.key) : ObjectKey();
        const Table *table = owner.member.isEmpty() ? nullptr : std::as_const(plan.renamed).table(owner.name);
        const Column *column = table ? table->column(owner.member) : nullptr;
        if (!column || column->identity != Identity::Serial)
            continue;
        change.action = ObjectChange::Action::Replace;
        change.from = {.key = change.to.key};
        shapeOfSerial(plan.renamed, owner.name, *column).declare(change.from);
        released.emplace_back(change.to.key, owner);
    }
    for (const auto &each : std::as_const(released))
        settleColumns(plan, [&](AlterColumn &change) {
            return ObjectKey{ObjectKind::Column, change.table, change.to.name} == each.second &&
                   releaseSequence(plan, each.first, change);
        });
}

} // namespace mortise::postgres
