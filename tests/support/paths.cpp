#include "tests/support/paths.h"

#include <QCoreApplication>

namespace mortise::test {

QString sourcePath(const QString &relative) {
    return QStringLiteral(MORTISE_SOURCE_DIR "/") + relative;
}

QString programPath(const QString &name) {
    return QCoreApplication::applicationDirPath() + u'/' + name;
}

} // namespace mortise::test
