#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/cli/invocation.h"
#include "core/base/tr.h"
#include "core/base/version.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise::cli {
namespace {

/// An address given to the wrong option comes back in an error as a file's or an environment's name.
QString withoutPasswords(QString text) {
    static const QRegularExpression inUrl(uR"((postgres(?:ql)?:/+[^\s:/@]*):\S*@)"_s);
    static const QRegularExpression inSettings(uR"((password=)(?:'(?:\\.|[^'])*'|[^\s&]+))"_s);
    return text.replace(inUrl, u"\\1@"_s).replace(inSettings, u"\\1..."_s);
}

ExitStatus dispatch(const QStringList &words) {
    const QList<Command> commands = commandTable();
    const Arguments arguments(words, commands);
    Invocation invocation(arguments, cancelOnSignals());
    switch (arguments.request()) {
    case Arguments::Request::Help:
        printResult(helpText(commands, arguments.command()));
        return ExitStatus::Done;
    case Arguments::Request::Version:
        printLine(u"mortise "_s + version());
        return ExitStatus::Done;
    case Arguments::Request::Run:
        break;
    }
    for (const QString &option : arguments.unheeded())
        printWarning(Tr::tr("--%1 has no effect on 'mortise %2'.").arg(option, arguments.command()));
    return std::find_if(commands.begin(), commands.end(),
                        [&](const Command &command) { return command.name == arguments.command(); })
        ->run(invocation);
}

ExitStatus runProgram(const QStringList &words) {
    try {
        return dispatch(words);
    } catch (const Error &error) {
        const QString text = withoutPasswords(error.text());
        if (error.kind == Error::Kind::Cancelled)
            printNote(text);
        else
            printError(text);
        return error.kind == Error::Kind::Refused ? ExitStatus::Refused : ExitStatus::Failed;
    } catch (const std::exception &exception) {
        printError(QString::fromUtf8(exception.what()));
        return ExitStatus::Failed;
    }
}

} // namespace
} // namespace mortise::cli

int main(int argc, char **argv) {
    // Qt switches from an ASCII locale to UTF-8, as we want, but it also complains.
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext &, const QString &) {});
    const QCoreApplication application(argc, argv);
    qInstallMessageHandler(usual);
    return int(mortise::cli::runProgram(QCoreApplication::arguments().mid(1)));
}
