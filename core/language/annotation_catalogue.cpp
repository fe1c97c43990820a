#include "core/language/annotations.h"

#include "core/base/tr.h"
#include "core/model/object_kind.h"

#include <QHash>

namespace mortise {
namespace {

QList<AnnotationOption> manageableKinds() {
    QStringList words{u"all"_s};
    for (const KindFacts &facts : objectKinds()) {
        if (facts.plural)
            words << QString::fromLatin1(facts.plural);
    }
    words.removeDuplicates();
    QList<AnnotationOption> options;
    for (const QString &word : std::as_const(words))
        options << AnnotationOption{word};
    return options;
}

QList<AnnotationInfo> makeCatalogue() {
    using Id = AnnotationId;
    using Kind = ArgumentKind;
    using Options = QList<AnnotationOption>;
    const QStringList actions{u"cascade"_s, u"restrict"_s, u"setNull"_s, u"setDefault"_s, u"noAction"_s};
    const AnnotationOption name{u"name"_s, Kind::Name};
    const AnnotationOption notValid{u"notValid"_s};
    const AnnotationOption deferrable{u"deferrable"_s, Kind::Choice, {u"deferred"_s, u"immediate"_s}};
    const AnnotationOption include{u"include"_s, Kind::Fields};
    const AnnotationOption with{u"with"_s, Kind::Settings};
    // In the order of OnConflict.
    const QStringList resolutions{u"rollback"_s, u"abort"_s, u"fail"_s, u"ignore"_s, u"replace"_s};
    const AnnotationOption onConflict{u"onConflict"_s, Kind::Choice, resolutions};
    const Options key{name, deferrable, include, with, onConflict};
    const Options check{name, notValid, {u"noInherit"_s}};
    const Options index{name, {u"using"_s, Kind::Name}, include, with, {u"was"_s, Kind::Name}, {u"only"_s}};
    const Options unique = index + Options{{u"constraint"_s}, {u"nullsNotDistinct"_s}, deferrable, onConflict};
    const Options reference{{u"onDelete"_s, Kind::Choice, actions},
                            {u"onUpdate"_s, Kind::Choice, actions},
                            name,
                            {u"to"_s, Kind::ToFields},
                            {u"table"_s, Kind::Name},
                            deferrable,
                            {u"matchFull"_s},
                            {u"set"_s, Kind::Fields},
                            notValid};

    QList<AnnotationInfo> all;
    auto placement = AnnotationInfo::Placement::Field;
    const auto add = [&](Id id, const char *synopsis, const QList<Kind> &positional, const Options &options,
                         const char *help) {
        const QString text = QString::fromLatin1(synopsis);
        const bool takesWhere = id == Id::Unique || id == Id::Index || id == Id::ModelUnique || id == Id::ModelIndex;
        all << AnnotationInfo{id, text.section(u'(', 0, 0), placement, positional, options, takesWhere, text, help};
    };

    add(Id::Id, "@id", {}, key, QT_TRANSLATE_NOOP("mortise::Tr", "Makes this field the primary key."));
    add(Id::Unique, "@unique", {}, unique, QT_TRANSLATE_NOOP("mortise::Tr", "No two rows may have the same value."));
    add(Id::Index, "@index", {}, index, QT_TRANSLATE_NOOP("mortise::Tr", "Adds an index on this field."));
    add(Id::Column, "@column(name)", {Kind::Name}, {}, QT_TRANSLATE_NOOP("mortise::Tr", "Names the column."));
    add(Id::Type, "@type(sql)", {Kind::Sql}, {}, QT_TRANSLATE_NOOP("mortise::Tr", "Gives the exact SQL type."));
    add(Id::Default, "@default(sql)", {Kind::Sql}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "The value for existing rows, and for new rows that give none."));
    add(Id::NoDefault, "@noDefault", {}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "Leaves out the usual default of an id, a timestamp or an array."));
    add(Id::References, "@references(Model, onDelete: cascade)", {Kind::Target}, reference,
        QT_TRANSLATE_NOOP("mortise::Tr", "Adds a foreign key to a model's key, or to Model.field."));
    add(Id::Check, "@check(sql)", {Kind::Sql}, check,
        QT_TRANSLATE_NOOP("mortise::Tr", "Adds a check that is named after this column."));
    add(Id::Identity, "@identity", {}, {{u"always"_s}},
        QT_TRANSLATE_NOOP("mortise::Tr", "The database numbers the rows."));
    add(Id::Serial, "@serial", {}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "Numbers the rows from a sequence that the column owns."));
    add(Id::AutoIncrement, "@autoincrement", {}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "Numbers the rows, and never uses a number again."));
    add(Id::Generated, "@generated(sql)", {Kind::Sql}, {{u"virtual"_s}},
        QT_TRANSLATE_NOOP("mortise::Tr", "Computes the column from the row's other columns."));
    add(Id::Collate, "@collate(name)", {Kind::Name}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "Sets how the column's text is compared and sorted."));
    add(Id::NoColumn, "@noColumn", {}, {}, QT_TRANSLATE_NOOP("mortise::Tr", "This member is not stored."));
    add(Id::Backfill, "@backfill(sql)", {Kind::Sql}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "The value for existing rows only; it leaves no default."));
    add(Id::Was, "@was(oldName)", {Kind::Name}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "Renames the column or enum value that had this name, keeping its data."));
    add(Id::Using, "@using(sql)", {Kind::Sql}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "Converts existing values when the type changes."));
    add(Id::Comment, "@comment(\"text\")", {Kind::Name}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "The column's comment, on PostgreSQL."));
    add(Id::Sequence, "@sequence(start: 1000, increment: 10)", {},
        {{u"start"_s, Kind::Number},
         {u"increment"_s, Kind::Number},
         {u"min"_s, Kind::Number},
         {u"max"_s, Kind::Number},
         {u"cache"_s, Kind::Number},
         {u"cycle"_s},
         {u"type"_s, Kind::Choice, {u"smallint"_s, u"integer"_s, u"bigint"_s}},
         name},
        QT_TRANSLATE_NOOP("mortise::Tr", "The options of the sequence that numbers the column, on PostgreSQL."));
    add(Id::Settings, "@settings(statistics: 1000)", {},
        {{u"statistics"_s, Kind::Number},
         {u"storage"_s, Kind::Choice, {u"plain"_s, u"main"_s, u"external"_s, u"extended"_s}},
         {u"compression"_s, Kind::Choice, {u"pglz"_s, u"lz4"_s}},
         with,
         {u"notNullName"_s, Kind::Name},
         {u"nullDefault"_s}},
        QT_TRANSLATE_NOOP("mortise::Tr", "How PostgreSQL samples and stores the column."));
    Options onNull;
    for (const QString &resolution : resolutions)
        onNull << AnnotationOption{resolution};
    add(Id::OnNull, "@onNull(replace)", {}, onNull,
        QT_TRANSLATE_NOOP("mortise::Tr", "What SQLite does when a required column is given NULL."));

    placement = AnnotationInfo::Placement::Model;
    add(Id::ModelId, "@@id([a, b])", {Kind::Fields}, key,
        QT_TRANSLATE_NOOP("mortise::Tr", "Makes these fields the primary key."));
    add(Id::ModelUnique, "@@unique([a, b]) WHERE sql", {Kind::Fields}, unique,
        QT_TRANSLATE_NOOP("mortise::Tr", "No two rows may have the same values in these fields."));
    add(Id::ModelIndex, "@@index([a, b]) WHERE sql", {Kind::Fields}, index,
        QT_TRANSLATE_NOOP("mortise::Tr", "Adds an index on fields or expressions."));
    add(Id::ModelCheck, "@@check(sql)", {Kind::Sql}, check,
        QT_TRANSLATE_NOOP("mortise::Tr", "A condition on the columns that every row must meet."));
    add(Id::ForeignKey, "@@foreignKey([a, b], Model, to: [x, y])", {Kind::Fields, Kind::Target}, reference,
        QT_TRANSLATE_NOOP("mortise::Tr", "Adds a foreign key of several fields."));
    add(Id::Table, "@@table(name)", {Kind::Name}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "Names the table, as name or namespace.name."));
    add(Id::NoKey, "@@noKey", {}, {}, QT_TRANSLATE_NOOP("mortise::Tr", "The table has no primary key."));
    add(Id::PartitionBy, "@@partitionBy(RANGE (column))", {Kind::Sql}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "Creates the table as a partitioned one, on PostgreSQL."));
    constexpr qsizetype mostParents = 16;
    add(Id::Inherits, "@@inherits(Model)", QList<Kind>(mostParents, Kind::Target), {{u"local"_s, Kind::Fields}},
        QT_TRANSLATE_NOOP("mortise::Tr", "The table inherits from those of these models, on PostgreSQL."));
    add(Id::Strict, "@@strict", {}, {}, QT_TRANSLATE_NOOP("mortise::Tr", "Creates the table as STRICT, on SQLite."));
    add(Id::WithoutRowId, "@@withoutRowId", {}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "Creates the table WITHOUT ROWID, on SQLite."));
    add(Id::ModelWas, "@@was(oldName)", {Kind::Name}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "Renames the table or the enum that had this name, keeping its data."));
    add(Id::Recreate, "@@recreate", {}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "When a change is blocked, the table may be dropped and made anew."));
    add(Id::Ignore, "@@ignore", {}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "This declaration makes nothing in the database."));
    const AnnotationOption off{u"off"_s};
    const AnnotationOption onIndex{u"index"_s, Kind::Name};
    add(Id::ModelComment, "@@comment(\"text\")", {Kind::Name}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "The comment of the table or the enum, on PostgreSQL."));
    add(Id::RowSecurity, "@@rowSecurity", {}, {{u"forced"_s}, off},
        QT_TRANSLATE_NOOP("mortise::Tr", "Only policies give access to the rows, on PostgreSQL."));
    add(Id::Unlogged, "@@unlogged", {}, {off},
        QT_TRANSLATE_NOOP("mortise::Tr", "PostgreSQL writes the table faster, and empties it after a crash."));
    add(Id::Storage, "@@storage([fillfactor=70])", {Kind::Settings}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "The table's storage parameters, on PostgreSQL."));
    add(Id::ReplicaIdentity, "@@replicaIdentity(full)", {}, {{u"full"_s}, {u"nothing"_s}, {u"default"_s}, onIndex},
        QT_TRANSLATE_NOOP("mortise::Tr", "What identifies a changed row to PostgreSQL's subscribers."));
    add(Id::Cluster, "@@cluster(index: name)", {}, {onIndex, off},
        QT_TRANSLATE_NOOP("mortise::Tr", "The index by which PostgreSQL's CLUSTER sorts the table."));

    placement = AnnotationInfo::Placement::Enum;
    add(Id::EnumType, "@@enum(name)", {Kind::Name}, {},
        QT_TRANSLATE_NOOP("mortise::Tr", "Names the enum's type, as name or namespace.name."));

    placement = AnnotationInfo::Placement::File;
    const Options engines{{u"postgres"_s}, {u"sqlite"_s}};
    add(Id::Sql, "@@sql", {}, engines,
        QT_TRANSLATE_NOOP("mortise::Tr", "The constant below declares views, functions or other objects, in SQL."));
    add(Id::Include, "@@include(./sql/*.sql)", {Kind::Name}, engines,
        QT_TRANSLATE_NOOP("mortise::Tr", "These files declare views, functions or other objects, in SQL."));
    add(Id::Manage, "@@manage(views, functions)", {}, manageableKinds(),
        QT_TRANSLATE_NOOP("mortise::Tr", "Undeclared objects of these kinds are listed, and can be pruned."));
    add(Id::Namespaces, "@@namespaces(a, b)", {Kind::Name}, {{u"all"_s}},
        QT_TRANSLATE_NOOP("mortise::Tr", "The namespaces in which what is undeclared is listed, and can be pruned."));
    return all;
}

} // namespace

QString AnnotationInfo::help() const {
    return QCoreApplication::translate("mortise::Tr", helpSource);
}

const AnnotationOption *AnnotationInfo::option(QStringView key) const {
    const auto found = std::ranges::find_if(options, [&](const AnnotationOption &each) { return each.key == key; });
    return found == options.end() ? nullptr : &*found;
}

const QList<AnnotationInfo> &annotationCatalogue() {
    static const QList<AnnotationInfo> catalogue = makeCatalogue();
    return catalogue;
}

const AnnotationInfo *annotationNamed(QStringView name) {
    static const auto byName = [] {
        QHash<QStringView, const AnnotationInfo *> infos;
        for (const AnnotationInfo &info : annotationCatalogue())
            infos.insert(info.name, &info);
        return infos;
    }();
    return byName.value(name);
}

} // namespace mortise
