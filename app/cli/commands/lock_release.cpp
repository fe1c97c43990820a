#include "app/cli/commands/commands.h"

#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "app/cli/text.h"
#include "core/base/tr.h"

namespace mortise::cli {
namespace {

ExitStatus releaseMigrationLock(Invocation &invocation) {
    Session session = invocation.open(Invocation::Access::Write);
    Connection &connection = session.connection();
    const std::optional<LockHolder> holder = connection.lockHolder();
    if (!holder) {
        printLine(Tr::tr("Nobody holds the migration lock."));
        return ExitStatus::Done;
    }
    printLine(printable(Tr::tr("The migration lock is held by %1").arg(holder->description)));
    if (!invocation.arguments().has(u"force"_s))
        throw Error(Tr::tr("The lock was left as it is. It ends by itself when its holder does."),
                    Tr::tr("Pass --force to end the holder's session and interrupt its migration."),
                    Error::Kind::Refused);
    invocation.confirmOnTerminal(session, Tr::tr("End that session?"));

    const auto stillHolds = [&] {
        const std::optional<LockHolder> now = connection.lockHolder();
        return now && now->process == holder->process;
    };
    if (stillHolds()) // it may have finished while the question stood
        connection.breakLock(*holder);
    constexpr int mostChecks = 100;
    for (int checks = 0; stillHolds(); ++checks) {
        if (checks == mostChecks)
            throw Error(Tr::tr("The session was told to end, but it still holds the lock."),
                        Tr::tr("Try again later."));
        invocation.cancel().sleep(std::chrono::milliseconds(100));
    }
    printLine(Tr::tr("Released the migration lock."));
    return ExitStatus::Done;
}

} // namespace

Command lockReleaseCommand() {
    return {
        .name = u"lock release"_s,
        .summary = Tr::tr("Show who holds the migration lock, and with --force end their session"),
        .description = Tr::tr("The migration lock ends with its holder's connection, so a crash leaves none behind. "
                              "This is for a holder that hangs. It is shown first, and ended only with --force."),
        .options = options::force(Tr::tr("End the holder's session")) + options::yes() + options::database(),
        .run = releaseMigrationLock,
    };
}

} // namespace mortise::cli
