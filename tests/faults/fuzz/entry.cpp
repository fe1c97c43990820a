#include "tests/faults/fuzz/readers.h"

#include <QCoreApplication>

#include <cstdint>

/// libFuzzer's entry point. MORTISE_FUZZ_READER names the reader.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const mortise::test::FuzzedReader reader = [] {
        // Qt loads its SQLite driver only for an application, which must outlive libFuzzer's exit().
        static int count = 0;
        static const auto *const application = new QCoreApplication(count, nullptr);
        Q_UNUSED(application)
        return mortise::test::fuzzedReaders().value(qEnvironmentVariable("MORTISE_FUZZ_READER"));
    }();
    if (!reader)
        qFatal("Set MORTISE_FUZZ_READER to schema, migration, lock or ddl.");
    const QString fault = reader(QString::fromUtf8(reinterpret_cast<const char *>(data), qsizetype(size)));
    if (!fault.isEmpty())
        qFatal("%s", qPrintable(fault));
    return 0;
}
