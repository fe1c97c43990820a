#include "core/diff/leave_out.h"

#include "core/base/overloaded.h"
#include "core/base/tr.h"
#include "core/diff/expression_reads.h"
#include "core/diff/meaning.h"

#include <QSet>

#include <algorithm>

namespace mortise {
namespace {

/// What a change brings about and what it relies on, as texts such as "column invoices.total".
class Facts {
public:
    Facts(const Change &change, const SqlSyntax &syntax) : m_syntax(syntax) {
        const ObjectRef subject = infoOf(change).subject;
        m_table = subject.owner;
        if (subject.kind != ObjectRef::Kind::Namespace)
            needs << u"namespace "_s + m_table.schema << table(m_table);
        std::visit(Overloaded{
                       [&](const CreateNamespace &c) { gives << u"namespace "_s + c.name; },
                       [&](const CreateEnum &) { gives << table(m_table); },
                       [&](const RenameEnumValue &) { gives << table(m_table); },
                       [&](const AlterEnum &) { gives << table(m_table); },
                       [&](const DropEnum &) { needs << unused(table(m_table)); },
                       [&](const CreateTable &c) { create(c.table); },
                       [&](const RenameTable &c) { gives << table(c.to) << table(c.from); },
                       [&](const RecreateTable &c) { create(c.to); },
                       [&](const DropTable &c) { drop(c.table); },
                       [&](const AddColumn &c) { define(c.column); },
                       [&](const RenameColumn &c) { rename(c); },
                       [&](const AlterColumn &c) { alter(c); },
                       [&](const DropColumn &c) { drop(c.column); },
                       [&](const AddIndex &c) { define(c.index); },
                       [&](const RenameIndex &) {},
                       [&](const ReplaceIndex &c) { drop(c.from), define(c.to); },
                       [&](const DropIndex &c) { drop(c.index); },
                       [&](const AddConstraint &c) { define(c.constraint); },
                       [&](const ValidateConstraint &c) { define(c.constraint); },
                       [&](const ReplaceConstraint &c) { drop(c.from), define(c.to); },
                       [&](const DropConstraint &c) { drop(c.constraint); },
                   },
                   change);
    }

    /// The fact that a table, an enum or a column is as declared.
    static QString existenceOf(const ObjectRef &object) {
        return object.kind == ObjectRef::Kind::Column ? column(object.owner, object.name) : table(object.owner);
    }

    QStringList gives;
    QStringList needs;

private:
    // Enums and tables share their names.
    static QString table(const QualifiedName &name) { return u"table "_s + name.toString(); }
    static QString column(const QualifiedName &owner, const QString &name) {
        return u"column %1.%2"_s.arg(owner.toString(), name);
    }
    static QString unique(const QualifiedName &owner, QStringList columns) {
        columns.sort();
        return u"unique %1.%2"_s.arg(owner.toString(), columns.join(u','));
    }
    static QString unused(const QString &object) { return u"unused "_s + object; }

    void read(const QualifiedName &owner, const QStringList &names) {
        for (const QString &name : names)
            needs << column(owner, name);
    }

    void create(const Table &created) {
        gives << table(m_table);
        for (const Column &each : created.columns)
            define(each);
        for (const Constraint &each : created.constraints)
            define(each);
    }

    void rename(const RenameColumn &change) {
        gives << column(m_table, change.to) << column(m_table, change.from);
        read(m_table, {change.to});
    }

    void alter(const AlterColumn &change) {
        define(change.to);
        gives << unused(table(change.from.type.enumName));
    }

    void define(const Column &defined) {
        gives << column(m_table, defined.name);
        read(m_table, {defined.name});
        if (!defined.type.enumName.name.isEmpty())
            needs << table(defined.type.enumName);
        for (const QString &sql : {defined.generated.sql, defined.backfill}) {
            if (!sql.isEmpty())
                read(m_table, m_syntax.columnsIn(sql));
        }
    }

    void define(const Index &index) {
        const QStringList names = columnsOf(index, m_syntax);
        read(m_table, names);
        if (index.unique)
            gives << unique(m_table, names);
    }

    void define(const Constraint &constraint) {
        read(m_table, columnsOf(constraint, m_syntax));
        if (constraint.kind == Constraint::Kind::PrimaryKey)
            gives << unique(m_table, constraint.columns);
        if (constraint.kind == Constraint::Kind::ForeignKey) {
            const Reference &to = constraint.reference;
            needs << table(to.table) << unique(to.table, to.columns);
            read(to.table, to.columns);
        }
    }

    void drop(const Table &dropped) {
        needs << unused(table(m_table));
        for (const Column &each : dropped.columns)
            drop(each);
        for (const Constraint &each : dropped.constraints)
            drop(each);
    }

    void drop(const Column &dropped) {
        needs << unused(column(m_table, dropped.name));
        gives << unused(table(dropped.type.enumName));
    }

    void drop(const Index &index) {
        for (const QString &name : columnsOf(index, m_syntax))
            gives << unused(column(m_table, name));
    }

    void drop(const Constraint &constraint) {
        for (const QString &name : columnsOf(constraint, m_syntax))
            gives << unused(column(m_table, name));
        for (const QString &name : constraint.reference.columns)
            gives << unused(table(constraint.reference.table)) << unused(column(constraint.reference.table, name));
    }

    const SqlSyntax &m_syntax;
    QualifiedName m_table;
};

} // namespace

QList<Change> takeWithDependents(QList<Change> &changes, const QStringList &keys, const SqlSyntax &syntax) {
    if (keys.isEmpty())
        return {};
    std::vector<Facts> facts;
    facts.reserve(changes.size());
    for (const Change &change : std::as_const(changes))
        facts.emplace_back(change, syntax);

    QList<bool> out(changes.size(), false);
    QSet<QString> missing;
    for (bool again = true; std::exchange(again, false);) {
        for (qsizetype position = 0; position < changes.size(); ++position) {
            const Facts &own = facts[position];
            if (out[position] ||
                (!keys.contains(infoOf(changes.at(position)).key()) &&
                 std::ranges::none_of(own.needs, [&](const QString &need) { return missing.contains(need); })))
                continue;
            missing.unite({own.gives.begin(), own.gives.end()});
            out[position] = again = true;
        }
    }

    QList<Change> taken;
    QList<Change> kept;
    for (qsizetype position = 0; position < changes.size(); ++position)
        (out[position] ? taken : kept) << changes.at(position);
    changes = kept;
    return taken;
}

QList<Change> changesNeededToFill(const QList<Change> &changes, const Schema &declared, const ObjectRef &column,
                                  const QString &expression, const SqlSyntax &syntax) {
    QSet<QString> wanted{Facts::existenceOf(column)};
    for (const ObjectRef &object : objectsReadBy(expression, column.owner, declared, syntax))
        wanted << Facts::existenceOf(object);
    std::vector<Facts> facts;
    facts.reserve(changes.size());
    for (const Change &change : changes)
        facts.emplace_back(change, syntax);

    QList<bool> isNeeded(changes.size(), false);
    for (bool again = true; std::exchange(again, false);) {
        for (qsizetype position = 0; position < changes.size(); ++position) {
            const Facts &own = facts[position];
            if (isNeeded[position] ||
                std::ranges::none_of(own.gives, [&](const QString &fact) { return wanted.contains(fact); }))
                continue;
            wanted.unite({own.needs.begin(), own.needs.end()});
            isNeeded[position] = again = true;
        }
    }
    QList<Change> needed;
    for (qsizetype position = 0; position < changes.size(); ++position) {
        if (isNeeded[position])
            needed << changes.at(position);
    }
    return needed;
}

} // namespace mortise
