#include "core/analysis/analysis.h"

#include "core/base/error.h"
#include "core/base/tr.h"

namespace mortise {
namespace {

void runRowCheck(Connection &connection, const RowCheck &check, StepEffect &effect) {
    const Blocker &asked = check.probe.blocker;
    const bool counts = check.purpose == RowCheck::Purpose::CountLoss;
    // The statement may well work where a search cannot, so that is no reason to refuse it.
    const auto leaveUnchecked = [&](const QString &why) {
        effect.warnings << (counts ? Tr::tr("What would be lost of %1 could not be counted: %2")
                                   : Tr::tr("The rows could not be checked for %1 beforehand: %2"))
                               .arg(asked.subject.toString(), why);
    };
    try {
        const std::optional<Blocker> found = connection.runProbe(check.probe);
        if (found && found->kind == Blocker::Kind::Access)
            leaveUnchecked(found->message);
        else if (counts)
            effect.losses << Loss{asked.change, asked.subject, found ? found->count : 0};
        else if (found)
            effect.blockers << *found;
    } catch (const Error &error) {
        if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData && error.kind != Error::Kind::Busy)
            throw;
        leaveUnchecked(error.message);
    }
}

} // namespace

void checkRows(Connection &connection, Analysis &analysis) {
    for (StepEffect &effect : analysis.effects) {
        for (const RowCheck &check : std::exchange(effect.rowChecks, {}))
            runRowCheck(connection, check, effect);
    }
}

} // namespace mortise
