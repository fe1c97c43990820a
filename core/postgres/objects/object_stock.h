#pragma once

#include "core/diff/dependency_graph.h"
#include "core/postgres/objects/kinds/type_exchange.h"
#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

/// The phases of a plan's work on tables, as far as objects must wait for them.
enum class Stage { Types, Retyping, Tables, Columns, Filling, Indexes, Constraints, Partitions, Drops };

/// What a database holds after the steps that have been written so far, and what is yet to come. Its keys are nodes.
class ObjectStock {
public:
    explicit ObjectStock(const StepWriter &writer);

    /// The graph of the schema that the plan leads to, with the undeclared objects that stay.
    const DependencyGraph &future() const { return m_future; }
    const SchemaObject *current(const ObjectKey &node) const { return m_current.value(node); }
    const SchemaObject *declared(const ObjectKey &node) const { return m_declared.value(node); }
    bool isNew(const ObjectKey &node) const { return m_new.contains(node); }
    /// The change to it that has no steps yet.
    const ObjectChange *pending(const ObjectKey &node) const { return m_pending.value(node); }
    /// The nodes of those changes, in the order of creation. Drops are in the order of the live objects' creation.
    QList<ObjectKey> pendingNodes(bool drops) const;
    /// Those among `nodes` that are yet to be created or replaced, in that order.
    QList<ObjectKey> pendingAmong(const QSet<ObjectKey> &nodes) const;
    /// Those of the same kind and name: a routine's overloads, or a table's other triggers.
    QList<ObjectKey> pendingBeside(const ObjectKey &node, bool drops) const;
    const TypeExchange &exchange() const { return m_exchange; }
    /// The drops of views whose names a rename gives to tables. The graph cannot tell the two apart.
    const QList<const ObjectChange *> &namesakes() const { return m_namesakes; }
    /// What needs it now, objects and parts of tables alike.
    QList<ObjectKey> usersOf(const ObjectKey &node) const;
    /// Each after what it needs now.
    QList<ObjectKey> inPresentOrder(const QList<ObjectKey> &nodes) const;

    /// A table's change has yet to make it, or to free its name.
    bool isAwaited(const ObjectKey &node) const { return m_awaited.value(node, Stage::Types) > m_reached; }
    bool isAside(const ObjectKey &node) const { return m_aside.contains(node); }
    /// It is as declared, or no concern of the plan.
    bool isSettled(const ObjectKey &node) const;
    /// It is dropped by its own change or with its table, and nothing takes its name.
    bool isDoomed(const ObjectKey &node) const;
    /// The parts of tables that are made or changed in a stage, and the tables, columns and enums that go.
    QList<ObjectKey> partsOf(Stage stage) const { return m_parts.value(stage); }

    void noteReached(Stage stage) { m_reached = stage; }
    void noteCreated(const Table &table);
    void noteRetyped(const QList<ObjectKey> &keys);
    /// A partition is gone, with all that it had.
    void noteFallen(const QualifiedName &partition);
    /// These parts of tables need no type, until the next call.
    void noteParked(const QList<ObjectKey> &parts) { m_parked = {parts.begin(), parts.end()}; }
    void noteAside(const ObjectKey &node);
    /// It has its old definition again.
    void noteBack(const ObjectKey &node) { m_current[node] = m_aside.take(node); }
    /// Its change needs no more steps. `object` is null for one that is gone for good.
    void noteMade(const ObjectKey &node, const SchemaObject *object);

private:
    void expect(const Change &change);
    void expectPart(const ObjectKey &part, Stage needsFrom, Stage madeIn);

    DependencyGraph m_live;
    DependencyGraph m_future;
    QHash<ObjectKey, const SchemaObject *> m_current;
    QHash<ObjectKey, const SchemaObject *> m_declared;
    QHash<ObjectKey, const ObjectChange *> m_pending;
    QList<ObjectKey> m_creations;
    QList<ObjectKey> m_drops;
    QHash<ObjectKey, qsizetype> m_turns; ///< positions in m_creations
    QHash<ObjectKey, QList<ObjectKey>> m_byKindAndName;
    TypeExchange m_exchange;
    QSet<ObjectKey> m_renewed; ///< objects that have their declared definition by now
    QHash<ObjectKey, const SchemaObject *> m_aside;
    QSet<ObjectKey> m_parked;
    QSet<ObjectKey> m_new;
    QList<const ObjectChange *> m_namesakes;

    Stage m_reached = Stage::Types;
    QMap<Stage, QList<ObjectKey>> m_parts;
    QHash<ObjectKey, Stage> m_awaited;
    QHash<ObjectKey, Stage> m_superseded; ///< when a live part stops needing what it needs now
    QSet<ObjectKey> m_droppedTables;
};

/// A table with its columns, indexes and constraints.
QList<ObjectKey> nodesOf(const Table &table);

} // namespace mortise::postgres
