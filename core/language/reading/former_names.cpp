#include "core/language/reading/former_names.h"

#include "core/language/conventions.h"
#include "core/model/names.h"

namespace mortise::reading {
namespace {

/// A hint has several spellings, and `@@was(order)` must not take `orders` from its model while there is an `order`.
template <typename Name, typename IsDeclared>
void putDeclaredLast(QList<Name> &names, const IsDeclared &isDeclared) {
    QList<Name> free;
    QList<Name> declared;
    for (const Name &name : std::as_const(names))
        (isDeclared(name) ? declared : free) << name;
    names = free + declared;
}

/// The former names in one table, namespace or enum.
class FormerNameClaims {
public:
    explicit FormerNameClaims(Context &context) : m_context(context) {}

    void add(const QString &owner, const QStringList &names, const SourceRange &range) {
        // From the last, which is the spelling nearest to the hint's own.
        for (auto name = names.crbegin(); name != names.crend(); ++name) {
            if (!m_owners.contains(*name))
                continue;
            m_context.report.error(range, Tr::tr("%1 and %2 both say that they were %3, and only one can get its data. "
                                                 "Remove the hint that is wrong, or that every database has followed.")
                                              .arg(m_owners.value(*name), owner, *name));
            return;
        }
        for (const QString &name : names)
            m_owners.insert(name, owner);
    }

private:
    Context &m_context;
    QHash<QString, QString> m_owners;
};

void setFormerTableNames(ModelDraft &model) {
    Table &table = model.table;
    for (const QualifiedName &hint : std::as_const(model.formerNames)) {
        for (const QString &space : {hint.schema.isEmpty() ? table.name.schema : hint.schema, hint.schema}) {
            for (const QString &name : {tableNameOf(hint.name), hint.name, snakeCase(hint.name)}) {
                const QualifiedName former{space, truncatedName(name)};
                if (former != table.name && !table.formerNames.contains(former))
                    table.formerNames << former;
            }
        }
    }
}

/// The tables that a model's hints mean on their face: the name as written, and a model's table.
QStringList claimedTables(const ModelDraft &model) {
    QStringList names;
    for (const QualifiedName &hint : model.formerNames) {
        const QString space = hint.schema.isEmpty() ? model.table.name.schema : hint.schema;
        if (hint.name != hint.name.toLower())
            names << QualifiedName{space, tableNameOf(hint.name)}.toString();
        names << QualifiedName{space, hint.name}.toString();
    }
    return names;
}

void settleFormerColumnNames(Context &context, Table &table) {
    FormerNameClaims claims(context);
    for (Column &column : table.columns) {
        if (column.formerNames.isEmpty())
            continue;
        claims.add(column.field, column.formerNames, column.origin.range);
        putDeclaredLast(column.formerNames,
                        [&](const QString &name) { return std::as_const(table).column(name) != nullptr; });
    }
}

} // namespace

void settleFormerNames(Context &context) {
    QSet<QualifiedName> tables;
    for (const ModelDraft &model : std::as_const(context.draft.models))
        tables << model.table.name;
    FormerNameClaims claims(context);
    for (ModelDraft &model : context.draft.models) {
        claims.add(model.table.model, claimedTables(model), model.nameRange);
        setFormerTableNames(model);
        putDeclaredLast(model.table.formerNames, [&](const QualifiedName &name) { return tables.contains(name); });
        settleFormerColumnNames(context, model.table);
    }
    for (const EnumDraft &draft : std::as_const(context.draft.enums)) {
        FormerNameClaims labels(context);
        for (const EnumValue &value : draft.type.values)
            labels.add(value.label, value.formerLabels, draft.nameRange);
    }
}

} // namespace mortise::reading
