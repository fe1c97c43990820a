#include "core/diff/meaning.h"

#include "core/diff/exactness.h"

namespace mortise {
namespace {

/// Joins parts with a character that no name or SQL text holds.
class Signature {
public:
    Signature &operator<<(const QString &part) {
        m_text.append(part).append(QChar::Null);
        return *this;
    }
    Signature &operator<<(const QStringList &parts) {
        return *this << QString::number(parts.size()) << parts.join(QChar::Null);
    }
    template <typename Flag>
        requires std::is_enum_v<Flag> || std::is_same_v<Flag, bool>
    Signature &operator<<(Flag flag) {
        m_text.append(QChar(u'0' + static_cast<int>(flag)));
        return *this;
    }
    QString text() const { return m_text; }

private:
    QString m_text;
};

} // namespace

QString meaningOf(const Index &index) {
    Signature signature;
    signature << index.unique << index.nullsNotDistinct << index.deferral << index.method << index.predicate.meaning()
              << index.include;
    for (const IndexKey &key : index.keys)
        signature << key.column << key.expression.meaning() << key.descending << key.nulls << key.collation
                  << (isBorrowedClass(key.operatorClass) ? QString() : key.operatorClass);
    return signature.text();
}

QString meaningOf(const Constraint &constraint) {
    Signature signature;
    signature << constraint.kind;
    if (constraint.kind == Constraint::Kind::Check)
        return (signature << constraint.expression.meaning()).text();
    signature << constraint.deferral << constraint.columns;
    if (constraint.kind == Constraint::Kind::ForeignKey) {
        const Reference &to = constraint.reference;
        signature << to.table.schema << to.table.name << to.columns << to.onDelete << to.onUpdate << to.matchFull;
    }
    return signature.text();
}

QStringList columnsOf(const Index &index, const SqlSyntax &syntax) {
    QStringList names;
    for (const IndexKey &key : index.keys)
        names += key.column.isEmpty() ? syntax.columnsIn(key.expression.sql) : QStringList{key.column};
    names += index.include;
    if (!index.predicate.isEmpty())
        names += syntax.columnsIn(index.predicate.sql);
    names.removeDuplicates();
    return names;
}

QStringList columnsOf(const Constraint &constraint, const SqlSyntax &syntax) {
    return constraint.kind == Constraint::Kind::Check ? syntax.columnsIn(constraint.expression.sql)
                                                      : constraint.columns + constraint.include;
}

bool servesReference(const Index &index, const QStringList &columns) {
    QStringList keys;
    for (const IndexKey &key : index.keys)
        keys << key.column;
    return index.unique && index.valid && index.predicate.isEmpty() && index.deferral == Deferral::NotDeferrable &&
           sameNames(keys, columns);
}

bool sameNames(QStringList left, QStringList right) {
    left.sort();
    right.sort();
    return left == right;
}

} // namespace mortise
