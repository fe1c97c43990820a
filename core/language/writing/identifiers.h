#pragma once

#include "core/model/schema.h"

#include <QHash>
#include <QSet>

namespace mortise::writing {

/// Hands out names, none of them twice.
class NamePool {
public:
    bool contains(const QString &name) const { return m_taken.contains(name); }
    /// `wanted`, or else that with a number after it.
    QString take(const QString &wanted);

private:
    QSet<QString> m_taken;
    QHash<QString, int> m_lastNumbers;
};

/// `order_items` gives `OrderItems`. The result is an identifier, whatever the name.
QString pascalCase(const QString &name);

/// What a live schema's tables, columns and enums are called in TypeScript.
class Identifiers {
public:
    struct Model {
        const Table *table = nullptr;
        QString name;
        QHash<QString, QString> fields; ///< by column
    };

    explicit Identifiers(const Schema &live);

    /// Null for a table that the file does not declare.
    const Model *model(const QualifiedName &table) const;
    /// Empty for an enum that the file does not declare.
    QString enumName(const QualifiedName &type) const { return m_enums.value(type); }

private:
    QHash<QualifiedName, Model> m_models;
    QHash<QualifiedName, QString> m_enums;
};

} // namespace mortise::writing
