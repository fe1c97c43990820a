#include "core/model/sql_text.h"

#include "core/base/tr.h"
#include "core/model/collation.h"

namespace mortise {
namespace {

QString enclosed(QString text, QChar quote) {
    return quote + text.replace(quote, QString(2, quote)) + quote;
}

QString enclosedList(QStringList texts, QChar quote) {
    for (QString &text : texts)
        text = enclosed(text, quote);
    return texts.join(u", "_s);
}

QString referenceSql(const Reference &reference) {
    QString sql = u"REFERENCES %1 (%2)"_s.arg(quoted(reference.table), quotedList(reference.columns));
    if (reference.matchFull)
        sql += u" MATCH FULL"_s;
    if (reference.onUpdate != ReferentialAction::NoAction)
        sql += u" ON UPDATE "_s + actionSql(reference.onUpdate);
    if (reference.onDelete != ReferentialAction::NoAction)
        sql += u" ON DELETE "_s + actionSql(reference.onDelete);
    return sql;
}

} // namespace

QString quoted(const QString &identifier) {
    return enclosed(identifier, u'"');
}

QString quoted(const QualifiedName &name) {
    return name.schema.isEmpty() ? quoted(name.name) : quoted(name.schema) + u'.' + quoted(name.name);
}

QString quotedList(const QStringList &identifiers) {
    return enclosedList(identifiers, u'"');
}

QString literal(const QString &value) {
    return enclosed(value, u'\'');
}

QString literalList(const QStringList &values) {
    return enclosedList(values, u'\'');
}

QString sqlComment(const QString &text) {
    QString comment = u"-- "_s;
    for (const QChar character : text) {
        if (character == u'\n')
            comment += u"\n-- "_s;
        else
            comment += character.category() == QChar::Other_Control ? u' ' : character;
    }
    return comment;
}

QString actionSql(ReferentialAction action) {
    switch (action) {
    case ReferentialAction::Restrict:
        return u"RESTRICT"_s;
    case ReferentialAction::Cascade:
        return u"CASCADE"_s;
    case ReferentialAction::SetNull:
        return u"SET NULL"_s;
    case ReferentialAction::SetDefault:
        return u"SET DEFAULT"_s;
    case ReferentialAction::NoAction:
        break;
    }
    return u"NO ACTION"_s;
}

QString deferralSql(Deferral deferral) {
    if (deferral == Deferral::NotDeferrable)
        return {};
    return deferral == Deferral::Deferred ? u" DEFERRABLE INITIALLY DEFERRED"_s : u" DEFERRABLE"_s;
}

QString constraintSql(const Constraint &constraint) {
    if (constraint.kind == Constraint::Kind::Check)
        return u"CHECK (%1)"_s.arg(constraint.expression.sql);
    const QString columns = quotedList(constraint.columns);
    const QString key = constraint.kind == Constraint::Kind::PrimaryKey
                            ? u"PRIMARY KEY (%1)"_s.arg(columns)
                            : u"FOREIGN KEY (%1) %2"_s.arg(columns, referenceSql(constraint.reference));
    return key + deferralSql(constraint.deferral);
}

QString indexKeysSql(const Index &index) {
    QStringList keys;
    for (const IndexKey &key : index.keys) {
        QString sql = key.column.isEmpty() ? u'(' + key.expression.sql + u')' : quoted(key.column);
        if (!key.collation.isEmpty())
            sql += u" COLLATE "_s + quoted(collationOf(key));
        if (!key.operatorClass.isEmpty())
            sql += u' ' + key.operatorClass;
        if (key.descending)
            sql += u" DESC"_s;
        if (key.nulls != IndexKey::Nulls::Default)
            sql += key.nulls == IndexKey::Nulls::First ? u" NULLS FIRST"_s : u" NULLS LAST"_s;
        keys << sql;
    }
    return u'(' + keys.join(u", "_s) + u')';
}

} // namespace mortise
