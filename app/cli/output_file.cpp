#include "app/cli/output_file.h"

#include "app/cli/console.h"
#include "app/cli/text.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"

#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>

namespace mortise::cli {
namespace {

bool isSameKindOfOutput(const QByteArray &old, const QByteArray &fresh) {
    if (fresh.startsWith('{'))
        return QJsonDocument::fromJson(old).object().keys() == QJsonDocument::fromJson(fresh).object().keys();
    return old.startsWith(fresh.left(fresh.indexOf('\n') + 1));
}

bool losesNothing(const QString &path, const QByteArray &fresh, Replaces replaces) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return false;
    constexpr qint64 largest = qint64(256) * 1024 * 1024; // it could be a database
    const QByteArray old = file.read(std::min(file.size(), largest));
    return old.isEmpty() || old == fresh || (replaces == Replaces::EarlierOutput && isSameKindOfOutput(old, fresh));
}

/// A pipe or a device cannot be replaced atomically.
void writeInPlace(const QString &path, const QByteArray &bytes) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush())
        throw Error(Tr::tr("Cannot write %1: %2.").arg(path, file.errorString()));
}

} // namespace

Option outOption(const QString &help) {
    return {u"out"_s, u"FILE"_s, help};
}

bool writesToFile(const Invocation &invocation) {
    const QString path = invocation.arguments().value(u"out"_s, u"-"_s);
    return path != u"-" && path != u"/dev/stdout";
}

void writeOutput(const Invocation &invocation, const QString &text, Replaces replaces) {
    if (!writesToFile(invocation)) {
        printResult(text);
        return;
    }
    const QString path = invocation.arguments().value(u"out"_s);
    const QFileInfo file(path);
    if (file.exists() && !file.isFile()) {
        writeInPlace(path, text.toUtf8());
        return;
    }
    if (file.exists() && !invocation.arguments().has(u"force"_s) && !losesNothing(path, text.toUtf8(), replaces) &&
        !(canAsk() && askYesNo(Tr::tr("%1 exists. Replace it?").arg(path), invocation.cancel())))
        throw Error(Tr::tr("%1 exists already, and was left as it is.").arg(path),
                    Tr::tr("Name another file, or pass --force to replace it."), Error::Kind::Refused);
    writeTextFile(path, text);
    printNote(Tr::tr("Wrote %1.").arg(oneLine(path)));
}

} // namespace mortise::cli
