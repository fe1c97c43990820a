#include "tests/support/suite.h"

#include <QTest>

#include <map>

namespace mortise::test {
namespace {

std::map<QString, SuiteFactory> &suites() {
    static std::map<QString, SuiteFactory> registered;
    return registered;
}

} // namespace

bool registerSuite(const char *name, SuiteFactory factory) {
    return suites().emplace(QString::fromLatin1(name), factory).second;
}

int runSuites(QStringList arguments) {
    const bool selects = arguments.size() > 1 && !arguments[1].startsWith(u'-');
    const QString only = selects ? arguments.takeAt(1) : QString();
    int ran = 0;
    QStringList failed;
    for (const auto &[name, create] : suites()) {
        if (selects && name != only)
            continue;
        ++ran;
        if (QTest::qExec(create().get(), arguments) != 0)
            failed << name;
    }
    if (ran == 0)
        qWarning("There is no suite named '%s'.", qPrintable(only));
    if (!failed.isEmpty())
        qWarning("Failed suites: %s", qPrintable(failed.join(u' ')));
    return ran > 0 && failed.isEmpty() ? 0 : 1;
}

} // namespace mortise::test
