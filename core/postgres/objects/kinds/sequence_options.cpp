#include "core/base/error.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/setting_rules.h"
#include "core/postgres/objects/object_reader.h"
#include "core/postgres/steps/own_sequences.h"
#include "core/postgres/steps/settings.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

class SequenceOptionRules final : public SettingRules {
public:
    SequenceOptionRules() : SettingRules(ObjectKind::SequenceOptions) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT 'pg_class' AS of_class, refobjid AS of_id, refobjsubid AS of_part,
       concat('start=', seqstart, ', increment=', seqincrement, ', min=', seqmin, ', max=', seqmax, ', cache=', seqcache,
              CASE WHEN seqcycle THEN ', cycle' END, ', type=', seqtypid::regtype, ', name=', quote_ident(relname)) AS value
FROM pg_sequence JOIN pg_class s ON s.oid = seqrelid
JOIN pg_depend d ON classid = 'pg_class'::regclass AND objid = seqrelid AND refclassid = classid
WHERE deptype = 'i' OR deptype = 'a' AND EXISTS (
    SELECT FROM pg_attrdef a JOIN pg_depend u ON u.classid = 'pg_attrdef'::regclass AND u.objid = a.oid
    WHERE adrelid = d.refobjid AND adnum = d.refobjsubid AND u.refobjid = seqrelid))sql"_s;
    }

    void resolve(Schema &declared, const Schema &live) const override {
        for (const SchemaObject &object : std::as_const(declared.objects)) {
            if (object.key.kind == kind && !object.value && !numberedColumn(declared, object.key))
                throw Error(Tr::tr("%1: No model declares %2 as a numbered column.")
                                .arg(placeOf(object.origin.range), object.key.subject()->toString()),
                            Tr::tr("Give its field @identity or @serial."));
        }
        SettingRules::resolve(declared, live);
    }

    QString definitionOf(const SchemaObject &object) const override {
        const SettingMap settings = settingsOf(object);
        return u"ALTER SEQUENCE %1 %2"_s.arg(
            quoted(QualifiedName{object.key.name.schema, settings.value(u"name"_s, usualSequenceName(object.key))}),
            sequenceOptionsSql(settings, settings[u"type"_s]));
    }

    void completeChanges(Plan &plan) const override { foreseeSequences(plan); }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        if (!isWritten(writer, change))
            addSequenceSteps(writer, change);
    }

protected:
    SettingMap said(const TableAction &action) const override {
        static const QHash<QString, QString> keys{{u"start"_s, u"start"_s},  {u"increment"_s, u"increment"_s},
                                                  {u"minvalue"_s, u"min"_s}, {u"maxvalue"_s, u"max"_s},
                                                  {u"cache"_s, u"cache"_s},  {u"cycle"_s, u"cycle"_s}};
        if (action.subtype != u"AT_SetIdentity")
            return {};
        if (action.words.contains(u"restart"_s) || action.words.contains(u"generated"_s))
            throw Error(Tr::tr("Of an identity column, only the options of its sequence can be set here."),
                        Tr::tr("Write GENERATED as @identity, and RESTART in a migration."));
        SettingMap settings;
        for (QString option : action.words.join(u' ').split(u" set "_s).mid(1)) {
            const bool isDefault = option.startsWith(u"no ");
            const QStringList words = option.remove(0, isDefault ? 3 : 0).split(u' ');
            const QString number = (words.contains(u"-"_s) ? u"-"_s : QString()) + words.mid(1).value(words.size() - 2);
            settings.insert(keys.value(words.first(), words.first()), isDefault ? unset() : number);
        }
        return settings;
    }

    SettingMap withoutDefaults(SettingMap settings, const ObjectKey &key, const Column *column) const override {
        return column && column->identity != Identity::None ? unusualOptions(std::move(settings), key, *column)
                                                            : SettingMap();
    }

    QStringList actions(const SchemaObject & /*object*/, const SettingMap & /*from*/,
                        const SettingMap & /*to*/) const override {
        return {};
    }
};

} // namespace

const KindRules &sequenceOptionRules() {
    static const SequenceOptionRules rules;
    return rules;
}

} // namespace mortise::postgres
