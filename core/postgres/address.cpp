#include "core/postgres/address.h"

#include "core/base/tr.h"
#include "core/postgres/engine.h"

#include <QRegularExpression>

#include <libpq-fe.h>

#include <algorithm>

namespace mortise::postgres {
namespace {

bool isUrl(const QString &database) {
    return database.startsWith(u"postgres://") || database.startsWith(u"postgresql://");
}

bool isSecret(const QString &key) {
    return key.contains(u"password", Qt::CaseInsensitive) || key.endsWith(u"_secret") || key.startsWith(u"scram_");
}

/// The credentials end at the last '@' before the options, so a password with a raw '@' or '/' goes whole.
QString urlWithoutSecrets(const QString &url) {
    const qsizetype start = url.indexOf(u"://") + 3;
    static const QRegularExpression firstOption(u"\\?[a-z_]+="_s);
    const qsizetype options = url.indexOf(firstOption);
    QString base = options < 0 ? url : url.left(options);
    const qsizetype at = base.lastIndexOf(u'@');
    if (const qsizetype colon = base.indexOf(u':', start); colon >= 0 && colon < at)
        base.remove(colon, at - colon);
    QStringList kept = options < 0 ? QStringList() : url.mid(options + 1).split(u'&');
    kept.removeIf([](const QString &option) {
        return !option.contains(u'=') ||
               isSecret(QString::fromUtf8(QByteArray::fromPercentEncoding(option.section(u'=', 0, 0).toUtf8())));
    });
    return kept.isEmpty() ? base : base + u'?' + kept.join(u'&');
}

QString settingText(const QString &key, QString value) {
    static const QRegularExpression needsQuotes(u"^$|[\\s'\\\\]"_s);
    if (value.contains(needsQuotes))
        value = u'\'' + value.replace(u'\\', u"\\\\"_s).replace(u'\'', u"\\'"_s) + u'\'';
    return key + u'=' + value;
}

} // namespace

std::optional<Settings> parseAddress(const QString &database) {
    PQconninfoOption *options = PQconninfoParse(database.toUtf8().constData(), nullptr);
    if (!options)
        return std::nullopt;
    Settings settings;
    for (const PQconninfoOption *option = options; option->keyword; ++option) {
        if (option->val)
            settings.emplace_back(QString::fromUtf8(option->keyword), QString::fromUtf8(option->val));
    }
    PQconninfoFree(options);
    return settings;
}

bool isAddress(const QString &database) {
    return isUrl(database) || (database.contains(u'=') && parseAddress(database));
}

QString withoutSecrets(const QString &database) {
    if (database.contains(u"://") && (isUrl(database) || !parseAddress(database)))
        return urlWithoutSecrets(database);
    const std::optional<Settings> settings = parseAddress(database);
    if (!settings) {
        const qsizetype secret = database.indexOf(u"password", 0, Qt::CaseInsensitive);
        return secret < 0 ? database : database.left(secret).trimmed();
    }
    if (std::ranges::none_of(*settings, isSecret, &Settings::value_type::first))
        return database;
    QStringList kept;
    for (const auto &[key, value] : *settings) {
        if (!isSecret(key))
            kept << settingText(key, value);
    }
    return kept.join(u' ');
}

} // namespace mortise::postgres
