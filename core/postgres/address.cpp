#include "core/postgres/address.h"

#include "core/base/tr.h"
#include "core/postgres/conninfo.h"
#include "core/postgres/engine.h"

#include <QRegularExpression>
#include <QUrl>

#include <libpq-fe.h>

#include <algorithm>

namespace mortise::postgres {
namespace {

bool isUrl(const QString &database) {
    return database.startsWith(u"postgres://") || database.startsWith(u"postgresql://");
}

QString percentDecoded(const QString &text) {
    return QUrl::fromPercentEncoding(text.toUtf8());
}

/// Where the first `key=` that names a secret begins, or -1.
qsizetype firstSecretIn(const QString &text) {
    static const QRegularExpression key(uR"((?<![\w%])([\w%]++)\s*=)"_s);
    for (const QRegularExpressionMatch &match : key.globalMatch(text)) {
        if (isSecretSetting(percentDecoded(match.captured(1))))
            return match.capturedStart();
    }
    return -1;
}

bool isKnownOption(const QString &option) {
    return parseAddress(u"postgres:///?"_s + option).has_value();
}

/// The position of the character before a URL's options, or its size. A password may hold a raw '?', so what an '@'
/// follows must look like a real option after a real host.
qsizetype optionsOfUrl(const QString &url, qsizetype start) {
    static const QRegularExpression credentials(u"\\G[^/@:]*:[^/@]*@"_s); // as libpq reads them
    static const QRegularExpression option(uR"([?&;]([\w%]+=))"_s);
    static const QRegularExpression hosts(uR"(://(.*@)?((?:\[[^\]]*\]|[^/:,]*)(?::\d*)?)(,(?2))*(/|$))"_s);
    const qsizetype from = std::max(start, credentials.match(url, start).capturedEnd());
    for (const QRegularExpressionMatch &match : option.globalMatch(url, from)) {
        const qsizetype at = match.capturedStart();
        const bool isSure =
            url.indexOf(u'@', at) < 0 || (isKnownOption(match.captured(1)) && url.left(at).contains(hosts));
        if (firstSecretIn(match.captured(1)) == 0 || (url.at(at) == u'?' && isSure))
            return at;
    }
    return url.size();
}

/// The credentials end at the last '@' before the options, so a password with a raw '@' or '/' goes whole.
QString withoutUrlPassword(QString text) {
    const qsizetype scheme = text.indexOf(u"://");
    const qsizetype colon = scheme < 0 ? -1 : text.indexOf(u':', scheme + 3);
    const qsizetype at = text.lastIndexOf(u'@');
    return colon >= 0 && colon < at ? text.remove(colon, at - colon) : text;
}

/// For text that libpq does not take apart, in which there is no telling where a secret ends.
QString cutAtSecret(const QString &text) {
    const qsizetype secret = firstSecretIn(text);
    return withoutUrlPassword(secret < 0 ? text : text.left(secret).trimmed());
}

QString urlWithoutSecrets(const QString &url) {
    const qsizetype options = optionsOfUrl(url, url.indexOf(u"://") + 3);
    QStringList kept;
    bool afterSecret = false; // what follows a raw '&' may be the rest of it
    for (const QString &option : url.mid(options + 1).split(u'&')) {
        if (firstSecretIn(option) >= 0)
            afterSecret = true;
        else if (option.contains(u'=') && (!afterSecret || isKnownOption(option)))
            kept << withoutUrlPassword(option);
    }
    const QString base = cutAtSecret(withoutUrlPassword(url.left(options)));
    return kept.isEmpty() ? base : base + u'?' + kept.join(u'&');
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
    static const QRegularExpression scheme(u"^[^=]*://"_s);
    if (database.contains(scheme))
        return urlWithoutSecrets(database);
    const std::optional<Settings> settings = parseAddress(database);
    if (!settings)
        return cutAtSecret(database);
    Settings kept;
    for (const auto &[key, value] : *settings) {
        if (!isSecretSetting(key))
            kept.emplace_back(key, cutAtSecret(value));
    }
    return kept == *settings ? database : conninfoOf(kept);
}

} // namespace mortise::postgres
