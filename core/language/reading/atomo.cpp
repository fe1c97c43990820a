#include "core/language/reading/atomo.h"

#include "core/language/conventions.h"
#include "core/language/reading/stages.h"
#include "core/language/reading/values.h"
#include "core/model/names.h"

namespace mortise::reading {

SyntaxNode schemaObject(const SourceFile &file) {
    const Declaration *schema = file.declaration(SourceFile::Space::Values, u"schema"_s);
    return schema ? valueBehind(file, schema->node.field("value")) : SyntaxNode();
}

bool callsDefineModel(const SourceFile &file, const Declaration &constant) {
    const Call root = callChain(file, constant.node.field("value")).value(0);
    return root.name == u"defineModel" && constant.node.span().touches(root.span.begin);
}

bool usesAtomo(const SourceFile &file) {
    return file.importsAtomo || propertyOf(file, schemaObject(file), u"models") ||
           std::ranges::any_of(file.declarations(SourceFile::Space::Values),
                               [&](const Declaration &constant) { return callsDefineModel(file, constant); });
}

void warnOfConstant(Context &context, const SourceFile &file, SyntaxNode written) {
    if (context.isAtomo() && written.is("identifier") && valueBehind(file, written) != written)
        context.report.warning(
            file.range(written),
            Tr::tr("Atomo does not look up the constant %1; Mortise does. Write its value here.").arg(written.text()));
}

const QStringList &platformTables() {
    static const QStringList tables =
        u"event_log model_history_coverage users sessions audit_log plugins plugin_versions public_read_redirects "
        u"media "
        "jobs worker_tokens workflows expiring_tokens budget_ledger embeddings _atomo_migrations events snapshots"_s
            .split(u' ');
    return tables;
}

void addImplicitFields(ModelDraft &model) {
    const auto add = [&](const QString &column, SqlType::Kind kind, bool nullable) {
        const bool isDeclared = std::ranges::any_of(model.fields, [&](const FieldDraft &field) {
            return (field.columnName.text.isEmpty() ? snakeCase(field.column.field) : field.columnName.text) == column;
        });
        if (isDeclared)
            return;
        FieldDraft field{.nameRange = model.nameRange, .type = {kind}, .columnName = {column}};
        field.column.nullable = nullable;
        field.column.origin.range = model.nameRange;
        model.fields << field;
    };
    add(u"created_at"_s, SqlType::Kind::Timestamp, false);
    add(u"updated_at"_s, SqlType::Kind::Timestamp, false);
    add(u"deleted_at"_s, SqlType::Kind::Timestamp, true);
    add(u"tenant_id"_s, SqlType::Kind::Text, true);
}

QStringList atomoOwnTables(const Schema &schema) {
    QStringList own = platformTables();
    QSet<QString> declared;
    for (const Table &table : schema.tables) {
        declared << table.name.toString();
        if (!table.extendsOnly && table.column(u"id"_s))
            own << truncatedName(tableNameOf(table.model) + u"_projection"_s);
    }
    own.removeIf([&](const QString &name) { return declared.contains(name); });
    return own;
}

} // namespace mortise::reading
