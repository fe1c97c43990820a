#include "core/postgres/objects/kinds/sequence_shape.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/parser.h"

#include <QJsonArray>

#include <limits>

namespace mortise::postgres {
namespace {

/// The parser's tree leaves out the value of a negative integer.
qint64 sequenceNumberFrom(const QString &sql, int offset) {
    QString sign;
    for (QString word : wordsOf(sql.mid(offset))) {
        if (word.front().isDigit())
            return (sign + word.remove(u'_')).toLongLong();
        sign = word == u"-" ? word : QString();
    }
    return 0;
}

qint64 greatestOfType(const QString &type) {
    return type == u"smallint"  ? std::numeric_limits<qint16>::max()
           : type == u"integer" ? std::numeric_limits<qint32>::max()
                                : std::numeric_limits<qint64>::max();
}

} // namespace

SequenceShape::SequenceShape(const QStringList &statements) : type(u"bigint"_s) {
    for (const QString &sql : statements) {
        const ObjectStatement statement(sql);
        isUnlogged = isUnlogged || statement[u"sequence"][u"relpersistence"].toString() == u"u";
        for (const QJsonValue option : statement[u"options"].toArray())
            take(statement, option[u"DefElem"].toObject());
    }
    increment = m_numbers.value(u"increment"_s, 1);
    least = m_numbers.value(u"minvalue"_s, defaultLeast());
    greatest = m_numbers.value(u"maxvalue"_s, defaultGreatest());
    start = m_numbers.value(u"start"_s, increment > 0 ? least : greatest);
    cache = m_numbers.value(u"cache"_s, 1);
}

void SequenceShape::take(const ObjectStatement &statement, const QJsonObject &option) {
    const QString name = option[u"defname"].toString();
    const QJsonValue argument = option[u"arg"];
    if (name == u"restart")
        throw Error(Tr::tr("RESTART sets a sequence's position, which is data. Write START WITH here, or RESTART in a "
                           "migration."));
    if (name == u"as") {
        type = typeNameOf(argument[u"TypeName"]);
    } else if (name == u"cycle") {
        cycles = argument[u"Boolean"][u"boolval"].toBool();
    } else if (name == u"owned_by") {
        const QStringList parts = namePartsOf(argument[u"List"][u"items"]);
        table = parts.value(parts.size() - 2);
        column = table.isEmpty() ? QString() : parts.last();
    } else if (argument.isObject()) {
        m_numbers.insert(name, sequenceNumberFrom(statement.sql, statement.tree.offsetOf(option)));
    } else {
        m_numbers.remove(name);
    }
}

qint64 SequenceShape::defaultLeast() const {
    return increment > 0 ? 1 : -greatestOfType(type) - 1;
}

qint64 SequenceShape::defaultGreatest() const {
    return increment > 0 ? greatestOfType(type) : -1;
}

QString SequenceShape::optionsSql() const {
    return u"AS %1 INCREMENT BY %2 MINVALUE %3 MAXVALUE %4 START WITH %5 CACHE %6 %7"_s.arg(
        type, QString::number(increment), QString::number(least), QString::number(greatest), QString::number(start),
        QString::number(cache), cycles ? u"CYCLE"_s : u"NO CYCLE"_s);
}

SettingMap SequenceShape::unusualOptions() const {
    SettingMap settings;
    const auto unless = [&](qint64 usual, const QString &key, qint64 number) {
        if (number != usual)
            settings.insert(key, QString::number(number));
    };
    unless(1, u"increment"_s, increment);
    unless(defaultLeast(), u"min"_s, least);
    unless(defaultGreatest(), u"max"_s, greatest);
    unless(increment > 0 ? least : greatest, u"start"_s, start);
    unless(1, u"cache"_s, cache);
    if (cycles)
        settings.insert(u"cycle"_s, {});
    return settings;
}

void SequenceShape::declare(SchemaObject &sequence) const {
    const QualifiedName &name = sequence.key.name;
    sequence.definition = u"CREATE %1SEQUENCE %2%3%4"_s.arg(isUnlogged ? u"UNLOGGED "_s : QString(), quoted(name),
                                                            type == u"bigint" ? QString() : u" AS "_s + type,
                                                            sequenceClausesOf(unusualOptions()));
    sequence.amendments.clear();
    if (!column.isEmpty())
        sequence.amendments << u"ALTER SEQUENCE %1 OWNED BY %2.%3"_s.arg(
            quoted(name), quoted(QualifiedName{name.schema, table}), quoted(column));
    sequence.value = sequence.text();
}

QString sequenceClausesOf(const SettingMap &settings) {
    QString sql;
    for (const auto &[key, value] : settings.asKeyValueRange()) {
        const QString word = key.toUpper() + (key == u"min" || key == u"max" ? u"VALUE"_s : QString());
        if (key != u"type" && key != u"name")
            sql += u' ' + (word + u' ' + value).trimmed();
    }
    return sql;
}

} // namespace mortise::postgres
