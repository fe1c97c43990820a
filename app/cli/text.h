#pragma once

#include <QStringList>

#include <chrono>

// Lays out text for a terminal, where a Chinese character takes two columns and an accent none.

namespace mortise::cli {

/// Spells out control characters other than line ends and tabs, so that text from a database cannot steer a terminal.
QString printable(const QString &text);
/// The same, with line ends and tabs spelt out too.
QString oneLine(const QString &text);

/// In terminal columns. Colours take none.
int displayWidth(const QString &text);
QString padded(const QString &text, int width);
QString elided(const QString &text, int width);
QString indented(const QString &text, int spaces);
/// Breaks lines at spaces. A line that starts with a space is left as it is.
QString wrapped(const QString &text, int width);
/// Lines whose cells are aligned in columns, two spaces apart.
QStringList aligned(const QList<QStringList> &rows);

/// "12 ms", "3.4 s", "5 min 6 s".
QString durationText(std::chrono::milliseconds duration);
QString sizeText(qint64 bytes);
/// In groups of digits.
QString numberText(qint64 number);
/// Relative to the current folder when it is inside it.
QString shownPath(const QString &path);
/// The known word that is at most two slips of the finger away, if any.
QString nearestWord(const QString &word, const QStringList &known);

} // namespace mortise::cli
