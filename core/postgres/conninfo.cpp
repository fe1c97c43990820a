#include "core/postgres/conninfo.h"

#include "core/base/tr.h"

#include <QHash>
#include <QRegularExpression>

#include <libpq-fe.h>

#include <memory>

namespace mortise::postgres {

bool isSecretSetting(const QString &key) {
    static const QRegularExpression secret(u"password|passwd|^pwd$|_secret$|^scram_"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    return key.contains(secret);
}

QString conninfoOf(const Settings &settings) {
    static const QRegularExpression needsQuotes(u"^$|[\\s'\\\\]|[[:^ascii:]]"_s);
    QStringList pairs;
    for (auto [key, value] : settings) {
        if (value.contains(needsQuotes))
            value = u'\'' + value.replace(u'\\', u"\\\\"_s).replace(u'\'', u"\\'"_s) + u'\'';
        pairs << key + u'=' + value;
    }
    return pairs.join(u' ');
}

Settings settingsAgainstEnvironment() {
    // A service cannot be unnamed, but it only supplies the other settings.
    static const QStringList exempt{u"host"_s, u"port"_s, u"user"_s, u"dbname"_s, u"service"_s};
    // These have no built-in value, and libpq refuses an empty one.
    static const QHash<QString, QString> neutral{{u"connect_timeout"_s, u"0"_s},
                                                 {u"keepalives"_s, u"1"_s},
                                                 {u"sslcertmode"_s, u"allow"_s},
                                                 {u"min_protocol_version"_s, u"3.0"_s},
                                                 {u"max_protocol_version"_s, u"3.0"_s}};
    const std::unique_ptr<PQconninfoOption, decltype(&PQconninfoFree)> options(PQconndefaults(), PQconninfoFree);
    Settings settings;
    for (const PQconninfoOption *option = options.get(); option && option->keyword; ++option) {
        const QString key = QString::fromUtf8(option->keyword);
        if (option->val && qstrcmp(option->val, option->compiled) != 0 && !exempt.contains(key) &&
            !isSecretSetting(key))
            settings.emplace_back(key, neutral.value(key, QString::fromUtf8(option->compiled)));
    }
    return settings;
}

Settings withoutBlanks(Settings settings) {
    settings.removeIf([](const auto &setting) {
        return setting.second.isEmpty() && !settingsAgainstEnvironment().contains(setting);
    });
    return settings;
}

} // namespace mortise::postgres
