#include "app/cli/history/command_parts.h"

#include "app/cli/console.h"
#include "app/cli/history/history_context.h"
#include "app/cli/text.h"
#include "core/base/tr.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace mortise::cli {
namespace {

QJsonObject entryJson(const TimelineEntry &entry) {
    QJsonObject json{{u"revision"_s, entry.revision}, {u"name"_s, entry.name}, {u"state"_s, entry.stateName()}};
    if (entry.migration && entry.migration->header)
        json[u"description"] = entry.migration->header->description;
    if (!entry.problem.isEmpty())
        json[u"problem"] = entry.problem;
    if (entry.records.isEmpty())
        return json;
    const MigrationRecord &record = entry.records.last();
    json[u"checksum"] = record.checksum;
    json[u"baseline"] = record.isBaseline;
    json[u"appliedBy"] = record.appliedBy;
    json[u"appliedAt"] = record.appliedAt.toString(Qt::ISODateWithMs);
    json[u"durationMs"] = qint64(entry.duration().count());
    if (entry.state == TimelineEntry::State::Failed) {
        json[u"stepsDone"] = qint64(record.stepsDone);
        json[u"error"] = record.error;
    }
    return json;
}

void printTimeline(const Timeline &timeline) {
    const Palette paint(Stream::Out);
    QList<QStringList> rows{{Tr::tr("Migration"), Tr::tr("State"), Tr::tr("When"), Tr::tr("Took"), Tr::tr("By")}};
    for (QString &heading : rows.first())
        heading = paint(Tone::Faint, heading);
    for (const TimelineEntry &entry : timeline.entries) {
        const Tone tone = entry.state == TimelineEntry::State::Applied   ? Tone::Good
                          : entry.state == TimelineEntry::State::Pending ? Tone::Caution
                                                                         : Tone::Bad;
        QStringList row{oneLine(entry.label()), paint(tone, entry.stateText())};
        if (!entry.records.isEmpty())
            row << entry.records.last().appliedAt.toLocalTime().toString(u"yyyy-MM-dd HH:mm:ss t")
                << durationText(entry.duration()) << oneLine(entry.records.last().appliedBy);
        rows << row;
    }
    if (!timeline.entries.isEmpty())
        printLine(aligned(rows).join(u'\n') + u'\n');
    for (const TimelineEntry &entry : timeline.entries) {
        if (entry.state == TimelineEntry::State::Failed)
            printLine(printable(entry.failureText()) + u'\n');
    }
    printLine(timeline.summary());
}

ExitStatus showHistoryStatus(Invocation &invocation) {
    const HistoryContext history(invocation, Invocation::Access::Plan);
    const Timeline timeline = history->timeline();
    if (invocation.arguments().value(u"format"_s) == u"json") {
        QJsonArray migrations;
        for (const TimelineEntry &entry : timeline.entries)
            migrations << entryJson(entry);
        const QJsonObject json{{u"format"_s, 1},
                               {u"migrations"_s, migrations},
                               {u"problems"_s, QJsonArray::fromStringList(timeline.problems)}};
        printResult(QString::fromUtf8(QJsonDocument(json).toJson()));
    } else {
        printTimeline(timeline);
    }
    return reportProblems(timeline.problems);
}

} // namespace

Command statusCommand() {
    return {
        .name = u"status"_s,
        .summary = Tr::tr("List the migrations, and what the database has done with each"),
        .description = Tr::tr("Only reads. The exit status is 3 when a problem would block 'mortise migrate'."),
        .options = QList<Option>{{u"format"_s, u"text|json"_s, Tr::tr("How to print the list (default: text)")}} +
                   options::database() + options::migrations(),
        .run = showHistoryStatus,
    };
}

} // namespace mortise::cli
