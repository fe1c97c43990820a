#pragma once

#include "core/model/schema.h"

// The server looks for a bare name in each namespace of the search path, so a statement about something that the
// default namespace lacks would reach another namespace's. These find such names in SQL, also inside a DO block.

namespace mortise::postgres {

/// The object that a statement works on, where it is named without a namespace.
struct BareTarget {
    QString name;
    QString kind;             ///< for CREATE, ALTER and DROP, such as "table" or "index"
    QString verb;             ///< the statement's first word
    bool mayBeAbsent = false; ///< IF EXISTS
    bool isInBlock = false;
    qsizetype begin = 0;          ///< of the name
    qsizetype statementBegin = 0; ///< of the verb
    qsizetype statementEnd = 0;   ///< after its last word
};

/// In the order of the text. Of the objects that are created, only tables and enums are listed, with the verb "create".
QList<BareTarget> bareTargetsIn(const QString &sql);
/// With `space` in front of each of these names.
QString withNamespace(QString sql, const QList<BareTarget> &targets, const QString &space);

/// A statement that Mortise wrote, in any release, with its targets in this namespace.
QString boundStatement(const QString &sql, const QString &space);
/// The same for a condition, whose look-ups then stay in the default namespace.
QString boundCondition(QString condition);

/// Whether the statement may change which namespaces are on the search path.
bool mayChangePath(const QString &sql);
/// Whether it sets the path, or the role that "$user" stands for.
bool setsPath(const QString &sql);

} // namespace mortise::postgres
