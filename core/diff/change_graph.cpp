#include "core/diff/change_graph.h"

#include "core/base/overloaded.h"
#include "core/base/tr.h"
#include "core/diff/expression_reads.h"
#include "core/diff/meaning.h"
#include "core/model/words.h"

#include <QRegularExpression>

namespace mortise {
namespace {

ObjectKey relationNode(const QualifiedName &name) {
    return {ObjectKind::Table, name};
}

ObjectKey columnNode(const QualifiedName &table, const QString &name) {
    return {ObjectKind::Column, table, name};
}

/// Stands for whichever index or key makes these columns unique.
ObjectKey uniquenessNode(const QualifiedName &table, QStringList columns) {
    columns.sort();
    return {ObjectKind::Index, table, {}, columns.join(u',')};
}

bool selectsAllColumns(const QString &sql) {
    static const QRegularExpression star(uR"((\bselect|\bdistinct|[,.])\s*\*)"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    return sql.contains(star);
}

} // namespace

class ChangeGraph::Builder {
public:
    Builder(ChangeGraph &result, const Schema &live)
        : m_result(result), m_syntax(result.m_syntax), m_before(live), m_after(result.m_declared) {}

    void build(const Diff &diff) {
        for (const Change &change : diff.changes)
            add(change);
        for (const ObjectChange &change : diff.objectChanges)
            add(change);
        for (const auto &[releaser, used] : std::as_const(m_releases)) {
            for (const ObjectKey &freed : {used, used.subject().value_or(used)}) {
                if (m_dropped.contains(nodeOf(freed)))
                    m_result.m_graph.add(freed, releaser);
            }
        }
    }

private:
    void begin(const ChangeInfo &info, const ObjectKey &subject, bool drops) {
        m_subject = nodeOf(subject);
        m_table = subject.name;
        m_result.m_subjects.insert(info.key(), m_subject);
        if (const std::optional<ObjectKey> host = subject.subject())
            need(*host);
        if (drops)
            m_dropped << m_subject;
        else if (!m_table.schema.isEmpty())
            need({ObjectKind::Namespace, {{}, m_table.schema}});
    }

    void need(const ObjectKey &used) { m_result.m_graph.add(m_subject, used); }
    void need(const QList<ObjectKey> &keys) {
        for (const ObjectKey &used : keys)
            need(used);
    }
    void read(const QualifiedName &owner, const QStringList &columns) {
        for (const QString &name : columns)
            need(columnNode(owner, name));
    }
    /// Whatever needs `part` needs this change.
    void give(const ObjectKey &part) { m_result.m_graph.add(part, m_subject); }
    void release(const ObjectKey &used) { m_releases << Dependency{m_subject, used}; }
    void releaseNeedsOf(const ObjectKey &part) {
        for (const ObjectKey &used : m_before.needsOf(part))
            release(used);
    }

    void add(const Change &change) {
        const ChangeInfo info = infoOf(change);
        begin(info, keyOf(info.subject), isDrop(change));
        std::visit(
            Overloaded{
                [&](const CreateTable &c) { create(c.table); },
                [&](const RenameTable &c) { give(relationNode(c.from)); },
                [&](const RecreateTable &c) { create(c.to); }, [&](const DropTable &c) { drop(c.table); },
                [&](const AddColumn &c) { define(c.column); },
                [&](const RenameColumn &c) { give(columnNode(m_table, c.from)); },
                [&](const AlterColumn &c) { drop(c.from), define(c.to); }, [&](const DropColumn &c) { drop(c.column); },
                [&](const AddIndex &c) { define(c.index); }, [&](const ReplaceIndex &c) { drop(c.from), define(c.to); },
                [&](const DropIndex &c) { drop(c.index); }, [&](const AddConstraint &c) { define(c.constraint); },
                [&](const ValidateConstraint &c) { define(c.constraint); },
                [&](const ReplaceConstraint &c) { drop(c.from), define(c.to); },
                [&](const DropConstraint &c) { drop(c.constraint); },
                [](const auto &) {}, // the rest involve nothing but their subject
            },
            change);
    }

    void add(const ObjectChange &change) {
        const bool drops = change.action == ObjectChange::Action::Drop;
        begin(infoOf(change), change.object().key, drops);
        if (change.action != ObjectChange::Action::Create)
            releaseNeedsOf(change.from.key);
        if (!drops)
            define(change.to);
    }

    /// Only a server knows which columns an object reads, so any that its text names count.
    void define(const SchemaObject &object) {
        const QList<ObjectKey> used = m_after.needsOf(object.key) + object.dependsOn + object.mentions;
        need(used);
        QList<ObjectKey> relations = used;
        for (const ObjectKey &user : m_after.usersOf(object.key)) {
            if (user.kind == ObjectKind::Trigger) // its function reads NEW and OLD
                relations << relationNode(user.name);
        }
        const QString text = object.text();
        const bool readsAll = selectsAllColumns(text);
        for (const ObjectKey &relation : std::as_const(relations)) {
            const Table *table =
                relation.kind == ObjectKind::Table ? m_result.m_declared.table(relation.name) : nullptr;
            for (const Column &column : table ? table->columns : QList<Column>()) {
                if (readsAll || hasWord(text, column.name))
                    need(columnNode(relation.name, column.name));
            }
        }
    }

    void create(const Table &table) {
        need(m_after.needsOf(m_subject));
        for (const Column &column : table.columns) {
            give(columnNode(m_table, column.name));
            define(column);
        }
        for (const Index &index : table.indexes)
            define(index);
        for (const Constraint &constraint : table.constraints)
            define(constraint);
    }

    void define(const Column &column) {
        need(m_after.needsOf(columnNode(m_table, column.name)));
        if (!column.type.enumName.name.isEmpty())
            need(relationNode(column.type.enumName));
        need(m_result.objectsNamedIn(
            QStringList{column.type.sql, column.defaultValue.sql, column.backfill, column.conversion}.join(u' ')));
        for (const QString &sql : {column.generated.sql, column.backfill}) {
            if (!sql.isEmpty())
                read(m_table, m_syntax.columnsIn(sql));
        }
    }

    void define(const Index &index) {
        const QStringList columns = columnsOf(index, m_syntax);
        need(m_after.needsOf(keyOf(refOf(m_table, index))));
        read(m_table, columns);
        if (index.unique)
            give(uniquenessNode(m_table, columns));
    }

    void define(const Constraint &constraint) {
        need(m_after.needsOf(keyOf(refOf(m_table, constraint))));
        read(m_table, columnsOf(constraint, m_syntax));
        if (constraint.kind == Constraint::Kind::PrimaryKey)
            give(uniquenessNode(m_table, constraint.columns));
        if (constraint.kind == Constraint::Kind::ForeignKey) {
            const Reference &to = constraint.reference;
            need(relationNode(to.table));
            need(uniquenessNode(to.table, to.columns));
            read(to.table, to.columns);
        }
    }

    void drop(const Table &table) {
        releaseNeedsOf(m_subject);
        for (const Column &column : table.columns)
            drop(column);
        for (const Index &index : table.indexes)
            drop(index);
        for (const Constraint &constraint : table.constraints)
            drop(constraint);
        // Its triggers and policies go with it.
        for (const ObjectKey &user : m_before.usersOf(m_subject)) {
            if (user.subject() == m_subject)
                releaseNeedsOf(user);
        }
    }

    void drop(const Column &column) {
        releaseNeedsOf(columnNode(m_table, column.name));
        release(relationNode(column.type.enumName));
    }

    void drop(const Index &index) {
        releaseNeedsOf(keyOf(refOf(m_table, index)));
        for (const QString &name : columnsOf(index, m_syntax))
            release(columnNode(m_table, name));
    }

    void drop(const Constraint &constraint) {
        releaseNeedsOf(keyOf(refOf(m_table, constraint)));
        for (const QString &name : columnsOf(constraint, m_syntax))
            release(columnNode(m_table, name));
        for (const QString &name : constraint.reference.columns)
            release(columnNode(constraint.reference.table, name));
    }

    ChangeGraph &m_result;
    const SqlSyntax &m_syntax;
    const DependencyGraph m_before;
    const DependencyGraph m_after;
    ObjectKey m_subject;
    QualifiedName m_table;
    QSet<ObjectKey> m_dropped;
    QList<Dependency> m_releases; ///< a change's subject, and what it ceases to use
};

ChangeGraph::ChangeGraph(const Diff &diff, const Schema &live, const Schema &declared, const SqlSyntax &syntax)
    : m_declared(declared), m_syntax(syntax) {
    for (const ObjectChange &change : diff.objectChanges) {
        if (change.action != ObjectChange::Action::Drop && !change.to.key.subject())
            m_namedObjects << change.to.key;
    }
    Builder(*this, live).build(diff);
}

QSet<QString> ChangeGraph::withDependents(const QStringList &keys) const {
    QList<ObjectKey> subjects;
    for (const QString &key : keys) {
        if (m_subjects.contains(key))
            subjects << m_subjects.value(key);
    }
    return changesTo(m_graph.allUsersOf(subjects) + QSet(subjects.cbegin(), subjects.cend()));
}

QSet<QString> ChangeGraph::neededToFill(const ObjectRef &column, const QString &expression) const {
    QList<ObjectKey> wanted = objectsNamedIn(expression) << keyOf(column);
    for (const ObjectRef &object : objectsReadBy(expression, column.owner, m_declared, m_syntax))
        wanted << keyOf(object);
    // Nothing tells which functions an extension brings before it is there.
    for (const ObjectKey &key : m_namedObjects) {
        if (key.kind == ObjectKind::Extension)
            wanted << key;
    }
    QSet<ObjectKey> needed = m_graph.allNeedsOf(wanted);
    for (const ObjectKey &key : std::as_const(wanted))
        needed << nodeOf(key);
    return changesTo(needed);
}

QList<ObjectKey> ChangeGraph::objectsNamedIn(const QString &sql) const {
    QList<ObjectKey> named = m_namedObjects;
    named.removeIf([&](const ObjectKey &key) { return !hasWord(sql, key.name.name); });
    return named;
}

QSet<QString> ChangeGraph::changesTo(const QSet<ObjectKey> &subjects) const {
    QSet<QString> keys;
    for (auto each = m_subjects.cbegin(); each != m_subjects.cend(); ++each) {
        if (subjects.contains(each.value()))
            keys << each.key();
    }
    return keys;
}

} // namespace mortise
