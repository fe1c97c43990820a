#include "core/sqlite/resolve.h"

#include "core/diff/meaning.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/stored_text.h"
#include "core/sqlite/types.h"

#include <QHash>

namespace mortise::sqlite {
namespace {

void normaliseExpression(Expression &expression) {
    if (!expression.sql.isEmpty())
        expression.canonical = canonicalExpression(withStrayBytesBlurred(expression.sql));
}

/// The column's affinity makes `0` and `'0'` the same default.
void normaliseDefault(Column &column) {
    Expression &value = column.defaultValue;
    normaliseExpression(value);
    value.isVolatile = value.sql.contains(u"random", Qt::CaseInsensitive) && isVolatile(value.sql);
    if (value.sql.isEmpty() || affinityOf(column.type.sql) == Affinity::Blob)
        return;
    const QString digits = value.canonical.startsWith(u'\'') ? value.canonical.sliced(1).chopped(1) : QString();
    if (!digits.isEmpty() && QString::number(digits.toLongLong()) == digits)
        value.canonical = canonicalExpression(digits);
}

} // namespace

void normaliseSchema(Schema &schema) {
    QHash<QString, QString> types;
    for (Table &table : schema.tables) {
        for (Column &column : table.columns) {
            if (column.type.canonical.isEmpty()) {
                QString &canonical = types[column.type.sql];
                if (canonical.isEmpty())
                    canonical = canonicalType(withStrayBytesBlurred(column.type.sql));
                column.type.canonical = canonical;
            }
            normaliseDefault(column);
        }
        forEachRowExpression(table, normaliseExpression);
    }
}

} // namespace mortise::sqlite
