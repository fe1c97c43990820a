#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/model/words.h"
#include "core/postgres/ddl.h"
#include "core/postgres/fitting/fitting.h"
#include "core/postgres/steps/effects.h"
#include "core/postgres/trial/step_statements.h"
#include "core/postgres/unfinished_work.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The table is looked up as the statement itself would, along the search path.
QString isInvalidBeside(const QualifiedName &table, const QString &index) {
    return u"EXISTS (SELECT FROM pg_catalog.pg_index JOIN pg_catalog.pg_class i ON i.oid = indexrelid "
           "JOIN pg_catalog.pg_class t ON t.relnamespace = i.relnamespace "
           "WHERE NOT indisvalid AND i.relname = %1 AND t.oid = to_regclass(%2))"_s.arg(literal(index),
                                                                                        literal(quoted(table)));
}

QString invalidIndexText(const QString &index) {
    return Tr::tr("the index %1 is invalid, left by a build that failed, and the statement that makes it would not "
                  "build it again. Remove it with DROP INDEX CONCURRENTLY, and migrate again.")
        .arg(index);
}

} // namespace

void guardOwnBuilds(Fitting &fitting, Connection &connection, const Schema &live, qsizetype firstStep) {
    QString earlier; // the statements that may have dropped or rebuilt an index
    for (qsizetype at = firstStep; at < fitting.steps.size(); ++at) {
        Step &step = fitting.steps[at];
        if (!step.isHandWritten)
            continue;
        if (hasWord(step.sql, u"DROP"_s) || hasWord(step.sql, u"REINDEX"_s) || hasWord(step.sql, u"RENAME"_s))
            earlier += step.sql + u'\n';
        for (const StepStatement &statement :
             hasWord(step.sql, u"INDEX"_s) ? statementsOf({step}) : QList<StepStatement>()) {
            const QJsonObject &node = statement.tree.node;
            const QString index = node[u"idxname"].toString();
            // With ONLY it is invalid on purpose, until the indexes of the partitions are attached.
            if (statement.tree.kind != u"IndexStmt" || index.isEmpty() || !node[u"relation"][u"inh"].toBool())
                continue;
            const QualifiedName written = relationOf(node[u"relation"], {});
            const QualifiedName table = relationOf(node[u"relation"], live.defaultNamespace);
            const QString isInvalid = isInvalidBeside(written, index);
            if (node[u"concurrent"].toBool())
                step.cleanup =
                    discardingOf({written.schema, index}, hasIndexNamed(written, index, u"NOT indisvalid"_s));
            if (node[u"if_not_exists"].toBool() || statement.isConditional)
                step.after << doBlock(
                    u"IF %1 THEN\n    RAISE object_not_in_prerequisite_state USING MESSAGE = %2;\nEND IF;"_s.arg(
                        isInvalid, literal(invalidIndexText(index))));
            const bool mayBeMended =
                hasWord(earlier, index) || hasWord(earlier, table.name) || hasWord(earlier, u"EXECUTE"_s);
            if (!mayBeMended && !statement.isConditional && connection.holds(isInvalid))
                fitting.misfits << Blocker{
                    Blocker::Kind::Unsupported, invalidIndexText(index), {ObjectRef::Kind::Index, table, index}};
        }
    }
}

} // namespace mortise::postgres
