#include "tests/bench/harness.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "tests/support/paths.h"

#include <QElapsedTimer>
#include <QLocale>
#include <QProcess>
#include <QSysInfo>
#include <QTemporaryFile>
#include <QThread>

#include <algorithm>
#include <iostream>
#include <map>

namespace mortise::bench {
namespace {

int missedTargets = 0;

std::map<QString, Benchmark> &benchmarks() {
    static std::map<QString, Benchmark> registered;
    return registered;
}

void printText(const QString &text) {
    std::cout << text.toStdString() << std::flush;
}

QString systemFact(const QString &path, const QByteArray &key) {
    QFile file(path);
    if (file.open(QIODevice::ReadOnly)) {
        for (const QByteArray &line : file.readAll().split('\n')) {
            if (line.startsWith(key))
                return QString::fromUtf8(line.mid(line.indexOf(':') + 1)).simplified();
        }
    }
    return {};
}

QString machineText() {
    const qint64 kilobytes = systemFact(u"/proc/meminfo"_s, "MemTotal").section(u' ', 0, 0).toLongLong();
    return u"Mortise %1 on %2: %3 cores of %4, and %5 GB of memory."_s.arg(
        version(), QSysInfo::prettyProductName(), QString::number(QThread::idealThreadCount()),
        systemFact(u"/proc/cpuinfo"_s, "model name"), QString::number(double(kilobytes) / 1024 / 1024, 'f', 0));
}

} // namespace

bool registerBenchmark(const char *name, Benchmark benchmark) {
    return benchmarks().emplace(QString::fromLatin1(name), benchmark).second;
}

int runBenchmarks(const QStringList &arguments) {
    QStringList names = arguments.mid(1);
    const bool quick = names.removeAll(u"--quick"_s) > 0;
    const Options options = quick ? Options{.quick = true, .runs = 1} : Options();
    QStringList known;
    for (const auto &entry : benchmarks())
        known << entry.first;
    if (std::any_of(names.begin(), names.end(), [&](const QString &name) { return !known.contains(name); })) {
        printProgress(u"Usage: mortise-bench [--quick] [%1]..."_s.arg(known.join(u'|')));
        return 1;
    }

    printText(machineText() + u'\n');
    bool failed = false;
    for (const QString &name : names.isEmpty() ? known : names) {
        try {
            benchmarks().at(name)(options);
        } catch (const Error &error) {
            printProgress(u"The benchmark '%1' failed: %2"_s.arg(name, error.text()));
            failed = true;
        }
    }
    return failed || (missedTargets > 0 && !quick) ? 1 : 0;
}

Measurement measure(const QString &program, const QStringList &arguments, const QString &folder) {
    // A child's peak includes its parent's size when it started, so a small parent, GNU time, does the measuring.
    QTemporaryFile peak;
    QTemporaryFile output; // a pipe would pace the program by its reader
    if (!peak.open() || !output.open())
        throw Error(u"Cannot make a temporary file."_s);
    QProcess process;
    process.setWorkingDirectory(folder);
    process.setStandardInputFile(QProcess::nullDevice());
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setStandardOutputFile(output.fileName());
    bool finished = false;
    const double seconds = secondsOf([&] {
        process.start(u"time"_s, QStringList{u"-f"_s, u"%M"_s, u"-o"_s, peak.fileName(), program} + arguments);
        finished = process.waitForFinished(-1);
    });
    if (!finished)
        throw Error(u"Cannot run GNU time: %1"_s.arg(process.errorString()), u"Install the package 'time'."_s);
    const QString text = QString::fromUtf8(output.readAll());
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        throw Error(
            u"%1 exited with status %2:\n%3"_s.arg(program, QString::number(process.exitCode()), text.right(2000)));
    return {seconds, peak.readAll().trimmed().toLongLong() * 1024, text};
}

Measurement measureMortise(const QStringList &arguments, const QString &folder) {
    return measure(test::programPath(u"mortise"_s), arguments, folder);
}

double secondsOf(const std::function<void()> &work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return double(timer.nsecsElapsed()) / 1e9;
}

QList<Measurement> medians(int runs, const QList<std::function<Measurement()>> &contenders) {
    QList<QList<Measurement>> results(contenders.size());
    for (int run = 0; run < runs; ++run) {
        for (qsizetype i = 0; i < contenders.size(); ++i)
            results[i] << contenders[i]();
    }
    QList<Measurement> middles;
    for (QList<Measurement> &result : results) {
        std::sort(result.begin(), result.end(),
                  [](const Measurement &a, const Measurement &b) { return a.seconds < b.seconds; });
        middles << result[result.size() / 2];
    }
    return middles;
}

void printHeading(const QString &title) {
    printText(u"\n## %1\n\n"_s.arg(title));
}

void printParagraph(const QString &text) {
    printText(text + u"\n\n"_s);
}

void printTable(const QList<QStringList> &rows) {
    QStringList lines;
    for (const QStringList &row : rows)
        lines << u"| %1 |"_s.arg(row.join(u" | "));
    lines.insert(1, u"|---|"_s + u"---:|"_s.repeated(rows.first().size() - 1));
    printParagraph(lines.join(u'\n'));
}

void printTarget(const QString &target, const QString &measured, bool met) {
    missedTargets += met ? 0 : 1;
    printText(u"- %1: %2 (%3).\n"_s.arg(target, measured, met ? u"met"_s : u"**missed**"_s));
}

void printProgress(const QString &text) {
    std::cerr << text.toStdString() << '\n';
}

QString secondsText(double seconds) {
    return QString::number(seconds, 'f', seconds < 1 ? 3 : seconds < 10 ? 2 : 1) + u" s"_s;
}

QString megabytesText(qint64 bytes) {
    return QString::number(double(bytes) / 1e6, 'f', 0) + u" MB"_s;
}

QString ratioText(double ratio) {
    return QString::number(ratio, 'f', ratio < 10 ? 2 : 1) + u'×';
}

QString countText(qint64 count) {
    return QLocale(QLocale::English).toString(count);
}

} // namespace mortise::bench
