#pragma once

#include <QStringList>

namespace mortise::postgres {

/// SQL as a row of units, each a token or all that a pair of brackets holds. A parse tree cannot be written back, so
/// clauses are taken from the text.
class SqlUnits {
public:
    explicit SqlUnits(QString sql);

    qsizetype size() const { return m_spans.size(); }
    /// From one unit up to but not including another, or to the end.
    QString text(qsizetype from = 0, qsizetype to = -1) const;
    /// The first of these keywords, or of groups for "(", from a unit on; size() when there is none.
    qsizetype find(const QStringList &words, qsizetype from = 0) const;
    /// What the first group from a unit on holds.
    QString inside(qsizetype from) const;
    /// The same, divided at its commas.
    QStringList items(qsizetype from) const;

private:
    QString m_sql;
    QList<std::pair<int, int>> m_spans;
};

} // namespace mortise::postgres
