#include "core/history/schema_parts.h"

#include "core/base/tr.h"
#include "core/history/checksum.h"
#include "core/model/sql_text.h"

namespace mortise {
namespace {

/// A header keeps no run of spaces.
QString labelFor(const QString &kind, const ObjectRef &subject) {
    return QString(kind + u' ' + subject.toString()).simplified();
}

QStringList plainWordsOf(const QString &sql, const SqlSyntax &syntax) {
    QStringList words;
    for (const SqlToken &token : syntax.tokens(sql)) {
        const QString word = sql.mid(token.begin, token.end - token.begin);
        if (token.kind == SqlToken::Kind::String)
            words << word.simplified();
        else if (token.kind == SqlToken::Kind::Identifier && QStringView(u"\"`[").contains(word.front()))
            words << word.mid(1, word.size() - 2).toLower();
        else if (token.kind != SqlToken::Kind::Comment)
            words << word.toLower();
    }
    return words;
}

QString indexText(const Index &index) {
    QStringList words{index.unique ? u"UNIQUE"_s : QString(), index.method, indexKeysSql(index)};
    if (!index.include.isEmpty())
        words << u"INCLUDE (%1)"_s.arg(quotedList(index.include));
    if (index.nullsNotDistinct)
        words << u"NULLS NOT DISTINCT"_s;
    if (!index.predicate.isEmpty())
        words << u"WHERE "_s + index.predicate.sql;
    return words.join(u' ').trimmed();
}

} // namespace

QString SchemaPart::checksum() const {
    return checksumOf(outline).left(8);
}

QString outlineOf(const QString &sql, const SqlSyntax &syntax) {
    // The server turns IN into = ANY (ARRAY[…]).
    static const QSet<QString> idle{u"("_s, u")"_s, u"["_s, u"]"_s, u","_s, u"="_s, u"in"_s, u"any"_s, u"array"_s};
    static const QSet<QString> restOfType{u"varying"_s, u"precision"_s, u"with"_s, u"without"_s, u"time"_s, u"zone"_s};
    const QStringList words = plainWordsOf(sql, syntax);
    QStringList kept;
    bool isCast = false;
    for (qsizetype at = 0; at < words.size(); ++at) {
        if (words.value(at + 1) == u".") {
            ++at;
        } else if (std::exchange(isCast, words[at] == u"::")) {
            while (restOfType.contains(words.value(at + 1)))
                ++at;
        } else if (!isCast && !idle.contains(words[at])) {
            kept << words[at];
        }
    }
    return kept.join(u' ');
}

SchemaPart typePartOf(const QualifiedName &table, const Column &column) {
    const ObjectRef subject{ObjectRef::Kind::Column, table, column.name};
    return {labelFor(u"type of"_s, subject), subject, column.type.sql,
            column.type.meaning().section(u'.', -1).remove(u'"').toLower()};
}

SchemaPart valuePartOf(const QualifiedName &table, const Column &column, const SqlSyntax &syntax) {
    const ObjectRef subject{ObjectRef::Kind::Column, table, column.name};
    const QString sql = column.defaultValue.sql + column.generated.sql;
    return {labelFor(u"default of"_s, subject), subject, sql.isEmpty() ? u"NULL"_s : sql, outlineOf(sql, syntax)};
}

QList<SchemaPart> namedPartsOf(const Table &table, const SqlSyntax &syntax) {
    QList<SchemaPart> parts;
    const auto add = [&](const QString &name, const ObjectRef &subject, const QString &definition) {
        if (!name.isEmpty())
            parts << SchemaPart{labelFor(kindName(subject), subject), subject, definition,
                                outlineOf(definition, syntax)};
    };
    for (const Index &index : table.indexes)
        add(index.name, refOf(table.name, index), indexText(index));
    for (const Constraint &constraint : table.constraints)
        add(constraint.name, refOf(table.name, constraint), constraintSql(constraint));
    return parts;
}

SchemaPart rulesPartOf(const Table &table, const SqlSyntax &syntax) {
    const Constraint *key = table.primaryKey();
    QStringList rules;
    for (const Column &column : table.columns) {
        const bool isRequired = !column.nullable && !(key && key->columns.contains(column.name));
        const QString value = column.defaultValue.sql + column.generated.sql;
        rules << quoted(column.name) + (isRequired ? u" NOT NULL"_s : QString()) +
                     (value.isEmpty() ? QString() : u" DEFAULT "_s + value) +
                     (column.collation.isEmpty() ? QString() : u" COLLATE "_s + column.collation) +
                     (column.identity == Identity::AutoIncrement ? u" AUTOINCREMENT"_s : QString());
    }
    if (table.strict)
        rules << u"STRICT"_s;
    if (table.withoutRowId)
        rules << u"WITHOUT ROWID"_s;
    for (const Constraint &constraint : table.constraints)
        rules << constraintSql(constraint);
    QStringList outlines;
    for (const QString &rule : std::as_const(rules))
        outlines << outlineOf(rule, syntax);
    outlines.sort();
    const ObjectRef subject{ObjectRef::Kind::Table, table.name, {}};
    return {labelFor(kindName(subject), subject), subject, rules.join(u", "_s), outlines.join(u',')};
}

SchemaPart partOf(const Enum &type) {
    const ObjectRef subject{ObjectRef::Kind::Enum, type.name, {}};
    return {labelFor(kindName(subject), subject), subject, literalList(type.labels()), literalList(type.labels())};
}

SchemaPart partOf(const SchemaObject &object, const SqlSyntax &syntax) {
    const ObjectRef subject = refOf(object.key);
    return {labelFor(kindName(subject), subject), subject, object.definition, outlineOf(object.definition, syntax)};
}

bool isReplacedWhole(ObjectKind kind) {
    using enum ObjectKind;
    return QList{Function, Procedure,  Aggregate,           View,       MaterializedView, VirtualTable,
                 Index,    Constraint, ExclusionConstraint, Statistics, Trigger,          Rule,
                 Policy}
        .contains(kind);
}

QList<SchemaPart> partsNamedIn(const QString &labels, const Schema &schema, const SqlSyntax &syntax) {
    const auto isNamed = [&](const QualifiedName &name) {
        return labels.contains(u' ' + name.toString().simplified());
    };
    QList<SchemaPart> parts;
    for (const Table &table : schema.tables) {
        if (!isNamed(table.name))
            continue;
        parts << rulesPartOf(table, syntax) << namedPartsOf(table, syntax);
        for (const Column &column : table.columns)
            parts << typePartOf(table.name, column) << valuePartOf(table.name, column, syntax);
    }
    for (const Enum &type : schema.enums) {
        if (isNamed(type.name))
            parts << partOf(type);
    }
    for (const SchemaObject &object : schema.objects) {
        if (isReplacedWhole(object.key.kind) && isNamed(object.key.name))
            parts << partOf(object, syntax);
    }
    return parts;
}

} // namespace mortise
