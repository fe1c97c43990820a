#pragma once

#include "core/postgres/link.h"

#include <QJsonArray>

namespace mortise::postgres {

/// Has the server respell types and expressions, without writing. It remembers the answers, so a plan that follows
/// an editor asks only about what was just typed.
class Normaliser {
public:
    explicit Normaliser(Link &link) : m_link(link) {}

    void normalise(Schema &live, Schema &declared);
    /// After the schema changed, since an answer may depend on it.
    void forget();

    /// An expression, with the columns that it reads and their types.
    struct Question {
        QString sql;
        QMap<QString, QString> columns;
        QString key() const;
    };

private:
    struct Pending {
        Expression *expression;
        Question question;
    };

    /// A table's partition key on both sides, each as one expression.
    struct PartitionKeys {
        const Table *live;
        Table *declared;
        Expression liveRow;
        Expression declaredRow;
    };

    void askAboutPartitionKeys(PartitionKeys &keys);
    void normaliseTypes(Schema &declared);
    void askAboutDefaults(Table &live, Table &declared);
    void askAboutRowExpressions(Table &live, Table &declared);
    void answerPending();
    void examineDefaults(const QList<Expression *> &defaults, const Schema &declared);
    void normaliseOperatorClasses(Schema &declared);
    void normaliseCollations(const Schema &live, Schema &declared);
    /// Runs a block that reads its input from, and writes its answer to, transaction-local settings as JSON.
    QJsonArray ask(const QString &block, const QJsonArray &input);

    Link &m_link;
    QList<Pending> m_pending;
    QHash<QString, QString> m_types;
    QHash<QString, QString> m_expressions;
    QHash<QString, QStringList> m_columnsIn;
    QHash<QString, QJsonArray> m_defaults;
    QHash<QString, QString> m_operatorClasses;
    QHash<QualifiedName, QString> m_collationNamespaces;
};

} // namespace mortise::postgres
