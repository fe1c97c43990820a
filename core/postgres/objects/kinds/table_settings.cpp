#include "core/base/error.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/setting_rules.h"
#include "core/postgres/objects/object_reader.h"
#include "core/postgres/steps/part_names.h"
#include "core/postgres/steps/settings.h"

namespace mortise::postgres {
namespace {

/// Both arguments are SQL over the relation `c`.
QString tableSettingQuery(const QString &value, const QString &condition) {
    return u"SELECT 'pg_class' AS of_class, c.oid AS of_id, %1 AS value FROM pg_class c "
           "WHERE c.oid >= 16384 AND c.relkind IN ('r', 'p', 'm') AND (%2)"_s.arg(value, condition);
}

QString markedIndexSetting(const QString &mark) {
    return u"(SELECT 'index=' || quote_ident(i.relname) FROM pg_index JOIN pg_class i ON i.oid = indexrelid "
           "WHERE indrelid = c.oid AND %1)"_s.arg(mark);
}

/// What two opposite actions say of one flag.
SettingMap flagSaidBy(const TableAction &action, const QString &flag, QStringView sets, QStringView clears) {
    if (action.subtype != sets && action.subtype != clears)
        return {};
    return {{flag, action.subtype == sets ? QString() : SettingRules::unset()}};
}

class RowSecurityRules final : public SettingRules {
public:
    RowSecurityRules() : SettingRules(ObjectKind::RowSecurity) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return tableSettingQuery(
            u"concat_ws(', ', CASE WHEN relrowsecurity THEN 'on' END, CASE WHEN relforcerowsecurity THEN 'forced' END)"_s,
            u"relrowsecurity OR relforcerowsecurity"_s);
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        SettingRules::alter(writer, change);
        const SettingMap from = settingsOf(change.from);
        const SettingMap to = settingsOf(change.to);
        const auto isLost = [&](const QString &flag) { return from.contains(flag) && !to.contains(flag); };
        Step &step = writer.plan().steps.last();
        if (!to.contains(u"on"_s))
            step.summary = Tr::tr("Turn off row security on %1").arg(change.object().key.toString());
        if (from.contains(u"on"_s) && (isLost(u"on"_s) || isLost(u"forced"_s)))
            step.hazards << Hazard::WidensAccess;
    }

protected:
    SettingMap said(const TableAction &action) const override {
        SettingMap settings = flagSaidBy(action, u"on"_s, u"AT_EnableRowSecurity", u"AT_DisableRowSecurity");
        settings.insert(flagSaidBy(action, u"forced"_s, u"AT_ForceRowSecurity", u"AT_NoForceRowSecurity"));
        return settings;
    }

    QStringList actions(const SchemaObject & /*object*/, const SettingMap &from, const SettingMap &to) const override {
        QStringList all{to.contains(u"on"_s) ? u"ENABLE ROW LEVEL SECURITY"_s : u"DISABLE ROW LEVEL SECURITY"_s};
        if (from.contains(u"forced"_s) || to.contains(u"forced"_s))
            all << (to.contains(u"forced"_s) ? u"FORCE ROW LEVEL SECURITY"_s : u"NO FORCE ROW LEVEL SECURITY"_s);
        return all;
    }
};

class PersistenceRules final : public SettingRules {
public:
    PersistenceRules() : SettingRules(ObjectKind::Persistence) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return tableSettingQuery(u"'unlogged'::text"_s, u"relpersistence = 'u'"_s);
    }

    /// The tables that models declare have their turn in changePersistence.
    void alter(StepWriter &writer, const ObjectChange &change) const override {
        if (!std::as_const(writer.plan().declared).table(change.object().key.name))
            writer.add(persistenceStep(writer, change), Reach::Table);
    }

protected:
    SettingMap said(const TableAction &action) const override {
        return flagSaidBy(action, u"unlogged"_s, u"AT_SetUnLogged", u"AT_SetLogged");
    }

    QStringList actions(const SchemaObject & /*object*/, const SettingMap & /*from*/,
                        const SettingMap &to) const override {
        return {to.isEmpty() ? u"SET LOGGED"_s : u"SET UNLOGGED"_s};
    }
};

class StorageParameterRules final : public SettingRules {
public:
    StorageParameterRules() : SettingRules(ObjectKind::StorageParameters) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return tableSettingQuery(
            u"array_to_string(c.reloptions || ARRAY(SELECT 'toast.' || unnest(t.reloptions) FROM pg_class t WHERE t.oid = c.reltoastrelid), ', ')"_s,
            u"c.relkind <> 'm' AND (c.reloptions IS NOT NULL OR c.reltoastrelid IN (SELECT oid FROM pg_class WHERE relkind = 't' AND reloptions IS NOT NULL))"_s);
    }

    void resolve(Schema &declared, const Schema &live) const override {
        const QList<SchemaObject> &objects = declared.objects;
        for (const SchemaObject &object : objects) {
            const ObjectKey view{ObjectKind::MaterializedView, object.key.name};
            if (object.key.kind == kind && !object.value &&
                std::ranges::find(objects, view, &SchemaObject::key) != objects.end())
                throw Error(Tr::tr("%1: The storage parameters of %2 are part of its definition.")
                                .arg(placeOf(object.origin.range), view.describe()),
                            Tr::tr("Write them there, as WITH (…) before AS."));
        }
        SettingRules::resolve(declared, live);
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        const QualifiedName &name = change.object().key.name;
        if (const Table *table = std::as_const(writer.plan().declared).table(name);
            table && !table->partitionBy.isEmpty())
            writer.refuse(Tr::tr("cannot give %1 storage parameters: it is partitioned. Give them to each partition.")
                              .arg(name.toString()));
        else
            SettingRules::alter(writer, change);
    }

protected:
    SettingMap said(const TableAction &action) const override {
        return action.subtype.endsWith(u"RelOptions") ? action.parameters() : SettingMap();
    }

    QStringList actions(const SchemaObject &object, const SettingMap &from, const SettingMap &to) const override {
        return parameterActions(from, to, object.meaning());
    }

    LockMode lockFor(const SettingMap &from, const SettingMap &to) const override {
        return (from.keys() + to.keys()).contains(u"user_catalog_table"_s) ? LockMode::AccessExclusive
                                                                           : LockMode::ShareUpdateExclusive;
    }
};

/// A setting that may name an index, which the database may know by another name than the file does.
class IndexChoiceRules : public SettingRules {
public:
    using SettingRules::SettingRules;

    void completeChanges(Plan &plan) const final {
        std::optional<PartNames> names;
        for (ObjectChange &change : plan.diff.objectChanges) {
            const QString index = change.to.key.kind == kind ? settingsOf(change.to).value(u"index"_s) : QString();
            if (index.isEmpty())
                continue;
            if (!names)
                names.emplace(plan);
            const ObjectKey built = names->ofDeclared({ObjectKind::Index, change.to.key.name, index});
            change.to.value = settingsText({{u"index"_s, built.member}});
            change.to.definition = definitionOf(change.to);
        }
        SettingRules::completeChanges(plan);
    }
};

class ReplicaIdentityRules final : public IndexChoiceRules {
public:
    ReplicaIdentityRules() : IndexChoiceRules(ObjectKind::ReplicaIdentity) {}

    /// An identity whose index has been dropped identifies nothing.
    QString catalogQuery(int /*serverVersion*/) const override {
        return tableSettingQuery(u"CASE relreplident WHEN 'f' THEN 'full' ELSE coalesce(%1, 'nothing') END"_s.arg(
                                     markedIndexSetting(u"indisreplident"_s)),
                                 u"relreplident <> 'd' AND relkind <> 'm'"_s);
    }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        if (!isWritten(writer, change))
            SettingRules::alter(writer, change);
    }

protected:
    SettingMap said(const TableAction &action) const override {
        if (action.subtype != u"AT_ReplicaIdentity")
            return {};
        const QJsonValue identity = action.argument[u"ReplicaIdentityStmt"];
        const QString letter = identity[u"identity_type"].toString();
        return {{u"full"_s, letter == u"f" ? QString() : unset()},
                {u"nothing"_s, letter == u"n" ? QString() : unset()},
                {u"index"_s, identity[u"name"].toString(unset())}};
    }

    QStringList actions(const SchemaObject & /*object*/, const SettingMap & /*from*/,
                        const SettingMap &to) const override {
        if (to.contains(u"index"_s))
            return {u"REPLICA IDENTITY USING INDEX "_s + quoted(to[u"index"_s])};
        return {u"REPLICA IDENTITY "_s + (to.isEmpty() ? u"DEFAULT"_s : to.firstKey().toUpper())};
    }
};

class ClusteringRules final : public IndexChoiceRules {
public:
    ClusteringRules() : IndexChoiceRules(ObjectKind::Clustering) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return tableSettingQuery(markedIndexSetting(u"indisclustered"_s),
                                 u"c.oid IN (SELECT indrelid FROM pg_index WHERE indisclustered)"_s);
    }

protected:
    SettingMap said(const TableAction &action) const override {
        if (action.subtype != u"AT_ClusterOn" && action.subtype != u"AT_DropCluster")
            return {};
        return {{u"index"_s, action.name.isEmpty() ? unset() : action.name}};
    }

    QStringList actions(const SchemaObject & /*object*/, const SettingMap & /*from*/,
                        const SettingMap &to) const override {
        return {to.isEmpty() ? u"SET WITHOUT CLUSTER"_s : u"CLUSTER ON "_s + quoted(to.first())};
    }

    LockMode lockFor(const SettingMap & /*from*/, const SettingMap & /*to*/) const override {
        return LockMode::ShareUpdateExclusive;
    }
};

} // namespace

const KindRules &rowSecurityRules() {
    static const RowSecurityRules rules;
    return rules;
}

const KindRules &persistenceRules() {
    static const PersistenceRules rules;
    return rules;
}

const KindRules &storageParameterRules() {
    static const StorageParameterRules rules;
    return rules;
}

const KindRules &replicaIdentityRules() {
    static const ReplicaIdentityRules rules;
    return rules;
}

const KindRules &clusteringRules() {
    static const ClusteringRules rules;
    return rules;
}

} // namespace mortise::postgres
