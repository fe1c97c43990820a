#pragma once

#include "core/model/settings.h"
#include "core/postgres/objects/object_statement.h"

namespace mortise::postgres {

/// What a sequence's statements add up to, with the server's defaults filled in.
struct SequenceShape {
    /// Throws Error for an option that is no part of a definition.
    explicit SequenceShape(const QStringList &statements);

    /// Every option, as CREATE and ALTER take them.
    QString optionsSql() const;
    /// Those beside the type that differ from the defaults.
    SettingMap unusualOptions() const;
    /// Writes the statements and the value of a sequence that has its key. The column that owns it comes in an
    /// amendment, since that column's default may need the sequence first.
    void declare(SchemaObject &sequence) const;
    bool allows(qint64 number) const { return least <= number && number <= greatest; }

    QString type;
    qint64 increment = 1;
    qint64 least = 1;
    qint64 greatest = 1;
    qint64 start = 1;
    qint64 cache = 1;
    bool cycles = false;
    bool isUnlogged = false;
    QString table; ///< whose `column` owns it; it is in the sequence's own namespace
    QString column;

private:
    void take(const ObjectStatement &statement, const QJsonObject &option);
    qint64 defaultLeast() const;
    qint64 defaultGreatest() const;

    QHash<QString, qint64> m_numbers;
};

/// Settings of a sequence as CREATE SEQUENCE takes them, each after a space. The type and the name are left out.
QString sequenceClausesOf(const SettingMap &settings);

} // namespace mortise::postgres
