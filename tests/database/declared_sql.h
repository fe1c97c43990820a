#pragma once

#include "core/base/tr.h"

namespace mortise::test {

/// A constant for a schema.ts. Its first statement stands on its third line.
inline QString declaredSql(const QString &statements) {
    return u"// @@sql\nexport const objects = String.raw`\n%1\n`\n"_s.arg(statements);
}

inline QString notesWith(const QString &members) {
    return u"interface Note {\n  id: number // @noDefault\n%1\n}\n"_s.arg(members);
}

} // namespace mortise::test
