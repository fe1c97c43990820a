#pragma once

#include "tests/support/scratch_database.h"

#include <functional>

// A benchmark is a function that prints Markdown. It throws Error when what it measures did not do its job.

namespace mortise::bench {

struct Options {
    bool quick = false; ///< small sizes and single runs, to see that the benchmark works
    int runs = 5;       ///< of each measurement that is cheap to repeat
};

using Benchmark = void (*)(const Options &);
bool registerBenchmark(const char *name, Benchmark benchmark);
/// Runs those that the arguments name, or all. Fails when one throws or, at full size, misses a target.
int runBenchmarks(const QStringList &arguments);

struct Measurement {
    double seconds = 0;
    qint64 peakBytes = 0;
    QString output;
};

/// Runs a program to its end. Throws Error unless it exits with status 0.
Measurement measure(const QString &program, const QStringList &arguments, const QString &folder = {});
Measurement measureMortise(const QStringList &arguments, const QString &folder = {});
double secondsOf(const std::function<void()> &work);
/// Takes turns between the contenders, so that a change in the machine's load touches all alike, and returns each
/// one's run of median time.
QList<Measurement> medians(int runs, const QList<std::function<Measurement()>> &contenders);

void printHeading(const QString &title);
void printParagraph(const QString &text);
/// The first row is the heading.
void printTable(const QList<QStringList> &rows);
/// A list item that says whether a target was met.
void printTarget(const QString &target, const QString &measured, bool met);
/// On standard error.
void printProgress(const QString &text);

QString secondsText(double seconds);
QString megabytesText(qint64 bytes);
QString ratioText(double ratio);
QString countText(qint64 count);

} // namespace mortise::bench

#define MORTISE_BENCHMARK(name, function)                                                                              \
    [[maybe_unused]] static const bool registered##function = mortise::bench::registerBenchmark(name, function)
