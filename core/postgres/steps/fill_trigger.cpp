#include "core/postgres/steps/fill_trigger.h"

#include "core/base/tr.h"
#include "core/diff/heirs.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/ddl.h"
#include "core/postgres/types.h"

namespace mortise::postgres {

QString assignmentSql(const QualifiedName &table, const QString &column, const QString &value) {
    return u"NEW.%1 := (SELECT %2 FROM (SELECT NEW.*) AS %3);"_s.arg(quoted(column), value, quoted(table.name));
}

QList<QualifiedName> withHeirs(const Schema &live, const QualifiedName &table) {
    QList<QualifiedName> tables{table};
    for (qsizetype position = 0; position < tables.size(); ++position) {
        for (const QualifiedName &heir : heirsOf(live, tables.at(position))) {
            if (!tables.contains(heir))
                tables << heir;
        }
    }
    return tables;
}

QString functionOf(const QualifiedName &table, const QString &column) {
    return quoted(fillTriggerName(table, column)) + u"()"_s;
}

QString followTriggerName(const QualifiedName &table, const QString &column) {
    return fillTriggerName(table, column) + u"_again"_s;
}

QString isStillDerived(const QualifiedName &table, const Column &column, const QString &value) {
    return u"NEW.%1::text = OLD.%1::text AND OLD.%1::text = (SELECT %2::text FROM (SELECT OLD.*) AS %3)"_s.arg(
        quoted(column.name), castSql(value, column.type.meaning()), quoted(table.name));
}

QString fillFunctionSql(const QualifiedName &table, const Column &column, const QString &value, QStringList statements,
                        OnFailure onFailure) {
    statements << assignmentSql(table, column.name, value);
    const QString rejection =
        onFailure == OnFailure::RejectWrite
            ? u"IF NEW.%1 IS NOT DISTINCT FROM NULL THEN\n        RAISE;\n    END IF;\n    "_s.arg(quoted(column.name))
            : QString();
    const QString body = u"\n#variable_conflict use_column\nBEGIN\n"
                         "    IF NEW.%1 IS DISTINCT FROM NULL THEN\n"
                         "        IF (%2) IS NOT TRUE THEN\n"
                         "            RETURN NEW;\n"
                         "        END IF;\n"
                         "        NEW.%1 := NULL;\n"
                         "    END IF;\n"
                         "    %3\n"
                         "    RETURN NEW;\n"
                         "EXCEPTION WHEN OTHERS THEN\n"
                         "    %4RETURN NEW;\n"
                         "END "_s.arg(quoted(column.name), isStillDerived(table, column, value),
                                      statements.join(u"\n    "_s), rejection);
    return u"CREATE OR REPLACE FUNCTION %1 RETURNS trigger\nLANGUAGE plpgsql SECURITY DEFINER SET timezone = 'UTC' SET datestyle = 'ISO, MDY' AS %2"_s
        .arg(functionOf(table, column.name), dollarQuoted(body));
}

} // namespace mortise::postgres
