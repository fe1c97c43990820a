#include "core/base/tr.h"
#include "core/diff/meaning.h"
#include "core/model/sql_text.h"
#include "core/model/words.h"
#include "core/postgres/ddl.h"
#include "core/postgres/fitting/fitting.h"
#include "core/postgres/parser.h"
#include "core/postgres/surroundings/publications.h"
#include "core/postgres/trial/step_statements.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The key or index by which subscribers know the rows of a table, followed through the steps.
struct RowIdentity {
    const Table *table = nullptr;
    bool isPrimaryKey = true;
    QString name;
    QStringList columns;
    const Step *lostAt = nullptr;
    bool isReplaced = false; ///< `columns` are those of its successor
    bool isHandedOn = false; ///< the steps make its successor the identity
    bool isChosenAnew = false;
};

class IdentityFollower {
public:
    IdentityFollower(const Schema &live, const QList<Step> &steps) : m_live(live) {
        for (const StepStatement &statement : statementsOf(steps)) {
            if (statement.tree.kind.contains(u"Publication") ||
                statement.tree.node[u"removeType"] == u"OBJECT_PUBLICATION"_s) {
                identities.clear();
                return;
            }
            const Step &step = steps[statement.step];
            if (!(step.isHandWritten && statement.isConditional))
                follow(statement, step);
            for (RowIdentity &identity : identities) {
                // Mortise hands the role on to a replacement in statements that it puts together as they run.
                const QString handOver = u"REPLICA IDENTITY USING INDEX "_s;
                const QString around = (step.before + step.after).join(u' ');
                if (!identity.isPrimaryKey && around.contains(handOver) && around.contains(quoted(identity.name)))
                    identity.isHandedOn = true;
                identity.isChosenAnew = identity.isChosenAnew || (step.isHandWritten && statement.isConditional &&
                                                                  hasWord(step.sql, identity.table->name.name));
            }
        }
    }

    QHash<QualifiedName, RowIdentity> identities;

private:
    RowIdentity *identityOf(const QualifiedName &name) {
        if (identities.contains(name))
            return &identities[name];
        const Table *table = m_live.table(name);
        if (!table)
            return nullptr;
        const Constraint *key = table->primaryKey();
        RowIdentity identity{table, true, key ? key->name : QString(), key ? key->columns : QStringList()};
        for (const UnmanagedObject &object : m_live.unmanaged) {
            if (object.objectKind != ObjectKind::ReplicaIdentity || object.table != name)
                continue;
            identity.isPrimaryKey = false;
            identity.name = object.name.name;
            if (const auto index = std::ranges::find(table->indexes, identity.name, &Index::name);
                index != table->indexes.end())
                identity.columns = columnsOf(*index, syntax());
        }
        return &identities.insert(name, identity).value();
    }

    void dropIndex(const QualifiedName &index, const Step &step) {
        for (const UnmanagedObject &object : m_live.unmanaged) {
            RowIdentity *identity = object.objectKind == ObjectKind::ReplicaIdentity && object.name == index
                                        ? identityOf(object.table)
                                        : nullptr;
            if (identity)
                identity->lostAt = &step;
        }
    }

    static void succeed(RowIdentity &identity, const QStringList &columns) {
        if (identity.lostAt && (identity.isPrimaryKey || !identity.lostAt->isHandWritten)) {
            identity.columns = columns;
            identity.isReplaced = true;
        }
    }

    void alter(RowIdentity &identity, const QJsonValue &action, const Step &step) {
        const QString kind = action[u"subtype"].toString();
        const QString name = action[u"name"].toString();
        const QJsonValue added = action[u"def"][u"Constraint"];
        const bool addsKeyColumn =
            std::ranges::any_of(action[u"def"][u"ColumnDef"][u"constraints"].toArray(), [](const QJsonValue &rule) {
                return rule[u"Constraint"][u"contype"] == u"CONSTR_PRIMARY"_s;
            });
        if ((kind == u"AT_DropConstraint" && name == identity.name) ||
            (kind == u"AT_DropColumn" && identity.columns.contains(name))) {
            identity.lostAt = &step;
            identity.isReplaced = false;
        } else if (kind == u"AT_ReplicaIdentity" || addsKeyColumn) {
            identity.isChosenAnew = true;
        } else if (identity.isPrimaryKey ? added[u"contype"] == u"CONSTR_PRIMARY"_s
                                         : added[u"conname"] == identity.name) {
            succeed(identity, namePartsOf(added[u"keys"]) + m_built.value(added[u"indexname"].toString()));
        }
    }

    void follow(const StepStatement &statement, const Step &step) {
        const QJsonObject &node = statement.tree.node;
        const QualifiedName relation = relationOf(node[u"relation"], m_live.defaultNamespace);
        if (statement.tree.kind == u"IndexStmt") {
            for (const QJsonValue key : node[u"indexParams"].toArray())
                m_built[node[u"idxname"].toString()] << key[u"IndexElem"][u"name"].toString();
        }
        for (const QualifiedName &dropped : droppedRelations(statement.tree, m_live.defaultNamespace)) {
            dropIndex(dropped, step);
            identities.remove(dropped);
        }
        for (const QJsonValue &action : actionsOf(statement.tree)) {
            if (RowIdentity *identity = identityOf(relation))
                alter(*identity, action, step);
        }
        for (RowIdentity &identity : identities) {
            const QString made = node[u"newname"].toString(node[u"idxname"].toString());
            if (!identity.isPrimaryKey && made == identity.name)
                succeed(identity, m_built.value(statement.tree.kind == u"IndexStmt" ? made : relation.name));
        }
        // What becomes of a table under another name is not followed.
        if (node[u"renameType"] == u"OBJECT_TABLE"_s)
            identities.remove(relation);
    }

    const Schema &m_live;
    QHash<QString, QStringList> m_built; ///< the columns of the indexes that the steps make
};

/// A publication that sends the updates or deletes of a table, which it knows by its primary key or an index.
QString publicationNeeding(const QualifiedName &table, Connection &connection) {
    return connection
        .query(u"SELECT min(pubname::text) FROM pg_publication_tables JOIN pg_publication USING (pubname), pg_class c "
               "WHERE (pubupdate OR pubdelete) AND c.oid IN %1 AND c.relkind = 'r' AND c.relreplident IN ('d', 'i') "
               "AND to_regclass(format('%I.%I', schemaname, tablename)) IN (c.oid, %2)"_s.arg(familyOf(table),
                                                                                              regclassOf(table)))
        .scalar();
}

/// What the planner would have said of this replacement here.
QList<Blocker> objectionsToSuccessor(const RowIdentity &identity, const Schema &live, Connection &connection) {
    Plan plan{.live = live, .renamed = live, .declared = live};
    Index index{.name = identity.name};
    for (const QString &column : identity.columns)
        index.keys << IndexKey{column};
    const Constraint key{.kind = Constraint::Kind::PrimaryKey, .name = identity.name, .columns = identity.columns};
    plan.diff.changes << (identity.isPrimaryKey ? Change(ReplaceConstraint{identity.table->name, key, key})
                                                : Change(ReplaceIndex{identity.table->name, index, index}));
    return findIdentityBlockers(connection, plan);
}

} // namespace

QList<Blocker> findLostIdentities(Connection &connection, const Schema &live, const QList<Step> &steps) {
    const auto drops = [](const Step &step) { return hasWord(step.sql, u"DROP"_s); };
    const auto isIndexIdentity = [](const UnmanagedObject &object) {
        return object.objectKind == ObjectKind::ReplicaIdentity;
    };
    if (std::ranges::none_of(steps, drops) || (std::ranges::none_of(live.unmanaged, isIndexIdentity) &&
                                               !connection.holds(u"EXISTS (SELECT FROM pg_publication)"_s)))
        return {};
    const IdentityFollower follower(live, steps);
    QList<Blocker> blockers;
    for (const RowIdentity &identity : follower.identities) {
        const QualifiedName &table = identity.table->name;
        if (!identity.lostAt || identity.isChosenAnew)
            continue;
        if (identity.isReplaced && (identity.isPrimaryKey || identity.isHandedOn)) {
            if (!identity.lostAt->isHandWritten)
                blockers += objectionsToSuccessor(identity, live, connection);
            continue;
        }
        const QString publication = publicationNeeding(table, connection);
        if (publication.isEmpty() && (identity.isPrimaryKey || identity.lostAt->isHandWritten))
            continue;
        const QString harm =
            publication.isEmpty()
                ? Tr::tr("Subscribers could no longer tell its rows apart.")
                : Tr::tr("The table is in publication %1, so its updates and deletes would fail.").arg(publication);
        blockers << Blocker{
            Blocker::Kind::Unsupported,
            Tr::tr("the step '%1' takes away %2, which is the replica identity of %3 on this database. %4 "
                   "Choose another with ALTER TABLE … REPLICA IDENTITY first.")
                .arg(identity.lostAt->summary, identity.name, table.toString(), harm),
            {ObjectRef::Kind::Table, table, {}}};
    }
    return blockers;
}

} // namespace mortise::postgres
