#include "ui/diagram/layout/describe_views.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/language/edit/view_columns.h"
#include "core/project/engines.h"
#include "ui/diagram/layout/type_label.h"

namespace mortise::ui::diagram {
namespace {

QList<QualifiedName> relationsReadBy(const SchemaObject &view) {
    QList<QualifiedName> names;
    for (const ObjectKey &key : view.dependsOn) {
        const bool isRelation = key.kind == ObjectKind::Column || nodeOf(key).kind == ObjectKind::Table;
        if (isRelation && key.name != view.key.name && !names.contains(key.name))
            names << key.name;
    }
    return names;
}

class ViewAdder {
public:
    ViewAdder(Picture &picture, const Plan *plan) : m_picture(picture), m_plan(plan) {
        for (const Card &card : std::as_const(picture.cards))
            m_positions.insert(card.name, m_positions.size());
    }

    void run(const Schema &declared) {
        if (m_plan)
            indexPlan();
        for (const SchemaObject &object : declared.objects) {
            if (isView(object))
                addDeclared(object);
        }
        for (const Undeclared &undeclared : m_plan ? m_plan->diff.undeclared : QList<Undeclared>()) {
            const SchemaObject *live = m_planned.value(undeclared.object.owner).live;
            if (live && refOf(live->key) == undeclared.object)
                addUndeclared(*live, undeclared.pruned);
        }
        for (const Reading &reading : std::as_const(m_readings)) {
            if (const qsizetype to = m_positions.value(reading.source, -1); to >= 0)
                m_picture.relations.append({.from = reading.view, .to = to, .pending = reading.pending, .reads = true});
        }
    }

private:
    struct Planned {
        const SchemaObject *live = nullptr;
        const SchemaObject *declared = nullptr;
        bool isReplaced = false;
    };
    struct Reading {
        qsizetype view;
        QualifiedName source;
        Pending pending;
    };

    void indexPlan() {
        for (const SchemaObject &object : m_plan->renamed.objects) {
            if (isView(object))
                m_planned[object.key.name].live = &object;
        }
        for (const SchemaObject &object : m_plan->declared.objects) {
            if (isView(object))
                m_planned[object.key.name].declared = &object;
        }
        for (const ObjectChange &change : m_plan->diff.objectChanges + m_plan->objectsLeftOut) {
            if (isView(change.to))
                m_planned[change.to.key.name].isReplaced = true;
        }
    }

    /// With no database each engine lists the view, and a table that is to go may still have the name.
    Card *addCard(const SchemaObject &view, Pending pending) {
        if (m_positions.contains(view.key.name))
            return nullptr;
        m_positions.insert(view.key.name, m_picture.cards.size());
        m_picture.cards.append(
            {.name = view.key.name, .pending = pending, .kind = view.key.kind, .definition = view.text()});
        return &m_picture.cards.last();
    }

    void addUndeclared(const SchemaObject &view, bool pruned) {
        const Pending pending = pruned ? Pending::Dropped : Pending::Undeclared;
        Card *card = addCard(view, pending);
        if (!card)
            return;
        card->rows = rowsOf(view);
        if (!pruned)
            card->notes << Tr::tr("Only the database has it. It is kept.");
        for (const QualifiedName &source : relationsReadBy(view))
            m_readings.append({m_picture.cards.size() - 1, source, pending});
    }

    void addDeclared(const SchemaObject &view) {
        Card *card = addCard(view, Pending::None);
        if (!card)
            return;
        // The plan may be a moment older than the text. What the engine has told holds only for the same text.
        Planned planned = m_planned.value(view.key.name);
        if (!planned.declared || planned.declared->definition != view.definition)
            planned = {nullptr, &view};
        if (!planned.declared->uncompared.isEmpty())
            card->notes << planned.declared->uncompared;
        const bool isAsLive = planned.live && !planned.isReplaced && planned.declared->uncompared.isEmpty();
        card->rows = rowsOf(isAsLive && !planned.live->columns.isEmpty() ? *planned.live : *planned.declared);

        const bool marksChanges = planned.live && planned.isReplaced;
        if (marksChanges && planned.live->columns.isEmpty() == planned.declared->columns.isEmpty())
            markColumns(*card, rowsOf(*planned.live));
        const QList<QualifiedName> sources = relationsReadBy(view);
        const QList<QualifiedName> before = marksChanges ? relationsReadBy(*planned.live) : sources;
        for (const QualifiedName &source : sources)
            m_readings.append(
                {m_picture.cards.size() - 1, source, before.contains(source) ? Pending::None : Pending::Added});
    }

    static void markColumns(Card &card, const QList<Row> &before) {
        for (Row &row : card.rows) {
            const auto old = std::ranges::find(before, row.column, &Row::column);
            if (old == before.end())
                row.pending = Pending::Added;
            else if (old->type != row.type && !old->type.isEmpty() && !row.type.isEmpty())
                row.pending = Pending::Changed;
        }
        for (Row row : before) {
            row.pending = Pending::Dropped;
            if (card.rowOf(row.column) < 0)
                card.rows << row;
        }
    }

    QList<Row> rowsOf(const SchemaObject &view) const {
        QList<Row> rows;
        for (const Column &column : view.columns)
            rows.append({.column = column.name, .type = typeLabel(column.type)});
        if (!rows.isEmpty())
            return rows;
        const QList<QualifiedName> sources = relationsReadBy(view);
        const SqlSyntax &syntax = dialectNamed(m_plan ? m_plan->dialect : view.engine).syntax();
        for (const edit::ViewColumn &column : edit::columnsOfView(view.definition, syntax))
            rows.append({.column = column.name, .type = typeIn(sources, column.source)});
        return rows;
    }

    /// Empty unless all the sources that have such a column agree.
    QString typeIn(const QList<QualifiedName> &sources, const QString &column) const {
        QSet<QString> types;
        for (const QualifiedName &source : sources) {
            const Card card = m_picture.cards.value(m_positions.value(source, -1));
            if (const int row = card.rowOf(column); row >= 0)
                types << card.rows[row].type;
        }
        return types.size() == 1 ? *types.cbegin() : QString();
    }

    Picture &m_picture;
    const Plan *m_plan;
    QHash<QualifiedName, qsizetype> m_positions;
    QHash<QualifiedName, Planned> m_planned;
    QList<Reading> m_readings;
};

} // namespace

bool isView(const SchemaObject &object) {
    return object.key.kind == ObjectKind::View || object.key.kind == ObjectKind::MaterializedView;
}

void addViews(Picture &picture, const Schema &declared, const Plan *plan) {
    ViewAdder(picture, plan).run(declared);
}

} // namespace mortise::ui::diagram
