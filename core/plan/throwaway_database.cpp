#include "core/plan/throwaway_database.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDir>
#include <QLocale>

#include <filesystem>

namespace mortise {

void requireRoomForCopy(const QString &folder, qint64 bytes) {
    const qint64 needed = 2 * bytes;
    // QStorageInfo looks for the folder's mount point, and finds none in a chroot.
    std::error_code failure;
    const auto available =
        static_cast<qint64>(std::filesystem::space(QDir(folder).filesystemPath(), failure).available);
    if (!failure && available < needed)
        throw Error(Tr::tr("There is too little disk space for a copy: it needs about %1, and %2 has %3 free.")
                        .arg(QLocale().formattedDataSize(needed), folder, QLocale().formattedDataSize(available)),
                    Tr::tr("Set TMPDIR to a folder on a larger disk, or leave the rows out with --schema-only."));
}

} // namespace mortise
