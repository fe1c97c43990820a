#include "core/diff/diff.h"

#include "core/base/tr.h"
#include "core/diff/exactness.h"
#include "core/diff/ignore_list.h"
#include "core/diff/meaning.h"
#include "core/diff/object_diff.h"
#include "core/diff/pairing.h"
#include "core/diff/suggestions.h"
#include "core/model/names.h"

#include <QHash>
#include <QSet>

#include <algorithm>

namespace mortise {
namespace {

class Differ {
public:
    Differ(const Schema &live, const Schema &declared, const DiffOptions &options, const SqlSyntax &syntax)
        : m_live(live), m_declared(declared), m_options(options), m_syntax(syntax), m_ignored(options.ignore) {}

    Diff run() {
        compareNamespaces();
        compareEnums();
        compareTables();
        if (m_avoidedName && (managesIndexes(m_declared) || managesConstraints(m_declared)))
            compareTablesWithFreedNames();
        listUndeclaredEnums();
        diffObjects(m_live, m_declared, m_options, m_diff);
        m_diff.suggestions = suggestRenames(m_live, m_declared, m_diff.tables);
        return m_diff;
    }

private:
    bool isInScope(const ObjectRef &object) const {
        return (m_options.allNamespaces || isManagedNamespace(object.owner.schema, m_namespaces, m_live, m_declared)) &&
               !m_ignored.has(object);
    }

    /// Lists the object, and returns whether it is to be dropped.
    bool noteUndeclared(const ObjectRef &object, bool mustGo = false) {
        const bool pruned = mustGo || m_options.prune || m_options.pruneObjects.contains(object);
        m_diff.undeclared << Undeclared{object, pruned};
        return pruned;
    }

    void compareNamespaces() {
        const auto use = [&](const QString &name) {
            if (!m_namespaces.contains(name) && !m_live.namespaces.contains(name))
                m_diff.changes << CreateNamespace{name};
            m_namespaces << name;
        };
        for (const Enum &type : m_declared.enums)
            use(type.name.schema);
        for (const Table &table : m_declared.tables)
            use(table.name.schema);
        // An object does not bring the tables beside it into view.
        const QSet<QString> withTables = m_namespaces;
        for (const QString &name : namespacesOfObjects(m_declared))
            use(name);
        m_namespaces = withTables;
    }

    void compareEnums() {
        for (qsizetype position = 0; position < m_declared.enums.size(); ++position) {
            const Enum &declared = m_declared.enums[position];
            const Enum *live = m_live.enumType(declared.name);
            m_diff.enums << Pair{live ? live - m_live.enums.constData() : -1, position};
            if (!live)
                m_diff.changes << CreateEnum{declared};
            else if (live->labels() != declared.labels())
                m_diff.changes << AlterEnum{*live, declared};
        }
    }

    bool isKeptByObjects(const Enum &type) const {
        if (type.dependents.isEmpty() || !m_live.hasObjectsRead)
            return !type.dependents.isEmpty();
        const auto uses = [&](const SchemaObject &object) {
            return std::ranges::any_of(object.dependsOn, [&](const ObjectKey &used) { return used.name == type.name; });
        };
        const auto stays = [&](const SchemaObject &object) {
            return uses(object) && !m_declared.managed.contains(object.key.kind);
        };
        return m_declared.managed.isEmpty() || std::ranges::any_of(m_declared.objects, uses) ||
               std::ranges::any_of(m_live.objects, stays);
    }

    bool givesNameToObject(const Enum &type) const {
        return std::ranges::any_of(m_declared.objects, [&](const SchemaObject &object) {
            return object.key.name == type.name && factsOf(object.key.kind).space == NameSpace::Relation;
        });
    }

    /// An enum that something keeps using is part of that thing, and so not undeclared.
    void listUndeclaredEnums() {
        if (m_live.enums.isEmpty())
            return;
        QHash<QualifiedName, int> users;
        const auto count = [&](const Column &column, int change) { users[column.type.enumName] += change; };
        const auto countAll = [&](const Table &table, int change) {
            for (const Column &column : table.columns)
                count(column, change);
        };
        for (const Table &table : m_live.tables + m_declared.tables)
            countAll(table, 1);
        for (const Change &change : std::as_const(m_diff.changes)) {
            if (const auto *table = std::get_if<DropTable>(&change))
                countAll(table->table, -1);
            else if (const auto *column = std::get_if<DropColumn>(&change))
                count(column->column, -1);
            else if (const auto *altered = std::get_if<AlterColumn>(&change); altered && altered->changesType())
                count(altered->from, -1);
        }
        for (qsizetype position = 0; position < m_live.enums.size(); ++position) {
            const Enum &type = m_live.enums[position];
            const ObjectRef object{ObjectRef::Kind::Enum, type.name, {}};
            const bool isKept = (users.value(type.name) > 0 || isKeptByObjects(type)) && !givesNameToObject(type);
            if (m_declared.enumType(type.name) || isKept || !isInScope(object))
                continue;
            m_diff.enums << Pair{position, -1};
            if (noteUndeclared(object))
                m_diff.changes << DropEnum{type};
        }
    }

    void compareTables() {
        QHash<QualifiedName, qsizetype> unpaired;
        for (qsizetype position = 0; position < m_live.tables.size(); ++position)
            unpaired.insert(m_live.tables[position].name, position);
        for (qsizetype position = 0; position < m_declared.tables.size(); ++position) {
            const Table &declared = m_declared.tables[position];
            const Pair pair{unpaired.value(declared.name, -1), position};
            unpaired.remove(declared.name);
            if (pair.live >= 0) {
                compareTable(pair);
            } else if (!declared.extendsOnly) {
                m_diff.tables << TablePair{pair};
                m_diff.changes << CreateTable{withFreeNames(declared)};
            }
        }
        for (const QString &hidden : m_declared.hiddenTables)
            unpaired.remove({{}, hidden});
        for (qsizetype position = 0; position < m_live.tables.size(); ++position) {
            const Table &table = m_live.tables[position];
            const ObjectRef object{ObjectRef::Kind::Table, table.name, {}};
            if (!unpaired.contains(table.name) || !isInScope(object))
                continue;
            m_diff.tables << TablePair{{position, -1}};
            if (noteUndeclared(object))
                m_diff.changes << DropTable{table};
        }
    }

    /// Where names must be as declared, one that the plan takes from another object is not avoided.
    void compareTablesWithFreedNames() {
        const auto free = [&](const QualifiedName &table, const QString &name, bool isRelation) {
            m_freed << ObjectKey{ObjectKind::Constraint, table, name};
            if (isRelation)
                m_relationNames.remove({table.schema, name});
        };
        const auto freeConstraint = [&](const QualifiedName &table, const Constraint &constraint) {
            free(table, constraint.name, constraint.kind == Constraint::Kind::PrimaryKey);
        };
        relationNames();
        for (const Change &change : std::as_const(m_diff.changes)) {
            if (const auto *index = std::get_if<DropIndex>(&change)) {
                free(index->table, index->index.name, true);
            } else if (const auto *constraint = std::get_if<DropConstraint>(&change)) {
                freeConstraint(constraint->table, constraint->constraint);
            } else if (const auto *renamed = std::get_if<RenameIndex>(&change)) {
                m_relationNames.remove({renamed->table.schema, renamed->from.name});
            } else if (const auto *key = std::get_if<ReplaceConstraint>(&change)) {
                if (differsOnlyInName(key->from, key->to))
                    m_relationNames.remove({key->table.schema, key->from.name});
            } else if (const auto *dropped = std::get_if<DropTable>(&change)) {
                for (const Index &each : dropped->table.indexes)
                    free(dropped->table.name, each.name, true);
                for (const Constraint &each : dropped->table.constraints)
                    freeConstraint(dropped->table.name, each);
            }
        }
        m_diff.changes.removeIf(
            [](const Change &change) { return !isOneOf<CreateNamespace, CreateEnum, AlterEnum>(change); });
        m_diff.tables.clear();
        m_diff.undeclared.clear();
        compareTables();
    }

    void compareTable(Pair position) {
        const Table &live = m_live.tables[position.live];
        const Table &declared = m_declared.tables[position.declared];
        m_exactIndexes = managesIndexes(m_declared) && !declared.extendsOnly;
        m_exactConstraints = managesConstraints(m_declared) && !declared.extendsOnly;
        TablePair pairs = pairMembers(position, live, declared, m_syntax, m_exactIndexes || m_exactConstraints);
        const auto hide = [&](QList<Pair> &list, const auto &refAt) {
            list.removeIf([&](Pair pair) {
                return pair.declared < 0 && (declared.extendsOnly || m_ignored.has(refAt(pair.live)));
            });
        };
        hide(pairs.columns,
             [&](qsizetype at) { return ObjectRef{ObjectRef::Kind::Column, live.name, live.columns[at].name}; });
        hide(pairs.indexes, [&](qsizetype at) { return refOf(live.name, live.indexes[at]); });
        hide(pairs.constraints, [&](qsizetype at) { return refOf(live.name, live.constraints[at]); });
        // Files that could not yet declare such a key must not begin to prune it.
        pairs.constraints.removeIf([&](Pair pair) {
            return pair.declared < 0 && !m_exactConstraints &&
                   !live.constraints[pair.live].reference.setColumns.isEmpty();
        });

        m_droppedColumns.clear();
        for (const Pair pair : std::as_const(pairs.columns))
            compareColumn(live, declared, pair);
        for (const Pair pair : std::as_const(pairs.indexes))
            compareIndex(live, declared, pair);
        for (const Pair pair : std::as_const(pairs.constraints))
            compareConstraint(live, declared, pair);
        m_diff.tables << pairs;
    }

    void compareColumn(const Table &live, const Table &declared, Pair pair) {
        if (pair.live < 0) {
            m_diff.changes << AddColumn{live.name, declared.columns[pair.declared]};
        } else if (pair.declared >= 0) {
            AlterColumn change{live.name, live.columns[pair.live], declared.columns[pair.declared]};
            if (!change.to.nullable)
                change.to = withKeptResolution(change.from, change.to);
            if (change.changesAnything())
                m_diff.changes << change;
        } else if (const Column &column = live.columns[pair.live];
                   noteUndeclared({ObjectRef::Kind::Column, live.name, column.name})) {
            m_diff.changes << DropColumn{live.name, column};
            m_droppedColumns << column.name;
        }
    }

    /// An ON CONFLICT clause that the file does not mention stays.
    template <typename Object>
    Object withKeptResolution(const Object &found, Object wanted) const {
        if (!m_exactConstraints && wanted.onConflict == OnConflict::Default)
            wanted.onConflict = found.onConflict;
        return wanted;
    }

    /// No statement of SQLite names a constraint, so there neither its name nor its being one is a difference.
    bool namesConstraints() const { return !m_live.namespaces.isEmpty(); }

    bool hasWantedForm(const Index &found, const Index &wanted) const {
        const bool mustBePlain = wanted.hasExplicitName && (m_exactIndexes || m_exactConstraints);
        return detailsAgree(found, wanted, found.isConstraint ? m_exactConstraints : m_exactIndexes) &&
               (!namesConstraints() ||
                (wanted.isConstraint ? found.isConstraint : !found.isConstraint || !mustBePlain));
    }

    bool mustBeRenamed(const Index &found, const Index &wanted) const {
        const bool isExact = found.isConstraint ? m_exactConstraints && namesConstraints() : m_exactIndexes;
        return found.name != wanted.name &&
               (wanted.formerNames.contains(found.name) || (isExact && wanted.hasExplicitName));
    }

    /// `wanted` is to be the same in all respects, its name and its validity included.
    bool isPinned(const Constraint &wanted) const {
        return m_exactConstraints && namesConstraints() &&
               (wanted.hasExplicitName || wanted.kind == Constraint::Kind::PrimaryKey);
    }

    template <typename Object>
    bool readsDroppedColumn(const Object &object) const {
        return !m_droppedColumns.isEmpty() &&
               std::ranges::any_of(columnsOf(object, m_syntax),
                                   [&](const QString &name) { return m_droppedColumns.contains(name); });
    }

    void compareIndex(const Table &live, const Table &declared, Pair pair) {
        if (pair.declared < 0) {
            const Index &index = live.indexes[pair.live];
            if (noteUndeclared(refOf(live.name, index), readsDroppedColumn(index)))
                m_diff.changes << DropIndex{live.name, index};
            return;
        }
        const Index &wanted = declared.indexes[pair.declared];
        if (pair.live < 0) {
            m_diff.changes << AddIndex{live.name, withFreeName(live, wanted)};
            return;
        }
        const Index &found = live.indexes[pair.live];
        if (!sameIndex(found, wanted) || !hasWantedForm(found, wanted))
            m_diff.changes << ReplaceIndex{live.name, found, successorOf(live, found, wanted)};
        else if (mustBeRenamed(found, wanted))
            m_diff.changes << RenameIndex{live.name, found, withFreeName(live, wanted)};
    }

    void compareConstraint(const Table &live, const Table &declared, Pair pair) {
        if (pair.declared < 0) {
            const Constraint &constraint = live.constraints[pair.live];
            if (noteUndeclared(refOf(live.name, constraint), readsDroppedColumn(constraint)))
                m_diff.changes << DropConstraint{live.name, constraint};
            return;
        }
        const Constraint &wanted = declared.constraints[pair.declared];
        if (pair.live < 0) {
            m_diff.changes << AddConstraint{live.name, withFreeName(live, wanted)};
            return;
        }
        Constraint found = live.constraints[pair.live];
        if (meaningOf(found) != meaningOf(wanted) || !detailsAgree(found, wanted, m_exactConstraints) ||
            (isPinned(wanted) && found.validated && !wanted.validated)) {
            m_diff.changes << ReplaceConstraint{live.name, found, successorOf(live, found, wanted)};
            return;
        }
        found.origin = wanted.origin;
        if (isPinned(wanted) && found.name != wanted.name) {
            found.name = withFreeName(live, wanted).name;
            if (found.name != live.constraints[pair.live].name)
                m_diff.changes << ReplaceConstraint{live.name, live.constraints[pair.live], found};
        }
        if (wanted.validated && !found.validated)
            m_diff.changes << ValidateConstraint{live.name, found};
    }

    template <typename Object>
    Object successorOf(const Table &live, const Object &found, const Object &wanted) {
        return withKeptResolution(found, found.name == wanted.name ? wanted : withFreeName(live, wanted));
    }

    /// Indexes and keys share one set of names with the tables of their namespace.
    const QSet<QualifiedName> &relationNames() {
        if (m_relationNames.isEmpty()) {
            for (const Table &table : m_live.tables) {
                m_relationNames << table.name;
                for (const Index &index : table.indexes)
                    m_relationNames << QualifiedName{table.name.schema, index.name};
                if (const Constraint *key = table.primaryKey())
                    m_relationNames << QualifiedName{table.name.schema, key->name};
            }
            using enum ObjectKind;
            static const QList<std::optional<ObjectKind>> relations{View, MaterializedView, Sequence,
                                                                    ExclusionConstraint};
            for (const UnmanagedObject &object : m_live.unmanaged) {
                if (relations.contains(object.objectKind) || object.kind == u"foreign table")
                    m_relationNames << object.name;
            }
        }
        return m_relationNames;
    }

    bool hasUnmanaged(const QualifiedName &table, const QString &name) const {
        return std::ranges::any_of(m_live.unmanaged, [&](const UnmanagedObject &object) {
            return object.table == table && object.name.name == name && object.kind.endsWith(u"constraint");
        });
    }

    /// Another object may hold the wanted name and still be needed, such as the index of a renamed column.
    template <typename Object>
    Object withFreeName(const Table &live, Object object) {
        bool isRelation = true;
        if constexpr (std::is_same_v<Object, Constraint>)
            isRelation = object.kind == Constraint::Kind::PrimaryKey;
        const auto isTaken = [&] {
            const QualifiedName name{live.name.schema, object.name};
            return (isRelation && relationNames().contains(name)) ||
                   (std::ranges::find(live.constraints, object.name, &Constraint::name) != live.constraints.end() &&
                    !m_freed.contains({ObjectKind::Constraint, live.name, object.name})) ||
                   (!isRelation && !live.columns.isEmpty() && hasUnmanaged(live.name, object.name));
        };
        const QString wanted = object.name;
        for (int attempt = 0; !wanted.isEmpty() && isTaken(); ++attempt)
            object.name = hashedName(wanted, live.name.toString() + wanted + QString::number(attempt));
        m_avoidedName = m_avoidedName || object.name != wanted;
        return object;
    }

    Table withFreeNames(Table table) {
        const Table empty{.name = table.name};
        for (Index &index : table.indexes)
            index = withFreeName(empty, index);
        for (Constraint &constraint : table.constraints)
            constraint = withFreeName(empty, constraint);
        return table;
    }

    const Schema &m_live;
    const Schema &m_declared;
    const DiffOptions &m_options;
    const SqlSyntax &m_syntax;
    IgnoreList m_ignored;
    QSet<QString> m_namespaces{QString()};
    QSet<QualifiedName> m_relationNames;
    bool m_avoidedName = false;
    QSet<ObjectKey> m_freed;
    QStringList m_droppedColumns; ///< this and the next two are about the table being compared
    bool m_exactIndexes = false;
    bool m_exactConstraints = false;
    Diff m_diff;
};

} // namespace

QString Rename::toString() const {
    return (table.name.isEmpty() ? from : table.toString() + u'.' + from) + u'=' + to;
}

Diff diffSchemas(const Schema &live, const Schema &declared, const DiffOptions &options, const SqlSyntax &syntax) {
    return Differ(live, declared, options, syntax).run();
}

} // namespace mortise
