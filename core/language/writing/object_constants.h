#pragma once

#include "core/language/writing/identifiers.h"
#include "core/model/sql_syntax.h"

namespace mortise::writing {

/// Whether `import --all` puts the object in an `@@sql` constant.
bool isWrittenAsSql(const SchemaObject &object);
/// A template that gives exactly `text`: a String.raw one, unless the text needs escapes.
QString templateLiteral(const QString &text);

/// The `@@sql` constants of a live schema. Each holds one object with what belongs to it, and is handed out once.
class ObjectConstants {
public:
    ObjectConstants() = default;
    ObjectConstants(const Schema &live, const SqlSyntax &syntax);

    /// Namespaces, extensions, types and sequences, which tables are built from.
    QStringList takeFoundations();
    /// What belongs to a table or an enum; empty when nothing does.
    QString takeOf(const QualifiedName &name);
    QStringList takeRest();

private:
    QList<ObjectKey> m_order;
    QHash<ObjectKey, QString> m_texts;
};

} // namespace mortise::writing
