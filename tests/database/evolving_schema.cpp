#include "tests/database/evolving_schema.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise::test::evolution {
namespace {

QString typeScriptType(Field::Type type) {
    switch (type) {
    case Field::Type::Text:
    case Field::Type::Varchar:
        return u"string"_s;
    case Field::Type::Integer:
    case Field::Type::Generated:
        return u"number"_s;
    case Field::Type::Boolean:
        return u"boolean"_s;
    case Field::Type::Date:
        return u"Date"_s;
    case Field::Type::Array:
        return u"number[]"_s;
    case Field::Type::Enum:
        return u"State"_s;
    case Field::Type::Union:
        break;
    }
    return u"'s' | 'm' | 'l'"_s;
}

QString fieldText(const Field &field) {
    QStringList notes{u"@column(%1)"_s.arg(quoted(field.column)), field.hint};
    if (!field.was.isEmpty())
        notes << u"@was(%1)"_s.arg(quoted(field.was));
    if (field.type == Field::Type::Varchar)
        notes << u"@type(varchar(40))"_s;
    if (field.type == Field::Type::Generated)
        notes << u"@generated(id * %1)"_s.arg(field.factor);
    if (!field.defaultValue.isEmpty() && field.type != Field::Type::Array)
        notes << u"@default(%1)"_s.arg(field.literalOf(field.defaultValue));
    if (field.indexed)
        notes << u"@index"_s;
    if (field.unique)
        notes << u"@unique"_s;
    if (field.longest > 0)
        notes << u"@check(length(CAST(%1 AS text)) <= %2)"_s.arg(quoted(field.column), QString::number(field.longest));
    if (field.parent > 0)
        notes << u"@references(M%1%2)"_s.arg(QString::number(field.parent),
                                             field.cascades ? u", onDelete: cascade"_s : QString());
    notes.removeAll(QString());
    return u"  f%1%2: %3 // %4"_s.arg(QString::number(field.id), field.optional ? u"?"_s : QString(),
                                      typeScriptType(field.type), notes.join(u' '));
}

QString modelText(const Model &model) {
    QStringList lines{u"export interface M%1 {"_s.arg(model.id), u"  // @@table(%1)"_s.arg(quoted(model.table)),
                      u"  id: number"_s, u"  part: number // @default(1)"_s};
    if (!model.was.isEmpty())
        lines << u"  // @@was(%1)"_s.arg(quoted(model.was));
    if (model.key != Model::Key::Id)
        lines << (model.key == Model::Key::None ? u"  // @@noKey"_s : u"  // @@id([part, id])"_s);
    for (const Field &field : model.fields)
        lines << fieldText(field);
    if (model.indexField > 0)
        lines << u"  // @@index([f%1%2, id], name: %3%4)%5"_s.arg(
            QString::number(model.indexField), model.descending ? u" desc"_s : QString(), model.indexName,
            model.indexWas.isEmpty() ? QString() : u", was: "_s + model.indexWas,
            model.indexFrom > 0 ? u" WHERE id > %1"_s.arg(model.indexFrom) : QString());
    return lines.join(u'\n') + u"\n}\n"_s;
}

bool isInteger(const QString &value) {
    return QString::number(value.toLongLong()) == value;
}

bool valueFits(const Design &design, const Field &field, const QString &value) {
    if (value == nullValue)
        return field.optional;
    if (field.longest > 0 && value.size() > field.longest)
        return false;
    if (field.parent > 0)
        return value.toInt() >= 1 && value.toInt() <= design.model(field.parent)->rows;
    if (field.type == Field::Type::Enum)
        return std::ranges::find(design.labels, value, &Label::text) != design.labels.end();
    return field.type != Field::Type::Integer || isInteger(value);
}

bool fieldIsConsistent(const Design &design, const Field &field) {
    using enum Field::Type;
    const Model *parent = design.model(field.parent);
    if (field.parent > 0 && (!parent || parent->key != Model::Key::Id || field.type != Integer || !field.optional))
        return false;
    const bool isPlain = field.type == Text || field.type == Varchar || field.type == Integer;
    if ((field.longest > 0 && !isPlain) || (field.unique && !isPlain && field.type != Generated))
        return false;
    if (!field.defaultValue.isEmpty() && !valueFits(design, field, field.defaultValue))
        return false;
    QStringList present = field.values;
    present.removeAll(nullValue);
    return (!field.unique || present.removeDuplicates() == 0) &&
           std::ranges::all_of(field.values, [&](const QString &value) { return valueFits(design, field, value); });
}

} // namespace

QString Field::readSql() const {
    if (type == Type::Boolean)
        return u"CASE WHEN %1 THEN '1' WHEN NOT %1 THEN '0' END"_s.arg(quoted(column));
    return (type == Type::Date ? u"substr(CAST(%1 AS text), 1, 7)"_s : u"CAST(%1 AS text)"_s).arg(quoted(column));
}

QString Field::literalOf(const QString &value) const {
    if (value == nullValue || type == Type::Integer)
        return value;
    if (type == Type::Boolean)
        return value == u"1" ? u"true"_s : u"false"_s;
    if (type == Type::Date)
        return value == anyValue ? u"now()"_s : literal(value + u"-15 12:00:00"_s);
    return literal(value);
}

QString Design::text() const {
    QString source = u"export enum State {\n"_s;
    for (qsizetype i = 0; i < labels.size(); ++i)
        source += u"  L%1 = \"%2\",%3\n"_s.arg(QString::number(i), labels[i].text,
                                               labels[i].was.isEmpty() ? QString()
                                                                       : u" // @was(%1)"_s.arg(quoted(labels[i].was)));
    source += u"}\n"_s;
    for (const Model &each : models)
        source += modelText(each);
    return source;
}

bool Design::isConsistent() const {
    return !models.isEmpty() && !labels.isEmpty() && std::ranges::all_of(models, [this](const Model &each) {
        const bool hasIndexField = std::ranges::find(each.fields, each.indexField, &Field::id) != each.fields.end();
        return (each.indexField == 0 || hasIndexField) &&
               std::ranges::all_of(each.fields, [this](const Field &field) { return fieldIsConsistent(*this, field); });
    });
}

const Model *Design::model(int id) const {
    const auto found = std::ranges::find(models, id, &Model::id);
    return found == models.end() ? nullptr : &*found;
}

} // namespace mortise::test::evolution
