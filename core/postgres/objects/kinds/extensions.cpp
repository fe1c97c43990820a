#include "core/base/error.h"
#include "core/postgres/objects/kinds/clauses.h"
#include "core/postgres/objects/kinds/kinds.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// What a statement leaves open is empty.
struct Installation {
    explicit Installation(const SchemaObject &extension) {
        const ObjectStatement statement(extension.definition);
        home = optionText(statement[u"options"], u"schema");
        version = optionText(statement[u"options"], u"new_version");
    }

    QString home;
    QString version;
};

const SchemaObject *objectWithKey(const Schema &schema, const ObjectKey &key) {
    const auto found = std::ranges::find(schema.objects, key, &SchemaObject::key);
    return found == schema.objects.end() ? nullptr : &*found;
}

/// A live extension's value is its version, which its definition names only where that is not the default one.
class ExtensionRules final : public KindRules {
public:
    ExtensionRules() : KindRules(ObjectKind::Extension, u"EXTENSION"_s, u"pg_extension"_s) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT oid AS id, extname AS name, extnamespace::regnamespace || ' ' || extversion AS value,
       format('CREATE EXTENSION IF NOT EXISTS %I WITH SCHEMA %s', extname, extnamespace::regnamespace)
       || CASE WHEN extversion <> (SELECT default_version FROM pg_available_extensions() WHERE name = extname)
               THEN ' VERSION ' || quote_literal(extversion) ELSE '' END AS definition
FROM pg_extension WHERE extname <> 'plpgsql')sql"_s;
    }

    QString idOf(const ObjectKey &key) const override {
        return u"(SELECT oid FROM pg_extension WHERE extname = %1)"_s.arg(literal(key.name.name));
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (statement.is(u"AlterExtensionStmt"))
            throw Error(Tr::tr("An extension's version belongs to its definition. Write CREATE EXTENSION … VERSION."));
        if (!statement.is(u"CreateExtensionStmt"))
            return {};
        return {{.key = {kind, {{}, statement[u"extname"].toString()}}}};
    }

    void resolve(Schema &declared, const Schema &live) const override {
        declared.objects.removeIf(
            [&](const SchemaObject &object) { return object.key.kind == kind && object.key.name.name == u"plpgsql"; });
        // The list grows by what each extension needs.
        for (qsizetype position = 0; position < declared.objects.size(); ++position) {
            if (declared.objects[position].key.kind != kind)
                continue;
            SchemaObject &object = declared.objects[position];
            const SchemaObject *found = objectWithKey(live, object.key);
            const Installation wanted(object);
            object.value = wanted.home + u' ' + wanted.version;
            if (found && (wanted.home.isEmpty() || wanted.home == Installation(*found).home) &&
                (wanted.version.isEmpty() || wanted.version == versionOf(*found)))
                object.value = found->value;
            QList<SchemaObject> needed = found ? requiredBy(*found, live) : QList<SchemaObject>();
            if (!wanted.home.isEmpty() && !wanted.home.startsWith(u"pg_")) {
                needed << namespaceRules().read(ObjectStatement(u"CREATE SCHEMA "_s + quoted(wanted.home)));
                needed.last().definition = namespaceRules().definitionOf(needed.last());
            }
            const Origin origin = object.origin;
            for (const SchemaObject &each : std::as_const(needed))
                object.dependsOn << each.key;
            for (SchemaObject &each : needed) {
                each.origin = origin;
                if (!objectWithKey(declared, each.key))
                    declared.objects << each;
            }
        }
    }

    bool mustRemake(const Plan & /*plan*/, const ObjectChange & /*change*/) const override { return false; }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        const Installation wanted(change.to);
        const QString &name = change.to.key.name.name;
        if (!wanted.home.isEmpty() && wanted.home != Installation(change.from).home)
            writer.add({.sql = u"ALTER EXTENSION %1 SET SCHEMA %2"_s.arg(quoted(name), quoted(wanted.home)),
                        .summary = Tr::tr("Move extension %1 to namespace %2").arg(name, wanted.home),
                        .hazards = {Hazard::BreaksClients}});
        if (const QString version = versionOf(change.to); !version.isEmpty() && version != versionOf(change.from))
            writer.add({.sql = u"ALTER EXTENSION %1 UPDATE TO %2"_s.arg(quoted(name), literal(version)),
                        .summary = Tr::tr("Update extension %1 to version %2").arg(name, version)});
    }

    QList<Blocker> findBlockers(Connection &connection, const Plan & /*plan*/,
                                const ObjectChange &change) const override {
        if (change.action == ObjectChange::Action::Drop)
            return {};
        const QString &name = change.to.key.name.name;
        const QString version = versionOf(change.to);
        const QString installed = versionOf(change.from);
        const auto lacks = [&](const QString &rows) {
            return !connection.holds(u"EXISTS (SELECT FROM %1)"_s.arg(rows));
        };
        if (lacks(u"pg_available_extensions WHERE name = "_s + literal(name)))
            return {blockerOn(
                change,
                Tr::tr("extension %1 is not available on this server. Install its package there first.").arg(name))};
        if (!version.isEmpty() && version != installed &&
            lacks(installed.isEmpty()
                      ? u"pg_available_extension_versions WHERE (name, version) = (%1)"_s.arg(
                            literalList({name, version}))
                      : u"pg_extension_update_paths(%1) WHERE (source, target) = (%2) AND path IS NOT NULL"_s.arg(
                            literal(name), literalList({installed, version}))))
            return {blockerOn(change, Tr::tr("this server has no way to version %1 of extension %2. Declare another "
                                             "version, or none.")
                                          .arg(version, name))};
        if (const QString home = Installation(change.to).home;
            !installed.isEmpty() && !home.isEmpty() && home != Installation(change.from).home &&
            lacks(u"pg_extension WHERE extrelocatable AND extname = "_s + literal(name)))
            return {
                blockerOn(change, Tr::tr("extension %1 cannot move to another namespace. Declare it where it is, or "
                                         "drop it and create it anew in a migration.")
                                      .arg(name))};
        return {};
    }

private:
    static QString versionOf(const SchemaObject &extension) {
        return extension.value.value_or(QString()).section(u' ', -1);
    }

    QList<SchemaObject> requiredBy(const SchemaObject &extension, const Schema &live) const {
        QList<SchemaObject> required;
        for (const ObjectKey &key : extension.dependsOn) {
            if (const SchemaObject *found = key.kind == kind ? objectWithKey(live, key) : nullptr)
                required << *found;
        }
        return required;
    }
};

} // namespace

void addRequiredExtensions(Connection &connection, const Schema &live, Schema &declared) {
    // The list grows by what is required.
    for (qsizetype position = 0; position < declared.objects.size(); ++position) {
        const SchemaObject object = declared.objects.at(position);
        if (object.key.kind != ObjectKind::Extension || objectWithKey(live, object.key))
            continue;
        const Installation wanted(object);
        const Rows required =
            connection.query(u"SELECT unnest(requires) FROM pg_available_extension_versions v JOIN "
                             u"pg_available_extensions e USING (name) "
                             "WHERE name = $1 AND version = coalesce(nullif($2, ''), default_version)"_s,
                             {object.key.name.name, wanted.version});
        for (const Row &row : required.rows) {
            const ObjectKey key{ObjectKind::Extension, {{}, row.first().value_or(QString())}};
            if (key.name.name == u"plpgsql")
                continue;
            declared.objects[position].dependsOn << key;
            const SchemaObject *found = objectWithKey(live, key);
            if (!objectWithKey(declared, key))
                declared.objects << (found ? *found
                                           : SchemaObject{.key = key,
                                                          .definition =
                                                              u"CREATE EXTENSION IF NOT EXISTS "_s + quoted(key.name),
                                                          .value = QString(),
                                                          .origin = object.origin});
        }
    }
}

const KindRules &extensionRules() {
    static const ExtensionRules rules;
    return rules;
}

} // namespace mortise::postgres
