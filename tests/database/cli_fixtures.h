#pragma once

#include "core/base/tr.h"

namespace mortise::test {

/// Three notes, of which two share a title.
inline QString notesSql() {
    return u"CREATE TABLE notes (id TEXT NOT NULL PRIMARY KEY, title TEXT NOT NULL);"
           "INSERT INTO notes VALUES ('a', 'one'), ('b', 'two'), ('c', 'two');"_s;
}

/// The table of notesSql(), with `members` in place of its title.
inline QString notesSchema(const QString &members = u"title: string"_s) {
    return u"export interface Note {\n  code: string // @id @column(id)\n  %1\n}\n"_s.arg(members);
}

} // namespace mortise::test
