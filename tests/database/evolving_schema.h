#pragma once

#include <QList>
#include <QRandomGenerator>
#include <QStringList>

// A random schema that knows, by itself, what each of its rows must hold.

namespace mortise::test::evolution {

inline constexpr QLatin1StringView nullValue("NULL");
inline constexpr QLatin1StringView anyValue("*"); ///< whatever the database made, but not NULL

struct Field {
    enum class Type { Text, Varchar, Integer, Boolean, Date, Array, Enum, Union, Generated };
    int id = 0;
    QString column;
    QString was;
    Type type = Type::Text;
    bool optional = true;
    QString defaultValue; ///< in the form of `values`; empty for none
    QString hint;         ///< this round's `@backfill` or `@using`
    int factor = 2;       ///< of a generated field, which is the row's id times this
    bool indexed = false;
    bool unique = false;
    int longest = 0; ///< a check on its length; 0 for none
    int parent = 0;  ///< the id of the model that it refers to
    bool cascades = false;
    QStringList values; ///< by row; the first row's id is 1

    bool isRenamed = false; ///< in this round
    bool hasNewValues = false;

    /// SQL that reads it in the form of `values`, on either engine.
    QString readSql() const;
    QString literalOf(const QString &value) const;
};

struct Model {
    enum class Key { Id, Composite, None };
    int id = 0;
    QString table;
    QString was;
    Key key = Key::Id;
    int rows = 0;
    QList<Field> fields;

    // A named index on a field and the id.
    int indexField = 0;
    QString indexName;
    QString indexWas;
    int indexFrom = 0; ///< makes it partial
    bool descending = false;

    bool isRenamed = false;
    bool isIndexRenamed = false;
};

struct Label {
    QString text;
    QString was;
};

struct Design {
    QList<Model> models;
    QList<Label> labels{{QStringLiteral("open"), {}}, {QStringLiteral("won't"), {}}};
    int lastId = 0;
    bool labelsChanged = false; ///< in this round

    /// Its schema.ts.
    QString text() const;
    /// Whether the rows meet every rule, so that no plan towards it may be blocked.
    bool isConsistent() const;
    const Model *model(int id) const;
};

/// Makes a few random changes, and returns their names.
QStringList evolve(Design &design, QRandomGenerator &random);
/// Adds a few random rows, and returns their INSERT statements.
QString addRows(Design &design, QRandomGenerator &random);
/// The name of every kind of change.
QStringList changeKinds();

} // namespace mortise::test::evolution
