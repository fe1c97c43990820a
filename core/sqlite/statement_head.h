#pragma once

#include "core/sqlite/tokens.h"

namespace mortise::sqlite {

/// What a statement does and to what, read from the fixed places that SQLite's grammar gives them.
struct StatementHead {
    enum class Verb {
        Other,
        Select,
        Insert,
        Update,
        Delete,
        CreateTable,
        CreateVirtualTable,
        CreateIndex,
        CreateObject, ///< a view or a trigger
        DropTable,
        DropObject, ///< a view, a trigger or an index
        AddColumn,
        DropColumn,
        RenameColumn,
        RenameTable,
        AlterOther,
        Pragma,
    };
    Verb verb = Verb::Other;
    QString name;       ///< of the table, object or pragma, without that of its database
    QString column;     ///< that an ALTER TABLE is about
    QString newName;    ///< of a rename
    QString onConflict; ///< the word after OR, in lower case
    qsizetype rest = 0; ///< the position after `name`

    bool writesRows() const { return verb >= Verb::Insert && verb <= Verb::Delete; }
    bool changesSchema() const { return verb >= Verb::CreateTable && verb <= Verb::AlterOther; }
    bool isAlter() const { return verb >= Verb::AddColumn && verb <= Verb::AlterOther; }
    bool isCreate() const { return verb >= Verb::CreateTable && verb <= Verb::CreateObject; }
};

/// Takes any text.
StatementHead statementHead(const Tokens &tokens, Span statement);

} // namespace mortise::sqlite
