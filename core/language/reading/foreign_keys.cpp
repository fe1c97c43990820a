#include "core/language/conventions.h"
#include "core/language/reading/atomo.h"
#include "core/language/reading/table_builder.h"

namespace mortise::reading {
namespace {

bool isUniqueIn(const Table &table, const QStringList &columns) {
    const QSet<QString> wanted(columns.begin(), columns.end());
    const Constraint *key = table.primaryKey();
    if (key && QSet<QString>(key->columns.begin(), key->columns.end()) == wanted)
        return true;
    return std::ranges::any_of(table.indexes, [&](const Index &index) {
        QSet<QString> keys;
        for (const IndexKey &each : index.keys)
            keys << each.column;
        return index.unique && index.predicate.isEmpty() && keys == wanted;
    });
}

class ForeignKeyBuilder {
public:
    explicit ForeignKeyBuilder(Context &context) : m_context(context) {
        for (ModelDraft &model : context.draft.models) {
            m_byDeclaration.insert(model.declaration, &model);
            m_byTable.insert(model.table.name.toString(), &model);
            if (!m_byModel.contains(model.table.model))
                m_byModel.insert(model.table.model, &model);
        }
    }

    void add(ModelDraft &model, const EntryDraft &entry) {
        QStringList columns;
        for (const KeyDraft &key : entry.keys)
            columns << columnNamed(m_context, model, key.field);
        Constraint key =
            constraintOf(entry, Constraint::Kind::ForeignKey, foreignKeyName(model.table.name.name, columns));
        key.columns = columns;
        for (const Mention &field : entry.setFields) {
            const QString column = columnNamed(m_context, model, field);
            if (!column.isEmpty() && !columns.contains(column))
                m_context.report.error(field.range, Tr::tr("%1 is not part of this foreign key.").arg(field.name));
            key.reference.setColumns << column;
        }
        if (!findTarget(model, entry, key) || columns.contains(QString()) || key.reference.columns.contains(QString()))
            return;
        if (key.reference.columns.size() != columns.size()) {
            m_context.report.error(entry.origin.range,
                                   Tr::tr("The foreign key's columns (%1) do not pair with those it refers to (%2).")
                                       .arg(columns.join(u", "_s), key.reference.columns.join(u", "_s)));
            return;
        }
        const ModelDraft *target = m_byTable.value(key.reference.table.toString());
        if (target && !target->table.extendsOnly) {
            Column *own = model.table.column(columns.first());
            const Column *other = target->table.column(key.reference.columns.first());
            if (entry.isRelation && !m_context.isAtomo() && own && other && own->type.kind == SqlType::Kind::Text)
                own->type = other->type;
            warnOfLikelyFailure(model.table, key, target->table);
        }
        model.table.constraints << key;
    }

private:
    const ModelDraft *modelNamed(const EntryDraft &entry) const {
        if (const ModelDraft *model =
                entry.targetDeclaration ? m_byDeclaration.value(entry.targetDeclaration) : nullptr)
            return model;
        const QString &name = entry.target.name;
        const ModelDraft *table = m_byTable.value(name);
        const QString capitalised = name.first(1).toUpper() + name.sliced(1);
        for (const ModelDraft *model :
             {entry.isRelation ? table : nullptr, m_byModel.value(name), table, m_byModel.value(capitalised)}) {
            if (model && !model->table.extendsOnly)
                return model;
        }
        return nullptr;
    }

    bool findTarget(const ModelDraft &model, const EntryDraft &entry, Constraint &key) {
        Reference &reference = key.reference;
        const QString &name = entry.target.name;
        const ModelDraft *target = name.isEmpty() ? nullptr : modelNamed(entry);
        if (!target && m_context.isAtomo() && platformTables().contains(name)) {
            reference.table = {{}, name};
            m_context.droppedByAtomo(key.origin, entry.target.range, name);
        }
        if (!reference.table.name.isEmpty()) {
            for (const Mention &column : entry.targetFields)
                reference.columns << column.name;
            if (reference.columns.isEmpty())
                reference.columns << u"id"_s;
            return true;
        }
        if (!target) {
            if (entry.targetDeclaration)
                m_context.report.error(
                    entry.target.range,
                    Tr::tr("%1 is not a table, so %2 cannot refer to it.").arg(name, model.table.model));
            else if (!name.isEmpty())
                m_context.report.unknown(entry.target.range, Tr::tr("There is no model %1.").arg(name), name,
                                         knownNames());
            return false;
        }

        reference.table = target->table.name;
        for (const Mention &field : entry.targetFields)
            reference.columns << columnNamed(m_context, *target, field);
        if (reference.columns.isEmpty() && target->table.primaryKey())
            reference.columns = target->table.primaryKey()->columns;
        if (reference.columns.isEmpty())
            m_context.report.error(
                entry.target.range,
                Tr::tr("%1 has no primary key to refer to. Name a unique field, as in %1.field.").arg(name));
        return !reference.columns.isEmpty();
    }

    const QStringList &knownNames() {
        if (m_knownNames.isEmpty()) {
            for (const ModelDraft &model : std::as_const(m_context.draft.models))
                m_knownNames << model.table.model << model.table.name.name;
        }
        return m_knownNames;
    }

    void warnOfLikelyFailure(const Table &table, const Constraint &key, const Table &target) {
        const SourceRange &range = key.origin.range;
        if (!isUniqueIn(target, key.reference.columns)) {
            m_context.report.warning(
                range, Tr::tr("A foreign key must refer to unique columns, and %1 declares no unique index on (%2).")
                           .arg(target.model, key.reference.columns.join(u", "_s)));
        }
        for (qsizetype i = 0; i < key.columns.size(); ++i) {
            const Column *own = table.column(key.columns[i]);
            const Column *other = target.column(key.reference.columns[i]);
            if (!own || !other)
                continue;
            const bool isSet = key.reference.setColumns.isEmpty() || key.reference.setColumns.contains(own->name);
            if (key.reference.onDelete == ReferentialAction::SetNull && isSet && !own->nullable)
                m_context.report.warning(
                    range, Tr::tr("onDelete: setNull fails on every delete, because %1 is required.").arg(own->field));
            if (own->type.kind == SqlType::Kind::Text && other->type.sql.toLower() == u"uuid")
                m_context.report.warning(
                    range, Tr::tr("%1 is text, but refers to a uuid. Give it @type(uuid).").arg(own->field));
            else if (own->type.kind != other->type.kind && own->type.sql.isEmpty() && other->type.sql.isEmpty())
                m_context.report.warning(range, Tr::tr("%1 has another type than %2.%3, which it refers to.")
                                                    .arg(own->field, target.model, other->field));
        }
    }

    Context &m_context;
    QHash<const Declaration *, const ModelDraft *> m_byDeclaration;
    QHash<QString, const ModelDraft *> m_byModel;
    QHash<QString, const ModelDraft *> m_byTable;
    QStringList m_knownNames;
};

} // namespace

void addForeignKeys(Context &context) {
    ForeignKeyBuilder builder(context);
    for (ModelDraft &model : context.draft.models) {
        for (const EntryDraft &entry : std::as_const(model.entries))
            builder.add(model, entry);
    }
}

} // namespace mortise::reading
