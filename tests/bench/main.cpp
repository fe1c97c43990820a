#include "tests/bench/harness.h"

#include <QCoreApplication>

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    return mortise::bench::runBenchmarks(QCoreApplication::arguments());
}
