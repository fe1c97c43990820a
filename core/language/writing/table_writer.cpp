#include "core/language/writing/table_writer.h"

#include "core/base/tr.h"
#include "core/diff/exactness.h"
#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/language/writing/fact_text.h"
#include "core/language/writing/field_text.h"
#include "core/language/writing/value_lists.h"
#include "core/model/collation.h"
#include "core/model/names.h"

namespace mortise::writing {
namespace {

QString bracketed(const QStringList &items) {
    return u'[' + items.join(u", "_s) + u']';
}

QStringList fieldsOf(const Identifiers::Model &model, const QStringList &columns) {
    QStringList fields;
    for (const QString &column : columns)
        fields << writtenName(model.fields.value(column, column));
    return fields;
}

QStringList deferralOption(Deferral deferral) {
    if (deferral == Deferral::NotDeferrable)
        return {};
    return {deferral == Deferral::Deferred ? u"deferrable: deferred"_s : u"deferrable: immediate"_s};
}

QStringList actionOption(const QString &key, ReferentialAction action) {
    static const QStringList words{{}, u"restrict"_s, u"cascade"_s, u"setNull"_s, u"setDefault"_s};
    return action == ReferentialAction::NoAction ? QStringList() : QStringList{key + u": "_s + words[int(action)]};
}

QStringList flagOption(const QString &key, bool isSet) {
    return isSet ? QStringList{key} : QStringList();
}

QStringList listOption(const QString &key, const QStringList &items) {
    return flagOption(key + u": "_s + bracketed(items), !items.isEmpty());
}

QString resolutionWord(OnConflict resolution) {
    static const QStringList words{{}, u"rollback"_s, u"abort"_s, u"fail"_s, u"ignore"_s, u"replace"_s};
    return words[int(resolution)];
}

class InterfaceWriter {
public:
    InterfaceWriter(const Table &table, const Identifiers &identifiers, NamePool &sharedNames,
                    const FactAnnotations &facts, bool spellsNames)
        : m_table(table), m_identifiers(identifiers), m_model(*identifiers.model(table.name)),
          m_sharedNames(sharedNames), m_facts(facts), m_spellsNames(spellsNames) {}

    QString write() {
        const Constraint *key = m_table.primaryKey();
        for (const Column &column : m_table.columns) {
            const QString field = m_model.fields.value(column.name);
            m_positions.insert(column.name, m_fields.size());
            m_fields << fieldText(column, field, field == u"id" && isOwnKey(column.name), m_identifiers);
        }
        addOptions();
        if (key)
            addPrimaryKey(*key);
        else
            m_lines << u"@@noKey"_s;
        for (const Index &index : m_table.indexes) {
            if (!isHalfBuilt(m_table, index))
                addIndex(index);
        }
        QList<const Constraint *> checks;
        for (const Constraint &constraint : m_table.constraints) {
            if (constraint.kind == Constraint::Kind::ForeignKey)
                addForeignKey(constraint);
            else if (constraint.kind == Constraint::Kind::Check && !addToField(constraint))
                checks << &constraint;
        }
        addCountedEntries(checks);
        addFacts();
        return text();
    }

private:
    FieldText &fieldOf(const QString &column) { return m_fields[m_positions.value(column)]; }
    const QString &tableName() const { return m_table.name.name; }

    /// `name: …`, unless the convention gives that name. SQLite lets constraints go unnamed or share a name, while the
    /// language gives each its own.
    QStringList nameOption(const QString &live, const QString &conventional, NamePool &pool,
                           bool isReserved = false) const {
        const QString implied = truncatedName(conventional);
        const QString name = isReserved ? live : pool.take(live.isEmpty() ? implied : live);
        const bool goesWithoutSaying =
            name == implied && (!m_spellsNames || conventional == primaryKeyName(tableName()));
        return flagOption(u"name: "_s + uncutName(name), !goesWithoutSaying);
    }

    /// Of an index or a primary key.
    template <typename Key>
    QStringList detailOptions(const Key &key) const {
        return listOption(u"include"_s, fieldsOf(m_model, key.include)) + listOption(u"with"_s, key.parameters) +
               flagOption(u"onConflict: "_s + resolutionWord(key.onConflict), key.onConflict != OnConflict::Default);
    }

    void addFacts() {
        for (const Column &column : m_table.columns) {
            QStringList &annotations = fieldOf(column.name).annotations;
            if (column.onConflict != OnConflict::Default && !column.nullable)
                annotations << annotationText(u"@onNull"_s, {resolutionWord(column.onConflict)});
            annotations << m_facts.of({ObjectKind::Column, m_table.name, column.name});
        }
        m_lines << m_facts.of({ObjectKind::Table, m_table.name});
    }

    QString conditionText(const Expression &condition) const {
        return oneLineSql(withValueLists(condition.sql, m_table));
    }

    bool isOwnKey(const QString &column) const {
        const auto isOnlyOn = [&](Constraint::Kind kind) {
            return std::ranges::any_of(m_table.constraints, [&](const Constraint &each) {
                return each.kind == kind && each.columns == QStringList{column};
            });
        };
        return isOnlyOn(Constraint::Kind::PrimaryKey) && !isOnlyOn(Constraint::Kind::ForeignKey);
    }

    void addOptions() {
        const QString &space = m_table.name.schema;
        if (!space.isEmpty() || truncatedName(tableNameOf(m_model.name)) != tableName())
            m_lines << annotationText(
                u"@@table"_s, {(space.isEmpty() ? QString() : writtenName(space) + u'.') + uncutName(tableName())});
        if (!m_table.partitionBy.isEmpty())
            m_lines << annotationText(u"@@partitionBy"_s, {writtenSql(m_table.partitionBy)});
        addParents();
        m_lines << flagOption(u"@@strict"_s, m_table.strict) << flagOption(u"@@withoutRowId"_s, m_table.withoutRowId);
    }

    void addParents() {
        QStringList parents;
        QStringList local;
        for (const QualifiedName &name : m_table.inherits) {
            const Identifiers::Model *parent = m_identifiers.model(name);
            parents << (parent ? parent->name : writtenName(name));
            for (const Column &column : m_table.columns) {
                if (parent && !column.isInherited && parent->table->column(column.name) && !local.contains(column.name))
                    local << column.name;
            }
        }
        if (!parents.isEmpty())
            m_lines << annotationText(
                u"@@inherits"_s,
                parents + flagOption(u"local: "_s + bracketed(fieldsOf(m_model, local)), !local.isEmpty()));
    }

    void addPrimaryKey(const Constraint &key) {
        const QStringList options = nameOption(key.name, primaryKeyName(tableName()), m_sharedNames) +
                                    deferralOption(key.deferral) + detailOptions(key);
        if (key.columns.size() != 1)
            m_lines << annotationText(u"@@id"_s, QStringList{bracketed(fieldsOf(m_model, key.columns))} + options);
        else if (FieldText &field = fieldOf(key.columns.first()); field.name != u"id" || !options.isEmpty())
            field.annotations.prepend(annotationText(u"@id"_s, options));
    }

    QString keyText(const IndexKey &key) const {
        QStringList words;
        if (key.column.isEmpty()) {
            const QString sql = oneLineSql(key.expression.sql);
            const int open = int(sql.indexOf(u'('));
            const bool isCall =
                open > 0 && isIdentifier(sql.first(open)) && skipUnit(sql, open, int(sql.size())) == sql.size();
            words << (isCall || sql.startsWith(u"sql`") ? sql : u'(' + sql + u')');
        } else {
            words << fieldsOf(m_model, {key.column});
        }
        if (!key.collation.isEmpty())
            words << u"collate"_s << writtenName(collationOf(key));
        if (!key.operatorClass.isEmpty())
            words << writtenSql(key.operatorClass);
        words << flagOption(u"desc"_s, key.descending);
        if (key.nulls != IndexKey::Nulls::Default)
            words << (key.nulls == IndexKey::Nulls::First ? u"nulls first"_s : u"nulls last"_s);
        return words.join(u' ');
    }

    void addIndex(const Index &index) {
        QStringList options = nameOption(index.name, indexName(tableName(), index), m_sharedNames, !index.isConstraint);
        options << flagOption(u"constraint"_s, index.isConstraint)
                << flagOption(u"nullsNotDistinct"_s, index.nullsNotDistinct) << deferralOption(index.deferral);
        if (!index.method.isEmpty())
            options << u"using: "_s + writtenName(index.method);
        options << detailOptions(index) << flagOption(u"only"_s, !index.valid);

        QStringList keys;
        for (const IndexKey &key : index.keys)
            keys << keyText(key);
        const QString name = index.unique ? u"@unique"_s : u"@index"_s;
        const QString column = index.keys.value(0).column;
        if (m_positions.contains(column) && keys == fieldsOf(m_model, {column}) && index.predicate.isEmpty()) {
            fieldOf(column).annotations << annotationText(name, options);
            return;
        }
        const QString where = index.predicate.isEmpty() ? QString() : u" WHERE "_s + conditionText(index.predicate);
        m_indexLines << annotationText(u'@' + name, QStringList{bracketed(keys)} + options) + where;
    }

    QStringList targetArguments(const Reference &reference) const {
        const Identifiers::Model *target = m_identifiers.model(reference.table);
        if (!target) {
            const QString columns = bracketed(fieldsOf({}, reference.columns));
            return QStringList{u"table: "_s + writtenName(reference.table)} +
                   flagOption(u"to: "_s + columns, columns != u"[id]");
        }
        const Constraint *key = target->table->primaryKey();
        const QStringList fields = fieldsOf(*target, reference.columns);
        if (key && key->columns == reference.columns)
            return {target->name};
        return fields.size() == 1 ? QStringList{target->name + u'.' + fields.first()}
                                  : QStringList{target->name, u"to: "_s + bracketed(fields)};
    }

    void addForeignKey(const Constraint &key) {
        const Reference &reference = key.reference;
        const QStringList arguments = targetArguments(reference) + actionOption(u"onDelete"_s, reference.onDelete) +
                                      listOption(u"set"_s, fieldsOf(m_model, reference.setColumns)) +
                                      actionOption(u"onUpdate"_s, reference.onUpdate) +
                                      flagOption(u"matchFull"_s, reference.matchFull) + deferralOption(key.deferral) +
                                      flagOption(u"notValid"_s, !key.validated) +
                                      nameOption(key.name, foreignKeyName(tableName(), key.columns), m_ownNames);
        if (key.columns.size() == 1)
            fieldOf(key.columns.first()).annotations << annotationText(u"@references"_s, arguments);
        else
            m_lines << annotationText(u"@@foreignKey"_s,
                                      QStringList{bracketed(fieldsOf(m_model, key.columns))} + arguments);
    }

    QStringList checkArguments(const Constraint &check) const {
        return QStringList{conditionText(check.expression)} + flagOption(u"notValid"_s, !check.validated) +
               flagOption(u"noInherit"_s, check.noInherit);
    }

    /// A check whose name is that of a field's `@check`, or of its union of literals.
    bool addToField(const Constraint &check) {
        const QString prefix = checkName(tableName(), {});
        if (!check.name.startsWith(prefix) || m_ownNames.contains(check.name) ||
            truncatedName(check.name) != check.name)
            return false;
        const QString rest = check.name.sliced(prefix.size());
        constexpr QStringView suffix = u"_values";
        const Column *listed = rest.endsWith(suffix) ? m_table.column(rest.chopped(suffix.size())) : nullptr;
        if (const QString values = listed && !check.noInherit ? unionOfCheck(check, *listed) : QString();
            !values.isEmpty())
            fieldOf(listed->name).type = values;
        else if (m_positions.contains(rest))
            fieldOf(rest).annotations << annotationText(
                u"@check"_s, checkArguments(check) + nameOption(check.name, check.name, m_ownNames, true));
        else
            return false;
        m_ownNames.take(check.name);
        return true;
    }

    /// A check's conventional name is its position among these, so one that has such a name is put at that position.
    void addCountedEntries(QList<const Constraint *> checks) {
        const auto nameAt = [&](qsizetype position) { return checkName(tableName(), QString::number(position)); };
        QHash<qsizetype, const Constraint *> placed;
        const qsizetype count = checks.size() + m_indexLines.size();
        checks.removeIf([&](const Constraint *check) {
            const qsizetype position = check->name.section(u'_', -1).toLongLong();
            if (position < 0 || position >= count || check->name != nameAt(position) || placed.contains(position))
                return false;
            placed.insert(position, check);
            return true;
        });
        for (qsizetype position = 0; position < count; ++position) {
            if (!placed.contains(position) && !m_indexLines.isEmpty()) {
                m_lines << m_indexLines.takeFirst();
                continue;
            }
            const Constraint &check = placed.contains(position) ? *placed.value(position) : *checks.takeFirst();
            m_lines << annotationText(u"@@check"_s,
                                      checkArguments(check) + nameOption(check.name, nameAt(position), m_ownNames));
        }
    }

    QString text() const {
        constexpr qsizetype widestAligned = 40;
        QStringList members;
        qsizetype width = 0;
        for (const FieldText &field : m_fields) {
            members << field.name + (field.optional ? u"?: "_s : u": "_s) + field.type;
            if (members.last().size() <= widestAligned)
                width = std::max(width, members.last().size());
        }
        QString text = u"export interface %1 {\n"_s.arg(m_model.name);
        for (qsizetype i = 0; i < members.size(); ++i) {
            const QStringList &annotations = m_fields[i].annotations;
            text += u"  "_s +
                    (annotations.isEmpty() ? members[i]
                                           : members[i].leftJustified(width) + u" // "_s + annotations.join(u' ')) +
                    u'\n';
        }
        for (const QString &line : m_lines)
            text += u"  // "_s + line + u'\n';
        return text + u"}\n"_s;
    }

    const Table &m_table;
    const Identifiers &m_identifiers;
    const Identifiers::Model &m_model;
    NamePool &m_sharedNames;
    const FactAnnotations &m_facts;
    bool m_spellsNames;
    NamePool m_ownNames; ///< of checks and foreign keys
    QList<FieldText> m_fields;
    QHash<QString, qsizetype> m_positions; ///< of the fields, by column
    QStringList m_indexLines;
    QStringList m_lines;
};

} // namespace

TableWriter::TableWriter(const Schema &live, const Identifiers &identifiers) : m_identifiers(identifiers) {
    for (const Table &table : live.tables) {
        NamePool &pool = m_namespaces[table.name.schema];
        pool.take(table.name.name);
        for (const Index &index : table.indexes) {
            if (!index.isConstraint)
                pool.take(index.name);
        }
    }
}

QString TableWriter::write(const Table &table) {
    return write(table, FactAnnotations(Schema()), false);
}

QString TableWriter::write(const Table &table, const FactAnnotations &facts, bool spellsNames) {
    return InterfaceWriter(table, m_identifiers, m_namespaces[table.name.schema], facts, spellsNames).write();
}

} // namespace mortise::writing
