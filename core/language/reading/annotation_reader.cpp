#include "core/language/reading/annotation_reader.h"

#include "core/language/conventions.h"
#include "core/language/fact_annotations.h"
#include "core/language/reading/arguments.h"
#include "core/language/reading/fact_reader.h"
#include "core/model/collation.h"
#include "core/model/names.h"

namespace mortise::reading {
namespace {

bool isHint(AnnotationId id) {
    return id == AnnotationId::Was || id == AnnotationId::Backfill || id == AnnotationId::Using ||
           id == AnnotationId::ModelWas || id == AnnotationId::Recreate || id == AnnotationId::Ignore;
}

/// Reports an annotation that is malformed, or that says again what can be said once.
bool isUsable(Context &context, const FoundAnnotation &found, QList<AnnotationId> &seen) {
    const AnnotationId id = found.id();
    const bool mayRepeat = declaresEntry(id) || id == AnnotationId::Was || id == AnnotationId::ModelWas;
    if (!Arguments(context, found).areWellFormed())
        return false;
    if (mayRepeat)
        return true;
    if (seen.contains(id)) {
        context.report.error(found.range(), Tr::tr("%1 is given twice.").arg(found.syntax.info->name),
                             {removalFix(found.range(), Tr::tr("Remove this one"))});
        return false;
    }
    seen << id;
    return true;
}

OnConflict resolutionOfNull(Context &context, const FoundAnnotation &found) {
    const AnnotationInfo &info = *found.syntax.info;
    const QList<AnnotationArgument> &given = found.syntax.arguments;
    const AnnotationOption *chosen = given.size() == 1 ? info.option(found.in(given.first().key)) : nullptr;
    if (!chosen)
        context.report.error(found.range(),
                             Tr::tr("%1 takes exactly one argument, as in %2.").arg(info.name, info.synopsis));
    return chosen ? OnConflict(chosen - info.options.constData() + 1) : OnConflict::Default;
}

void applyToField(Context &context, const FoundAnnotation &found, FieldDraft &field) {
    const Arguments arguments(context, found);
    Column &column = field.column;
    const auto sql = [&](SqlSyntax::Fragment kind, FragmentDraft::Columns columns) {
        FragmentDraft fragment = arguments.sql(arguments.first(), kind);
        fragment.columns = columns;
        field.fragments << fragment;
        return fragment.sql;
    };
    using Columns = FragmentDraft::Columns;
    constexpr auto expression = SqlSyntax::Fragment::Expression;
    switch (found.id()) {
    case AnnotationId::Column:
        field.columnName = arguments.name(arguments.first());
        break;
    case AnnotationId::Type:
        field.sqlType = sql(SqlSyntax::Fragment::Type, Columns::Unchecked);
        break;
    case AnnotationId::Default:
        field.writtenDefault = {found.in(arguments.first()).toString(), found.range(arguments.first())};
        break;
    case AnnotationId::NoDefault:
        field.noDefault = true;
        break;
    case AnnotationId::Identity:
        column.identity = arguments.flag(u"always") ? Identity::Always : Identity::ByDefault;
        break;
    case AnnotationId::Serial:
        column.identity = Identity::Serial;
        break;
    case AnnotationId::AutoIncrement:
        column.identity = Identity::AutoIncrement;
        break;
    case AnnotationId::Generated:
        column.generated.sql = sql(expression, Columns::Own);
        column.generatedIsVirtual = arguments.flag(u"virtual");
        break;
    case AnnotationId::Collate:
        setCollation(column, arguments.qualifiedName(arguments.first()));
        break;
    case AnnotationId::OnNull:
        column.onConflict = resolutionOfNull(context, found);
        break;
    case AnnotationId::NoColumn:
        field.noColumn = true;
        break;
    // These two may name columns that only the database still has.
    case AnnotationId::Backfill:
        column.backfill = sql(expression, Columns::Unchecked);
        break;
    case AnnotationId::Using:
        column.conversion = sql(expression, Columns::Unchecked);
        break;
    case AnnotationId::Was:
        addFormerName(column.formerNames, arguments.name(arguments.first()).text);
        break;
    default:
        break;
    }
}

void applyToModel(Context &context, const FoundAnnotation &found, ModelDraft &model) {
    const Arguments arguments(context, found);
    switch (found.id()) {
    case AnnotationId::Table: {
        const QualifiedName name = arguments.qualifiedName(arguments.first());
        model.table.name.schema = name.schema;
        model.tableName = {name.name, found.in(arguments.first()).endsWith(u'`')};
        break;
    }
    case AnnotationId::NoKey:
        model.noKey = true;
        break;
    case AnnotationId::PartitionBy:
        model.fragments << arguments.sql(arguments.first(), SqlSyntax::Fragment::PartitionKey);
        model.table.partitionBy = model.fragments.last().sql;
        break;
    case AnnotationId::Inherits:
        for (const AnnotationArgument &argument : found.syntax.arguments) {
            if (argument.kind == ArgumentKind::Target)
                model.parents << arguments.mention(argument.value);
        }
        model.localFields = arguments.mentions(arguments.option(u"local"));
        break;
    case AnnotationId::Strict:
        model.table.strict = true;
        break;
    case AnnotationId::WithoutRowId:
        model.table.withoutRowId = true;
        break;
    case AnnotationId::ModelWas:
        model.formerNames << arguments.qualifiedName(arguments.first());
        break;
    case AnnotationId::Recreate:
        model.table.mayRecreate = true;
        break;
    case AnnotationId::Ignore:
        model.ignored = true;
        break;
    default:
        context.report.error(found.range(), Tr::tr("%1 belongs in an enum.").arg(found.syntax.info->name));
    }
}

} // namespace

void addFormerName(QStringList &names, const QString &fieldOrColumn) {
    names << truncatedName(snakeCase(fieldOrColumn)) << truncatedName(fieldOrColumn) << fieldOrColumn;
    names.removeDuplicates();
}

void applyAnnotations(Context &context, const QList<FoundAnnotation> &annotations, FieldDraft &field) {
    QList<AnnotationId> seen;
    for (const FoundAnnotation &found : annotations) {
        if (!isUsable(context, found, seen))
            continue;
        if (declaresEntry(found.id())) {
            if (std::optional<EntryDraft> entry = readEntry(context, found, {field.column.field, field.nameRange}))
                field.entries << std::move(*entry);
            continue;
        }
        if (factKindOf(found.id())) {
            field.facts << readFact(context, found);
            continue;
        }
        applyToField(context, found, field);
        if (!isHint(found.id()))
            context.droppedByAtomo(field.column.origin, found.range(), found.syntax.info->name);
    }
}

void applyAnnotations(Context &context, const QList<FoundAnnotation> &annotations, ModelDraft &model) {
    QList<AnnotationId> seen;
    for (const FoundAnnotation &found : annotations) {
        if (!isUsable(context, found, seen))
            continue;
        if (factKindOf(found.id())) {
            model.facts << readFact(context, found);
        } else if (!declaresEntry(found.id())) {
            applyToModel(context, found, model);
            if (!isHint(found.id()))
                context.droppedByAtomo(model.table.origin, found.range(), found.syntax.info->name);
        } else if (std::optional<EntryDraft> entry = readEntry(context, found)) {
            // A check is named by its position, and on one line the lists count first.
            auto at = model.entries.end();
            while (entry->kind == EntryDraft::Kind::Index && at != model.entries.begin() &&
                   (at - 1)->kind == EntryDraft::Kind::Check && found.literal.isEmpty() &&
                   (at - 1)->origin.range.line == entry->origin.range.line)
                --at;
            model.entries.insert(at, std::move(*entry));
        }
    }
}

} // namespace mortise::reading
