#include "app/cli/commands/commands.h"

#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "app/cli/progress_printer.h"
#include "app/cli/text.h"
#include "core/base/tr.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace mortise::cli {
namespace {

QString filledColumn(const OpenBackfill &backfill) {
    return backfill.table.toString() + u'.' + backfill.column;
}

QString backfillsJson(const QList<OpenBackfill> &backfills) {
    QJsonArray array;
    for (const OpenBackfill &backfill : backfills) {
        array.append(QJsonObject{
            {u"table"_s, backfill.table.toString()},
            {u"column"_s, backfill.column},
            {u"expression"_s, backfill.expression},
            {u"filled"_s, backfill.filled},
            {u"rowsDone"_s, backfill.rowsDone},
            {u"startedAt"_s, backfill.startedAt},
        });
    }
    return QString::fromUtf8(QJsonDocument(QJsonObject{{u"format"_s, 1}, {u"backfills"_s, array}}).toJson());
}

QString backfillText(const OpenBackfill &backfill, const Schema &live) {
    const Table *table = live.table(backfill.table);
    const qint64 total = table && !backfill.filled ? table->facts.estimatedRows : -1;
    const QString rows = total > backfill.rowsDone
                             ? Tr::tr("%1 of about %2 rows").arg(numberText(backfill.rowsDone), numberText(total))
                             : counted(backfill.rowsDone, Tr::tr("%1 row"), Tr::tr("%1 rows"));
    const QStringList lines = aligned({
        {Tr::tr("State"), backfill.filled ? Tr::tr("Every row has its value") : Tr::tr("Not finished")},
        {Tr::tr("Done"), rows},
        {Tr::tr("Value"), oneLine(backfill.expression)},
        {Tr::tr("Started"), oneLine(backfill.startedAt)},
    });
    return Palette(Stream::Out)(Tone::Strong, oneLine(filledColumn(backfill))) + u'\n' + indented(lines.join(u'\n'), 2);
}

/// The catalog leaves out the backfills of a record that this user may not read.
void requireReadableRecord(Session &session) {
    if (session.live().backfills.isEmpty() && session.connection().hasTable(u"_mortise_backfills"_s))
        throw Error(Tr::tr("A backfill is open, but this user may not read its record."),
                    Tr::tr("Connect as the user who began it."));
}

ExitStatus showBackfills(Invocation &invocation) {
    Session session = invocation.open(Invocation::Access::Read);
    requireReadableRecord(session);
    const Schema &live = session.live();
    if (invocation.arguments().value(u"format"_s) == u"json") {
        printResult(backfillsJson(live.backfills));
        return ExitStatus::Done;
    }
    for (const OpenBackfill &backfill : live.backfills)
        printLine(backfillText(backfill, live) + u'\n');
    printLine(live.backfills.isEmpty() ? Tr::tr("No backfill is open.")
                                       : Tr::tr("'mortise backfill finish' completes a backfill, and 'mortise backfill "
                                                "abort' removes what it added."));
    return ExitStatus::Done;
}

/// The one that the argument names, or else the only one. It says so when none is open.
std::optional<OpenBackfill> chosenBackfill(const Invocation &invocation, Session &session) {
    requireReadableRecord(session);
    const QString &wanted = invocation.arguments().argument();
    const QList<OpenBackfill> &open = session.live().backfills;
    QStringList names;
    for (const OpenBackfill &backfill : open) {
        if (filledColumn(backfill) == wanted || (wanted.isEmpty() && open.size() == 1))
            return backfill;
        names << filledColumn(backfill);
    }
    if (!open.isEmpty())
        throw Error(wanted.isEmpty() ? Tr::tr("Several backfills are open.")
                                     : Tr::tr("That column has no open backfill."),
                    Tr::tr("Name one of these: %1.").arg(names.join(u", ")));
    printLine(Tr::tr("No backfill is open."));
    return std::nullopt;
}

ExitStatus finishOpenBackfill(Invocation &invocation) {
    const RunOptions options = invocation.runOptions();
    Session session = invocation.open(Invocation::Access::Write);
    const std::optional<OpenBackfill> backfill = chosenBackfill(invocation, session);
    if (!backfill)
        return ExitStatus::Done;
    const QString name = oneLine(filledColumn(*backfill));
    if (backfill->required)
        printWarning(Tr::tr("Afterwards, code that leaves out %1 fails, unless the column has a default.").arg(name));
    invocation.confirmOnTerminal(session, Tr::tr("Finish the backfill of %1?").arg(name));
    ProgressPrinter printer;
    const Outcome outcome = session.finishBackfill(*backfill, options, printer.sink());
    if (outcome.ok())
        printLine(Tr::tr("Finished the backfill of %1.").arg(name));
    return reportOutcome(outcome, {});
}

ExitStatus abortOpenBackfill(Invocation &invocation) {
    const RunOptions options = invocation.runOptions();
    Session session = invocation.open(Invocation::Access::Write);
    const std::optional<OpenBackfill> backfill = chosenBackfill(invocation, session);
    if (!backfill)
        return ExitStatus::Done;
    const QString name = oneLine(filledColumn(*backfill));
    if (backfill->addedColumn && !options.confirmDestroy)
        throw Error(Tr::tr("Aborting drops the column %1 with every value in it. Nothing was changed.").arg(name),
                    Tr::tr("Pass --confirm-destroy to allow that."), Error::Kind::Refused);
    invocation.confirmOnTerminal(session, Tr::tr("Abort the backfill of %1?").arg(name));
    ProgressPrinter printer;
    const Outcome outcome = session.abortBackfill(*backfill, options, printer.sink());
    if (outcome.ok())
        printLine(Tr::tr("Aborted the backfill of %1.").arg(name));
    return reportOutcome(outcome, {});
}

} // namespace

QList<Command> backfillCommands() {
    const QList<Option> format{{u"format"_s, u"text|json"_s, Tr::tr("For people or for programs (default: text)")}};
    return {
        {
            .name = u"backfill status"_s,
            .summary = Tr::tr("Show the backfills that have begun and not finished"),
            .options = format + options::database(),
            .run = showBackfills,
        },
        {
            .name = u"backfill finish"_s,
            .argument = u"[TABLE.COLUMN]"_s,
            .summary = Tr::tr("Complete an open backfill"),
            .description = Tr::tr("Fills the rows that are left, enforces NOT NULL if that was due, and removes the "
                                  "fill trigger. Name the column when several backfills are open."),
            .options = options::yes() + options::database() + options::pace() + options::locking(),
            .run = finishOpenBackfill,
        },
        {
            .name = u"backfill abort"_s,
            .argument = u"[TABLE.COLUMN]"_s,
            .summary = Tr::tr("Remove what an open backfill added"),
            .description = Tr::tr("Removes the fill trigger and the saved progress. A column that the backfill added "
                                  "goes too, which needs --confirm-destroy; a column that was there before keeps the "
                                  "values filled so far. Name the column when several backfills are open."),
            .options = options::yes() + options::confirmDestroy() + options::database() + options::locking(),
            .run = abortOpenBackfill,
        },
    };
}

} // namespace mortise::cli
