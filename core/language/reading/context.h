#pragma once

#include "core/base/tr.h"
#include "core/language/reader.h"
#include "core/language/reading/draft.h"
#include "core/language/reading/modules.h"

namespace mortise::reading {

/// The state of one reading, which each stage adds to.
struct Context {
    Context(const QString &text, const QString &path) : modules(text, path, report) {}

    Reporter report;
    Modules modules;
    Profile profile = Profile::Plain;
    Draft draft;

    bool isAtomo() const { return profile == Profile::Atomo; }
    static QString atomoNote() { return Tr::tr("declared, but Atomo does not create it"); }

    /// In the Atomo profile, labels an object and warns at the text that Atomo passes over.
    void droppedByAtomo(Origin &origin, const SourceRange &range, const QString &what) {
        if (!isAtomo())
            return;
        origin.note = atomoNote();
        report.warning(range, Tr::tr("Atomo ignores %1 here; Mortise applies it.").arg(what));
    }
};

} // namespace mortise::reading
