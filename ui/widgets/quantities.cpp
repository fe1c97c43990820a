#include "ui/widgets/quantities.h"

#include "core/base/tr.h"

#include <QLocale>

namespace mortise::ui {

QString formatCount(qint64 count) {
    return counted(count, u"%1"_s, u"%1"_s);
}

QString withCount(const QString &title, qint64 count) {
    return count > 0 ? u"%1  %2"_s.arg(title, formatCount(count)) : title;
}

QString formatDuration(std::chrono::milliseconds duration) {
    const qint64 milliseconds = duration.count();
    const qint64 seconds = (milliseconds + 500) / 1000;
    if (milliseconds < 1)
        return Tr::tr("< 1 ms");
    if (milliseconds < 1000)
        return Tr::tr("%1 ms").arg(milliseconds);
    if (seconds < 10 && milliseconds % 1000 != 0)
        return Tr::tr("%1 s").arg(QLocale().toString(double(milliseconds) / 1000, 'f', 1));
    if (seconds < 60)
        return Tr::tr("%1 s").arg(seconds);
    if (seconds < 3600)
        return Tr::tr("%1 min %2 s").arg(seconds / 60).arg(seconds % 60);
    return Tr::tr("%1 h %2 min").arg(seconds / 3600).arg(seconds % 3600 / 60);
}

QString formatTableSize(qint64 rows, qint64 bytes) {
    QStringList parts;
    if (rows >= 0)
        parts << counted(rows, Tr::tr("≈ %1 row"), Tr::tr("≈ %1 rows"));
    if (bytes > 0)
        parts << QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeTraditionalFormat);
    return parts.join(u" · "_s);
}

} // namespace mortise::ui
