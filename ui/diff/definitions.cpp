#include "ui/diff/definitions.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

namespace mortise::ui {
namespace {

QString identityWords(Identity identity) {
    switch (identity) {
    case Identity::ByDefault:
        return u" identity"_s;
    case Identity::Always:
        return u" identity always"_s;
    case Identity::Serial:
        return u" serial"_s;
    case Identity::AutoIncrement:
        return u" autoincrement"_s;
    case Identity::None:
        break;
    }
    return {};
}

QString listed(const QStringList &names) {
    return u'(' + names.join(u", "_s) + u')';
}

} // namespace

QString definitionOf(const Column &column) {
    QString text = column.type.sql.contains(u'"') ? column.type.sql : column.type.sql.toLower();
    if (!column.nullable && column.identity == Identity::None)
        text += " not null"_L1;
    text += identityWords(column.identity);
    if (!column.defaultValue.isEmpty())
        text += " = "_L1 + column.defaultValue.sql;
    if (!column.generated.isEmpty())
        text += u" as (%1) %2"_s.arg(column.generated.sql, column.generatedIsVirtual ? "virtual"_L1 : "stored"_L1);
    if (!column.collation.isEmpty())
        text += " collate "_L1 + column.collation;
    return text.simplified();
}

QString definitionOf(const Index &index) {
    QString text = index.unique ? u"unique "_s : QString();
    if (!index.method.isEmpty())
        text += index.method + u' ';
    text += indexKeysSql(index).remove(u'"');
    if (!index.include.isEmpty())
        text += " include "_L1 + listed(index.include);
    if (index.nullsNotDistinct)
        text += " nulls not distinct"_L1;
    if (!index.parameters.isEmpty())
        text += " with "_L1 + listed(index.parameters);
    if (!index.predicate.isEmpty())
        text += " where "_L1 + index.predicate.sql;
    text += deferralSql(index.deferral).toLower();
    return (index.valid ? text : text + " invalid"_L1).simplified();
}

QString definitionOf(const Constraint &constraint) {
    QString text = constraint.kind == Constraint::Kind::Check ? constraint.expression.sql : listed(constraint.columns);
    if (constraint.kind == Constraint::Kind::ForeignKey) {
        const Reference &reference = constraint.reference;
        text += u" → %1 %2"_s.arg(reference.table.toString(), listed(reference.columns));
        if (reference.matchFull)
            text += " match full"_L1;
        if (reference.onDelete != ReferentialAction::NoAction)
            text += " on delete "_L1 + actionSql(reference.onDelete).toLower();
        if (reference.onUpdate != ReferentialAction::NoAction)
            text += " on update "_L1 + actionSql(reference.onUpdate).toLower();
    }
    text += deferralSql(constraint.deferral).toLower();
    return (constraint.validated ? text : text + " not valid"_L1).simplified();
}

QString iconOf(const Column & /*column*/) {
    return {};
}

QString iconOf(const Index & /*index*/) {
    return u"index"_s;
}

QString iconOf(const Constraint &constraint) {
    if (constraint.kind == Constraint::Kind::Check)
        return u"shield"_s;
    return constraint.kind == Constraint::Kind::PrimaryKey ? u"key"_s : u"link"_s;
}

} // namespace mortise::ui
