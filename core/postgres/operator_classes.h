#pragma once

#include "core/postgres/link.h"

#include <QHash>
#include <QSet>

namespace mortise::postgres {

/// The server's operator classes, from CatalogPart::OperatorClasses.
class OperatorClasses {
public:
    OperatorClasses() = default;
    explicit OperatorClasses(const Result &rows);

    /// As IndexKey::operatorClass. `type` is the id of the column's type, and 0 for an expression.
    QString spelling(qint64 id, qint64 type, const QString &options) const;

private:
    struct Class {
        QString name;
        bool isDefault = false;
        qint64 type = 0;
        qint64 method = 0;
    };
    QHash<qint64, Class> m_classes;
    QSet<std::pair<qint64, qint64>> m_defaults; ///< each type that has a default class of its own, with the method
};

} // namespace mortise::postgres
