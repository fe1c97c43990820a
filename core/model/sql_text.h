#pragma once

#include "core/model/schema.h"

// Spellings that standard SQL fixes, and so both engines share.

namespace mortise {

QString quoted(const QString &identifier);
QString quoted(const QualifiedName &name);
/// `"a", "b"`
QString quotedList(const QStringList &identifiers);
/// A string literal, with backslashes taken as ordinary characters.
QString literal(const QString &value);
QString literalList(const QStringList &values);
/// Each line behind `-- `, so that no text can end the comment.
QString sqlComment(const QString &text);

QString actionSql(ReferentialAction action);
/// Empty, or " DEFERRABLE …" with its leading space.
QString deferralSql(Deferral deferral);
/// What follows the name: `PRIMARY KEY (…)`, `CHECK (…)` or `FOREIGN KEY (…) REFERENCES …`.
QString constraintSql(const Constraint &constraint);
/// The parenthesised list of an index's keys.
QString indexKeysSql(const Index &index);

} // namespace mortise
