#include "core/plan/throwaway_database.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QLocale>
#include <QStorageInfo>

namespace mortise {

void requireRoomForCopy(const QString &folder, qint64 bytes) {
    const qint64 needed = 2 * bytes;
    const qint64 available = QStorageInfo(folder).bytesAvailable();
    if (available >= 0 && available < needed)
        throw Error(Tr::tr("There is too little disk space for a copy: it needs about %1, and %2 has %3 free.")
                        .arg(QLocale().formattedDataSize(needed), folder, QLocale().formattedDataSize(available)),
                    Tr::tr("Set TMPDIR to a folder on a larger disk, or leave the rows out with --schema-only."));
}

} // namespace mortise
