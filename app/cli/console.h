#pragma once

#include "core/base/cancel_token.h"

#include <QString>

// Results go to standard output, and everything else to standard error. All of it is UTF-8, whatever the locale.

namespace mortise::cli {

enum class Stream { Out, Err };
enum class Tone { Strong, Faint, Good, Caution, Bad, Accent };

/// Colours text for a terminal. A default one, like one for a pipe or under NO_COLOR, leaves text plain.
class Palette {
public:
    Palette() = default;
    explicit Palette(Stream stream);
    QString operator()(Tone tone, const QString &text) const;

private:
    bool m_colours = false;
};

/// Whether the stream is a terminal that can redraw a line.
bool isScreen(Stream stream);
/// In characters; 100 when the stream is no terminal.
int widthOf(Stream stream);

/// Writes exactly `text` to standard output. Throws Error when that fails.
void printResult(const QString &text);
/// The same, with a line end.
void printLine(const QString &text = {});
/// A line on standard error.
void printNote(const QString &text);
void printWarning(const QString &text);
void printError(const QString &text);
/// A line that the next output replaces. It is shown only when standard error is a screen.
void showStatus(const QString &text);
void clearStatus();

/// Whether a person is there to answer.
bool canAsk();
// These throw Error::Kind::Cancelled on Ctrl-C and at the end of input.
QString ask(const QString &prompt, const CancelToken &cancel);
QString askSecret(const QString &prompt, const CancelToken &cancel);
/// Anything but a yes is a no.
bool askYesNo(const QString &question, const CancelToken &cancel);

/// The token that SIGINT, SIGTERM and SIGHUP set from now on. A second SIGINT ends the program at once.
CancelToken cancelOnSignals();

} // namespace mortise::cli
