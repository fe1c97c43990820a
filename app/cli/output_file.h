#pragma once

#include "app/cli/invocation.h"

namespace mortise::cli {

/// Which existing file --out may replace unasked. An empty one, or one with the same text, always may.
enum class Replaces { Nothing, EarlierOutput };

Option outOption(const QString &help);
/// Whether --out names a file; `--out -` is standard output.
bool writesToFile(const Invocation &invocation);
/// Writes to --out, or else to standard output. Replacing a file needs --force or a yes on a terminal.
void writeOutput(const Invocation &invocation, const QString &text, Replaces replaces);

} // namespace mortise::cli
