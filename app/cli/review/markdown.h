#pragma once

#include "core/plan/rows.h"

// Whatever text these are given is shown as it is: it makes no markup, link or mention.
// A block ends in an empty line, unless it is empty.

namespace mortise::cli::markdown {

/// One line, which may also stand in a table's cell.
QString text(const QString &plain);
QString code(const QString &plain);

QString paragraph(const QString &markup);
/// A long one is cut, and says so.
QString codeBlock(const QString &source, const QString &language = QStringLiteral("sql"));
QString list(const QStringList &plainItems);
/// The cells are markup, and the first row is the heading.
QString table(const QList<QStringList> &rows);
QString table(const Rows &rows);
/// Empty when `blocks` is.
QString folded(const QString &plainTitle, const QString &blocks);

/// A text that stays within what a comment on a pull request may hold.
class Comment {
public:
    /// From the first blocks that do not fit, all are left out.
    void add(const QString &blocks);
    /// It ends by saying so, if any were.
    QString text() const;

private:
    QString m_text;
    bool m_isCut = false;
};

} // namespace mortise::cli::markdown
