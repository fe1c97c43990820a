#pragma once

#include <QList>
#include <QStringList>

namespace mortise::cli {

/// A name means the same kind of value in every command.
struct Option {
    QString name;  ///< with no dashes before it
    QString value; ///< empty for a switch; shells complete "FILE" and "DIR" as paths, and "a|b" as a choice
    QString help;  ///< a phrase, with no full stop
    bool repeats = false;

    /// "--name VALUE".
    QString synopsis() const;
    /// The alternatives of a value such as "text|sql"; empty for any other value.
    QStringList choices() const;
};

/// The options that several commands share. Join them with `+`.
namespace options {

QList<Option> database();   ///< --db, --env
QList<Option> schema();     ///< --schema, --profile
QList<Option> migrations(); ///< --dir
QList<Option> planning();   ///< --prune, --rename, --backfill, --leave-out, --keep-fill-trigger, --suppress-triggers
QList<Option> pace();       ///< --batch-size, --batch-pause, --jobs, --max-replica-lag
QList<Option> tableLocks(); ///< --lock-wait, --lock-attempts
QList<Option> locking();    ///< --lock-timeout, --skip-lock, and tableLocks()
QList<Option> confirmDestroy();
QList<Option> yes();
/// Each command says what it forces.
QList<Option> force(const QString &help);
/// All of the above. Every command takes them, so that a script can pass one set to all.
QList<Option> shared();

} // namespace options

} // namespace mortise::cli
