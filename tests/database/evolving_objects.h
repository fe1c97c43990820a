#pragma once

#include "tests/database/evolving_schema.h"
#include "tests/support/scratch_database.h"

// Random views, routines and the like over a random schema. They know its tables and fields by id, so their SQL
// follows every rename and drop.

namespace mortise::test::evolution {

/// The role that grants and policies name.
inline constexpr QLatin1StringView readerRole("evolution_reader");

struct Object {
    /// SQLite has views and triggers, and a full-text index in place of a materialized view.
    enum class Kind { View, MaterializedView, Trigger, Function, Policy, Domain, Sequence, TableFacts };
    int id = 0;
    Kind kind = Kind::View;
    int model = 0;     ///< the table that it reads in the end; 0 for none
    int view = 0;      ///< the view through which it does; 0 for none
    QList<int> fields; ///< those that it uses, as far as they are there
    int function = 0;  ///< this and the next are ids of objects that it uses; 0 for none
    int domain = 0;
    int form = 0;   ///< picks one of the ways to write its kind
    int number = 0; ///< a constant in its SQL
    int comment = 0;
    int grant = 0;
};

struct Objects {
    QList<Object> all; ///< each after those that it uses
    int lastId = 0;

    /// Null when there is none.
    const Object *find(int id) const;
    /// In an order in which they can run.
    QStringList statements(const Design &design, Engine engine) const;
    /// Their part of schema.ts, which has them in the opposite order.
    QString text(const Design &design, Engine engine) const;
};

/// Takes away what has lost its table, makes a few random changes, and returns their names.
QStringList evolve(Objects &objects, const Design &design, QRandomGenerator &random);
/// The name of every kind of change.
QStringList objectChangeKinds();

} // namespace mortise::test::evolution
