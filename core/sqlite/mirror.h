#pragma once

#include "core/plan/step.h"
#include "core/sqlite/database.h"
#include "core/sqlite/full_text.h"

#include <QMap>
#include <QSet>

namespace mortise::sqlite {

/// A schema with no rows, in memory. Steps are tried on it to learn what SQLite itself makes of them.
class Mirror {
public:
    /// Holds every view and trigger, what those name, and the tables whose folded names are in `tables`.
    Mirror(const Schema &schema, QSet<QString> tables);

    /// Throws Error, naming the step, when SQLite refuses it.
    void run(const Step &step);
    Schema schema();
    /// Why views, triggers, full-text indexes and inserts fail to compile, by what fails: "view totals". Each is tried
    /// with and without double-quoted strings, as those would hide a missing column.
    QMap<QString, QStringList> faults();

private:
    void load(const QString &sql);
    QStringList compile(const QStringList &statements);

    Database m_database;
    QList<FullTextIndex> m_fullText;
};

QSet<QString> namesIn(const QList<Step> &steps);

} // namespace mortise::sqlite
