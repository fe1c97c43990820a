#pragma once

#include "core/analysis/analysis.h"
#include "core/sqlite/analysis/contents.h"
#include "core/sqlite/analysis/selection.h"

namespace mortise::sqlite {

class RowRules;

/// A table or view that gave up its name. Only the end of the file shows whether another takes its place.
struct Departure {
    QString name;              ///< as it was when the file began
    QList<CatalogEntry> parts; ///< the indexes and triggers that were dropped with it
    QString droppedAs;         ///< empty when it was only renamed
    qsizetype copyStep = -1;   ///< that copied its rows before it was dropped
};

/// What one statement was found to do.
struct StatementFindings {
    QStringList lockedTables; ///< an empty name stands for the file as a whole
    QList<Hazard> hazards;
    StepEffect effect;
    std::optional<Departure> departure;
    qint64 tableRows = -1; ///< of the first locked table

    void add(Hazard hazard);
};

/// Works out the effects of a statement that compiles, and carries the copy and its contents past it.
class StatementEffects {
public:
    StatementEffects(EmptyCopy &copy, Contents &contents, const Tokens &tokens, qsizetype step);

    /// Throws Error where SQLite refuses the statement, and then nothing has changed.
    StatementFindings follow();

private:
    // statement_effects.cpp
    void noteLocksAndScans();
    void changeSchema();
    void addColumn(TableContents &table);
    void dropColumn(TableContents &table);
    void dropTable(const TableContents &table);
    void createIndex();
    void noteRules(const RowRules &rules, const TableContents &table);
    void destroy(const ObjectRef &subject, const QString &source = {}, const QString &condition = QStringLiteral("1"));
    void destroyColumn(const TableContents &table, const QString &column);

    // row_writes.cpp
    void noteRowLosses();
    void countCascades(const RowSelection &deleted);
    void followRowWrites();
    void followCopy(TableContents &target, const RowSource &source);
    void noteCopied(const TableDefinition &target, const RowSource &source, const QStringList &columns);
    bool isTrigger(const QString &name);

    EmptyCopy &m_copy;
    Contents &m_contents;
    const Tokens &m_tokens;
    StatementHead m_head;
    qsizetype m_step;
    CompiledStatement m_compiled;
    StatementFindings m_found;
};

} // namespace mortise::sqlite
