#include "app/cli/option.h"

#include "core/base/tr.h"

namespace mortise::cli {

QString Option::synopsis() const {
    return value.isEmpty() ? u"--"_s + name : u"--%1 %2"_s.arg(name, value);
}

QStringList Option::choices() const {
    return value.contains(u'|') ? value.split(u'|') : QStringList();
}

namespace options {

QList<Option> database() {
    return {
        {u"db"_s, u"DATABASE"_s,
         Tr::tr("A PostgreSQL URL or conninfo, or sqlite:PATH (default: from mortise.json, then DATABASE_URL)")},
        {u"env"_s, u"NAME"_s, Tr::tr("An environment of mortise.json")},
    };
}

QList<Option> schema() {
    return {
        {u"schema"_s, u"FILE"_s, Tr::tr("The schema file (default: from mortise.json, then schema.ts)")},
        {u"profile"_s, u"plain|atomo"_s, Tr::tr("How to read the schema file (default: told from its contents)")},
    };
}

QList<Option> migrations() {
    return {{u"dir"_s, u"DIR"_s, Tr::tr("The migrations folder (default: from mortise.json, then migrations)")}};
}

QList<Option> planning() {
    return {
        {u"prune"_s, {}, Tr::tr("Drop what the database has and the schema file lacks")},
        {u"rename"_s, u"[TABLE.]OLD=NEW"_s, Tr::tr("Rename a table, or a column or index of a table"), true},
        {u"backfill"_s, u"TABLE.COLUMN=SQL"_s, Tr::tr("The value that existing rows get in a required column"), true},
        {u"leave-out"_s, u"CHANGE"_s,
         Tr::tr("Skip a change, such as add_column:users.age, and the changes that depend on it"), true},
        {u"keep-fill-trigger"_s, {}, Tr::tr("Keep filling new rows after a backfill, until 'mortise backfill finish'")},
        {u"suppress-triggers"_s, {}, Tr::tr("Keep the updates of a backfill from firing the table's own triggers")},
    };
}

QList<Option> pace() {
    return {
        {u"batch-size"_s, u"N"_s, Tr::tr("Rows in one batch of a backfill (default: 5000)")},
        {u"batch-pause"_s, u"DURATION"_s, Tr::tr("A rest between batches, such as 250ms or 1s (default: none)")},
        {u"jobs"_s, u"N"_s, Tr::tr("Connections that run batches (default: 2)")},
        {u"max-replica-lag"_s, u"DURATION"_s,
         Tr::tr("Hold batches back while a replica is further behind than this (default: no limit)")},
    };
}

QList<Option> tableLocks() {
    return {
        {u"lock-wait"_s, u"DURATION"_s,
         Tr::tr("How long a transaction waits for its table locks before it backs off (default: 200ms)")},
        {u"lock-attempts"_s, u"N"_s, Tr::tr("How often a transaction tries for its table locks (default: 20)")},
    };
}

QList<Option> locking() {
    return QList<Option>{
               {u"lock-timeout"_s, u"DURATION"_s, Tr::tr("How long to wait for the migration lock (default: 60s)")},
               {u"skip-lock"_s, {}, Tr::tr("Do not take the migration lock")},
           } +
           tableLocks();
}

QList<Option> confirmDestroy() {
    return {{u"confirm-destroy"_s, {}, Tr::tr("Allow steps that drop objects or destroy data")}};
}

QList<Option> yes() {
    return {{u"yes"_s, {}, Tr::tr("Go ahead without asking")}};
}

QList<Option> force(const QString &help) {
    return {{u"force"_s, {}, help}};
}

QList<Option> shared() {
    return database() + schema() + migrations() + planning() + pace() + locking() + confirmDestroy() + yes() +
           force({});
}

} // namespace options

} // namespace mortise::cli
