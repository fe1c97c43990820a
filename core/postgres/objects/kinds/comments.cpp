#include "core/base/error.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/kinds/setting_rules.h"
#include "core/postgres/objects/object_reader.h"
#include "core/postgres/steps/part_names.h"
#include "core/postgres/unfinished_work.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {
namespace {

ObjectKey commentKeyOf(const ObjectStatement &statement) {
    using enum ObjectKind;
    static const QHash<QString, ObjectKind> kinds{{u"SCHEMA"_s, Namespace},
                                                  {u"EXTENSION"_s, Extension},
                                                  {u"COLLATION"_s, Collation},
                                                  {u"TYPE"_s, Enum},
                                                  {u"DOMAIN"_s, Domain},
                                                  {u"DOMCONSTRAINT"_s, Domain},
                                                  {u"SEQUENCE"_s, Sequence},
                                                  {u"FUNCTION"_s, Function},
                                                  {u"ROUTINE"_s, Function},
                                                  {u"PROCEDURE"_s, Procedure},
                                                  {u"AGGREGATE"_s, Aggregate},
                                                  {u"TABLE"_s, Table},
                                                  {u"COLUMN"_s, Column},
                                                  {u"VIEW"_s, View},
                                                  {u"MATVIEW"_s, MaterializedView},
                                                  {u"INDEX"_s, Index},
                                                  {u"TABCONSTRAINT"_s, Constraint},
                                                  {u"STATISTIC_EXT"_s, Statistics},
                                                  {u"TRIGGER"_s, Trigger},
                                                  {u"RULE"_s, Rule},
                                                  {u"POLICY"_s, Policy}};
    const QString type = statement[u"objtype"].toString().section(u'_', 1);
    if (!kinds.contains(type))
        throw Error(Tr::tr("Mortise does not manage what this comment is on."),
                    Tr::tr("Put it in a migration from 'mortise new --empty'."));
    const ObjectKind kind = kinds[type];
    const QJsonValue object = statement[u"object"];
    const QJsonValue items = object[u"List"][u"items"];
    if (type == u"DOMCONSTRAINT")
        return ObjectKey{kind, dottedNameOf(items[0][u"TypeName"][u"names"])}.attachment(Comment,
                                                                                         namePartsOf(items).last());
    if (factsOf(kind).space == NameSpace::Routine)
        return routineKeyOf(kind, object[u"ObjectWithArgs"]).attachment(Comment);
    QStringList parts = namePartsOf(kind == Namespace || kind == Extension ? QJsonArray{object}
                                    : items.isArray()                      ? items
                                                                           : object[u"TypeName"][u"names"]);
    // An index stands in the place of its table until that is looked up.
    const QString member = factsOf(kind).space == NameSpace::Member && kind != Index ? parts.takeLast() : QString();
    if (parts.isEmpty())
        throw Error(Tr::tr("This comment names a column without its table."), Tr::tr("Write table.column."));
    return ObjectKey{kind, {parts.value(parts.size() - 2), parts.last()}, member}.attachment(Comment);
}

/// By each index's name, the relation that has it.
QHash<QualifiedName, QualifiedName> hostsOfIndexes(const Schema &declared, const Schema &live) {
    QHash<QualifiedName, QualifiedName> hosts;
    const auto add = [&](const QualifiedName &table, const QString &index) {
        hosts.insert({table.schema, index}, table);
    };
    for (const Schema *schema : {&live, &declared}) {
        for (const Table &table : schema->tables) {
            for (const Index &index : table.indexes)
                add(table.name, index.name);
            if (const Constraint *key = table.primaryKey())
                add(table.name, key->name);
        }
        for (const SchemaObject &object : schema->objects) {
            const ObjectKind kind = object.key.subjectKind.value_or(object.key.kind);
            if (kind == ObjectKind::Index || kind == ObjectKind::Constraint || kind == ObjectKind::ExclusionConstraint)
                add(object.key.name, object.key.member);
        }
    }
    return hosts;
}

/// What a new database has.
QString usualCommentOn(const ObjectKey &key) {
    return key.subjectKind == ObjectKind::Namespace && key.name.name == u"public" ? u"standard public schema"_s
                                                                                  : QString();
}

bool isCommentOnPart(const ObjectKey &key) {
    return key.kind == ObjectKind::Comment &&
           (key.subjectKind == ObjectKind::Index || key.subjectKind == ObjectKind::Constraint);
}

/// An index or a constraint takes its comment along to its new name, and may never get the name that the file gives it.
void followParts(Plan &plan, const KindRules &rules) {
    const PartNames names(plan);
    QHash<ObjectKey, SchemaObject> carried;
    for (const SchemaObject &object : std::as_const(plan.renamed.objects)) {
        if (isCommentOnPart(object.key))
            carried.insert(names.ofLive(*object.key.subject()).attachment(ObjectKind::Comment), object);
    }
    QSet<ObjectKey> paired;
    for (ObjectChange &change : plan.diff.objectChanges) {
        if (change.action == ObjectChange::Action::Drop || !isCommentOnPart(change.to.key))
            continue;
        change.to.key = names.ofDeclared(*change.to.key.subject()).attachment(ObjectKind::Comment);
        change.to.definition = rules.definitionOf(change.to);
        if (carried.contains(change.to.key)) {
            change = {ObjectChange::Action::Replace, carried[change.to.key], change.to};
            paired << change.from.key;
            plan.diff.undeclared.removeIf(
                [&](const Undeclared &each) { return each.object == refOf(change.from.key); });
        }
    }
    plan.diff.objectChanges.removeIf([&](const ObjectChange &change) {
        return change.action == ObjectChange::Action::Drop && paired.contains(change.from.key);
    });
    for (ObjectChange &change : plan.diff.objectChanges) {
        if (change.action != ObjectChange::Action::Drop || !isCommentOnPart(change.from.key))
            continue;
        const ObjectKey key = names.ofLive(*change.from.key.subject()).attachment(ObjectKind::Comment);
        if (key != change.from.key)
            change = {ObjectChange::Action::Replace, change.from, {.key = key, .value = QString()}};
    }
}

/// The key of a comment on a domain's constraint has that constraint's name as its `role`.
class CommentRules final : public KindRules {
public:
    CommentRules() : KindRules(ObjectKind::Comment, {}, {}) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return uR"sql(
SELECT * FROM (
    SELECT CASE WHEN c.oid IS NULL THEN classoid ELSE 'pg_type'::regclass::oid END AS of_class,
           coalesce(contypid, objoid) AS of_id, objsubid AS of_part, conname AS role,
           nullif(regexp_replace(%1, %2, ''), '') AS value
    FROM pg_description LEFT JOIN pg_constraint c ON classoid = 'pg_constraint'::regclass AND c.oid = objoid AND contypid <> 0
    WHERE objoid >= 16384 AND classoid <> 'pg_namespace'::regclass
    UNION ALL
    SELECT tableoid, oid, 0, NULL, coalesce(obj_description(oid, 'pg_namespace'), CASE nspname WHEN 'public' THEN '' END)
    FROM pg_namespace
    UNION ALL
    SELECT tableoid, oid, 0, NULL, '' FROM pg_extension WHERE obj_description(oid, 'pg_extension') IS NULL) c
WHERE value IS NOT NULL)sql"_s.arg(withoutMark(u"description"_s), literal(u"\\n?%1\\w+$"_s.arg(recreationMark)));
    }

    void finishReading(Schema &live) const override {
        live.objects.removeIf([&](const SchemaObject &object) {
            return object.key.kind == kind && object.key.subjectKind != ObjectKind::Extension &&
                   object.value == usualCommentOn(object.key);
        });
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        if (!statement.is(u"CommentStmt"))
            return {};
        return {
            {.key = commentKeyOf(statement), .definition = statement.sql, .value = statement[u"comment"].toString()}};
    }

    void resolve(Schema &declared, const Schema &live) const override {
        QHash<QualifiedName, QualifiedName> hosts;
        for (SchemaObject &object : declared.objects) {
            ObjectKey &key = object.key;
            if (key.kind != kind)
                continue;
            object.definition.clear();
            if (key.subjectKind != ObjectKind::Index || !key.member.isEmpty())
                continue;
            if (hosts.isEmpty())
                hosts = hostsOfIndexes(declared, live);
            if (!hosts.contains(key.name))
                throw Error(Tr::tr("%1: There is no index %2 to comment on.")
                                .arg(placeOf(object.origin.range), key.name.toString()),
                            Tr::tr("Give the index that name with its option name:, or correct the comment."));
            key = ObjectKey{ObjectKind::Index, hosts[key.name], key.name.name}.attachment(kind);
        }
        mergeRepeatedFacts(declared, kind);
    }

    QString definitionOf(const SchemaObject &object) const override {
        const ObjectKey &key = object.key;
        const QString text = object.value.value_or(usualCommentOn(key));
        const QString part = key.role.isEmpty() ? QString() : u"CONSTRAINT %1 ON "_s.arg(quoted(key.role));
        return u"COMMENT ON %1%2 IS %3"_s.arg(part, sqlObjectOf(*key.subject()),
                                              text.isEmpty() ? u"NULL"_s : literal(text));
    }

    /// An extension brings its own comment, which is therefore never undeclared.
    void completeChanges(Plan &plan) const override {
        QList<ObjectChange> &changes = plan.diff.objectChanges;
        if (std::ranges::any_of(std::as_const(changes),
                                [](const ObjectChange &each) { return isCommentOnPart(each.object().key); }))
            followParts(plan, *this);
        changes.removeIf([&](const ObjectChange &change) {
            const ObjectKey &key = change.object().key;
            if (key.kind != kind || change.action == ObjectChange::Action::Drop)
                return key.kind == kind && key.subjectKind == ObjectKind::Extension;
            if (change.action == ObjectChange::Action::Create)
                return change.to.value == usualCommentOn(key) && key.subjectKind != ObjectKind::Extension;
            return change.from.key == key && change.from.value == change.to.value;
        });
        for (const SchemaObject &object : std::as_const(plan.renamed.objects)) {
            if (object.key.kind == kind && object.key.subjectKind == ObjectKind::Extension)
                plan.diff.undeclared.removeIf([&](const Undeclared &each) { return each.object == refOf(object.key); });
        }
    }

    void create(StepWriter &writer, const SchemaObject &to) const override { alter(writer, {.to = to}); }
    bool mustRemake(const Plan & /*plan*/, const ObjectChange & /*change*/) const override { return false; }

    void alter(StepWriter &writer, const ObjectChange &change) const override {
        const ObjectKey &key = change.object().key;
        SchemaObject wanted{.key = key, .value = change.to.value};
        // The mark that guards the rows of a recreated table from a script's second run must stay.
        const Change *remover =
            key.subjectKind == ObjectKind::Table ? writer.removerOf({ObjectRef::Kind::Table, key.name, {}}) : nullptr;
        if (remover && std::holds_alternative<RecreateTable>(*remover))
            wanted.value = (wanted.meaning() + u'\n' + recreationMarkOf(writer.plan().fingerprint)).trimmed();
        const bool isOnTable = key.subjectKind == ObjectKind::Table || key.subjectKind == ObjectKind::Column ||
                               key.subjectKind == ObjectKind::Partition;
        writer.add(stepOn(writer, key, isOnTable ? LockMode::ShareUpdateExclusive : LockMode::None,
                          definitionOf(wanted), describe(change)),
                   Reach::Table);
    }

    /// A unique constraint is dropped as an index, so that the plan does not know its comment to fall with it.
    void drop(StepWriter &writer, const SchemaObject &from) const override {
        const ObjectKey &key = from.key;
        const auto isDroppedAs = [&](ObjectRef::Kind part) {
            const Change *remover = writer.removerOf({part, key.name, key.member});
            return remover && isDrop(*remover);
        };
        if (!isCommentOnPart(key) || !(isDroppedAs(ObjectRef::Kind::Index) || isDroppedAs(ObjectRef::Kind::Constraint)))
            alter(writer, {ObjectChange::Action::Drop, from});
    }

    bool canStepAside() const override { return true; }
};

} // namespace

const KindRules &commentRules() {
    static const CommentRules rules;
    return rules;
}

} // namespace mortise::postgres
