#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/rows.h"

#include <algorithm>

// SELECT, INSERT, UPDATE, DELETE, MERGE and their kin.

namespace mortise::postgres::analysis {
namespace {

using Event = TriggerEntry::Event;

bool changesRows(ReferentialAction action) {
    return action != ReferentialAction::NoAction && action != ReferentialAction::Restrict;
}

/// Whether a condition fixes every column of a unique index.
bool findsByIndex(const Relation &table, const Node &condition) {
    QStringList fixed;
    for (const Node &term : conjunctsOf(condition)) {
        const Node test = term["A_Expr"];
        const bool isListed = test["kind"] == "AEXPR_IN" || test["kind"] == "AEXPR_OP";
        if (isListed && test["name"].names() == QStringList{u"="_s} && columnNamesIn(test["rexpr"]).isEmpty())
            fixed << plainColumnOf(test["lexpr"]);
    }
    return std::ranges::any_of(table.all<IndexEntry>(), [&](const IndexEntry *index) {
        const Index &shape = index->shape;
        return shape.unique && shape.predicate.isEmpty() && std::ranges::all_of(shape.keys, [&](const IndexKey &key) {
                   return !key.column.isEmpty() && fixed.contains(key.column);
               });
    });
}

bool isIndexed(const ConstraintEntry &key) {
    return std::ranges::any_of(key.table->all<IndexEntry>(), [&](const IndexEntry *index) {
        return !index->shape.keys.isEmpty() && namesOf(key.columns).contains(index->shape.keys.first().column);
    });
}

/// Follows changes to rows through views, foreign keys and triggers.
class Writing {
public:
    explicit Writing(Walk &walk) : m_walk(walk) {}

    /// `columns` are those that an update sets.
    void write(Relation &table, Event event, const QStringList &columns, bool recurses = true) {
        if (m_seen.contains({&table, event}))
            return;
        m_seen.insert({&table, event});
        const QList<Relation *> tables = event == Event::Insert ? table.withPartitions()
                                         : recurses             ? table.family()
                                                                : QList{&table};
        m_walk.lock(tables, LockMode::RowExclusive);
        m_walk.lock(table.withPartitionParents(), LockMode::AccessShare);
        if (event == Event::Delete && table.kind == ObjectKind::Table)
            m_walk.destroy(table);
        if (table.kind == ObjectKind::View)
            writeThrough(table, event);
        for (Relation *each : tables) {
            fireTriggers(m_walk, *each, event);
            followKeys(*each, event, columns);
            followParts(*each, event);
        }
    }

private:
    void writeThrough(Relation &view, Event event) {
        for (Entry *used : QList(view.uses)) {
            if (Relation *base = relationBehind(*used)) {
                write(*base, event, namesOf(base->all<Attribute>()));
                forgetRows(*base);
                if (event != Event::Insert)
                    m_walk.scan(base->family());
            }
        }
    }

    void followKeys(Relation &table, Event event, const QStringList &columns) {
        const auto isSet = [&](const QList<Attribute *> &key) {
            return event != Event::Update || key.isEmpty() ||
                   std::ranges::any_of(key, [&](const Attribute *each) { return columns.contains(each->name); });
        };
        for (const ConstraintEntry *key : table.foreignKeys()) {
            if (event == Event::Delete || !isSet(key->columns))
                continue;
            m_walk.lock(key->target->withPartitions(), LockMode::RowShare);
            if (key->isDeferred)
                m_walk.catalog.awaitingChecks << &table;
        }
        for (const ConstraintEntry *key : event == Event::Insert ? QList<ConstraintEntry *>() : table.referringKeys()) {
            if (!isSet(key->targetColumns))
                continue;
            const ReferentialAction action = event == Event::Delete ? key->actions.onDelete : key->actions.onUpdate;
            m_walk.lock(key->table->withPartitions(), LockMode::RowShare);
            if (!isIndexed(*key))
                m_walk.scan(key->table->withPartitions());
            if (changesRows(action)) {
                write(*key->table, action == ReferentialAction::Cascade ? event : Event::Update, namesOf(key->columns));
                forgetRows(*key->table);
            }
        }
    }

    void followParts(Relation &table, Event event) {
        for (Entry *part : QList(table.parts)) {
            const bool isEvaluated = part->kind == ObjectKind::Policy ||
                                     (part->kind == ObjectKind::ColumnSettings && event == Event::Insert);
            for (Entry *used : isEvaluated ? part->uses : QList<Entry *>()) {
                if (const auto *routine = used->as<Routine>())
                    followRoutine(m_walk, *routine);
                else if (Relation *other = relationBehind(*used); other && other->kind != ObjectKind::Sequence)
                    m_walk.lock(other->family(), LockMode::AccessShare);
            }
        }
    }

    Walk &m_walk;
    QSet<std::pair<Relation *, int>> m_seen;
};

QStringList targetsOf(const Node &list) {
    QStringList names;
    for (const Node &target : list.items("ResTarget"))
        names << target["name"].text();
    return names;
}

/// One INSERT, UPDATE, DELETE or MERGE.
class RowChange {
public:
    RowChange(Walk &walk, const Node &node, Relation &table)
        : m_walk(walk), m_node(node), m_table(table), m_alias(node["relation"]["alias"]["aliasname"].text()) {}

    void insert() {
        const Node update = m_node["onConflictClause"]["targetList"];
        requireColumns(targetsOf(m_node["cols"]));
        write(Event::Insert, u"INSERT"_s);
        addRows(m_table);
        if (update) {
            write(Event::Update, u"UPDATE"_s, targetsOf(update));
            forgetRows(m_table);
        }
    }

    void update() {
        const QList<Node> targets = m_node["targetList"].items("ResTarget");
        requireColumns(targetsOf(m_node["targetList"]));
        write(Event::Update, u"UPDATE"_s, targetsOf(m_node["targetList"]));
        scanUnlessKeyed();
        QList<Assignment> assignments;
        for (const Node &target : targets) {
            Attribute &column = m_walk.column(m_table, target["name"].text());
            refuseNewLabel(m_walk, column.type, target["val"]);
            const qsizetype equals = m_walk.source.positionOf(target) + 1;
            const bool isPlain = standsAlone("fromClause") && m_walk.source.is(equals, {u"="});
            const QString value =
                isPlain ? m_walk.source.text({equals + 1, m_walk.source.find(equals, {u",", u"where", u"returning"})})
                        : QString();
            assignments << Assignment{&column, storedValue(m_walk, column, value).value_or(QString())};
        }
        for (Attribute *column : m_table.all<Attribute>()) {
            if (!column->generated.isEmpty())
                assignments << Assignment{column, {}};
        }
        forgetRelatives(m_table);
        assignRows(m_walk, m_table, assignments, standsAlone("fromClause") ? condition() : QString(), m_alias);
    }

    void remove() {
        const bool isPlain = standsAlone("usingClause");
        if (isPlain)
            countLoss(m_walk, m_table, nullptr, condition(), m_alias);
        write(Event::Delete, u"DELETE"_s);
        scanUnlessKeyed();
        isPlain ? removeRows(m_walk, m_table, condition(), m_alias) : forgetRows(m_table);
    }

    void merge() {
        for (const Node &clause : m_node["mergeWhenClauses"].items("MergeWhenClause")) {
            static const QHash<QString, Event> events{
                {u"INSERT"_s, Event::Insert}, {u"UPDATE"_s, Event::Update}, {u"DELETE"_s, Event::Delete}};
            if (const QString verb = clause["commandType"].text().section(u'_', 1); events.contains(verb))
                write(events.value(verb), verb, targetsOf(clause["targetList"]));
        }
        m_walk.lock(m_table.family(), LockMode::RowExclusive);
        scanUnlessKeyed();
        forgetRows(m_table);
    }

private:
    /// Whether it is the whole statement, and about its one table.
    bool standsAlone(const char *joinClause) const {
        return m_walk.source.is(0, {u"update", u"delete"}) && !m_node[joinClause] && m_node["relation"]["inh"] &&
               (m_table.children.isEmpty() || m_table.isPartitioned);
    }

    QString condition() const {
        const qsizetype where = m_walk.source.find(0, {u"where"});
        return m_walk.source.text({where + 1, m_walk.source.find(where, {u"returning"})});
    }

    void requireColumns(const QStringList &names) {
        for (const QString &name : names)
            m_walk.column(m_table, name);
    }

    void write(Event event, const QString &privilege, const QStringList &columns = {}) {
        m_walk.needPrivilege(m_table, privilege);
        if (m_table.lacksIdentityFor(event) && m_walk.catalog.keepsPublications) {
            m_walk.lock(m_table, LockMode::RowExclusive);
            m_walk.refuse(Tr::tr("%1 is published and has no replica identity, so its rows cannot be updated or "
                                 "deleted. Give it a primary key, or REPLICA IDENTITY FULL.")
                              .arg(m_walk.shown(m_table)));
        }
        if (event == Event::Update && isInUse(m_table))
            m_walk.flag(Hazard::UpdatesRows);
        Writing(m_walk).write(m_table, event, columns, static_cast<bool>(m_node["relation"]["inh"]));
    }

    void scanUnlessKeyed() {
        if (findsByIndex(m_table, m_node["whereClause"]))
            return;
        m_walk.scan(m_node["relation"]["inh"] ? m_table.family() : QList{&m_table});
        if (isInUse(m_table) && !m_node["whereClause"] && !m_node["joinCondition"] && !m_walk.standing.isConditional)
            m_walk.warn(
                Tr::tr("It changes every row of %1, and whoever writes one of them waits until the commit. On a "
                       "big table, work in batches that each commit, as a backfill does.")
                    .arg(m_walk.shown(m_table)));
    }

    Walk &m_walk;
    Node m_node;
    Relation &m_table;
    QString m_alias;
};

void followData(Walk &walk) {
    followQuery(walk, walk.source.wholeTree(), Query::Run);
}

void explain(Walk &walk) {
    followQuery(walk, walk.node["query"], walk.node["options"].hasOption("analyze") ? Query::Run : Query::Defined);
    if (walk.node["options"].hasOption("analyze") &&
        (walk.node["query"]["CreateTableAsStmt"] || walk.node["query"]["ExecuteStmt"]))
        walk.giveUp(Tr::tr("Mortise cannot tell the effect of such a statement."));
}

void copyRows(Walk &walk) {
    followQuery(walk, walk.node["query"], Query::Run);
    if (!walk.node["relation"])
        return;
    Relation &table = walk.table(walk.node["relation"]);
    if (walk.node["is_from"]) {
        Writing(walk).write(table, Event::Insert, {});
        addRows(table);
    } else {
        readRelation(walk, table, LockMode::AccessShare, Query::Run);
    }
}

void callProcedure(Walk &walk) {
    followCalls(walk, Node(QJsonObject{{u"FuncCall"_s, walk.node["funccall"].object()}}));
}

void truncateTables(Walk &walk) {
    QList<Relation *> tables;
    for (const Node &name : walk.node["relations"].items("RangeVar")) {
        Relation &table = walk.table(name);
        walk.needPrivilege(table, u"TRUNCATE"_s);
        tables += name["inh"] ? table.family() : QList{&table};
    }
    walk.lock(tables, LockMode::AccessExclusive);
    for (qsizetype at = 0; at < tables.size(); ++at) {
        for (const ConstraintEntry *key : tables[at]->referringKeys()) {
            if (tables.contains(key->table))
                continue;
            if (walk.node["behavior"] != "DROP_CASCADE")
                walk.refuse(Tr::tr("cannot truncate %1, because %2 refers to it. Truncate both in one statement.")
                                .arg(walk.shown(*tables[at]), walk.described(*key)));
            tables += key->table->withPartitions();
        }
    }
    walk.lock(tables, LockMode::AccessExclusive);
    for (Relation *table : std::as_const(tables)) {
        if (!table->isPartition || !tables.contains(table->parents.value(0))) {
            walk.destroy(*table);
            countLoss(walk, *table, nullptr);
        }
    }
    for (Relation *table : std::as_const(tables))
        forgetRows(*table);
    for (Relation *table : std::as_const(tables)) {
        table->isEmpty = !walk.standing.isConditional;
        fireTriggers(walk, *table, Event::Truncate);
    }
}

void readTables(Walk &walk, const Node &tree, Query use) {
    QStringList localNames;
    for (const Node &common : tree.all("CommonTableExpr"))
        localNames << common["ctename"].text();
    // FOR UPDATE OF names what the FROM clause has.
    QList<int> repeated;
    for (const Node &clause : tree.all("LockingClause")) {
        for (const Node &name : clause["lockedRels"].items("RangeVar"))
            repeated << name["location"].number();
    }
    const LockMode mode = tree.all("LockingClause").isEmpty() ? LockMode::AccessShare : LockMode::RowShare;
    for (const Node &name : tree.all("RangeVar")) {
        // A trigger's body may read its transition tables.
        const bool mayBeLocal =
            (!name["schemaname"] && localNames.contains(name["relname"].text())) || !walk.standing.calls.isEmpty();
        if (repeated.contains(name["location"].number()) ||
            (mayBeLocal && walk.catalog.relationsNamed(name["relname"].text()).isEmpty()))
            continue;
        if (Relation *relation = walk.findTable(name, mayBeLocal))
            readRelation(walk, *relation, mode, use);
    }
}

} // namespace

void readRelation(Walk &walk, Relation &relation, LockMode mode, Query use) {
    walk.lock(relation, mode);
    QList<Relation *> read{&relation};
    for (qsizetype at = 0; use == Query::Run && at < read.size(); ++at) {
        Relation &each = *read[at];
        walk.lock(each.family(), mode);
        // What a trigger or a function looks up is taken to be a few rows.
        if (walk.standing.calls.isEmpty())
            walk.scan(each.family());
        for (Entry *used : each.kind == ObjectKind::View ? each.uses : QList<Entry *>()) {
            if (const auto *routine = used->as<Routine>())
                followRoutine(walk, *routine);
            else if (Relation *base = relationBehind(*used); base && !read.contains(base))
                read << base;
        }
    }
}

void fireTriggers(Walk &walk, Relation &table, TriggerEntry::Event event) {
    for (const Relation *holder : table.withPartitionParents()) {
        for (const TriggerEntry *trigger : holder->all<TriggerEntry>()) {
            if (!trigger->isEnabled || (trigger->events & event) == 0 || isInternalName(trigger->name))
                continue;
            walk.flag(Hazard::FiresTriggers);
            if (trigger->kind == ObjectKind::Rule)
                walk.giveUp(Tr::tr("%1 turns it into other statements.").arg(walk.described(*trigger)));
            if (event != Event::Insert && trigger->isPerRow && trigger->mayChangeRow)
                forgetRows(table);
            for (Entry *used : QList(trigger->uses)) {
                if (const auto *routine = used->as<Routine>())
                    followRoutine(walk, *routine);
                else if (Relation *other = relationBehind(*used))
                    walk.lock(other->family(), LockMode::RowExclusive);
            }
        }
    }
}

void followQuery(Walk &walk, const Node &tree, Query use) {
    const std::pair<const char *, void (RowChange::*)()> verbs[]{{"InsertStmt", &RowChange::insert},
                                                                 {"UpdateStmt", &RowChange::update},
                                                                 {"DeleteStmt", &RowChange::remove},
                                                                 {"MergeStmt", &RowChange::merge}};
    for (const auto &[kind, follow] : verbs) {
        for (const Node &statement : tree.all(kind)) {
            Relation &table = walk.table(statement["relation"]);
            walk.lock(table, LockMode::RowExclusive);
            if (use == Query::Run)
                (RowChange(walk, statement, table).*follow)();
        }
    }
    readTables(walk, tree, use);
    if (use == Query::Run)
        followCalls(walk, tree);
    followSettings(walk, tree);
    warnOfNewLabels(walk, tree);
}

Handlers dataHandlers() {
    return {{u"InsertStmt"_s, followData},  {u"UpdateStmt"_s, followData},      {u"DeleteStmt"_s, followData},
            {u"MergeStmt"_s, followData},   {u"ExplainStmt"_s, explain},        {u"CopyStmt"_s, copyRows},
            {u"CallStmt"_s, callProcedure}, {u"TruncateStmt"_s, truncateTables}};
}

} // namespace mortise::postgres::analysis
