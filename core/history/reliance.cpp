#include "core/history/reliance.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

class Reliance {
public:
    Reliance(const Plan &plan, const SqlSyntax &syntax) : m_plan(plan), m_syntax(syntax) {
        static const QRegularExpression quotedName(uR"("(?:[^"\n]|"")+")"_s);
        for (const Step &step : plan.steps) {
            m_statements << step.sql;
            m_touched << step.lock.table;
            if (step.sql.contains(u"CREATE TABLE"))
                m_spelledOut << step.lock.table;
            if (step.sql.contains(u"DROP ") || step.sql.contains(u"VALIDATE ")) {
                for (const QRegularExpressionMatch &match : quotedName.globalMatch(step.sql))
                    m_names << match.captured();
            }
        }
        for (qsizetype at = 0; at < plan.live.tables.size(); ++at)
            addTable(plan.live.tables[at], plan.renamed.tables.value(at));
        for (const Change &change : plan.diff.changes)
            addChange(change);
        addObjects();
    }

    QList<SchemaPart> parts;

private:
    /// An engine that stores a table's text changes most things by writing that text anew.
    static bool isKeptAsText(const Table &table) { return !table.facts.definition.isEmpty(); }

    void addTable(const Table &live, const Table &renamed) {
        if (!m_touched.contains(renamed.name))
            return;
        if (isKeptAsText(live) && m_spelledOut.contains(renamed.name))
            parts << rulesPartOf(live, m_syntax);
        const QList<SchemaPart> named = namedPartsOf(live, m_syntax);
        const QList<SchemaPart> afterRenames = namedPartsOf(renamed, m_syntax);
        QList<SchemaPart> reached;
        QSet<QString> staying;
        for (qsizetype at = 0; at < named.size(); ++at) {
            const bool isInText = isKeptAsText(live) && named[at].subject.kind == ObjectRef::Kind::Constraint;
            if (!isInText && m_names.contains(quoted(afterRenames.value(at).subject.name)))
                reached << named[at];
            else
                staying << named[at].outline;
        }
        // Where a duplicate is dropped, it is no mistake that an equal one stays.
        reached.removeIf([&](const SchemaPart &part) { return staying.contains(part.outline); });
        parts += reached;
    }

    void addColumn(const AlterColumn &change) {
        const Table *renamed = m_plan.renamed.table(change.table);
        const Table *live = m_plan.liveTable(change.table);
        const Column *column = renamed ? renamed->column(change.from.name) : nullptr;
        if (!live || !column || isKeptAsText(*live))
            return;
        const Column &old = live->columns[column - renamed->columns.constData()];
        if (change.changesType())
            parts << typePartOf(live->name, old);
        if (change.changesDefault() || change.changesGeneration())
            parts << valuePartOf(live->name, old, m_syntax);
    }

    void addChange(const Change &change) {
        if (const auto *column = std::get_if<AlterColumn>(&change)) {
            addColumn(*column);
        } else if (const auto *type = std::get_if<AlterEnum>(&change); type && !type->onlyAdds()) {
            if (const Enum *live = m_plan.live.enumType(type->from.name))
                parts << partOf(*live);
        } else if (const auto *table = std::get_if<RecreateTable>(&change)) {
            if (const Table *live = m_plan.liveTable(table->to.name); live && !isKeptAsText(*live))
                parts << rulesPartOf(*live, m_syntax);
        }
    }

    /// A declared object that only steps aside for another change comes back as the file has it, too.
    void addObjects() {
        QSet<ObjectKey> rewritten;
        for (const ObjectChange &change : m_plan.diff.objectChanges) {
            if (change.action == ObjectChange::Action::Replace)
                rewritten << change.from.key;
        }
        for (const SchemaObject &object : m_plan.declared.objects) {
            if (m_statements.contains(object.definition))
                rewritten << object.key;
        }
        for (const SchemaObject &object : m_plan.live.objects) {
            if (isReplacedWhole(object.key.kind) && rewritten.contains(object.key))
                parts << partOf(object, m_syntax);
        }
    }

    const Plan &m_plan;
    const SqlSyntax &m_syntax;
    QSet<QString> m_statements;
    QSet<QString> m_names; ///< quoted, of the statements that drop or validate something
    QSet<QualifiedName> m_touched;
    QSet<QualifiedName> m_spelledOut;
};

} // namespace

QList<SchemaPart> partsReliedOn(const Plan &plan, const SqlSyntax &syntax) {
    return Reliance(plan, syntax).parts;
}

} // namespace mortise
