#pragma once

#include "core/postgres/objects/object_stock.h"
#include "core/postgres/objects/remaking.h"

#include <functional>

namespace mortise::postgres {

/// Puts the steps of objects among those of tables. An object is made just before a table needs it, and otherwise once
/// the tables are as declared. Whatever is in the way of a change steps aside within that change's transaction.
class ObjectWork {
public:
    /// What has stepped aside, and the changes that it did so for.
    struct Aside {
        QStringList keys;
        QList<Remake> remakes;
        QList<ObjectKey> parts;
    };

    explicit ObjectWork(StepWriter &writer) : m_writer(writer), m_stock(writer) {}

    const ObjectStock &stock() const { return m_stock; }

    /// Writes a stage's steps, with the objects that they need before them.
    void during(Stage stage, const std::function<void()> &write);
    /// Writes the drops of tables and columns, with what is in their way aside.
    void duringDrops(const std::function<void()> &write);
    /// Makes what these parts of tables need, as far as that can be made yet.
    void provideFor(const QList<ObjectKey> &parts) { makeReady(pendingNeedsOf(parts), false); }
    bool isProvided(const ObjectKey &part) const;
    /// Writes now, or as soon as what the part needs is there.
    void whenProvided(const ObjectKey &part, const std::function<void()> &write);
    /// New tables, each after those that its columns need through an object or as a type.
    QList<const Table *> inOrderOfNeeds(const QList<const Table *> &tables) const;
    void noteCreated(const Table &table) { m_stock.noteCreated(table); }
    /// For a change whose steps a phase has written itself.
    void noteWritten(const ObjectChange &change);
    void noteFallen(const QualifiedName &partition) { m_stock.noteFallen(partition); }
    void noteRetyped(const QList<ObjectKey> &keys) { m_stock.noteRetyped(keys); }
    /// The caller has written the steps of this change.
    void noteMade(const ObjectKey &key) { m_stock.noteMade(nodeOf(key), m_stock.declared(nodeOf(key))); }
    /// Writes the creation of a table or an object. Default privileges may open it from its first moment, so its row
    /// security and its grants follow in the same transaction.
    void createSecurely(const ObjectKey &node, const std::function<void()> &write);
    /// Before the renames, and after them in their transaction.
    void makeWayForRenames();
    void followRenames();
    /// Everything that need not wait for the drops of tables and columns.
    void finishBeforeDrops();
    /// Once those are gone: first all but extensions and namespaces, and then these too.
    void finishDrops(bool withContainers);

    /// The objects that the server would not drop or retype these tables, columns or enums under.
    QList<ObjectKey> inTheWayOf(const QList<ObjectKey> &keys) const;
    /// With all that needs them, however indirectly.
    QList<ObjectKey> withUsers(const QList<ObjectKey> &nodes) const;
    /// Drops these objects and all that needs them. What cannot be made again blocks the change being served.
    Aside setAside(const QList<ObjectKey> &nodes, const QStringList &keys, const QString &doneWhen = {});
    void putBack(const Aside &aside);
    /// Both of these, in one transaction with what `write` adds.
    void around(const QList<ObjectKey> &nodes, const QStringList &keys, const std::function<void()> &write,
                const QString &doneWhen = {});
    /// The same for the objects that the plan drops, and whose names these new tables or enums take.
    void takeNames(const QList<QualifiedName> &names, const QStringList &keys, const std::function<void()> &write);
    /// Drops the types of the stock's exchange and makes them anew, once these parts of tables are parked.
    void exchangeTypes(const QList<ObjectKey> &parked, const QString &doneWhen);

private:
    QList<ObjectKey> pendingNeedsOf(const QList<ObjectKey> &nodes) const;
    bool hasAllNeeds(const ObjectKey &node) const;
    bool hasAllItNames(const ObjectKey &node) const;
    bool namesNewColumn(const SchemaObject &routine) const;
    void makeReady(const QList<ObjectKey> &nodes, bool waitsForNamed);
    void make(const ObjectKey &node);
    void writeChange(const ObjectChange &change);
    void spareBody(const SchemaObject &object, qsizetype first);
    void drop(const ObjectKey &node);
    QList<ObjectKey> rivalsOf(const ObjectKey &node) const;
    void makeFirstObjects();
    Remake remakeOf(const ObjectKey &node, const QList<ObjectKey> &companions) const;
    bool refuseImmovable(const QString &subject, const QList<ObjectKey> &roots, const QList<ObjectKey> &all);
    void dropNewUsersFirst(const QList<ObjectKey> &nodes, qsizetype step);
    void writeWaiting();

    StepWriter &m_writer;
    ObjectStock m_stock;
    QList<std::pair<ObjectKey, std::function<void()>>> m_waiting; ///< parts of new tables
};

} // namespace mortise::postgres
