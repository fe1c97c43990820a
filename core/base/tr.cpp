#include "core/base/tr.h"

#include <QLocale>

namespace mortise {

QString counted(qint64 count, const QString &one, const QString &many) {
    const QLocale locale = QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale();
    return QString(count == 1 ? one : many).replace(u"%1"_s, locale.toString(count));
}

} // namespace mortise
