#include "core/postgres/steps/own_sequences.h"

#include "core/model/names.h"
#include "core/postgres/family/server_names.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/steps/settings.h"

#include <algorithm>
#include <limits>

namespace mortise::postgres {
namespace {

/// What a sequence has where these options are silent.
SettingMap impliedOptions(const SettingMap &options, const QString &columnType) {
    const QString type = options.value(u"type"_s, columnType);
    const qint64 limit = type == u"smallint"  ? std::numeric_limits<qint16>::max()
                         : type == u"integer" ? std::numeric_limits<qint32>::max()
                                              : std::numeric_limits<qint64>::max();
    const bool descends = options[u"increment"_s].startsWith(u'-');
    SettingMap implied{{u"type"_s, columnType},
                       {u"increment"_s, u"1"_s},
                       {u"cache"_s, u"1"_s},
                       {u"min"_s, QString::number(descends ? -limit - 1 : 1)},
                       {u"max"_s, QString::number(descends ? -1 : limit)}};
    const QString first = descends ? u"max"_s : u"min"_s;
    implied.insert(u"start"_s, options.value(first, implied[first]));
    return implied;
}

/// A file may spell the type in another way, and is resolved before the server has been asked.
QString widthOf(const Column &column) {
    static const QHash<QString, QString> aliases{
        {u"int2"_s, u"smallint"_s}, {u"int"_s, u"integer"_s}, {u"int4"_s, u"integer"_s}, {u"int8"_s, u"bigint"_s}};
    const QString type = column.type.meaning().toLower();
    return aliases.value(type, type);
}

ObjectKey optionsKeyOf(const Table &table, const Column &column) {
    return ObjectKey{ObjectKind::Column, table.name, column.name}.attachment(ObjectKind::SequenceOptions);
}

/// The live sequences by the keys that they have after the renames, each with its name spelt out.
QHash<ObjectKey, SettingMap> liveSequences(const Plan &plan) {
    QHash<ObjectKey, SettingMap> sequences;
    for (const SchemaObject &object : plan.renamed.objects) {
        if (object.key.kind == ObjectKind::SequenceOptions)
            sequences.insert(object.key, settingsOf(object));
    }
    for (qsizetype position = 0; position < std::min(plan.live.tables.size(), plan.renamed.tables.size()); ++position) {
        const Table &old = plan.live.tables.at(position);
        const Table &table = plan.renamed.tables.at(position);
        for (qsizetype column = 0; column < table.columns.size(); ++column) {
            if (table.columns[column].identity == Identity::None)
                continue;
            SettingMap &options = sequences[optionsKeyOf(table, table.columns[column])];
            if (!options.contains(u"name"_s))
                options.insert(u"name"_s, usualSequenceName(optionsKeyOf(old, old.columns[column])));
        }
    }
    return sequences;
}

class SequenceForecast {
public:
    explicit SequenceForecast(Plan &plan)
        : m_plan(plan), m_live(liveSequences(plan)),
          m_isManaged(plan.declared.managed.contains(ObjectKind::SequenceOptions)) {
        for (const auto &[key, options] : std::as_const(m_live).asKeyValueRange())
            m_taken << QualifiedName{key.name.schema, options[u"name"_s]};
        for (const SchemaObject &object : std::as_const(plan.declared.objects)) {
            if (object.key.kind == ObjectKind::SequenceOptions)
                m_declared.insert(object.key, &object);
        }
        for (const Change &change : std::as_const(plan.diff.changes)) {
            if (const auto *altered = std::get_if<AlterColumn>(&change))
                m_altered.insert(optionsKeyOf({altered->table}, altered->to), altered);
        }
        plan.diff.objectChanges.removeIf([&](const ObjectChange &change) {
            if (change.from.key.kind == ObjectKind::SequenceOptions && change.action == ObjectChange::Action::Drop)
                m_pruned << change.from.key;
            return change.object().key.kind == ObjectKind::SequenceOptions &&
                   numberedColumn(plan.declared, change.object().key);
        });
    }

    void compare(const Table &table, const Column &column) {
        const ObjectKey key = optionsKeyOf(table, column);
        const SchemaObject *declared = m_declared.value(key);
        const bool prunesAll = m_isManaged && m_plan.options.diff.prune && !table.extendsOnly;
        if (!declared && !m_pruned.contains(key) && !prunesAll)
            return;
        if (adoptsSequence(key))
            return;
        const SettingMap found = foreseen(key, column);
        SettingMap wanted = declared ? settingsOf(*declared) : SettingMap();
        if (!m_isManaged && !wanted.contains(u"name"_s) && found.contains(u"name"_s))
            wanted.insert(u"name"_s, found[u"name"_s]);
        if (found == wanted)
            return;
        const auto object = [&](SchemaObject base, const SettingMap &options) {
            base.key = key;
            base.value = settingsText(options);
            base.definition = rulesFor(key.kind)->definitionOf(base);
            return base;
        };
        using enum ObjectChange::Action;
        ObjectChange change{Replace, object({}, found), object(declared ? *declared : SchemaObject(), wanted)};
        if (m_pruned.contains(key))
            change = {Drop, change.from};
        else if (found.isEmpty())
            change = {.to = change.to};
        m_plan.diff.objectChanges << change;
    }

private:
    /// A free sequence that becomes a serial column's own is altered as that sequence.
    bool adoptsSequence(const ObjectKey &key) const {
        const Table *table = m_live.contains(key) ? nullptr : std::as_const(m_plan.renamed).table(key.name);
        const AlterColumn *change = m_altered.value(key);
        return table && table->column(key.member) && !(change && change->changesIdentity());
    }

    /// A rename leaves a sequence its name. A new type gives it that width, and a new kind of numbering a new name.
    SettingMap foreseen(const ObjectKey &key, const Column &column) const {
        if (!m_live.contains(key)) {
            const QString name = usualSequenceName(key);
            return m_isManaged && m_taken.contains({key.name.schema, name}) ? SettingMap{{u"name"_s, name + u'1'}}
                                                                            : SettingMap();
        }
        SettingMap options = m_live[key];
        const AlterColumn *change = m_altered.value(key);
        const bool isRenewed =
            change && (change->from.identity == Identity::Serial) != (column.identity == Identity::Serial);
        if (isRenewed)
            options.remove(u"name"_s);
        if (isRenewed || (change && change->changesType()))
            options.remove(u"type"_s);
        return unusualOptions(options, key, column);
    }

    Plan &m_plan;
    QHash<ObjectKey, SettingMap> m_live;
    bool m_isManaged;
    QSet<QualifiedName> m_taken;
    QHash<ObjectKey, const SchemaObject *> m_declared;
    QHash<ObjectKey, const AlterColumn *> m_altered;
    QSet<ObjectKey> m_pruned;
};

QString renameSequenceSql(const QString &name) {
    return u"IF (SELECT relname FROM pg_class WHERE oid = sequence::regclass) <> %1 THEN\n"
           "    EXECUTE 'ALTER SEQUENCE ' || sequence || %2;\nEND IF;"_s.arg(literal(name),
                                                                             literal(u" RENAME TO "_s + quoted(name)));
}

/// The lock on the table stands for the one on its sequence, which stops the same inserts.
Step sequenceStep(const StepWriter &writer, const ObjectKey &key, const QStringList &lines, const QString &summary) {
    return stepOn(
        writer, key, LockMode::ShareRowExclusive,
        doBlock(u"LOCK TABLE ONLY %1 IN SHARE ROW EXCLUSIVE MODE;\n"_s.arg(quoted(key.name)) + lines.join(u'\n'),
                u"sequence text := %1; reached bigint; was_called boolean;"_s.arg(sequenceOf(key.name, key.member))),
        summary);
}

void freeSequenceName(StepWriter &writer, const ObjectKey &key, const QString &name) {
    const QHash<ObjectKey, SettingMap> sequences = liveSequences(writer.plan());
    for (const auto &[holder, options] : sequences.asKeyValueRange()) {
        if (holder == key || holder.name.schema != key.name.schema || options[u"name"_s] != name)
            continue;
        const ObjectChange *change = settingChangeOf(writer.plan(), holder);
        const bool isDropped = writer.removerOf({ObjectRef::Kind::Column, holder.name, holder.member}) != nullptr;
        if (!isDropped && (!change || settingsOf(change->to).value(u"name"_s, usualSequenceName(holder)) == name)) {
            writer.refuse(Tr::tr("cannot name the sequence of %1 %2: that of %3 has this name. State another name for "
                                 "one of them, with @sequence(name: …).")
                              .arg(key.subject()->toString(), name, holder.subject()->toString()));
        } else if (isDropped || !isWritten(writer, *change)) {
            Step step = sequenceStep(writer, holder, {renameSequenceSql(hashedName(name, holder.toString()))},
                                     Tr::tr("Free the name of sequence %1").arg(name));
            step.doneWhen = u"EXISTS (SELECT FROM pg_depend WHERE objid = %1 AND refobjid = %2)"_s.arg(
                regclassOf({key.name.schema, name}), regclassOf(key.name));
            writer.add(step, Reach::Table);
        }
    }
}

/// A sequence never goes back. It jumps to its start if it is new, or stands before its new range.
QStringList setOptionsSql(const SettingMap &options, const Column &column, bool isNew) {
    SettingMap all = impliedOptions(options, widthOf(column));
    all.insert(options);
    const bool descends = all[u"increment"_s].startsWith(u'-');
    const QString bound = all[isNew ? u"start"_s : descends ? u"max"_s : u"min"_s];
    const QString jumps =
        (isNew ? u"NOT was_called OR "_s : QString()) + (descends ? u"reached > "_s : u"reached < "_s) + bound;
    return {u"EXECUTE 'ALTER SEQUENCE ' || sequence || ' CACHE %1';"_s.arg(all[u"cache"_s]), // which locks it
            u"EXECUTE 'SELECT last_value, is_called FROM ' || sequence INTO reached, was_called;"_s,
            u"EXECUTE 'ALTER SEQUENCE ' || sequence || %1\n    || CASE WHEN %2 THEN ' RESTART' ELSE '' END;"_s.arg(
                literal(u' ' + sequenceOptionsSql(options, all[u"type"_s])), jumps)};
}

} // namespace

const Column *numberedColumn(const Schema &schema, const ObjectKey &key) {
    const Table *table = schema.table(key.name);
    const Column *column = table ? table->column(key.member) : nullptr;
    return column && column->identity != Identity::None ? column : nullptr;
}

QString usualSequenceName(const ObjectKey &key) {
    return serverName(key.name.name, key.member, u"seq"_s);
}

SettingMap unusualOptions(SettingMap options, const ObjectKey &key, const Column &column) {
    SettingMap implied = impliedOptions(options, widthOf(column));
    implied.insert(u"name"_s, usualSequenceName(key));
    options.removeIf([&](const SettingMap::iterator &each) {
        return implied.contains(each.key()) && implied[each.key()] == each.value();
    });
    return options;
}

QString sequenceOptionsSql(const SettingMap &options, const QString &type) {
    // Beside AS, NO MAXVALUE would mean the type's limit even for a sequence that counts down.
    const SettingMap implied = impliedOptions(options, type);
    const auto limit = [&](const QString &key, const QString &word) {
        return options.contains(key) || !type.isEmpty() ? word + u' ' + options.value(key, implied[key])
                                                        : u"NO "_s + word;
    };
    return u"%1INCREMENT BY %2 %3 %4 START WITH %5 CACHE %6 %7"_s.arg(
        type.isEmpty() ? QString() : u"AS %1 "_s.arg(type), options.value(u"increment"_s, u"1"_s),
        limit(u"min"_s, u"MINVALUE"_s), limit(u"max"_s, u"MAXVALUE"_s), options.value(u"start"_s, implied[u"start"_s]),
        options.value(u"cache"_s, u"1"_s), options.contains(u"cycle"_s) ? u"CYCLE"_s : u"NO CYCLE"_s);
}

void foreseeSequences(Plan &plan) {
    const auto isOptions = [](const SchemaObject &object) { return object.key.kind == ObjectKind::SequenceOptions; };
    if (!plan.declared.managed.contains(ObjectKind::SequenceOptions) &&
        std::ranges::none_of(std::as_const(plan.declared.objects), isOptions))
        return;
    SequenceForecast forecast(plan);
    for (const Table &table : std::as_const(plan.declared.tables)) {
        for (const Column &column : table.columns) {
            if (column.identity != Identity::None)
                forecast.compare(table, column);
        }
    }
}

void addSequenceSteps(StepWriter &writer, const ObjectChange &change) {
    const ObjectKey &key = change.object().key;
    const Column *column = numberedColumn(writer.plan().declared, key);
    if (!column)
        return;
    const bool isNew = !numberedColumn(writer.schema(), key);
    SettingMap from = settingsOf(change.from);
    SettingMap to = settingsOf(change.to);
    const QString stated = to.take(u"name"_s);
    const bool renames = from.take(u"name"_s) != stated;
    QStringList lines = from == to ? QStringList() : setOptionsSql(to, *column, isNew);
    if (renames) {
        const QString name = stated.isEmpty() ? usualSequenceName(key) : stated;
        freeSequenceName(writer, key, name);
        lines << renameSequenceSql(name);
    }
    Step step = sequenceStep(writer, key, lines, describe(change));
    step.changes << infoOf(change).key();
    if (renames && !isNew)
        step.hazards << Hazard::BreaksClients;
    writer.add(step, Reach::Table);
}

} // namespace mortise::postgres
