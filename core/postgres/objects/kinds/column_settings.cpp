#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/setting_rules.h"

#include <QRegularExpression>

namespace mortise::postgres {
namespace {

/// On a row of pg_attrdef. The server stores DEFAULT NULL only for a domain, or for a type with a length or precision.
constexpr QStringView isNullDefault =
    u"CASE WHEN strpos(adbin::text, ':constisnull true') > 0 THEN pg_get_expr(adbin, adrelid) ~ '^NULL::' END";

QString storageWord(const QString &letter) {
    return u"CASE %1 WHEN 'p' THEN 'plain' WHEN 'm' THEN 'main' WHEN 'e' THEN 'external' WHEN 'x' THEN 'extended' END"_s
        .arg(letter);
}

/// Empty for a type that only the server knows.
QString usualStorageOf(const SqlType &type) {
    static const QRegularExpression extended(
        uR"(\]$|^(text|varchar|character( varying)?|char|bytea|jsonb?|xml|tsvector)\s*(\(|$))"_s);
    static const QRegularExpression main(uR"(^(numeric|decimal|inet|cidr)\s*(\(|$))"_s);
    static const QRegularExpression plain(
        uR"(^(smallint|integer|bigint|int[248]?|boolean|uuid|date|timestamp(tz|\b.*))$)"_s);
    const QString name = type.sql.toLower();
    return name.contains(extended) ? u"extended"_s
           : name.contains(main)   ? u"main"_s
           : name.contains(plain)  ? u"plain"_s
                                   : QString();
}

SettingMap columnOptionsAmong(SettingMap settings) {
    settings.removeIf([](const SettingMap::iterator &each) { return !isColumnOption(each.key()); });
    return settings;
}

bool gainsNullDefault(const SettingMap &from, const SettingMap &to) {
    return to.contains(u"nullDefault"_s) && !from.contains(u"nullDefault"_s);
}

QString renameNotNullSql(const ObjectKey &key, const QString &name) {
    return doBlock(
        u"LOCK TABLE %1;\nEXECUTE coalesce((SELECT %2 || quote_ident(conname) || %3 FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1] WHERE conrelid = %4 AND contype = 'n' AND attname = %5 AND conname <> %6), '');"_s
            .arg(quoted(key.name), literal(alterTable(key.name, u"RENAME CONSTRAINT "_s)),
                 literal(u" TO "_s + quoted(name)), regclassOf(key.name), literal(key.member), literal(name)));
}

class ColumnSettingRules final : public SettingRules {
public:
    ColumnSettingRules() : SettingRules(ObjectKind::ColumnSettings) {}

    /// The CASE makes the server test each column against one hashed list of tables, however it estimates them.
    QString catalogQuery(int serverVersion) const override {
        const QString oddNames = uR"sql(
LEFT JOIN (SELECT conrelid, conkey[1] AS required, conname FROM pg_constraint WHERE %1 AND contype = 'n' AND conislocal) c
       ON conrelid = attrelid AND required = attnum
      AND conname::text <> concat((SELECT relname FROM pg_class WHERE oid = conrelid), '_', attname, '_not_null'))sql"_s
                                     .arg(serverVersion >= 180000 ? u"true"_s : u"false"_s);
        return uR"sql(
SELECT 'pg_class' AS of_class, attrelid AS of_id, attnum AS of_part,
       concat_ws(', ', 'statistics=' || nullif(attstattarget, -1), 'storage=' || %1,
                 CASE attcompression WHEN 'p' THEN 'compression=pglz' WHEN 'l' THEN 'compression=lz4' END,
                 array_to_string(attoptions, ', '), 'notNullName=' || quote_ident(conname),
                 CASE WHEN adnum IS NOT NULL THEN 'nullDefault' END) AS value
FROM pg_attribute JOIN pg_type t ON t.oid = atttypid %2
LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum AND attislocal AND %3
WHERE attrelid >= 16384 AND attnum > 0
  AND (attstattarget >= 0 OR attstorage <> typstorage OR attcompression <> '' OR attoptions IS NOT NULL
       OR conname IS NOT NULL OR adnum IS NOT NULL)
  AND CASE WHEN attrelid IN (SELECT oid FROM pg_class WHERE relkind IN ('r', 'p', 'm')) THEN true END)sql"_s.arg(
            storageWord(u"nullif(attstorage, typstorage)"_s), oddNames, isNullDefault);
    }

    /// The name of a NOT NULL stays when its table or its column is renamed, so it counts only where it is stated.
    void completeChanges(Plan &plan) const override {
        for (ObjectChange &change : plan.diff.objectChanges) {
            SettingMap found = change.from.key.kind == kind ? settingsOf(change.from) : SettingMap();
            if (!settingsOf(change.to).contains(u"notNullName"_s) && found.remove(u"notNullName"_s) > 0)
                change.from.value = settingsText(found);
        }
        for (const SchemaObject &object : std::as_const(plan.renamed.objects)) {
            if (object.key.kind == kind && settingsOf(object).keys() == QStringList{u"notNullName"_s})
                plan.diff.undeclared.removeIf([&](const Undeclared &each) { return each.object == refOf(object.key); });
        }
        SettingRules::completeChanges(plan);
    }

    /// Before 16 no statement gives a column the storage of its type.
    void alter(StepWriter &writer, const ObjectChange &change) const override {
        SettingRules::alter(writer, change);
        const ObjectKey &key = change.object().key;
        if (const QString name = settingsOf(change.to).value(u"notNullName"_s);
            !name.isEmpty() && name != settingsOf(change.from).value(u"notNullName"_s))
            writer.add(stepOn(writer, key, LockMode::AccessExclusive, renameNotNullSql(key, name), describe(change)),
                       Reach::Family);
        // The plan may have given the column a real default by now.
        if (settingsOf(change.from).contains(u"nullDefault"_s) && !settingsOf(change.to).contains(u"nullDefault"_s))
            writer.add(
                stepOn(
                    writer, key, LockMode::AccessExclusive,
                    doBlock(u"LOCK TABLE %1;\nIF %2 THEN %3; END IF;"_s.arg(
                        quoted(key.name),
                        columnExists(
                            key.name, key.member,
                            u"EXISTS (SELECT FROM pg_attrdef WHERE adrelid = attrelid AND adnum = attnum AND %1)"_s.arg(
                                isNullDefault)),
                        alterColumn(key.name, key.member, u"DROP DEFAULT"_s))),
                    describe(change)),
                Reach::Family);
        if (!settingsOf(change.from).contains(u"storage"_s) || settingsOf(change.to).contains(u"storage"_s))
            return;
        const QString sql = doBlock(
            u"EXECUTE (SELECT %1 || %2 FROM pg_attribute JOIN pg_type t ON t.oid = atttypid WHERE attrelid = %3 AND "
            "attname = %4);"_s.arg(literal(u"ALTER TABLE ONLY %1 ALTER COLUMN %2 SET STORAGE "_s.arg(
                                       quoted(key.name), quoted(key.member))),
                                   storageWord(u"typstorage"_s), regclassOf(key.name), literal(key.member)));
        writer.add(stepOn(writer, key, LockMode::AccessExclusive, sql, describe(change)), Reach::Table);
    }

protected:
    SettingMap said(const TableAction &action) const override {
        const QString last = action.words.value(action.words.size() - 1);
        if (action.subtype == u"AT_SetOptions" || action.subtype == u"AT_ResetOptions")
            return action.parameters();
        if (action.subtype == u"AT_SetStatistics")
            return {{u"statistics"_s, action.words.contains(u"-"_s) ? unset() : last}};
        if (action.subtype == u"AT_SetStorage" || action.subtype == u"AT_SetCompression")
            return {{action.subtype.mid(6).toLower(), last == u"default" ? unset() : QString(last).remove(u'"')}};
        return {};
    }

    SettingMap withoutDefaults(SettingMap settings, const ObjectKey & /*key*/, const Column *column) const override {
        if (column && settings.value(u"storage"_s) == usualStorageOf(column->type))
            settings.remove(u"storage"_s);
        if (column && !column->defaultValue.isEmpty())
            settings.remove(u"nullDefault"_s);
        if (settings.value(u"statistics"_s).startsWith(u'-'))
            settings.remove(u"statistics"_s);
        return settings;
    }

    QStringList actions(const SchemaObject &object, const SettingMap &from, const SettingMap &to) const override {
        QStringList all = parameterActions(columnOptionsAmong(from), columnOptionsAmong(to));
        if (from.contains(u"statistics"_s) || to.contains(u"statistics"_s))
            all << u"SET STATISTICS "_s + to.value(u"statistics"_s, u"-1"_s);
        if (to.contains(u"storage"_s) && from[u"storage"_s] != to[u"storage"_s])
            all << u"SET STORAGE "_s + to[u"storage"_s].toUpper();
        if (from[u"compression"_s] != to[u"compression"_s])
            all << u"SET COMPRESSION "_s + to.value(u"compression"_s, u"DEFAULT"_s);
        if (gainsNullDefault(from, to))
            all << u"SET DEFAULT NULL"_s;
        for (QString &action : all)
            action.prepend(u"ALTER COLUMN %1 "_s.arg(quoted(object.key.member)));
        return all;
    }

    LockMode lockFor(const SettingMap &from, const SettingMap &to) const override {
        const bool setsStorage = to.contains(u"storage"_s) && from[u"storage"_s] != to[u"storage"_s];
        return setsStorage || gainsNullDefault(from, to) || from[u"compression"_s] != to[u"compression"_s]
                   ? LockMode::AccessExclusive
                   : LockMode::ShareUpdateExclusive;
    }
};

} // namespace

void forgetNotNullNames(Schema &declared) {
    for (SchemaObject &object : declared.objects) {
        SettingMap settings = object.key.kind == ObjectKind::ColumnSettings ? settingsOf(object) : SettingMap();
        if (settings.remove(u"notNullName"_s) > 0)
            object.value = settingsText(settings);
    }
}

const KindRules &columnSettingRules() {
    static const ColumnSettingRules rules;
    return rules;
}

} // namespace mortise::postgres
