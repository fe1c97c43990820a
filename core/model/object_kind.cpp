#include "core/model/object_kind.h"

#include "core/base/tr.h"

#include <algorithm>

namespace mortise {

const QList<KindFacts> &objectKinds() {
    using enum ObjectKind;
    using Space = NameSpace;
    static const QList<KindFacts> kinds{
        {Namespace, "namespace", "namespaces", QT_TRANSLATE_NOOP("mortise::Tr", "namespace"), Space::Namespace},
        {Extension, "extension", "extensions", QT_TRANSLATE_NOOP("mortise::Tr", "extension"), Space::Extension},
        {Collation, "collation", "collations", QT_TRANSLATE_NOOP("mortise::Tr", "collation"), Space::Collation},
        {Enum, "enum", nullptr, QT_TRANSLATE_NOOP("mortise::Tr", "enum"), Space::Relation},
        {Domain, "domain", "domains", QT_TRANSLATE_NOOP("mortise::Tr", "domain"), Space::Relation},
        {CompositeType, "composite_type", "types", QT_TRANSLATE_NOOP("mortise::Tr", "composite type"), Space::Relation},
        {RangeType, "range_type", "types", QT_TRANSLATE_NOOP("mortise::Tr", "range type"), Space::Relation},
        {Sequence, "sequence", "sequences", QT_TRANSLATE_NOOP("mortise::Tr", "sequence"), Space::Relation},
        {Function, "function", "functions", QT_TRANSLATE_NOOP("mortise::Tr", "function"), Space::Routine},
        {Procedure, "procedure", "procedures", QT_TRANSLATE_NOOP("mortise::Tr", "procedure"), Space::Routine},
        {Aggregate, "aggregate", "aggregates", QT_TRANSLATE_NOOP("mortise::Tr", "aggregate"), Space::Routine},
        {Table, "table", nullptr, QT_TRANSLATE_NOOP("mortise::Tr", "table"), Space::Relation},
        {Column, "column", nullptr, QT_TRANSLATE_NOOP("mortise::Tr", "column"), Space::Member},
        {Partition, "partition", "partitions", QT_TRANSLATE_NOOP("mortise::Tr", "partition"), Space::Relation},
        {Inheritance, "inheritance", "inheritance", QT_TRANSLATE_NOOP("mortise::Tr", "inheritance"), Space::Member},
        {View, "view", "views", QT_TRANSLATE_NOOP("mortise::Tr", "view"), Space::Relation},
        {MaterializedView, "materialized_view", "materializedViews",
         QT_TRANSLATE_NOOP("mortise::Tr", "materialized view"), Space::Relation},
        {VirtualTable, "virtual_table", "virtualTables", QT_TRANSLATE_NOOP("mortise::Tr", "virtual table"),
         Space::Relation},
        {Index, "index", "indexes", QT_TRANSLATE_NOOP("mortise::Tr", "index"), Space::Member},
        {Constraint, "constraint", "constraints", QT_TRANSLATE_NOOP("mortise::Tr", "constraint"), Space::Member},
        {ExclusionConstraint, "exclusion_constraint", "exclusionConstraints",
         QT_TRANSLATE_NOOP("mortise::Tr", "exclusion constraint"), Space::Member},
        {Statistics, "statistics", "statistics", QT_TRANSLATE_NOOP("mortise::Tr", "statistics"), Space::Statistics},
        {Trigger, "trigger", "triggers", QT_TRANSLATE_NOOP("mortise::Tr", "trigger"), Space::Member},
        {Rule, "rule", "rules", QT_TRANSLATE_NOOP("mortise::Tr", "rule"), Space::Member},
        {Policy, "policy", "policies", QT_TRANSLATE_NOOP("mortise::Tr", "policy"), Space::Member},
        {RowSecurity, "row_security", "rowSecurity", QT_TRANSLATE_NOOP("mortise::Tr", "row security"), Space::Member,
         true},
        {Persistence, "persistence", "settings", QT_TRANSLATE_NOOP("mortise::Tr", "persistence"), Space::Member, true},
        {StorageParameters, "storage_parameters", "settings", QT_TRANSLATE_NOOP("mortise::Tr", "storage parameters"),
         Space::Member, true},
        {ReplicaIdentity, "replica_identity", "settings", QT_TRANSLATE_NOOP("mortise::Tr", "replica identity"),
         Space::Member, true},
        {Clustering, "clustering", "settings", QT_TRANSLATE_NOOP("mortise::Tr", "clustering"), Space::Member, true},
        {SequenceOptions, "sequence_options", "settings", QT_TRANSLATE_NOOP("mortise::Tr", "sequence options"),
         Space::Attachment, true},
        {ColumnSettings, "column_settings", "settings", QT_TRANSLATE_NOOP("mortise::Tr", "column settings"),
         Space::Attachment, true},
        {Owner, "owner", nullptr, QT_TRANSLATE_NOOP("mortise::Tr", "owner"), Space::Attachment, true},
        {Comment, "comment", "comments", QT_TRANSLATE_NOOP("mortise::Tr", "comment"), Space::Attachment, true},
        {Grant, "grant", "grants", QT_TRANSLATE_NOOP("mortise::Tr", "grant"), Space::Attachment},
        {DefaultPrivileges, "default_privileges", "defaultPrivileges",
         QT_TRANSLATE_NOOP("mortise::Tr", "default privileges"), Space::Role},
    };
    return kinds;
}

const KindFacts &factsOf(ObjectKind kind) {
    return objectKinds().at(static_cast<qsizetype>(kind));
}

std::optional<ObjectKind> objectKindNamed(const QString &name) {
    const auto found = std::ranges::find_if(
        objectKinds(), [&](const KindFacts &facts) { return name == QLatin1StringView(facts.name); });
    return found == objectKinds().end() ? std::nullopt : std::optional(found->kind);
}

QString kindLabel(ObjectKind kind) {
    return Tr::tr(factsOf(kind).label);
}

} // namespace mortise
