#include "tests/faults/halting_run.h"
#include "tests/support/suite.h"

#include <QCoreApplication>

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    QStringList arguments = QCoreApplication::arguments();
    if (arguments.value(1) == mortise::test::haltingRunFlag)
        return mortise::test::runAndHalt(arguments.mid(2));
    if (arguments.removeAll(QStringLiteral("--long")) > 0) {
        qputenv("MORTISE_TEST_LONG", "1");
        qputenv("QTEST_FUNCTION_TIMEOUT", "3600000"); // QtTest would end a row after five minutes
    }
    return mortise::test::runSuites(arguments);
}
