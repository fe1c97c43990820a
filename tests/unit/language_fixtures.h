#pragma once

#include "core/base/tr.h"
#include "core/language/reader.h"
#include "core/model/sql_text.h"
#include "core/project/engines.h"

namespace mortise::test {

inline ReadResult readSource(const QString &text, std::optional<Profile> profile = {}) {
    return readSchema(text, u"s.ts"_s, {profile, syntaxesFor()});
}

inline QStringList diagnosticLines(const ReadResult &result) {
    QStringList lines;
    for (const Diagnostic &diagnostic : result.diagnostics)
        lines << diagnostic.toString();
    return lines;
}

inline QString outlineOf(const Column &column) {
    static const QStringList kinds{u"Text"_s, u"Integer"_s, u"Boolean"_s, u"Timestamp"_s, u"Json"_s, u"Enum"_s};
    static const QStringList defaults{{}, u"Now"_s, u"RandomId"_s, u"EmptyArray"_s};
    static const QStringList identities{{}, u"identity"_s, u"always"_s, u"serial"_s, u"autoincrement"_s};
    QStringList words{column.name, kinds.value(int(column.type.kind), column.type.sql), column.type.enumName.toString(),
                      column.nullable ? u"null"_s : QString(), identities[int(column.identity)]};
    const auto add = [&](const QString &label, const QString &value) {
        words << (value.isEmpty() ? value : label + value);
    };
    add(u"= "_s, defaults[int(column.defaultValue.kind)] + column.defaultValue.sql);
    add(column.generatedIsVirtual ? u"virtual "_s : u"stored "_s, column.generated.sql);
    add(u"collate "_s, column.collation);
    add(u"was "_s, column.formerNames.join(u'/'));
    add(u"backfill "_s, column.backfill);
    add(u"using "_s, column.conversion);
    words.removeAll(QString());
    return words.join(u' ');
}

inline QString outlineOf(const Index &index) {
    QString line = index.name + (index.unique ? u" unique "_s : u" "_s) + indexKeysSql(index);
    const auto add = [&](const QString &label, const QString &value) {
        line += value.isEmpty() ? value : label + value;
    };
    add(u" using "_s, index.method);
    add(u" include "_s, index.include.join(u','));
    add(u" with "_s, index.parameters.join(u','));
    add(u" was "_s, index.formerNames.join(u','));
    add(u" where "_s, index.predicate.sql);
    return line + (index.isConstraint ? u" constraint"_s : QString()) +
           (index.nullsNotDistinct ? u" nulls not distinct"_s : QString()) + deferralSql(index.deferral);
}

inline QString outlineOf(const Constraint &constraint) {
    if (constraint.pattern != Constraint::Pattern::None)
        return constraint.name + u" pattern "_s + constraint.columns.join(u',');
    return constraint.name + u' ' + constraintSql(constraint) + (constraint.validated ? QString() : u" NOT VALID"_s);
}

/// A line for each object, its members indented. A star marks what Atomo does not create.
inline QStringList outlineOf(const Schema &schema) {
    QStringList lines;
    const auto starred = [](const Origin &origin) { return origin.note.isEmpty() ? QString() : u" *"_s; };
    const auto addAll = [&](const auto &members) {
        for (const auto &member : members)
            lines << u"  "_s + outlineOf(member) + starred(member.origin);
    };
    for (const Enum &type : schema.enums) {
        QStringList values;
        for (const EnumValue &value : type.values)
            values << (QStringList{value.label} + value.formerLabels).join(u'<');
        lines << u"enum %1: %2"_s.arg(type.name.toString(), values.join(u", "_s));
    }
    for (const Table &table : schema.tables) {
        QStringList words{table.name.toString(),
                          table.partitionBy,
                          table.strict ? u"strict"_s : QString(),
                          table.withoutRowId ? u"without rowid"_s : QString(),
                          table.mayRecreate ? u"recreate"_s : QString(),
                          table.extendsOnly ? u"extension"_s : QString()};
        for (const QualifiedName &former : table.formerNames)
            words << u'<' + former.toString();
        words.removeAll(QString());
        lines << words.join(u' ') + starred(table.origin);
        addAll(table.columns);
        addAll(table.indexes);
        addAll(table.constraints);
    }
    return lines;
}

/// The schema's outline, or the diagnostics when there is none.
inline QStringList outlineOf(const ReadResult &result) {
    return result.schema ? outlineOf(*result.schema) : diagnosticLines(result);
}

} // namespace mortise::test
