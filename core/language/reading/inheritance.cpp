#include "core/language/reading/inheritance.h"

#include "core/language/reading/table_builder.h"

namespace mortise::reading {
namespace {

class InheritanceBuilder {
public:
    explicit InheritanceBuilder(Context &context) : m_context(context) {}

    void build(ModelDraft &model) {
        if (model.parents.isEmpty() || m_built.contains(&model))
            return;
        m_open << &model;
        QStringList local;
        for (const Mention &field : std::as_const(model.localFields))
            local << columnNamed(m_context, model, field);
        QList<Column> unlisted;
        for (const Mention &mention : std::as_const(model.parents)) {
            ModelDraft *parent = parentNamed(model, mention);
            if (!parent)
                continue;
            build(*parent);
            model.table.inherits << parent->table.name;
            for (const Column &column : std::as_const(parent->table.columns)) {
                if (Column *own = model.table.column(column.name))
                    merge(*own, column, !local.contains(column.name), mention);
                else if (std::ranges::find(unlisted, column.name, &Column::name) == unlisted.end())
                    unlisted << inheritedCopyOf(column, model);
            }
        }
        model.table.columns = unlisted + model.table.columns;
        m_open.remove(&model);
        m_built << &model;
    }

private:
    ModelDraft *parentNamed(const ModelDraft &model, const Mention &mention) {
        QStringList names;
        for (ModelDraft &parent : m_context.draft.models) {
            names << parent.table.model;
            if (parent.table.model != mention.name && parent.table.name.toString() != mention.name)
                continue;
            if (m_open.contains(&parent))
                m_context.report.error(mention.range, Tr::tr("%1 would inherit from itself.").arg(model.table.model));
            else if (model.table.inherits.contains(parent.table.name))
                m_context.report.error(mention.range, Tr::tr("%1 is given twice.").arg(mention.name));
            else if (!parent.table.partitionBy.isEmpty() || !model.table.partitionBy.isEmpty())
                m_context.report.error(mention.range,
                                       Tr::tr("A partitioned table takes no part in inheritance. Declare a partition "
                                              "in @@sql, as CREATE TABLE … PARTITION OF."));
            else
                return &parent;
            return nullptr;
        }
        if (!mention.name.isEmpty())
            m_context.report.unknown(mention.range, Tr::tr("There is no model %1.").arg(mention.name), mention.name,
                                     names);
        return nullptr;
    }

    /// A serial column's default is inherited, but an identity is not.
    static Column inheritedCopyOf(Column column, const ModelDraft &model) {
        column.field.clear();
        column.origin = model.table.origin;
        column.isInherited = true;
        if (column.identity != Identity::Serial)
            column.identity = Identity::None;
        return column;
    }

    /// The parent's hints hold for the child too, since the server changes both at once.
    void merge(Column &own, const Column &parents, bool isInherited, const Mention &parent) {
        if (own.type.kind != parents.type.kind || own.type.enumName != parents.type.enumName)
            m_context.report.error(own.origin.range,
                                   Tr::tr("%1 must have the type that it has in %2.").arg(own.field, parent.name));
        own.isInherited = isInherited;
        own.formerNames += parents.formerNames;
        own.formerNames.removeDuplicates();
        if (!parents.backfill.isEmpty())
            own.backfill = parents.backfill;
        if (!parents.conversion.isEmpty())
            own.conversion = parents.conversion;
    }

    Context &m_context;
    QSet<const ModelDraft *> m_open;
    QSet<const ModelDraft *> m_built;
};

} // namespace

void addInheritance(Context &context) {
    InheritanceBuilder builder(context);
    for (ModelDraft &model : context.draft.models)
        builder.build(model);
}

} // namespace mortise::reading
