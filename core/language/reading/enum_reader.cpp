#include "core/language/conventions.h"
#include "core/language/fact_annotations.h"
#include "core/language/reading/arguments.h"
#include "core/language/reading/fact_reader.h"
#include "core/language/reading/field_types.h"
#include "core/language/reading/values.h"
#include "core/model/names.h"

namespace mortise::reading {
namespace {

void reportOutOfPlaceInEnum(Context &context, const FoundAnnotation &found) {
    context.report.error(
        found.range(),
        Tr::tr("%1 has no meaning in an enum, which takes @@enum, @@was, @@comment, @@ignore and, on a member, @was.")
            .arg(found.syntax.info->name));
}

void applyToEnum(Context &context, const FoundAnnotation &found, EnumDraft &draft) {
    const Arguments arguments(context, found);
    if (found.id() == AnnotationId::Ignore)
        draft.ignored = true;
    else if (!suitsEnum(found.id()))
        reportOutOfPlaceInEnum(context, found);
    else if (!arguments.areWellFormed())
        return;
    else if (found.id() == AnnotationId::EnumType)
        draft.type.name = arguments.qualifiedName(arguments.first());
    else if (found.id() == AnnotationId::ModelWas)
        draft.type.formerNames << arguments.qualifiedName(arguments.first());
    else
        draft.facts = {readFact(context, found)};
}

/// A hint may name the enum or its type, in the namespace that it has now or in the default one.
QList<QualifiedName> spellingsOfHints(const Enum &type) {
    QList<QualifiedName> names;
    for (const QualifiedName &hint : type.formerNames) {
        for (const QString &space : {hint.schema.isEmpty() ? type.name.schema : hint.schema, hint.schema}) {
            for (const QString &name : {enumTypeNameOf(hint.name), hint.name}) {
                if (const QualifiedName former{space, truncatedName(name)};
                    former != type.name && !names.contains(former))
                    names << former;
            }
        }
    }
    return names;
}

void readEnumPart(Context &context, const Declaration &part, EnumDraft &draft) {
    const QList<SyntaxNode> members = part.node.field("body").items();
    const AttachedAnnotations attached = attachAnnotations(context, part, members);
    for (const FoundAnnotation &found : attached.ofDeclaration)
        applyToEnum(context, found, draft);

    QSet<QString> labels(draft.labels.cbegin(), draft.labels.cend());
    for (qsizetype i = 0; i < members.size(); ++i) {
        const QString name = nameOf(members[i].is("enum_assignment") ? members[i].field("name") : members[i]);
        const SyntaxNode written = valueBehind(*part.file, members[i].field("value"));
        EnumValue value{stringValue(written).value_or(name)};
        if (written && !stringValue(written) && !draft.ignored) {
            context.report.warning(
                part.file->range(members[i]),
                Tr::tr("An enum is stored as text, so this member is stored as '%1', not as its value.").arg(name));
        }
        for (const FoundAnnotation &found : attached.ofMember[i]) {
            const Arguments arguments(context, found);
            if (found.id() != AnnotationId::Was)
                reportOutOfPlaceInEnum(context, found);
            else if (arguments.areWellFormed())
                value.formerLabels << arguments.name(arguments.first()).text;
        }
        draft.labels.insert(name, value.label);
        if (!labels.contains(value.label))
            draft.type.values << value;
        labels << value.label;
    }
}

} // namespace

const EnumDraft &readEnum(Context &context, const Declaration &declaration) {
    Draft &all = context.draft;
    if (const qsizetype position = all.enumPositions.value(&declaration, -1); position >= 0)
        return all.enums[position];
    EnumDraft draft{.nameRange = declaration.nameRange()};
    draft.type.name.name = enumTypeNameOf(declaration.name);
    draft.type.typeName = declaration.name;
    draft.type.origin.range = declaration.file->range(declaration.statement);
    readEnumPart(context, declaration, draft);
    for (const Declaration &part : declaration.laterParts)
        readEnumPart(context, part, draft);
    draft.type.name.name = truncatedName(draft.type.name.name);
    draft.type.formerNames = spellingsOfHints(draft.type);
    all.enumPositions.insert(&declaration, all.enums.size());
    return all.enums.emplace_back(std::move(draft));
}

} // namespace mortise::reading
