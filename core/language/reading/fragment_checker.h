#pragma once

#include "core/language/reading/context.h"

namespace mortise::reading {

/// Checks the file's SQL against the engines' grammars, each distinct text once.
class FragmentChecker {
public:
    FragmentChecker(Context &context, QList<const SqlSyntax *> syntaxes)
        : m_context(context), m_syntaxes(std::move(syntaxes)) {}

    void check(const QList<FragmentDraft> &fragments, const Table &table);

private:
    struct Verdict {
        QString error;
        QStringList columns;
    };
    const Verdict &verdictOn(const FragmentDraft &fragment);
    void reportColumn(const FragmentDraft &fragment, const QString &name, const Table &table);

    Context &m_context;
    QList<const SqlSyntax *> m_syntaxes;
    QHash<std::pair<int, QString>, Verdict> m_verdicts;
};

} // namespace mortise::reading
