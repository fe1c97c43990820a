#include "core/language/reading/columns.h"

#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"

#include <cmath>

namespace mortise::reading {
namespace {

const EnumDraft *enumOfField(const Context &context, const FieldDraft &field) {
    const qsizetype position = context.draft.enumPositions.value(field.type.enumDeclaration, -1);
    return position < 0 ? nullptr : &context.draft.enums[position];
}

void setType(const Context &context, FieldDraft &field) {
    Column &column = field.column;
    const EnumDraft *enumeration = enumOfField(context, field);
    const bool hasEnumType = enumeration && !enumeration->ignored;
    if (field.sqlType.isEmpty()) {
        column.type.kind =
            field.type.kind == SqlType::Kind::Enum && !hasEnumType ? SqlType::Kind::Text : field.type.kind;
    } else if (const QString integer = typeBehindSerial(field.sqlType);
               !integer.isEmpty() && !field.noDefault && field.writtenDefault.sql.isEmpty()) {
        column.type.sql = integer;
        column.identity = Identity::Serial;
    } else {
        column.type.sql = field.sqlType;
    }
    const bool isEnumArray = field.type.isArray && field.sqlType.endsWith(u"[]") && hasEnumType &&
                             field.sqlType.contains(enumeration->type.name.name, Qt::CaseInsensitive);
    if (column.type.kind == SqlType::Kind::Enum || isEnumArray)
        column.type.enumName = enumeration->type.name;
}

/// The few defaults that are not SQL, or not SQL of both engines.
std::optional<Expression> shorthandDefault(const Context &context, const FieldDraft &field) {
    const QString written = composed(field.writtenDefault.sql);
    if (const EnumDraft *enumeration = field.type.isArray ? nullptr : enumOfField(context, field)) {
        const QString prefix = enumeration->type.typeName + u'.';
        const QString member = written.startsWith(prefix) ? written.sliced(prefix.size()) : written;
        if (enumeration->labels.contains(member))
            return Expression{literal(enumeration->labels.value(member))};
    }
    return shorthandValue(written, field.sqlType);
}

void checkDefaultIsListed(Context &context, const FieldDraft &field) {
    const QString &sql = field.column.defaultValue.sql;
    QStringList allowed = field.type.values;
    if (field.column.type.kind == SqlType::Kind::Enum) {
        for (const EnumValue &value : enumOfField(context, field)->type.values)
            allowed << literal(value.label);
    }
    const bool isString = sql.startsWith(u'\'') && skipUnit(sql, 0, int(sql.size())) == sql.size();
    if (!isString || allowed.isEmpty() || !allowed.first().startsWith(u'\'') || allowed.contains(sql))
        return;
    const SourceRange range = field.writtenDefault.sql.isEmpty() ? field.nameRange : field.writtenDefault.range;
    context.report.error(
        range, Tr::tr("The default %1 is not one of the field's values: %2.").arg(sql, allowed.join(u", "_s)));
}

void checkDefaultIsWhole(Context &context, const FieldDraft &field) {
    const Column &column = field.column;
    const double number = column.defaultValue.sql.toDouble();
    if (column.type.kind == SqlType::Kind::Integer && number != std::floor(number)) {
        context.report.warning(field.nameRange,
                               Tr::tr("A number field holds whole numbers, so the default %1 does not fit %2. Give it "
                                      "a type such as @type(numeric).")
                                   .arg(column.defaultValue.sql, column.field));
    }
}

void setDefault(Context &context, FieldDraft &field, bool isOwnId) {
    Column &column = field.column;
    if (!field.writtenDefault.sql.isEmpty()) {
        if (const std::optional<Expression> shorthand = shorthandDefault(context, field)) {
            column.defaultValue = *shorthand;
        } else {
            column.defaultValue = {readSql(field.writtenDefault.sql)};
            field.fragments << FragmentDraft{column.defaultValue.sql, field.writtenDefault.range,
                                             SqlSyntax::Fragment::Expression, FragmentDraft::Columns::None};
        }
    }
    const bool hasDefault = !column.defaultValue.isEmpty();
    const int sources = int(hasDefault) + int(column.identity != Identity::None) + int(!column.generated.isEmpty());
    if (sources > 1 || (hasDefault && field.noDefault)) {
        context.report.error(
            field.nameRange,
            Tr::tr("%1 can have only one of a default, @noDefault, numbering and @generated.").arg(column.field));
    } else if (hasDefault) {
        checkDefaultIsListed(context, field);
        checkDefaultIsWhole(context, field);
    } else if (sources == 0 && !field.noDefault) {
        const ImpliedValue implied =
            impliedValue(column.name, {field.type.kind, field.type.isArray, field.sqlType, isOwnId});
        column.defaultValue.kind = implied.defaultKind;
        column.identity = implied.identity;
    }
}

} // namespace

QString finalName(const GivenName &given, const QString &conventional) {
    return given.isExact ? given.text : truncatedName(given.text.isEmpty() ? conventional : given.text);
}

void nameColumns(Context &context, ModelDraft &model) {
    QHash<QString, const FieldDraft *> byColumn;
    QSet<QString> fields;
    byColumn.reserve(model.fields.size());
    fields.reserve(model.fields.size());
    const auto wholeName = [](const FieldDraft &field) {
        return field.columnName.text.isEmpty() ? snakeCase(field.column.field) : field.columnName.text;
    };
    for (FieldDraft &field : model.fields) {
        Column &column = field.column;
        const QString whole = wholeName(field);
        column.name = finalName(field.columnName, whole);
        if (const FieldDraft *other = byColumn.value(column.name); other && wholeName(*other) != whole)
            column.name = hashedName(whole, whole);

        if (column.name.isEmpty() || column.name.contains(QChar::Null)) {
            context.report.error(field.nameRange,
                                 Tr::tr("A column cannot have this name. Give it another with @column."));
        } else if (fields.contains(column.field)) {
            context.report.error(field.nameRange,
                                 Tr::tr("%1 has a duplicate field %2.").arg(model.table.model, column.field));
        } else if (const FieldDraft *other = byColumn.value(column.name)) {
            context.report.error(
                field.nameRange,
                Tr::tr("The fields %1 and %2 give the duplicate column %3. Rename one, or give it a @column.")
                    .arg(other->column.field, column.field, column.name));
        }
        byColumn.insert(column.name, &field);
        if (!column.field.isEmpty())
            fields << column.field;
        column.formerNames.removeAll(column.name);
    }
}

void completeColumn(Context &context, FieldDraft &field, bool isOwnId) {
    Column &column = field.column;
    setType(context, field);
    setDefault(context, field, isOwnId);
    if (column.identity != Identity::None && column.identity != Identity::Serial)
        column.nullable = false;
    if (column.identity != Identity::None && column.type.kind != SqlType::Kind::Integer &&
        column.type.kind != SqlType::Kind::Custom)
        context.report.error(
            field.nameRange,
            Tr::tr("Only a number field can be numbered by the database, and %1 is not one.").arg(column.field));
    if (column.onConflict != OnConflict::Default && column.nullable)
        context.report.error(field.nameRange, Tr::tr("%1 is optional, so it cannot have @onNull.").arg(column.field));
    if (!column.generated.isEmpty() && !column.backfill.isEmpty())
        context.report.error(field.nameRange,
                             Tr::tr("%1 is generated, so it cannot have a @backfill.").arg(column.field));
}

} // namespace mortise::reading
