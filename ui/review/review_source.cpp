#include "ui/review/review_source.h"

#include "core/base/tr.h"

#include <QFileInfo>

namespace mortise::ui {

QString ReviewSource::title() const {
    if (kind == Kind::Pending)
        return Tr::tr("Pending migrations");
    if (kind == Kind::Branch)
        return head.isEmpty() ? Tr::tr("The working tree since %1").arg(base) : Tr::tr("%1 since %2").arg(head, base);
    return paths.size() == 1 ? QFileInfo(paths.first()).fileName()
                             : counted(paths.size(), Tr::tr("%1 file"), Tr::tr("%1 files"));
}

ReviewInput ReviewSource::read(const Project &project, Session *session) const {
    if (kind == Kind::Pending)
        return pendingInput(project, session);
    return kind == Kind::Branch ? inputSince(base, head, paths, project, session)
                                : inputAtPaths(paths, project, session);
}

} // namespace mortise::ui
