#include "core/language/conventions.h"
#include "core/language/reading/atomo.h"
#include "core/language/reading/columns.h"
#include "core/language/reading/fact_reader.h"
#include "core/language/reading/former_names.h"
#include "core/language/reading/inheritance.h"
#include "core/language/reading/naming.h"
#include "core/language/reading/stages.h"
#include "core/language/reading/table_builder.h"
#include "core/model/names.h"

namespace mortise::reading {
namespace {

QString wholeTableName(const ModelDraft &model) {
    return model.tableName.text.isEmpty() ? tableNameOf(model.table.model) : model.tableName.text;
}

QHash<QualifiedName, const ModelDraft *> nameTables(Context &context) {
    QHash<QualifiedName, const ModelDraft *> byName;
    for (ModelDraft &model : context.draft.models) {
        QualifiedName &name = model.table.name;
        const QString whole = wholeTableName(model);
        name.name = finalName(model.tableName, whole);
        if (const ModelDraft *other = byName.value(name); other && wholeTableName(*other) != whole)
            name.name = hashedName(whole, whole);
        if (const ModelDraft *other = byName.value(name)) {
            context.report.error(
                model.nameRange,
                Tr::tr("The models %1 and %2 give the duplicate table %3. Give one of them another name.")
                    .arg(other->table.model, model.table.model, name.toString()));
        }
        if (isInternalName(name.name) || name.name.contains(QChar::Null))
            context.report.error(
                model.nameRange,
                Tr::tr("A table cannot be named %1. Names that begin with _mortise_ are reserved.").arg(name.name));
        if (context.isAtomo() && !model.table.extendsOnly && platformTables().contains(name.name))
            context.report.warning(
                model.nameRange,
                Tr::tr("Atomo has its own table %1. Where that was made first, it mixes with this model.")
                    .arg(name.name));
        byName.insert(name, &model);
    }
    return byName;
}

QList<Enum> declaredEnums(Context &context, const QHash<QualifiedName, const ModelDraft *> &tables) {
    QList<Enum> enums;
    QSet<QualifiedName> names;
    for (const EnumDraft &draft : std::as_const(context.draft.enums)) {
        if (draft.ignored)
            continue;
        if (tables.contains(draft.type.name) || names.contains(draft.type.name)) {
            context.report.error(
                draft.nameRange,
                Tr::tr("A table or another enum is named %1 already. Give this one another name with @@enum.")
                    .arg(draft.type.name.toString()));
        }
        names << draft.type.name;
        enums << draft.type;
    }
    return enums;
}

} // namespace

Schema buildSchema(Context &context, const QList<const SqlSyntax *> &syntaxes) {
    Schema schema;
    schema.enums = declaredEnums(context, nameTables(context));
    FragmentChecker checker(context, syntaxes);
    for (ModelDraft &model : context.draft.models) {
        if (context.isAtomo() && !model.table.extendsOnly)
            addImplicitFields(model);
        buildTable(context, model, checker);
    }
    addForeignKeys(context);
    settleFormerNames(context);
    addInheritance(context);

    schema.tables.reserve(context.draft.models.size());
    for (ModelDraft &model : context.draft.models)
        schema.tables << std::move(model.table);
    settleNames(context, schema);
    for (const EnumDraft &draft : std::as_const(context.draft.enums)) {
        if (!draft.ignored)
            schema.objects += placeFacts(draft.facts, {ObjectKind::Enum, draft.type.name});
    }
    for (qsizetype position = 0; position < schema.tables.size(); ++position) {
        const QList<SchemaObject> &facts = context.draft.models.at(position).facts;
        checkFacts(context, schema.tables.at(position), facts);
        schema.objects += facts;
    }
    if (context.isAtomo())
        schema.hiddenTables = atomoOwnTables(schema);
    return schema;
}

} // namespace mortise::reading
