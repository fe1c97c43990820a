#pragma once

#include "core/plan/step.h"
#include "core/sqlite/database.h"
#include "core/sqlite/full_text.h"

#include <QMap>
#include <QSet>

namespace mortise::sqlite {

class StandIns;

/// A schema with no rows, in memory. Steps are tried on it to learn what SQLite itself makes of them.
class Mirror {
public:
    /// Holds every view and trigger, what those name, and the tables whose folded names are in `tables`.
    Mirror(const Schema &schema, QSet<QString> tables);
    ~Mirror();
    Q_DISABLE_COPY_MOVE(Mirror)

    /// Throws Error, naming the step, when SQLite refuses it.
    void run(const Step &step);
    Schema schema();
    /// Why views, triggers, full-text indexes and inserts fail to compile, by what fails: "view totals". Each is tried
    /// with and without double-quoted strings, as those would hide a missing column.
    QMap<QString, QStringList> faults();
    /// Those that are left where double-quoted strings are allowed, and every function and collation is there.
    QMap<QString, QStringList> faultsInApplication();
    /// Of a table or a view; empty when it is missing or broken.
    QStringList columnsOf(const QString &relation);
    /// The mirror has stand-ins for the collations and functions that the schema takes from an application. After
    /// this it lacks them, as Mortise's connection to the real file does.
    void dropStandIns();
    bool hasStandIns() const;

private:
    void hollowOutTriggers(const Rows &objects);
    QStringList compile(const QStringList &statements);

    Database m_database;
    std::unique_ptr<StandIns> m_standIns;
    bool m_hasRun = false;                  ///< whatever is missing from here on, the steps have asked for
    QList<bool> m_stringModes{false, true}; ///< whether double-quoted strings are allowed, in each try
};

QSet<QString> namesIn(const QList<Step> &steps);

} // namespace mortise::sqlite
