#include "core/model/settings.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise {

QStringList keysInOrderOf(const SettingMap &settings, const QString &text) {
    static const QRegularExpression separator(uR"([^\w.]+)"_s);
    QStringList keys = settings.keys();
    const QStringList words = text.toLower().split(separator);
    std::ranges::stable_sort(keys, {}, [&](const QString &key) { return words.indexOf(key); });
    return keys;
}

QString settingsText(const SettingMap &settings, const QString &orderedLike) {
    const auto needsQuotes = [](QChar character) {
        return character == u',' || character == u'"' || character.isSpace();
    };
    QStringList items;
    for (const QString &key : keysInOrderOf(settings, orderedLike)) {
        const QString value = settings[key];
        items << (value.isEmpty()
                      ? key
                      : QString(key + u'=' + (std::ranges::any_of(value, needsQuotes) ? quoted(value) : value)));
    }
    return items.join(u", "_s);
}

SettingMap settingsIn(const QString &text) {
    static const QRegularExpression item(uR"re(([^\s,=]+)(?:=(?|"((?:[^"]|"")*)"|([^,]*)))?)re"_s);
    SettingMap settings;
    for (const QRegularExpressionMatch &match : item.globalMatch(text))
        settings.insert(match.captured(1), match.captured(2).replace(u"\"\""_s, u"\""_s));
    return settings;
}

SettingMap settingsOf(const SchemaObject &fact) {
    return settingsIn(fact.value.value_or(QString()));
}

bool isColumnOption(const QString &key) {
    return key != u"statistics" && key != u"storage" && key != u"compression" && key != u"notNullName" &&
           key != u"nullDefault";
}

} // namespace mortise
