#include "core/postgres/objects/kind_rules.h"

#include "core/postgres/objects/object_work.h"

namespace mortise::postgres {

ObjectKey KindRules::twinKey(const ObjectKey &key) const {
    ObjectKey twin = key;
    twin.name.schema = u"pg_temp"_s;
    return twin;
}

void KindRules::create(StepWriter &writer, const SchemaObject &to) const {
    const QString summary = describe(ObjectChange{.to = to});
    Step step = stepOn(writer, to.key, lockToCreate(), to.definition, summary);
    if (const QString id = idOf(to.key); !id.isEmpty())
        step.doneWhen = id + u" IS NOT NULL"_s;
    writer.add(step, reachOf(to.key));
    addAmendments(writer, to, lockToCreate());
}

void KindRules::drop(StepWriter &writer, const SchemaObject &from) const {
    Step step = stepOn(writer, from.key, lockToDrop(), dropSql(from.key),
                       describe(ObjectChange{ObjectChange::Action::Drop, from}));
    step.doneWhen = isAbsent(from.key);
    if (!from.key.subject())
        step.hazards << Hazard::BreaksClients;
    // A type of another sort may have taken its name.
    if (catalog == u"pg_type")
        step.doneWhen = idOf(from.key) + u" IS NULL"_s;
    writer.add(step, reachOf(from.key));
}

QString KindRules::isAbsent(const ObjectKey &key) const {
    const QString id = idOf(key);
    return id.isEmpty() ? id : id + u" IS NULL"_s;
}

QString KindRules::dropSql(const ObjectKey &key) const {
    return u"DROP %1 IF EXISTS %2"_s.arg(keyword, sqlNameOf(key));
}

QString sqlNameOf(const ObjectKey &key) {
    if (factsOf(key.kind).space == NameSpace::Routine)
        return u"%1(%2)"_s.arg(quoted(key.name),
                               key.signature.isEmpty() && key.kind == ObjectKind::Aggregate ? u"*"_s : key.signature);
    if (key.member.isEmpty())
        return quoted(key.name);
    if (key.kind == ObjectKind::Column)
        return quoted(key.name) + u'.' + quoted(key.member);
    if (key.kind == ObjectKind::Index)
        return quoted(QualifiedName{key.name.schema, key.member});
    return quoted(key.member) + u" ON "_s + quoted(key.name);
}

QString sqlObjectOf(const ObjectKey &key) {
    const KindRules *rules = rulesFor(key.kind);
    const QString keyword = rules                          ? rules->keyword
                            : key.kind == ObjectKind::Enum ? u"TYPE"_s
                                                           : QString::fromLatin1(factsOf(key.kind).name).toUpper();
    return keyword + u' ' + sqlNameOf(key);
}

Blocker blockerOn(const ObjectChange &change, const QString &message) {
    const ChangeInfo info = infoOf(change);
    return {Blocker::Kind::Unsupported, message, info.subject, info.key()};
}

Step stepOn(const StepWriter &writer, const ObjectKey &key, LockMode mode, const QString &sql, const QString &summary) {
    const ObjectStock &stock = writer.objects->stock();
    const ObjectKey relation{ObjectKind::Table, key.name};
    const bool isInUse =
        !stock.isNew(relation) && (stock.current(relation) || !writer.locks(key.name, mode, Reach::Table).isEmpty());
    return {.sql = sql,
            .summary = summary,
            .lock = mode == LockMode::None ? Lock() : Lock{key.name, isInUse ? mode : LockMode::None}};
}

Reach reachOf(const ObjectKey &key) {
    return key.kind == ObjectKind::Trigger ? Reach::Partitions : Reach::Table;
}

ObjectKey keyAmendedBy(const QString &amendment, ObjectKey key, const QString &defaultNamespace) {
    if (key.kind != ObjectKind::Trigger)
        return key;
    key.name = relationNameOf(ObjectStatement(amendment)[u"relation"]);
    if (key.name.schema == defaultNamespace)
        key.name.schema.clear();
    return key;
}

void addAmendments(StepWriter &writer, const SchemaObject &to, LockMode mode, const QString &summary) {
    for (const QString &sql : to.amendments)
        writer.add(stepOn(writer, keyAmendedBy(sql, to.key, writer.schema().defaultNamespace), mode, sql,
                          summary.isEmpty() ? Tr::tr("Finish %1").arg(to.key.describe()) : summary),
                   reachOf(to.key));
}

void addReplacing(StepWriter &writer, const ObjectChange &change, LockMode mode) {
    const SchemaObject &to = change.to;
    writer.add(stepOn(writer, to.key, mode, withOrReplace(to.definition), describe(change)), reachOf(to.key));
    addAmendments(writer, to, mode);
}

} // namespace mortise::postgres
