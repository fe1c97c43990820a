#include "core/postgres/surroundings/keepsake_sql.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"

namespace mortise::postgres {

QString statementsFrom(const QStringList &arrays, const QString &source) {
    return u"SELECT unnest(%1) FROM %2"_s.arg(arrays.join(u" || "_s), source);
}

QString arrayOf(const QStringList &statements) {
    return u"ARRAY[%1]"_s.arg(statements.join(u", "_s));
}

QString endingIn(const QString &start, const QString &value) {
    return literal(start + u' ') + u" || "_s + value;
}

QString statementIf(const QString &condition, const QString &statement) {
    return u"CASE WHEN %1 THEN %2 END"_s.arg(condition, literal(statement));
}

QString commentOn(const QString &object, const QString &comment) {
    return endingIn(u"COMMENT ON %1 IS"_s.arg(object), u"quote_literal(%1)"_s.arg(comment));
}

QString optionList(const QString &options) {
    return u"'(' || (SELECT string_agg(format('%I = %L', option_name, option_value), ', ') FROM "
           "pg_options_to_table(%1)) || ')'"_s.arg(options);
}

Keepsake keepsakeFrom(const QString &object, const QStringList &queries, const QString &id) {
    const QString setting = hashedName(u"mortise.kept"_s, object);
    QString remember = u"PERFORM set_config('%1', array_to_string(ARRAY(%2), '; '), false);"_s.arg(
        setting, queries.join(u") || ARRAY("_s));
    QString restore = u"EXECUTE concat(current_setting('%1', true));"_s.arg(setting);
    if (!id.isEmpty()) {
        remember += u" PERFORM set_config('%1_id', concat(%2::oid), false);"_s.arg(setting, id);
        restore = u"IF current_setting('%1_id', true) <> %2::oid::text THEN %3 END IF;"_s.arg(setting, id, restore);
    }
    return {doBlock(remember), doBlock(restore + u" PERFORM set_config('%1', '', false);"_s.arg(setting))};
}

} // namespace mortise::postgres
